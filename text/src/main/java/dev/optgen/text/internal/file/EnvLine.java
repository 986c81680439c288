package dev.optgen.text.internal.file;

import dev.optgen.text.internal.support.LineEnds;
import dev.optgen.text.internal.support.LongText;
import org.jspecify.annotations.Nullable;

/**
 * One variable of a {@code .env} file.
 *
 * @param number the line on which it starts
 * @param name the empty string if the line starts with none
 * @param start where the value starts in the file, after any quote
 * @param end where it ends, before any quote or comment
 * @param quote the quote around the value, or 0
 * @param flaw why the line cannot be read, or null if it can
 */
public record EnvLine(
    int number, String name, int start, int end, char quote, @Nullable Flaw flaw) {
  private static final String ESCAPE_LETTERS = "abfnrtv\\\"$";
  private static final String ESCAPED = "\007\b\f\n\r\t\013\\\"$";
  private static final String CONTROL_LETTERS = "abfnrtv";

  /**
   * What can be wrong with a line. The cause is written to follow the line's origin in a problem.
   */
  public enum Flaw {
    NO_ASSIGNMENT(
        "is not of the form NAME=value; put # before a comment, and quotes around a value of several lines"),
    TEXT_AFTER_QUOTE(
        "has text after its closing quote; put a backslash before a quote that is part of the value"),
    /** The only flaw that harms other lines too. */
    OPEN_QUOTE(
        "has a quote that is not closed; close it, and mind that a backslash before a quote escapes it");

    public final String cause;

    Flaw(String cause) {
      this.cause = cause;
    }
  }

  /**
   * The value, with its escapes resolved and its line ends as in Unix.
   *
   * @param toExpand whether placeholders are replaced next, so that literal ones must be escaped
   */
  public String value(String file, boolean toExpand) {
    if (quote == 0) {
      return file.substring(start, end);
    }
    LongText value = new LongText();
    for (int at = start; at < end; ) {
      char c = file.charAt(at);
      if (LineEnds.isOne(c)) {
        value.append('\n');
        at = LineEnds.skip(file, at);
      } else if (c != '\\' || LineEnds.isOne(file.charAt(at + 1))) {
        value.append(c);
        at++;
        if (toExpand && quote == '\'' && file.startsWith("${", at - 1)) {
          value.append('$');
        }
      } else {
        appendEscape(file.charAt(at + 1), value);
        at += 2;
        if (toExpand && file.startsWith("${", at - 1)) {
          value.append('$');
        }
      }
    }
    return value.toString();
  }

  private void appendEscape(char c, LongText value) {
    if (c == quote) {
      value.append(c);
    } else if (quote == '"' && ESCAPE_LETTERS.indexOf(c) >= 0) {
      value.append(ESCAPED.charAt(ESCAPE_LETTERS.indexOf(c)));
    } else {
      value.append('\\').append(c);
    }
  }

  /** Whether a backslash and a letter became a control character, as in {@code "C:\temp"}. */
  public boolean hasControlEscape(String file) {
    for (int at = start; quote == '"' && at < end; at++) {
      if (file.charAt(at) == '\\' && CONTROL_LETTERS.indexOf(file.charAt(++at)) >= 0) {
        return true;
      }
    }
    return false;
  }
}
