package dev.optgen.text.internal.syntax;

import dev.optgen.text.internal.support.Blanks;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;

/** Decimal numbers in ASCII digits, with {@code _} allowed between digits. */
public final class Numbers {
  /** Bounds the work of any arithmetic that a program does on a {@code BigDecimal} it was given. */
  static final int MAX_EXPONENT = 10_000;

  private Numbers() {}

  /**
   * Drops blanks, and refuses a comma: {@code 1,500} means 1500 in one country and 1.5 in another.
   */
  static String token(String text, String expected) throws BadText {
    String token = ScalarSyntax.bounded(Blanks.strip(text), expected);
    if (token.indexOf(',') >= 0) {
      throw new BadText(
          expected
              + "; a comma is ambiguous, so write . for a decimal point and _ between thousands");
    }
    return token;
  }

  /** Reads a number of a built-in type, or throws a {@link NumberFormatException}. */
  public static Object read(Class<?> type, String text) {
    return switch (type.getName()) {
      case "byte" -> Byte.valueOf(wholeDigits(text));
      case "short" -> Short.valueOf(wholeDigits(text));
      case "int" -> Integer.valueOf(wholeDigits(text));
      case "long" -> Long.valueOf(wholeDigits(text));
      case "float", "double" -> readFloating(type, text);
      case "java.math.BigInteger" -> new BigInteger(wholeDigits(text));
      default -> readBigDecimal(text);
    };
  }

  /** Whether the text is one or more ASCII digits. */
  public static boolean isDigits(String text) {
    return !text.isEmpty() && skipPlainDigits(text, 0) == text.length();
  }

  /** Passes ASCII digits, and no underscores. */
  public static int skipPlainDigits(String text, int from) {
    int at = from;
    while (isDigitAt(text, at)) {
      at++;
    }
    return at;
  }

  private static boolean isDigitAt(String text, int at) {
    return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
  }

  /** Checks a whole number and returns it without underscores. */
  static String wholeDigits(String text) {
    int start = skipSign(text, 0);
    require(start < text.length() && skipDigits(text, start) == text.length());
    return text.replace("_", "");
  }

  static int skipSign(String text, int at) {
    return text.startsWith("+", at) || text.startsWith("-", at) ? at + 1 : at;
  }

  /** Passes digits, and underscores between them. */
  private static int skipDigits(String text, int from) {
    int end = from;
    for (int at = from; isDigitAt(text, at) || (at > from && text.startsWith("_", at)); at++) {
      if (text.charAt(at) != '_') {
        end = at + 1;
      }
    }
    return end;
  }

  /** Passes the amount before a unit: {@code 1}, {@code 1.5} or {@code .5}. */
  static int skipAmount(String text, int from) {
    int end = skipDigits(text, from);
    return text.startsWith(".", end) && isDigitAt(text, end + 1) ? skipDigits(text, end + 1) : end;
  }

  /** Checks a number such as {@code -1.5e3}, and returns what stands before its exponent. */
  private static String mantissa(String text) {
    int start = skipSign(text, 0);
    int end = skipAmount(text, start);
    require(end > start);
    if (text.startsWith(".", end) && text.indexOf('.') == end) {
      end++;
    }
    if (end < text.length()) {
      int exponent = skipSign(text, end + 1);
      require(text.charAt(end) == 'e' || text.charAt(end) == 'E');
      require(exponent < text.length() && skipDigits(text, exponent) == text.length());
    }
    return text.substring(start, end);
  }

  public static BigDecimal readBigDecimal(String text) {
    mantissa(text);
    BigDecimal value = new BigDecimal(text.replace("_", ""));
    require(Math.abs((long) value.precision() - value.scale() - 1) <= MAX_EXPONENT);
    return value;
  }

  private static Number readFloating(Class<?> type, String text) {
    for (String word : List.of("NaN", "Infinity", "+Infinity", "-Infinity")) {
      if (word.equalsIgnoreCase(text)) {
        return floating(type, word);
      }
    }
    boolean zero = mantissa(text).replace("0", "").replace(".", "").replace("_", "").isEmpty();
    Number value = floating(type, text.replace("_", ""));
    require(Double.isFinite(value.doubleValue()) && zero == (value.doubleValue() == 0));
    return value;
  }

  private static Number floating(Class<?> type, String text) {
    return type == float.class ? (Number) Float.valueOf(text) : (Number) Double.valueOf(text);
  }

  private static void require(boolean valid) {
    if (!valid) {
      throw new NumberFormatException();
    }
  }
}
