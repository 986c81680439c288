package dev.optgen.processor.read.doc;

import dev.optgen.processor.model.Doc;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a doc comment that optgen carries over.
 *
 * @param parameters the text of each {@code @param} tag, by name
 * @param deprecated the text of the {@code @deprecated} tag, if there is one
 * @param since the text of the {@code @since} tag
 */
public record Comment(
    Doc description, Map<String, Doc> parameters, @Nullable Doc deprecated, Doc since) {
  public static final Comment NONE = new Comment(Doc.EMPTY, Map.of(), null, Doc.EMPTY);

  private static final Pattern TAG_START = Pattern.compile("\\s*@\\p{Alpha}");
  private static final Pattern TAG = Pattern.compile("(?s)\\s*@(\\w+)\\s*(.*)");

  private static final Pattern INLINE_RETURN = Pattern.compile("\\s*\\{@return\\s");

  static Comment parse(String text, boolean markdown) {
    Function<String, Doc> body = markdown ? CommentBody::ofMarkdown : CommentBody::ofHtml;
    List<String> sections = sections(text, markdown);
    Map<String, Doc> parameters = new HashMap<>();
    Doc deprecated = null;
    Doc since = Doc.EMPTY;
    Doc returned = body.apply(inlineReturn(sections.get(0)));
    for (String section : sections.subList(1, sections.size())) {
      Matcher tag = TAG.matcher(section);
      switch (tag.matches() ? tag.group(1) : "") {
        case "deprecated" -> deprecated = body.apply(tag.group(2));
        case "since" -> since = body.apply(tag.group(2));
        case "return" -> returned = body.apply(tag.group(2));
        case "param" -> {
          String[] nameAndText = tag.group(2).split("\\s+", 2);
          parameters.put(nameAndText[0], body.apply(nameAndText.length > 1 ? nameAndText[1] : ""));
        }
        default -> {}
      }
    }
    Doc description = new Doc(body.apply(sections.get(0)).blocks(), returned.blocks());
    return new Comment(description, parameters, deprecated, since);
  }

  /** The text of the inline return tag that a description starts with, or the empty string. */
  private static String inlineReturn(String description) {
    Matcher tag = INLINE_RETURN.matcher(description);
    int close =
        tag.lookingAt() ? InlineTags.closingBrace(description, description.indexOf('{')) : -1;
    return close < 0 ? "" : description.substring(tag.end(), close);
  }

  /**
   * The comment without the parts that optgen does not carry over, or with only its {@code @param}
   * tags.
   */
  static String carried(String text, boolean markdown, boolean onlyParameters) {
    List<String> sections = sections(text, markdown);
    Set<String> tags =
        onlyParameters ? Set.of("param") : Set.of("param", "return", "deprecated", "since");
    StringBuilder carried = new StringBuilder(onlyParameters ? "" : sections.get(0));
    for (String section : sections.subList(1, sections.size())) {
      Matcher tag = TAG.matcher(section);
      if (tag.matches() && tags.contains(tag.group(1))) {
        carried.append(section);
      }
    }
    // The last line end is dropped, since parsing adds it again.
    return carried.substring(0, Math.max(0, carried.length() - 1))
        + (carried.toString().endsWith("\n\n") ? "\n" : "");
  }

  /** The description, and then each block tag. An {@code @} inside code starts no tag. */
  private static List<String> sections(String text, boolean markdown) {
    List<String> sections = new ArrayList<>();
    StringBuilder section = new StringBuilder();
    int braces = 0;
    boolean fenced = false;
    for (String line : text.lines().toList()) {
      if (braces == 0 && !fenced && TAG_START.matcher(line).lookingAt()) {
        sections.add(section.toString());
        section.setLength(0);
      }
      section.append(line).append('\n');
      fenced ^= markdown && (line.strip().startsWith("```") || line.strip().startsWith("~~~"));
      for (int i = 0; i < line.length(); i++) {
        if (line.startsWith("{@", i) || (braces > 0 && line.charAt(i) == '{')) {
          braces++;
        } else if (braces > 0 && line.charAt(i) == '}') {
          braces--;
        }
      }
    }
    sections.add(section.toString());
    return sections;
  }
}
