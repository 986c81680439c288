package dev.optgen.processor.read.value;

import dev.optgen.processor.model.Constraint.Bound;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Set;

/**
 * Converts the end of a range to the type of the value, so that a check compares values of one
 * type.
 */
final class Bounds {
  private static final Set<Class<?>> INTEGRAL =
      Set.of(byte.class, short.class, int.class, long.class);
  private static final Set<Class<?>> OTHER =
      Set.of(float.class, double.class, BigInteger.class, BigDecimal.class);

  private Bounds() {}

  static boolean isNumber(Class<?> type) {
    return INTEGRAL.contains(type) || OTHER.contains(type);
  }

  /** A bound that was parsed in the value's own type. */
  static Bound inclusive(Object limit, boolean lower, String text) {
    if (limit instanceof Number number && Double.isNaN(number.doubleValue())) {
      throw new IllegalArgumentException("expected a number, as NaN is outside every range");
    }
    boolean small = limit instanceof Byte || limit instanceof Short || limit instanceof Integer;
    return new Bound(
        small ? (Object) ((Number) limit).longValue() : limit,
        lower,
        true,
        phrase(lower, true, text));
  }

  /** A decimal bound on a value of any number type, which allows the same values. */
  static Bound decimal(BigDecimal limit, boolean lower, boolean inclusive, Class<?> type) {
    String phrase = phrase(lower, inclusive, limit.toString());
    if (type == BigDecimal.class) {
      return new Bound(limit, lower, inclusive, phrase);
    }
    if (type == float.class && printsAsAllowedButIsNot(limit, lower, inclusive)) {
      return new Bound((double) limit.floatValue(), lower, true, phrase);
    }
    Object nearest;
    int order;
    if (type == double.class || type == float.class) {
      double number = Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, limit.doubleValue()));
      nearest = number;
      order = BigDecimal.valueOf(number).compareTo(limit);
    } else {
      BigInteger whole = limit.toBigInteger();
      if (type != BigInteger.class) {
        whole =
            whole.max(BigInteger.valueOf(Long.MIN_VALUE)).min(BigInteger.valueOf(Long.MAX_VALUE));
      }
      nearest = type == BigInteger.class ? whole : (Object) whole.longValue();
      order = new BigDecimal(whole).compareTo(limit);
    }
    // No value lies between the limit and its nearest neighbour, so only that one needs deciding.
    return new Bound(nearest, lower, order == 0 ? inclusive : (order > 0) == lower, phrase);
  }

  /**
   * Whether the float nearest to the limit breaks it only in digits that are never printed. {@code
   * 0.3f} is a little more than 0.3, but "must be at most 0.3, got 0.3" would help nobody.
   */
  private static boolean printsAsAllowedButIsNot(
      BigDecimal limit, boolean lower, boolean inclusive) {
    float nearest = limit.floatValue();
    Bound exact = new Bound(limit, lower, inclusive, "");
    return Float.isFinite(nearest) && exact.allows(nearest) && !exact.allows((double) nearest);
  }

  private static String phrase(boolean lower, boolean inclusive, String text) {
    if (inclusive) {
      return (lower ? "at least " : "at most ") + text;
    }
    return (lower ? "greater than " : "less than ") + text;
  }
}
