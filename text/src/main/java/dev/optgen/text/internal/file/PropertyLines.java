package dev.optgen.text.internal.file;

import dev.optgen.text.internal.support.LineEnds;
import org.jspecify.annotations.Nullable;

/**
 * Cuts the text of a properties file into entries, as {@link java.util.Properties} does. That class
 * would lose line numbers and repeated keys, and everything after the first broken escape.
 */
public final class PropertyLines {
  private final String text;
  private int at;
  private int number = 1;

  public PropertyLines(String text) {
    this.text = text;
  }

  /** Returns the next entry, or null at the end. */
  public @Nullable PropertyLine next() {
    for (at = PropertyLine.skipIndent(text, at);
        at < text.length();
        at = PropertyLine.skipIndent(text, at)) {
      int start = at;
      int first = number;
      int end = skipLine();
      char c = text.charAt(start);
      boolean empty = end == start || (end == start + 1 && c == '\\');
      if (!empty && c != '#' && c != '!') {
        for (int last = start; isContinued(last, end); end = skipLine()) {
          last = at;
        }
        return PropertyLine.of(first, text, start, end);
      }
    }
    return null;
  }

  private boolean isContinued(int start, int end) {
    int plainEnd = end;
    while (plainEnd > start && text.charAt(plainEnd - 1) == '\\') {
      plainEnd--;
    }
    return (end - plainEnd) % 2 == 1;
  }

  /** Moves past one line and its line end, and returns where its text ends. */
  private int skipLine() {
    int end = LineEnds.find(text, at);
    at = LineEnds.skip(text, end);
    number++;
    return end;
  }
}
