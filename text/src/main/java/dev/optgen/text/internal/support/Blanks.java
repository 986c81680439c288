package dev.optgen.text.internal.support;

/** What counts as a blank: white space, no-break spaces, and a misplaced byte-order mark. */
public final class Blanks {
  private Blanks() {}

  public static boolean isBlank(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0xFEFF;
  }

  /** Passes the blanks at a position, but no line end. */
  public static int skipInLine(String text, int from) {
    int at = from;
    while (at < text.length() && isBlank(text.charAt(at)) && !LineEnds.isOne(text.charAt(at))) {
      at++;
    }
    return at;
  }

  public static String strip(CharSequence text) {
    int start = 0;
    int end = text.length();
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (start < end && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.subSequence(start, end).toString();
  }
}
