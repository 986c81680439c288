package dev.optgen.text.internal.file;

import dev.optgen.text.internal.support.Blanks;
import dev.optgen.text.internal.support.LongText;
import dev.optgen.text.internal.syntax.Syntax;
import java.nio.CharBuffer;
import java.util.HexFormat;

/**
 * A key or value of a properties file, with its lines joined and its escapes resolved.
 *
 * @param firstEscape the position of the first character that was written as an escape
 * @param lastEscape that of the last, or -1 if there is none
 * @param broken whether it has a broken Unicode escape, which makes the text meaningless
 */
public record Unescaped(CharSequence characters, int firstEscape, int lastEscape, boolean broken) {
  static final String CONTROL_LETTERS = "tnrf";
  private static final String CONTROLS = "\t\n\r\f";
  private static final int HEX_DIGITS = 4;

  /** Resolves a part of a text, which does not end in the middle of an escape or a continuation. */
  public static Unescaped of(String written, int start, int end) {
    int at = start;
    while (at < end && written.charAt(at) != '\\') {
      at++;
    }
    if (at == end) {
      return new Unescaped(CharBuffer.wrap(written, start, end), end - start, -1, false);
    }
    int firstEscape = Integer.MAX_VALUE;
    int lastEscape = -1;
    boolean broken = false;
    LongText text = new LongText().append(written, start, at);
    for (at = PropertyLine.skipContinuations(written, at);
        at < end;
        at = PropertyLine.skipContinuations(written, at)) {
      char c = written.charAt(at++);
      if (c == '\\') {
        lastEscape = text.length();
        firstEscape = Math.min(firstEscape, lastEscape);
        c = written.charAt(at++);
        if (c == 'u') {
          int code = 0;
          int digits = 0;
          for (; digits < HEX_DIGITS && isHex(written, at, end); digits++) {
            at = PropertyLine.skipContinuations(written, at);
            code = code * 16 + HexFormat.fromHexDigit(written.charAt(at++));
          }
          broken |= digits < HEX_DIGITS;
          c = (char) code;
        } else if (CONTROL_LETTERS.indexOf(c) >= 0) {
          c = CONTROLS.charAt(CONTROL_LETTERS.indexOf(c));
        }
      }
      text.append(c);
    }
    return new Unescaped(text, Math.min(firstEscape, text.length()), lastEscape, broken);
  }

  private static boolean isHex(String written, int at, int end) {
    int next = PropertyLine.skipContinuations(written, at);
    return next < end && HexFormat.isHexDigit(written.charAt(next));
  }

  public String text() {
    return characters.toString();
  }

  /** The text without the blanks around it. A blank that is written as an escape stays. */
  public String trimmed(Syntax<?> syntax) {
    int start = 0;
    int end = characters.length();
    while (start < firstEscape && isBlankAt(start)) {
      start++;
    }
    while (end > Math.max(start, lastEscape + 1) && isBlankAt(end - 1)) {
      end--;
    }
    boolean meant = start < end && (isBlankAt(start) || isBlankAt(end - 1));
    return meant ? characters.subSequence(start, end).toString() : syntax.trim(characters);
  }

  private boolean isBlankAt(int index) {
    return Blanks.isBlank(characters.charAt(index));
  }
}
