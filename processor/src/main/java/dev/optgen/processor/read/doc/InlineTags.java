package dev.optgen.processor.read.doc;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Resolves Javadoc's inline tags, which neither HTML nor Markdown knows. */
final class InlineTags {
  private static final Pattern LINK = Pattern.compile("(?s)([^\\s(]*(?:\\([^)]*\\))?)\\s*(.*)");
  private static final Pattern TERM = Pattern.compile("\"([^\"]*)\"|(\\S*)");
  private static final Pattern SNIPPET_BODY = Pattern.compile("(?s):[ \\t]*\\n(.*)|:(.*)");

  private InlineTags() {}

  /** Splits a text at its inline tags. A tag that is never closed stays as it is written. */
  static List<Fragment> split(String text) {
    List<Fragment> fragments = new ArrayList<>();
    int done = 0;
    int open = text.indexOf("{@");
    while (open >= 0) {
      int close = closingBrace(text, open);
      if (close >= 0) {
        fragments.add(new Fragment(Fragment.Kind.MARKUP, text.substring(done, open)));
        fragments.addAll(resolve(text.substring(open + 2, close)));
        done = close + 1;
      }
      open = text.indexOf("{@", Math.max(done, open + 1));
    }
    fragments.add(new Fragment(Fragment.Kind.MARKUP, text.substring(done)));
    return fragments;
  }

  static String html(List<Fragment> fragments) {
    return fragments.stream().map(Fragment::html).collect(Collectors.joining());
  }

  /** The text that stands for a reference such as {@code Server#port()}. */
  static String reference(String target) {
    return (target.startsWith("#") ? target.substring(1) : target).replace('#', '.');
  }

  /** The index of the brace that closes the one at {@code open}, or -1. */
  static int closingBrace(String text, int open) {
    int depth = 0;
    for (int i = open; i < text.length(); i++) {
      depth += text.charAt(i) == '{' ? 1 : text.charAt(i) == '}' ? -1 : 0;
      if (depth == 0) {
        return i;
      }
    }
    return -1;
  }

  /** The fragments that stand for a tag, which is given without its braces and its {@code @}. */
  private static List<Fragment> resolve(String tag) {
    int blank = 0;
    while (blank < tag.length() && !Character.isWhitespace(tag.charAt(blank))) {
      blank++;
    }
    String content = tag.substring(Math.min(blank + 1, tag.length()));
    return switch (tag.substring(0, blank)) {
      case "code", "systemProperty" -> List.of(new Fragment(Fragment.Kind.CODE, content));
      case "snippet" ->
          List.of(new Fragment(Fragment.Kind.CODE_BLOCK, firstGroup(SNIPPET_BODY, content)));
      case "link", "linkplain" -> link(content.strip());
      case "value" -> link(content.substring(content.stripTrailing().lastIndexOf(' ') + 1).strip());
      case "index" -> split(firstGroup(TERM, content.strip()));
      case "summary" -> split(content);
      case "return" -> split("Returns " + content + ".");
      default -> List.of(new Fragment(Fragment.Kind.TEXT, content));
    };
  }

  /** Turns a link into text, since its target may resolve only in the user's file. */
  private static List<Fragment> link(String content) {
    Matcher link = LINK.matcher(content);
    return link.matches() && !link.group(2).isEmpty()
        ? split(link.group(2))
        : List.of(new Fragment(Fragment.Kind.CODE, reference(content)));
  }

  private static String firstGroup(Pattern either, String text) {
    Matcher found = either.matcher(text);
    return found.find() ? Objects.requireNonNullElse(found.group(1), found.group(2)) : "";
  }
}
