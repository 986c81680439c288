package dev.optgen.text.internal.syntax;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Durations: amounts with units from large to small, such as {@code 1h30m}, or ISO 8601. */
public final class Durations {
  private static final String EXPECTED = "a duration such as 500ms, 30s, 1h30m, 1.5s, 2d or PT30S";
  private static final BigInteger SECOND = BigInteger.valueOf(Unit.S.nanos);
  private static final Pattern ISO = Pattern.compile("[+-]?[Pp]");
  private static final Pattern BARE = Pattern.compile("[+-]?\\.?[0-9][0-9_.]*+");
  private static final Pattern AMOUNT =
      Pattern.compile("\\h*+(D(?:\\.D)?|\\.D)\\h*+([a-zA-Zµμ]++)".replace("D", Numbers.DIGITS));

  private enum Unit {
    D(86_400_000_000_000L),
    H(3_600_000_000_000L),
    M(60_000_000_000L),
    S(1_000_000_000L),
    MS(1_000_000L),
    US(1_000L),
    NS(1L);

    final long nanos;

    Unit(long nanos) {
      this.nanos = nanos;
    }

    static Unit of(String symbol) {
      return valueOf(symbol.replace('µ', 'u').replace('μ', 'u').toUpperCase(Locale.ROOT));
    }

    String symbol() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private Durations() {}

  public static ScalarSyntax<Duration> syntax() {
    return Numbers.number("duration", EXPECTED, Durations::read)
        .writtenBy(value -> write((Duration) value))
        .ofKind(TextKind.PLAIN_NUMBER);
  }

  /** The syntax in which a bare number has this unit. */
  public static ScalarSyntax<Duration> syntaxIn(String symbol) {
    List<String> symbols = Stream.of(Unit.values()).map(Unit::symbol).toList();
    if (!symbols.contains(symbol)) {
      throw new IllegalArgumentException("expected one of the units " + String.join(", ", symbols));
    }
    return Numbers.number(
            "duration (" + symbol + ")",
            EXPECTED + ", or a number of " + symbol,
            text -> read(BARE.matcher(text).matches() ? text + symbol : text))
        .writtenBy(value -> write((Duration) value))
        .ofKind(TextKind.PLAIN_NUMBER);
  }

  private static Duration read(String text) throws BadText {
    if (text.equals("0")) {
      return Duration.ZERO;
    }
    if (ISO.matcher(text).lookingAt()) {
      return Duration.parse(text);
    }
    if (BARE.matcher(text).matches()) {
      throw new BadText(EXPECTED + "; a number needs a unit");
    }
    boolean negative = text.startsWith("-");
    BigInteger nanos = sum(negative || text.startsWith("+") ? text.substring(1) : text);
    BigInteger[] parts = (negative ? nanos.negate() : nanos).divideAndRemainder(SECOND);
    return Duration.ofSeconds(parts[0].longValueExact(), parts[1].longValueExact());
  }

  private static BigInteger sum(String text) throws BadText {
    Matcher amount = AMOUNT.matcher(text);
    BigDecimal nanos = BigDecimal.ZERO;
    long previous = Long.MAX_VALUE;
    int at = 0;
    do {
      if (!amount.region(at, text.length()).lookingAt()) {
        throw new BadText(EXPECTED);
      }
      long unit = Unit.of(amount.group(2)).nanos;
      if (unit >= previous) {
        throw new BadText(EXPECTED + "; units go from large to small, each once");
      }
      nanos =
          nanos.add(
              new BigDecimal(amount.group(1).replace("_", "")).multiply(BigDecimal.valueOf(unit)));
      previous = unit;
      at = amount.end();
    } while (at < text.length());
    return nanos.toBigIntegerExact();
  }

  private static String write(Duration duration) {
    if (duration.isZero()) {
      return "0s";
    }
    BigInteger rest =
        BigInteger.valueOf(duration.getSeconds())
            .multiply(SECOND)
            .add(BigInteger.valueOf(duration.getNano()))
            .abs();
    StringBuilder text = new StringBuilder(duration.isNegative() ? "-" : "");
    for (Unit unit : Unit.values()) {
      BigInteger size = BigInteger.valueOf(unit.nanos);
      if (rest.compareTo(size) < 0) {
        continue;
      }
      if (unit.nanos <= Unit.S.nanos) {
        // From seconds down the units are decimal, so a fraction says all that is left.
        BigDecimal amount = new BigDecimal(rest).divide(new BigDecimal(size));
        return text.append(amount.toPlainString()).append(unit.symbol()).toString();
      }
      text.append(rest.divide(size)).append(unit.symbol());
      rest = rest.remainder(size);
    }
    return text.toString();
  }
}
