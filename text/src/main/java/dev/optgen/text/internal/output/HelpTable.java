package dev.optgen.text.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Lays out help in 80 columns. Descriptions stand beside the other cells if there is room, and
 * under them if not. A type or default that is too wide for its column joins the description.
 */
public final class HelpTable {
  private static final int WIDTH = 80;
  private static final int GAP = 2;
  private static final int INDENT = 6;
  private static final int MAX_FLAG = 32;
  private static final int MAX_CELL = 20;
  private static final int MIN_DESCRIPTION = 30;

  private final StringBuilder text = new StringBuilder();
  private int lineStart;

  private HelpTable() {}

  public static String layOut(List<HelpRows.Row> flags) {
    if (flags.isEmpty()) {
      return "";
    }
    List<HelpRows.Row> rows = new ArrayList<>();
    rows.add(new HelpRows.Row("Flag", "Type", "Default", "Description"));
    flags.forEach(row -> rows.add(narrowed(row)));
    int typeColumn = GAP + width(rows, HelpRows.Row::flag) + GAP;
    int defaultColumn = typeColumn + width(rows, HelpRows.Row::type) + GAP;
    int lastColumn = defaultColumn + width(rows, HelpRows.Row::defaultValue) + GAP;
    boolean beside = lastColumn + MIN_DESCRIPTION <= WIDTH;
    if (!beside) {
      rows.set(0, new HelpRows.Row("Flag", "Type", "Default", ""));
    }
    HelpTable table = new HelpTable();
    for (HelpRows.Row row : rows) {
      table.put(row.flag(), GAP);
      table.put(row.type(), typeColumn);
      table.put(row.defaultValue(), defaultColumn);
      table.wrap(row.description(), beside ? lastColumn : INDENT);
      table.endLine();
    }
    return table.text.toString();
  }

  /** Moves a type or default that is too wide into the description. */
  private static HelpRows.Row narrowed(HelpRows.Row row) {
    String type = row.type();
    String defaultValue = row.defaultValue();
    String description = row.description();
    if (type.length() > MAX_CELL) {
      description +=
          " Type: " + type.replace("|", " | ") + (defaultValue.length() > MAX_CELL ? ";" : "");
      type = "value";
    }
    if (defaultValue.length() > MAX_CELL) {
      description += " Default: " + defaultValue;
      defaultValue = "";
    }
    return new HelpRows.Row(row.flag(), type, defaultValue, description);
  }

  /** The width of a column. A flag that is too wide does not count: it gets a line to itself. */
  private static int width(List<HelpRows.Row> rows, Function<HelpRows.Row, String> cell) {
    return rows.stream()
        .map(cell)
        .mapToInt(String::length)
        .filter(n -> n <= MAX_FLAG)
        .max()
        .orElse(0);
  }

  private void wrap(String words, int column) {
    boolean first = true;
    for (String word : words.split("\\s+", -1)) {
      if (word.isEmpty()) {
        continue;
      }
      if (!first && lineLength() + 1 + word.length() <= WIDTH) {
        text.append(' ').append(word);
      } else {
        // A word that is wider than its column, such as a URL, moves left rather than break.
        put(word, Math.max(INDENT, Math.min(column, WIDTH - word.length())));
      }
      first = false;
    }
  }

  /** Writes a cell at its column, on a new line if this one is already too long. */
  private void put(String cell, int column) {
    if (cell.isEmpty()) {
      return;
    }
    if (lineLength() + GAP > column) {
      endLine();
    }
    text.append(" ".repeat(column - lineLength())).append(cell);
  }

  private int lineLength() {
    return text.length() - lineStart;
  }

  private void endLine() {
    text.append('\n');
    lineStart = text.length();
  }
}
