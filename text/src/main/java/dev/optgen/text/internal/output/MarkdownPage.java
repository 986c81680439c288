package dev.optgen.text.internal.output;

import dev.optgen.text.internal.support.KeySpelling;
import dev.optgen.text.internal.support.MessageText;
import dev.optgen.text.internal.syntax.Container;
import dev.optgen.text.internal.table.KeyPath;
import dev.optgen.text.internal.table.Trait;
import java.util.List;

/** Writes the settings as a table in GitHub's Markdown. Comments and defaults stay text. */
public final class MarkdownPage {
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
                    ? "required"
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
    String repeats = entry.repeats();
    return ((entry.member().has(Trait.DEPRECATED) ? "Deprecated. " : "")
            + (entry.path().secret() ? "Secret. " : "")
            + entry.member().description()
            + (repeats == null
                ? ""
                : " Has the same keys as " + (repeats.isEmpty() ? "the top level" : repeats) + "."))
        .strip();
  }

  /** Variables reach into a map only if it merges. */
  private static boolean hasVariable(CatalogEntry entry) {
    List<KeyPath> steps = entry.inner().steps();
    for (int i = 1; i < steps.size(); i++) {
      Container<?> container = steps.get(i - 1).syntax().container();
      if (container != null && container.isMap() && !steps.get(i).member().has(Trait.MERGING)) {
        return false;
      }
    }
    return true;
  }

  private static String text(String plain) {
    return plain.replaceAll("[\\s\\v]+", " ").replaceAll("[\\\\`*_\\[\\]<>|&~$]", "\\\\$0");
  }

  /** A code span, whose fence is longer than any run of backticks in it. */
  private static String code(String plain) {
    String line = MessageText.whole(plain);
    if (line.contains("\\|")) {
      // A table cannot have that in a code span.
      return text(line);
    }
    String fence = "`";
    while (line.contains(fence)) {
      fence += "`";
    }
    String pad = fence.length() > 1 ? " " : "";
    return fence + pad + line.replace("|", "\\|") + pad + fence;
  }
}
