package dev.optgen.text.internal.output;

import dev.optgen.text.internal.syntax.Syntax;
import dev.optgen.text.internal.syntax.TextKind;
import dev.optgen.text.internal.table.Limit;
import dev.optgen.text.internal.table.Member;
import java.util.Objects;
import java.util.StringJoiner;

/** Describes the limits of a member in English. */
public final class LimitWords {
  private LimitWords() {}

  /** Such as {@code at least 1, each element not blank}, or the empty string. */
  public static String of(Member member) {
    StringJoiner words = new StringJoiner(", ");
    for (Limit limit : member.limits()) {
      Syntax<?> subject = subjectOf(member.syntax(), limit);
      words.add(
          (limit.part().isEmpty() ? "" : "each " + limit.part() + " ")
              + phrase(limit, subject.kind() == TextKind.STRING));
    }
    return words.toString();
  }

  private static Syntax<?> subjectOf(Syntax<?> whole, Limit limit) {
    return switch (limit.part()) {
      case "" -> whole;
      case "key" -> Objects.requireNonNullElse(whole.keys(), whole);
      default -> whole.values();
    };
  }

  private static String phrase(Limit limit, boolean ofString) {
    String operand = limit.operand();
    String number = ofString ? "a number that is " : "";
    String plural = operand.equals("1") ? "" : "s";
    return switch (limit.rule()) {
      case AT_LEAST -> number + "at least " + operand;
      case AT_MOST -> number + "at most " + operand;
      case GREATER_THAN -> number + "greater than " + operand;
      case LESS_THAN -> number + "less than " + operand;
      case MIN_LENGTH -> "at least " + operand + " character" + plural;
      case MAX_LENGTH -> "at most " + operand + " character" + plural;
      case MIN_SIZE -> "at least " + operand + " element" + plural;
      case MAX_SIZE -> "at most " + operand + " element" + plural;
      case MATCHES, MATCHES_LOOSELY -> "matching " + operand;
      case NOT_BLANK -> "not blank";
      case ONLY -> "only " + operand;
      case WORDS -> operand;
    };
  }
}
