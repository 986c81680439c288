package dev.optgen.text.internal.syntax;

import dev.optgen.text.internal.support.Blanks;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/**
 * A number of bytes, such as {@code 512}, {@code 64k} or {@code 1.5 GiB}. Units are powers of
 * 1,024.
 *
 * @param type {@code int} or {@code long}
 */
public record SizeSyntax(Class<?> type) implements Syntax<Object> {
  private static final String PREFIXES = "KMGT";
  private static final int BITS_PER_PREFIX = 10;

  @Override
  public String label() {
    return "size";
  }

  @Override
  public TextKind kind() {
    return TextKind.PLAIN_NUMBER;
  }

  @Override
  public Object read(String text) throws BadText {
    String expected =
        "a size such as 512, 64k, 10MB or 1.5GiB, in whole bytes and below "
            + (type == int.class ? "2GiB" : "8388608TiB");
    String token = Numbers.token(text, expected);
    int end = Numbers.skipAmount(token, Numbers.skipSign(token, 0));
    try {
      long unit = bytesIn(Blanks.strip(token.substring(end)).toUpperCase(Locale.ROOT));
      BigDecimal bytes =
          new BigDecimal(token.substring(0, end).replace("_", ""))
              .multiply(BigDecimal.valueOf(unit));
      return type == int.class ? (Object) bytes.intValueExact() : (Object) bytes.longValueExact();
    } catch (IllegalArgumentException | ArithmeticException e) {
      throw new BadText(expected);
    }
  }

  private static long bytesIn(String unit) {
    if (unit.isEmpty() || unit.equals("B")) {
      return 1;
    }
    int power = PREFIXES.indexOf(unit.charAt(0)) + 1;
    if (power == 0 || !List.of("", "B", "IB").contains(unit.substring(1))) {
      throw new IllegalArgumentException();
    }
    return 1L << (BITS_PER_PREFIX * power);
  }

  /** Uses the largest unit that needs no fraction. */
  @Override
  public String write(Object value) {
    long bytes = ((Number) value).longValue();
    int power = Math.min(Long.numberOfTrailingZeros(bytes) / BITS_PER_PREFIX, PREFIXES.length());
    return bytes == 0 || power == 0
        ? String.valueOf(bytes)
        : (bytes >> (BITS_PER_PREFIX * power)) + PREFIXES.substring(power - 1, power) + "iB";
  }
}
