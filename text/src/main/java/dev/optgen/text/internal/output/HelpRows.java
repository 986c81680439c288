package dev.optgen.text.internal.output;

import dev.optgen.text.internal.support.Blanks;
import dev.optgen.text.internal.support.MessageText;
import dev.optgen.text.internal.table.KeyLookup;
import dev.optgen.text.internal.table.KeyPath;
import dev.optgen.text.internal.table.Table;
import java.util.ArrayList;
import java.util.List;

/** Gathers the rows of the help table. */
public final class HelpRows {
  /** One flag or group. Any cell but the first may be empty. */
  public record Row(String flag, String type, String defaultValue, String description) {}

  private HelpRows() {}

  public static List<Row> of(Table<?> table) {
    List<Row> rows = new ArrayList<>();
    addAll(Catalog.of(table), KeyPath.root(table), rows);
    return rows;
  }

  private static void addAll(List<CatalogEntry> entries, KeyPath root, List<Row> rows) {
    for (CatalogEntry entry : entries) {
      String flag = "--" + entry.innerKey();
      String limits = LimitWords.of(entry.member());
      String description = entry.member().summary() + (limits.isEmpty() ? "" : " (" + limits + ")");
      String shown =
          entry.required() ? entry.requirement() : entry.isGroup() ? "" : shownDefault(entry);
      if (entry.isGroup()) {
        String listedAt = entry.listedAt();
        String note =
            listedAt == null
                ? ""
                : " Has the same flags as "
                    + (listedAt.isEmpty() ? "the top level" : "--" + listedAt + ".*")
                    + ".";
        rows.add(new Row(flag + ".*", "group", shown, description + note));
        addAll(entry.children(), root, rows);
      } else {
        boolean ambiguous =
            entry.inner().isBoolean() && KeyLookup.negatedBy(root, entry.innerKey()) != null;
        rows.add(
            new Row(
                flag,
                entry.inner().syntax().label(),
                shown,
                description + (ambiguous ? " Needs a value: " + flag + "=true." : "")));
      }
    }
  }

  private static String shownDefault(CatalogEntry entry) {
    if (entry.defaultValue() != null && entry.path().secret()) {
      return MessageText.SECRET;
    }
    String text = entry.defaultText();
    if (text == null) {
      return "";
    }
    return text.isEmpty() || !Blanks.strip(text).equals(text)
        ? MessageText.quoted(text)
        : MessageText.plain(text);
  }
}
