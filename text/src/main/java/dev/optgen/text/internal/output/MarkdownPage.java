package dev.optgen.text.internal.output;

import dev.optgen.text.internal.support.KeySpelling;
import dev.optgen.text.internal.support.MessageText;
import dev.optgen.text.internal.table.Trait;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes the settings as a table in GitHub's Markdown. Markup in comments and defaults is escaped.
 */
public final class MarkdownPage {
  /** What GitHub turns into a link, in which a backslash escapes nothing. */
  private static final Pattern URL =
      Pattern.compile("(?i)(?:https?://|\\bwww\\.)\\S*[^\\s.,;:!?)]");

  private static final Pattern FITS_ANGLE_BRACKETS =
      Pattern.compile("https?://[-\\w.~:/?#@$&*+,=%]+");

  private MarkdownPage() {}

  public static String write(List<CatalogEntry> entries, String variablePrefix) {
    StringBuilder page =
        new StringBuilder(
            "| Key | Variable | Type | Default | Limits | Description |\n| --- | --- | --- | --- | --- | --- |\n");
    addRows(entries, variablePrefix, page);
    return page.toString();
  }

  /** A group has a row only if there is something to say of it. */
  private static void addRows(
      List<CatalogEntry> entries, String variablePrefix, StringBuilder page) {
    for (CatalogEntry entry : entries) {
      String limits = LimitWords.of(entry.member());
      String description = descriptionOf(entry);
      if (!entry.isGroup() || !limits.isEmpty() || !description.isEmpty()) {
        String key = entry.innerKey() + (entry.isGroup() ? ".*" : "");
        String defaultText = entry.defaultText();
        List<String> cells =
            List.of(
                code(key),
                hasVariable(entry) ? code(KeySpelling.variable(variablePrefix, key)) : "",
                text(entry.inner().syntax().label()),
                entry.required()
                    ? text(entry.requirement())
                    : defaultText == null
                        ? ""
                        : code(
                            defaultText.isEmpty() || !defaultText.strip().equals(defaultText)
                                ? '"' + defaultText + '"'
                                : defaultText),
                text(limits),
                text(description));
        page.append("| ").append(String.join(" | ", cells)).append(" |\n");
      }
      addRows(entry.children(), variablePrefix, page);
    }
  }

  private static String descriptionOf(CatalogEntry entry) {
    String listedAt = entry.listedAt();
    return ((entry.member().has(Trait.DEPRECATED) ? "Deprecated. " : "")
            + (entry.path().secret() ? "Secret. " : "")
            + entry.member().description()
            + (listedAt == null
                ? ""
                : " Has the same keys as "
                    + (listedAt.isEmpty() ? "the top level" : listedAt)
                    + "."))
        .strip();
  }

  /** Variables reach into a map only if it merges. */
  private static boolean hasVariable(CatalogEntry entry) {
    return entry.inner().steps().stream()
        .allMatch(
            step -> step.part() == null || step.isElement() || step.member().has(Trait.MERGING));
  }

  private static String text(String plain) {
    String line = plain.replaceAll("[\\s\\v]+", " ");
    StringBuilder text = new StringBuilder();
    int end = 0;
    for (Matcher url = URL.matcher(line); url.find(); end = url.end()) {
      text.append(escaped(line.substring(end, url.start()))).append(link(url.group()));
    }
    return text + escaped(line.substring(end));
  }

  private static String link(String url) {
    if (escaped(url).equals(url)) {
      return url;
    }
    return FITS_ANGLE_BRACKETS.matcher(url).matches() ? "<" + url + ">" : code(url);
  }

  private static String escaped(String line) {
    return line.replaceAll("[\\\\`*_\\[\\]<>|&~$]", "\\\\$0");
  }

  /** A code span, whose fence is longer than any run of backticks in it. */
  private static String code(String plain) {
    String line = MessageText.whole(plain);
    if (line.contains("\\|")) {
      // In a table, a code span cannot hold a backslash before a bar.
      return escaped(line);
    }
    String fence = "`";
    while (line.contains(fence)) {
      fence += "`";
    }
    String pad = fence.length() > 1 ? " " : "";
    return fence + pad + line.replace("|", "\\|") + pad + fence;
  }
}
