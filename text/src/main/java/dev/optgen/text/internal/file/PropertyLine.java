package dev.optgen.text.internal.file;

import dev.optgen.text.internal.support.Blanks;
import dev.optgen.text.internal.support.LineEnds;
import dev.optgen.text.internal.syntax.Syntax;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a properties file, as positions in its text. Most entries of a shared file are other
 * programs', so nothing is copied before it is asked for.
 *
 * <p>A <em>continuation</em> is the backslash that ends a line, with the line end and the next
 * indent.
 *
 * @param number the line on which it starts
 */
public record PropertyLine(
    int number, String text, int start, int keyEnd, int valueStart, int end) {
  /** What follows a backslash that stands for this very character, or for a Unicode escape. */
  private static final String PLAIN_ESCAPES = "\\ :=#!u";

  public static PropertyLine of(int number, String text, int start, int end) {
    int keyEnd = start;
    while (keyEnd < end && !isSpace(text.charAt(keyEnd)) && !isSeparator(text.charAt(keyEnd))) {
      keyEnd =
          isContinuation(text, keyEnd)
              ? skipContinuations(text, keyEnd)
              : keyEnd + (text.charAt(keyEnd) == '\\' ? 2 : 1);
    }
    int valueStart = skipSpaces(text, keyEnd, end);
    if (valueStart < end && isSeparator(text.charAt(valueStart))) {
      valueStart = skipSpaces(text, valueStart + 1, end);
    }
    return new PropertyLine(number, text, start, keyEnd, valueStart, end);
  }

  static boolean isSpace(char c) {
    return c == ' ' || c == '\t' || c == '\f';
  }

  private static boolean isSeparator(char c) {
    return c == '=' || c == ':';
  }

  private static int skipSpaces(String text, int from, int end) {
    int at = skipContinuations(text, from);
    while (at < end && isSpace(text.charAt(at))) {
      at = skipContinuations(text, at + 1);
    }
    return at;
  }

  private static boolean isContinuation(String text, int at) {
    return at < text.length()
        && text.charAt(at) == '\\'
        && (at + 1 == text.length() || LineEnds.isOne(text.charAt(at + 1)));
  }

  /** Passes the continuations at a position, which is not that of an escaped character. */
  static int skipContinuations(String text, int from) {
    int at = from;
    while (isContinuation(text, at)) {
      at = skipIndent(text, LineEnds.skip(text, at + 1));
    }
    return at;
  }

  static int skipIndent(String text, int lineStart) {
    int at = lineStart;
    while (at < text.length() && isSpace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  public Unescaped key() {
    return Unescaped.of(text, start, keyEnd);
  }

  public Unescaped value() {
    return Unescaped.of(text, valueStart, end);
  }

  /** Whether the line has only blanks, such as no-break spaces, that the format takes for a key. */
  public boolean isBlank() {
    int at = start;
    while (at < end && Blanks.isBlank(text.charAt(at))) {
      at = skipContinuations(text, at + 1);
    }
    return at == end;
  }

  /** Whether the value has lost a backslash that it was written with and needs. */
  public boolean losesBackslash(CharSequence value, Syntax<?> syntax) {
    boolean drive =
        value.length() >= 2 && Character.isLetter(value.charAt(0)) && value.charAt(1) == ':';
    boolean onDrive = false;
    boolean dropped = false;
    for (int i = valueStart; i < end; i++) {
      if (text.charAt(i) != '\\') {
        continue;
      }
      boolean afterDrive =
          drive
              && i >= valueStart + 2
              && text.charAt(i - 2) == value.charAt(0)
              && text.charAt(i - 1) == ':';
      if (!isContinuation(text, i)) {
        char c = text.charAt(++i);
        onDrive |= afterDrive;
        if (PLAIN_ESCAPES.indexOf(c) < 0) {
          if (syntax.needsBackslashBefore(c)) {
            return true;
          }
          dropped |= Unescaped.CONTROL_LETTERS.indexOf(c) < 0;
        }
      } else if (afterDrive) {
        return true;
      }
    }
    // After a drive letter, a backslash that escapes nothing is part of a path in any type.
    return onDrive && dropped;
  }

  /**
   * The known key that a further line without an indent starts with, or null if none does.
   *
   * @param from where in the entry to start looking
   */
  public @Nullable String swallowedKey(int from, Predicate<String> isKnown) {
    for (int at = LineEnds.find(text, from); at < end; at = LineEnds.find(text, at)) {
      int lineStart = LineEnds.skip(text, at);
      at = lineStart;
      while (at < end && text.charAt(at) != '=' && !LineEnds.isOne(text.charAt(at))) {
        at++;
      }
      if (at > lineStart && text.startsWith("=", at) && !isSpace(text.charAt(lineStart))) {
        String key = Blanks.strip(text.substring(lineStart, at));
        if (isKnown.test(key)) {
          return key;
        }
      }
    }
    return null;
  }
}
