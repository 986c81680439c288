package dev.optgen.text.internal.syntax;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decimal numbers in ASCII digits, with {@code _} allowed between digits. */
public final class Numbers {
  /** Bounds the work of any arithmetic that a program does on a {@code BigDecimal} it was given. */
  static final int MAX_EXPONENT = 10_000;

  /** Digits, with underscores only between them. It repeats no group, so it needs no stack. */
  static final String DIGITS = "[0-9][0-9_]*+(?<!_)";

  private static final Pattern WHOLE = Pattern.compile("[+-]?" + DIGITS);
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(D(?:\\.(?:D)?)?|\\.D)(?:[eE][+-]?D)?".replace("D", DIGITS));

  private Numbers() {}

  public static <T> ScalarSyntax<T> whole(long min, long max, Function<String, T> valueOf) {
    return number(
            "integer",
            "a whole number from " + min + " to " + max,
            text -> valueOf.apply(wholeDigits(text)))
        .ofKind(TextKind.PLAIN_NUMBER);
  }

  static ScalarSyntax<BigInteger> bigInteger() {
    return number("integer", "a whole number", text -> new BigInteger(wholeDigits(text)))
        .ofKind(TextKind.PLAIN_NUMBER);
  }

  public static ScalarSyntax<BigDecimal> bigDecimal() {
    String expected =
        "a number such as 1.5 or 2e3, with an exponent from "
            + -MAX_EXPONENT
            + " to "
            + MAX_EXPONENT;
    return number("number", expected, Numbers::readBigDecimal);
  }

  static <T extends Number> ScalarSyntax<T> floating(String type, Function<String, T> valueOf) {
    return number(
        "number",
        "a number such as 1.5 or 2e3, in the range of a " + type,
        text -> readFloating(text, valueOf));
  }

  /** Whether the text is one or more ASCII digits. */
  public static boolean isDigits(String text) {
    return !text.isEmpty() && text.chars().allMatch(c -> c >= '0' && c <= '9');
  }

  /** Checks a whole number and returns it without underscores. */
  static String wholeDigits(String text) {
    require(WHOLE.matcher(text).matches());
    return text.replace("_", "");
  }

  /** Refuses a comma by name: {@code 1,500} is two different numbers in two countries. */
  public static <T> ScalarSyntax<T> number(String label, String expected, TextParser<T> parser) {
    return ScalarSyntax.token(
        label,
        expected,
        text -> {
          if (text.indexOf(',') >= 0) {
            throw new BadText(
                expected
                    + "; a comma is ambiguous, so write . for a decimal point and _ between thousands");
          }
          return parser.parse(text);
        });
  }

  private static BigDecimal readBigDecimal(String text) {
    require(DECIMAL.matcher(text).matches());
    BigDecimal value = new BigDecimal(text.replace("_", ""));
    require(Math.abs((long) value.precision() - value.scale() - 1) <= MAX_EXPONENT);
    return value;
  }

  private static <T extends Number> T readFloating(String text, Function<String, T> valueOf) {
    for (String word : List.of("NaN", "Infinity", "+Infinity", "-Infinity")) {
      if (word.equalsIgnoreCase(text)) {
        return valueOf.apply(word);
      }
    }
    Matcher decimal = DECIMAL.matcher(text);
    require(decimal.matches());
    T value = valueOf.apply(text.replace("_", ""));
    boolean zero = decimal.group(1).chars().noneMatch(c -> c >= '1' && c <= '9');
    require(Double.isFinite(value.doubleValue()) && zero == (value.doubleValue() == 0));
    return value;
  }

  private static void require(boolean valid) {
    if (!valid) {
      throw new NumberFormatException();
    }
  }
}
