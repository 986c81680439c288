package dev.optgen.text.internal.syntax;

import dev.optgen.text.internal.support.Blanks;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Durations: amounts with units from large to small, such as {@code 1h30m} or {@code 20 seconds},
 * or ISO 8601.
 *
 * @param unit the symbol for a bare number, or the empty string if that is refused
 */
public record DurationSyntax(String unit) implements Syntax<Duration> {
  private static final String EXPECTED = "a duration such as 500ms, 30s, 1h30m, 1.5s, 2d or PT30S";
  private static final List<String> SYMBOLS = List.of("d", "h", "m", "s", "ms", "us", "ns");
  private static final long SECOND = 1_000_000_000L;

  /**
   * An amount with at most this many digits cannot overflow a {@code long}, whatever its unit is.
   */
  private static final int SAFE_DIGITS = 12;

  /** The syntax in which a bare number has this unit. */
  public static Syntax<Duration> in(String symbol) {
    if (!SYMBOLS.contains(symbol)) {
      throw new IllegalArgumentException("expected one of the units " + String.join(", ", SYMBOLS));
    }
    return new DurationSyntax(symbol);
  }

  private static long nanosIn(String word) {
    return switch (word.replace('µ', 'u').replace('μ', 'u').toLowerCase(Locale.ROOT)) {
      case "d", "day", "days" -> 86_400 * SECOND;
      case "h", "hr", "hrs", "hour", "hours" -> 3_600 * SECOND;
      case "m", "min", "mins", "minute", "minutes" -> 60 * SECOND;
      case "s", "sec", "secs", "second", "seconds" -> SECOND;
      case "ms", "milli", "millis", "millisecond", "milliseconds" -> 1_000_000;
      case "us", "micro", "micros", "microsecond", "microseconds" -> 1_000;
      case "ns", "nano", "nanos", "nanosecond", "nanoseconds" -> 1;
      default -> throw new IllegalArgumentException();
    };
  }

  @Override
  public String label() {
    return unit.isEmpty() ? "duration" : "duration (" + unit + ")";
  }

  @Override
  public Class<?> type() {
    return Duration.class;
  }

  @Override
  public TextKind kind() {
    return TextKind.PLAIN_NUMBER;
  }

  @Override
  public Duration read(String text) throws BadText {
    String expected = unit.isEmpty() ? EXPECTED : EXPECTED + ", or a number of " + unit;
    String token = Numbers.token(text, expected);
    int start = Numbers.skipSign(token, 0);
    try {
      if (token.regionMatches(true, start, "P", 0, 1)) {
        return Duration.parse(token);
      }
      if (token.equals("0")) {
        return Duration.ZERO;
      }
      boolean bare = start < token.length() && Numbers.skipAmount(token, start) == token.length();
      if (bare && unit.isEmpty()) {
        throw new BadText(EXPECTED + "; a number needs a unit");
      }
      String amounts = bare ? token + unit : token;
      Duration single = wholeAmount(amounts);
      if (single != null) {
        return single;
      }
      BigInteger nanos = sum(amounts, start);
      BigInteger[] parts =
          (token.startsWith("-") ? nanos.negate() : nanos)
              .divideAndRemainder(BigInteger.valueOf(SECOND));
      return Duration.ofSeconds(parts[0].longValueExact(), parts[1].longValueExact());
    } catch (RuntimeException e) {
      throw new BadText(expected);
    }
  }

  /** Reads the usual kind, such as {@code 30s}, without big numbers; null for any other. */
  private static @Nullable Duration wholeAmount(String text) {
    int word = Numbers.skipPlainDigits(text, 0);
    if (word == 0 || word > SAFE_DIGITS || skipLetters(text, word) < text.length()) {
      return null;
    }
    long amount = Long.parseLong(text.substring(0, word));
    long size = nanosIn(text.substring(word));
    return size < SECOND
        ? Duration.ofNanos(amount * size)
        : Duration.ofSeconds(amount * (size / SECOND));
  }

  private static int skipLetters(String text, int from) {
    int at = from;
    while (at < text.length() && Character.isLetter(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private static BigInteger sum(String text, int from) throws BadText {
    BigDecimal nanos = BigDecimal.ZERO;
    long previous = Long.MAX_VALUE;
    int at = from;
    do {
      int start = Blanks.skipInLine(text, at);
      int end = Numbers.skipAmount(text, start);
      int word = Blanks.skipInLine(text, end);
      at = skipLetters(text, word);
      BigDecimal amount = new BigDecimal(text.substring(start, end).replace("_", ""));
      long size = nanosIn(text.substring(word, at));
      if (size >= previous) {
        throw new BadText(EXPECTED + "; units go from large to small, each once");
      }
      nanos = nanos.add(amount.multiply(BigDecimal.valueOf(size)));
      previous = size;
    } while (at < text.length());
    return nanos.toBigIntegerExact();
  }

  @Override
  public String write(Object value) {
    Duration duration = (Duration) value;
    if (duration.isZero()) {
      return "0s";
    }
    BigInteger rest =
        BigInteger.valueOf(duration.getSeconds())
            .multiply(BigInteger.valueOf(SECOND))
            .add(BigInteger.valueOf(duration.getNano()))
            .abs();
    StringBuilder text = new StringBuilder(duration.isNegative() ? "-" : "");
    for (String symbol : SYMBOLS) {
      BigInteger size = BigInteger.valueOf(nanosIn(symbol));
      if (rest.compareTo(size) < 0) {
        continue;
      }
      if (nanosIn(symbol) <= SECOND) {
        // From seconds down the units are decimal, so a fraction says all that is left.
        BigDecimal amount = new BigDecimal(rest).divide(new BigDecimal(size));
        return text.append(amount.toPlainString()).append(symbol).toString();
      }
      text.append(rest.divide(size)).append(symbol);
      rest = rest.remainder(size);
    }
    return text.toString();
  }
}
