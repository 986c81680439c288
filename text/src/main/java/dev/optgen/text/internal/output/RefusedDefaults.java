package dev.optgen.text.internal.output;

import dev.optgen.text.internal.support.Blanks;
import dev.optgen.text.internal.support.Values;
import dev.optgen.text.internal.syntax.BadText;
import dev.optgen.text.internal.syntax.Numbers;
import dev.optgen.text.internal.syntax.Syntax;
import dev.optgen.text.internal.table.Limit;
import dev.optgen.text.internal.table.Member;
import dev.optgen.text.internal.table.Trait;
import java.math.BigDecimal;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the options that must be given, as their default is missing or breaks a limit. */
final class RefusedDefaults {
  private RefusedDefaults() {}

  /** Whether leaving the option out is a problem. The user's own checks are not run. */
  static boolean isRefused(Member member, @Nullable Object defaultValue) {
    Object content = Values.contentOf(defaultValue);
    if (content == null) {
      return member.has(Trait.MANDATORY);
    }
    // An option with checkDefault = false has this trait.
    return !member.has(Trait.DEFAULT_UNWRITTEN)
        && member.limits().stream()
            .anyMatch(limit -> limit.part().isEmpty() && breaks(content, limit, member.syntax()));
  }

  private static boolean breaks(Object value, Limit limit, Syntax<?> syntax) {
    String operand = limit.operand();
    try {
      return switch (limit.rule()) {
        case AT_LEAST -> compare(value, operand, syntax) < 0;
        case AT_MOST -> compare(value, operand, syntax) > 0;
        case GREATER_THAN -> compare(value, operand, syntax) <= 0;
        case LESS_THAN -> compare(value, operand, syntax) >= 0;
        case MIN_LENGTH, MIN_SIZE -> sizeOf(value) < Integer.parseInt(operand);
        case MAX_LENGTH, MAX_SIZE -> sizeOf(value) > Integer.parseInt(operand);
        case MATCHES -> !Pattern.matches(operand, value.toString());
        case NOT_BLANK -> value.toString().isBlank();
        case ONLY -> !value.toString().equals(operand);
        case MATCHES_LOOSELY, WORDS -> false;
      };
    } catch (BadText | NumberFormatException cannotTell) {
      return false;
    }
  }

  @SuppressWarnings("unchecked") // Only comparable types have bounds, and one syntax reads both.
  private static int compare(Object value, String bound, Syntax<?> syntax) throws BadText {
    // Jakarta's bounds are decimal numbers, whatever the type is.
    return value instanceof Number || value instanceof CharSequence
        ? new BigDecimal(value.toString()).compareTo(numberOf(bound, syntax))
        : ((Comparable<Object>) value).compareTo(Values.contentOf(syntax.read(bound)));
  }

  /** The number that a bound stands for, which for a size may be written with a unit. */
  static BigDecimal numberOf(String bound, Syntax<?> syntax) throws BadText {
    boolean hasUnit = syntax.label().equals("size") && bound.matches(".*[a-zA-Z]");
    return Numbers.readBigDecimal(
        hasUnit ? String.valueOf(Values.contentOf(syntax.read(bound))) : Blanks.strip(bound));
  }

  private static int sizeOf(Object value) {
    if (value instanceof CharSequence text) {
      return text.length();
    }
    return value instanceof Map<?, ?> map ? map.size() : Values.elementsOf(value).size();
  }
}
