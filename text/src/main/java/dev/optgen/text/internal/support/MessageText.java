package dev.optgen.text.internal.support;

import java.util.Locale;

/** Makes outside text fit for one line of a message. */
public final class MessageText {
  public static final String SECRET = "****";

  private static final int MAX_LENGTH = 60;
  private static final int MAX_DETAIL_LENGTH = 200;

  private MessageText() {}

  /** Escapes invisible characters, and shortens the text to 60 characters. */
  public static String plain(String text) {
    return escaped(text, MAX_LENGTH);
  }

  public static String quoted(String text) {
    return '"' + plain(text) + '"';
  }

  /** Escapes text and keeps 200 characters of it, as the end of a file name or message matters. */
  public static String inDetail(String text) {
    return escaped(text, MAX_DETAIL_LENGTH);
  }

  /** Escapes text without shortening it. */
  public static String whole(String text) {
    return escaped(text, Integer.MAX_VALUE);
  }

  /** Quotes an unknown name without any value that is stuck to it, as in {@code pin:4711}. */
  public static String name(String text) {
    for (int i = 0; i < text.length() - 1; i++) {
      char c = text.charAt(i);
      if (c == '=' || c == ':' || Blanks.isBlank(c)) {
        return quoted(text.substring(0, i + 1) + "...");
      }
    }
    return quoted(text);
  }

  private static String escaped(String text, int maxLength) {
    if (text.length() <= maxLength && isPrintableAscii(text)) {
      return text;
    }
    StringBuilder shown = new StringBuilder();
    int at = 0;
    while (at < text.length() && shown.length() < maxLength) {
      int c = text.codePointAt(at);
      at += Character.charCount(c);
      switch (c) {
        case '\n' -> shown.append("\\n");
        case '\r' -> shown.append("\\r");
        case '\t' -> shown.append("\\t");
        default -> append(c, shown);
      }
    }
    return at < text.length() ? shown + "..." : shown.toString();
  }

  private static boolean isPrintableAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~') {
        return false;
      }
    }
    return true;
  }

  private static void append(int c, StringBuilder shown) {
    int type = Character.getType(c);
    boolean invisible =
        type == Character.CONTROL
            || type == Character.FORMAT
            || type == Character.SURROGATE
            || (c != ' ' && Character.isSpaceChar(c));
    if (invisible) {
      for (char half : Character.toChars(c)) {
        shown.append(String.format(Locale.ROOT, "\\u%04X", (int) half));
      }
    } else {
      shown.appendCodePoint(c);
    }
  }
}
