package dev.optgen.processor.model;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A doc comment, reduced to what can be written into another file without breaking there.
 *
 * @param returnTag the text of its {@code @return} tag, which is empty if it has none
 */
public record Doc(List<Block> blocks, List<Block> returnTag) {
  public static final Doc EMPTY = new Doc(List.of());

  private static final Pattern SENTENCE_END =
      Pattern.compile("(?<!\\be\\.g|\\bi\\.e)[.!?](?=\\s[^\\p{Ll}\\d])");

  public Doc(List<Block> blocks) {
    this(blocks, List.of());
  }

  /** One paragraph of plain text. */
  public static Doc of(String text) {
    return new Doc(
        List.of(new Block(Block.Kind.PARAGRAPH, List.of(new Span(Span.Style.PLAIN, text, "")))));
  }

  /** A paragraph, a list item or preformatted lines. */
  public record Block(Kind kind, List<Span> spans) {
    /** The kinds of block. */
    public enum Kind {
      PARAGRAPH,
      BULLET,
      NUMBERED,
      PREFORMATTED
    }
  }

  /**
   * Text in one style, with no markup or escapes left in it.
   *
   * @param url where a link leads, and otherwise empty
   */
  public record Span(Style style, String text, String url) {
    /** The styles of text. */
    public enum Style {
      PLAIN,
      CODE,
      EMPHASIS,
      STRONG,
      LINK,
      SUPERSCRIPT,
      SUBSCRIPT,
      STRUCK
    }

    /** The text where there are no styles: 2^10 and log_2, and nothing for what is struck out. */
    public String plainText() {
      return switch (style) {
        case PLAIN, CODE, EMPHASIS, STRONG, LINK -> text;
        case SUPERSCRIPT -> "^" + grouped();
        case SUBSCRIPT -> "_" + grouped();
        case STRUCK -> "";
      };
    }

    private String grouped() {
      return text.matches("-?[\\p{L}\\p{N}]+|.") ? text : "(" + text + ")";
    }
  }

  /** One sentence with a piece of code in it. */
  static Doc of(String before, String code, String after) {
    List<Span> spans =
        List.of(
            new Span(Span.Style.PLAIN, before, ""),
            new Span(Span.Style.CODE, code, ""),
            new Span(Span.Style.PLAIN, after, ""));
    return new Doc(List.of(new Block(Block.Kind.PARAGRAPH, spans)));
  }

  public boolean isEmpty() {
    return blocks.isEmpty();
  }

  /** All of it, as plain text on one line. */
  public String plainText() {
    return blocks.stream().map(Doc::lineOf).collect(Collectors.joining(" ")).strip();
  }

  private static String lineOf(Block block) {
    return block.spans().stream()
        .map(Span::plainText)
        .collect(Collectors.joining())
        .replaceAll("\\s+", " ")
        .strip();
  }

  /** The first sentence, as plain text on one line. */
  public String summary() {
    if (isEmpty()) {
      return "";
    }
    String line = lineOf(blocks.get(0));
    Matcher end = SENTENCE_END.matcher(line);
    return end.find() ? line.substring(0, end.end()) : line;
  }
}
