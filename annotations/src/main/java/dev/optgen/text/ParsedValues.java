package dev.optgen.text;

import dev.optgen.text.internal.support.Refusal;
import dev.optgen.text.internal.syntax.BadText;
import dev.optgen.text.internal.syntax.Numbers;
import dev.optgen.text.internal.syntax.TextKind;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Date;
import org.jspecify.annotations.Nullable;

/** The text of the single values that parsers of YAML, JSON, TOML and HOCON return. */
final class ParsedValues {
  /** Up to here, a {@code double} holds every whole number. */
  private static final BigDecimal EXACT_DOUBLES = BigDecimal.valueOf(1L << 53);

  /** A {@code double} keeps this many digits of any number. */
  private static final int DOUBLE_DIGITS = 15;

  private ParsedValues() {}

  /** Returns null for a value that counts as no text. */
  @SuppressWarnings("JavaUtilDate") // It is what YAML parsers return.
  static @Nullable String textOf(@Nullable Object value) {
    if (value instanceof Enum<?> constant) {
      return constant.name();
    }
    if (value instanceof Date date) {
      // The dates of java.sql refuse toInstant().
      return Instant.ofEpochMilli(date.getTime()).toString();
    }
    if (value instanceof CharSequence
        || value instanceof Character
        || value instanceof Number
        || value instanceof Boolean
        || (value != null && value.getClass().getPackageName().equals("java.time"))) {
      return value.toString();
    }
    return null;
  }

  /** The text of a value for an option of this kind. */
  static String textFor(TextKind kind, Given.Parsed given) throws Refusal {
    Object value = given.value();
    String text = textOf(value);
    String subject = "the value of " + given.origin();
    if (text == null) {
      throw new Refusal(subject + " must be text, a number or a boolean, got " + typeOf(value));
    }
    if (kind.isVerbatim() && (value instanceof Number || value instanceof Boolean)) {
      throw new Refusal(
          subject
              + " must be a string, got "
              + (value instanceof Number
                  ? "a number; quote it, as a parser makes 1.10 into 1.1"
                  : "a boolean; quote it, as a parser makes NO into false"));
    }
    return kind == TextKind.PLAIN_NUMBER && value instanceof Number number ? plain(number) : text;
  }

  /** Whether the value may have been written as quite another text, such as {@code off}. */
  static boolean hidesItsSpelling(Object value) {
    return value instanceof Boolean || value instanceof Date;
  }

  static String typeOf(@Nullable Object value) {
    return value == null ? "null" : value.getClass().getTypeName();
  }

  /** Writes {@code 8080.0} as {@code 8080}, unless digits may have been lost in rounding. */
  private static String plain(Number number) {
    String text = number.toString();
    BigDecimal value;
    try {
      value = Numbers.bigDecimal().read(text).stripTrailingZeros();
    } catch (BadText e) {
      return text;
    }
    boolean rounded =
        number instanceof Double
            && value.abs().compareTo(EXACT_DOUBLES) >= 0
            && value.precision() > DOUBLE_DIGITS;
    return rounded ? text : value.toPlainString();
  }
}
