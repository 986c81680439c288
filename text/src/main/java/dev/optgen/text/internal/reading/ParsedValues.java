package dev.optgen.text.internal.reading;

import dev.optgen.text.internal.support.Refusal;
import dev.optgen.text.internal.syntax.Numbers;
import dev.optgen.text.internal.syntax.Syntax;
import dev.optgen.text.internal.syntax.TextKind;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Date;
import org.jspecify.annotations.Nullable;

/** The text of the single values that parsers of YAML, JSON, TOML and HOCON return. */
public final class ParsedValues {
  /** Up to here, a {@code double} holds every whole number. */
  private static final long EXACT_DOUBLES = 1L << 53;

  /** A {@code double} keeps this many digits of any number. */
  private static final int DOUBLE_DIGITS = 15;

  private static final int FLOAT_DIGITS = 6;
  private static final long MILLIS_PER_DAY = 86_400_000L;

  private ParsedValues() {}

  /** Returns null for a value that counts as no text. */
  @SuppressWarnings("JavaUtilDate") // It is what YAML parsers return.
  public static @Nullable String textOf(@Nullable Object value) {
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

  /** The text of a parsed value. It is refused if the parser may have changed what was written. */
  static String textFor(Syntax<?> syntax, Given.Parsed given) throws Refusal {
    TextKind kind = kindIn(syntax);
    Object value = given.value();
    String text = textOf(value);
    String subject = "the value of " + given.origin();
    if (text == null) {
      throw new Refusal(subject + " must be text, a number or a boolean, got " + typeOf(value));
    }
    String change = changeOf(value, kind);
    if (change != null) {
      throw new Refusal(subject + " must be a string, got " + change);
    }
    return kind == TextKind.PLAIN_NUMBER && value instanceof Number number ? plain(number) : text;
  }

  private static TextKind kindIn(Syntax<?> syntax) {
    return syntax.isContainer() ? kindIn(syntax.values()) : syntax.kind();
  }

  @SuppressWarnings("JavaUtilDate") // It is what YAML parsers return.
  private static @Nullable String changeOf(Object value, TextKind kind) {
    if (value instanceof Number && kind.isVerbatim()) {
      return "a number; quote it, as a parser makes 1.10 into 1.1";
    }
    if (value instanceof Boolean && (kind.isVerbatim() || kind == TextKind.LOCALE)) {
      return "a boolean; quote it, as a parser makes NO into false";
    }
    if (value instanceof Date date && date.getTime() % MILLIS_PER_DAY == 0 && kind.isVerbatim()) {
      return "a date; quote it, as a parser makes 2030-12-31 into an instant";
    }
    return kind == TextKind.DECIMAL && mayBeRounded(value)
        ? "a floating-point number that may have been rounded; quote it, or have the parser keep decimals exact"
        : null;
  }

  private static boolean mayBeRounded(Object value) {
    return (value instanceof Double || value instanceof Float)
        && Double.isFinite(((Number) value).doubleValue())
        && new BigDecimal(value.toString()).stripTrailingZeros().precision()
            > (value instanceof Float ? FLOAT_DIGITS : DOUBLE_DIGITS);
  }

  /**
   * Whether the parser may have made the value from a quite different text, as it makes {@code
   * false} from {@code off}, or 1125 from {@code 18:45}.
   */
  static boolean hidesItsSpelling(Object value, Syntax<?> syntax) {
    return value instanceof Boolean
        || value instanceof Date
        || (value instanceof Number && !kindIn(syntax).isNumber());
  }

  public static String typeOf(@Nullable Object value) {
    return value == null ? "null" : value.getClass().getTypeName();
  }

  /** Writes {@code 8080.0} as {@code 8080}, unless digits may have been lost in rounding. */
  private static String plain(Number number) {
    String text = number.toString();
    BigDecimal value;
    try {
      value = Numbers.readBigDecimal(text).stripTrailingZeros();
    } catch (NumberFormatException e) {
      return text;
    }
    boolean rounded =
        number instanceof Double
            && value.abs().compareTo(BigDecimal.valueOf(EXACT_DOUBLES)) >= 0
            && value.precision() > DOUBLE_DIGITS;
    return rounded ? text : value.toPlainString();
  }
}
