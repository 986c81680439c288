package dev.optgen.text.internal.support;

/** The ends of lines: those of Unix, of Windows, and a carriage return alone. */
public final class LineEnds {
  private LineEnds() {}

  public static boolean isOne(char c) {
    return c == '\n' || c == '\r';
  }

  /** Where the line that has this position ends. */
  public static int find(String text, int from) {
    int end = from;
    while (end < text.length() && !isOne(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** Where the next line starts, given the end of a line. */
  public static int skip(String text, int end) {
    return Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
  }
}
