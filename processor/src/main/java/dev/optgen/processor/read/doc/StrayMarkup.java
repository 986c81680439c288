package dev.optgen.processor.read.doc;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Entities;
import org.jsoup.parser.Tag;

/**
 * Escapes what an HTML parser would swallow although the author meant it as text, such as {@code
 * List<String>}, {@code <host>:<port>} and {@code a<b}.
 */
final class StrayMarkup {
  private static final Pattern MARKUP =
      Pattern.compile(
          "(?s)<!--.*?-->"
              + "|</?(?<element>[a-zA-Z][a-zA-Z0-9]*)(?:\\s[^<>]*)?/?>"
              + "|&(?:#\\d+|#[xX]\\p{XDigit}+|(?<entity>\\w+));"
              + "|[<&]");

  /**
   * The elements that count as markup without an end tag, since authors often omit or misspell
   * theirs.
   */
  private static final Set<String> OPEN_ENDED =
      Set.of(
          "p", "br", "wbr", "hr", "img", "li", "dt", "dd", "tr", "td", "th", "col", "thead",
          "tbody", "tfoot", "ul", "ol", "pre", "code", "tt", "em", "strong", "b", "i");

  /** The elements whose content a parser would not read as text of the comment. */
  private static final Set<String> FOREIGN =
      Set.of(
          "script",
          "style",
          "title",
          "textarea",
          "template",
          "plaintext",
          "select",
          "frameset",
          "xmp",
          "iframe",
          "noembed",
          "noframes");

  private StrayMarkup() {}

  static String escape(String html) {
    String lowerCase = html.toLowerCase(Locale.ROOT);
    Matcher found = MARKUP.matcher(html);
    StringBuilder escaped = new StringBuilder();
    while (found.find()) {
      String text = found.group();
      if (!isMarkup(found, lowerCase)) {
        text = new Fragment(Fragment.Kind.TEXT, text).html();
      }
      found.appendReplacement(escaped, Matcher.quoteReplacement(text));
    }
    return found.appendTail(escaped).toString();
  }

  private static boolean isMarkup(Matcher found, String lowerCaseHtml) {
    if (found.group("entity") != null) {
      return Entities.isNamedEntity(found.group("entity"));
    }
    if (found.group("element") == null) {
      return found.group().length() > 1;
    }
    String written = found.group("element");
    String name = written.toLowerCase(Locale.ROOT);
    boolean likeTypeVariable = written.equals("B") || written.equals("I");
    return (OPEN_ENDED.contains(name) && !likeTypeVariable)
        || (Tag.isKnownTag(name)
            && !FOREIGN.contains(name)
            && lowerCaseHtml.contains("</" + name + ">"));
  }
}
