package dev.optgen.processor.read.doc;

import dev.optgen.processor.model.Doc;
import dev.optgen.processor.model.Doc.Block;
import dev.optgen.processor.model.Doc.Span;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Collects text into the blocks and spans of a {@link Doc}, and tidies its white space. */
final class DocBuilder {
  private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cc}\\p{Z}&&[^\\n]]");
  private static final Pattern BLANKS = Pattern.compile("\\s+");

  private final List<Block> blocks = new ArrayList<>();
  private final List<Span> spans = new ArrayList<>();
  private Block.Kind kind = Block.Kind.PARAGRAPH;

  /** Ends the current block, and starts one of this kind. */
  void start(Block.Kind next) {
    List<Span> tidy = kind == Block.Kind.PREFORMATTED ? preformatted() : flowing();
    if (!tidy.isEmpty()) {
      blocks.add(new Block(kind, tidy));
    }
    spans.clear();
    kind = next;
  }

  /**
   * Goes on in a new paragraph, unless a list item has only just begun or the text is preformatted.
   */
  void breakParagraph() {
    if (kind == Block.Kind.PREFORMATTED) {
      add(Span.Style.PLAIN, "\n");
    } else if (spans.stream().anyMatch(span -> !span.text().isBlank())) {
      start(Block.Kind.PARAGRAPH);
    }
  }

  void add(Span.Style style, String text) {
    add(new Span(style, text, ""));
  }

  /**
   * Adds a link if it is a well-formed web address, and otherwise its text, since the link would
   * not resolve in another file.
   */
  void addLink(String text, String url) {
    try {
      boolean web = url.matches("https?://\\p{Graph}+") && new URI(url).getHost() != null;
      add(web ? new Span(Span.Style.LINK, text, url) : new Span(Span.Style.PLAIN, text, ""));
    } catch (URISyntaxException malformed) {
      add(Span.Style.PLAIN, text);
    }
  }

  private void add(Span given) {
    String text = INVISIBLE.matcher(given.text()).replaceAll(" ");
    Span span = new Span(given.style(), text, given.url());
    int last = spans.size() - 1;
    if (last >= 0
        && spans.get(last).style() == span.style()
        && spans.get(last).url().equals(span.url())) {
      spans.set(last, new Span(span.style(), spans.get(last).text() + span.text(), span.url()));
    } else {
      spans.add(span);
    }
  }

  Doc build() {
    start(Block.Kind.PARAGRAPH);
    return new Doc(List.copyOf(blocks));
  }

  private List<Span> preformatted() {
    String text =
        spans.stream()
            .map(Span::plainText)
            .collect(Collectors.joining())
            .stripTrailing()
            .stripIndent();
    return text.isBlank()
        ? List.of()
        : List.of(new Span(Span.Style.PLAIN, text.replaceFirst("^\\n+", ""), ""));
  }

  private List<Span> flowing() {
    List<Span> tidy = new ArrayList<>();
    int first = 0;
    int last = spans.size() - 1;
    while (first <= last && spans.get(first).text().isBlank()) {
      first++;
    }
    while (last >= first && spans.get(last).text().isBlank()) {
      last--;
    }
    for (int i = first; i <= last; i++) {
      Span span = spans.get(i);
      String text = BLANKS.matcher(span.text()).replaceAll(" ");
      text = i == first ? text.stripLeading() : text;
      text = i == last ? text.stripTrailing() : text;
      tidy.add(
          text.isBlank()
              ? new Span(Span.Style.PLAIN, text, "")
              : new Span(span.style(), text, span.url()));
    }
    return tidy;
  }
}
