package dev.optgen.text.internal.syntax;

import dev.optgen.text.internal.support.Blanks;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over text that is divided by commas. Blanks around an item are dropped. A backslash
 * escapes a comma, {@code =}, a blank or itself, and is otherwise kept. The last item may be
 * followed by a comma, and must be if it is empty: so {@code ,} is one empty item.
 */
final class CommaList {
  private final String text;
  private int at;
  private int count;
  private boolean atValue;

  CommaList(String text) {
    this.text = text;
  }

  boolean hasNext() {
    skipBlanks();
    return at < text.length();
  }

  /** The position of the item read last, from 1. */
  int count() {
    return count;
  }

  /** Reads an item, or the value after a key. */
  String next() {
    return readUpTo(',');
  }

  /** Reads an item up to its {@code =}, or returns null if it has none. */
  @Nullable String nextKey() {
    String key = readUpTo('=');
    return atValue ? key : null;
  }

  private String readUpTo(char end) {
    if (!atValue) {
      count++;
    }
    atValue = false;
    skipBlanks();
    StringBuilder item = new StringBuilder();
    int kept = 0;
    while (at < text.length()) {
      char c = text.charAt(at++);
      if (c == ',' || c == end) {
        atValue = c == '=';
        break;
      }
      boolean escape = c == '\\' && at < text.length() && isEscapable(text.charAt(at));
      item.append(escape ? text.charAt(at++) : c);
      if (!Blanks.isBlank(c)) {
        kept = item.length();
      }
    }
    return item.substring(0, kept);
  }

  private void skipBlanks() {
    while (at < text.length() && Blanks.isBlank(text.charAt(at))) {
      at++;
    }
  }

  private static boolean isEscapable(char c) {
    return c == ',' || c == '=' || c == '\\' || Blanks.isBlank(c);
  }

  /** Writes an element or a map's value as an item, or returns null if it has no text. */
  static @Nullable String write(Syntax<?> syntax, @Nullable Object value) {
    String plain = value == null ? null : syntax.write(value);
    if (plain == null) {
      return null;
    }
    StringBuilder item = new StringBuilder();
    for (int i = 0; i < plain.length(); i++) {
      char c = plain.charAt(i);
      boolean outermost = i == 0 || i == plain.length() - 1;
      if (c == ',' || c == '\\' || (outermost && Blanks.isBlank(c))) {
        item.append('\\');
      }
      item.append(c);
    }
    return item.toString();
  }

  static String join(List<String> items) {
    boolean endsEmpty = !items.isEmpty() && items.get(items.size() - 1).isEmpty();
    return String.join(", ", items) + (endsEmpty ? "," : "");
  }
}
