package dev.optgen.processor.model;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** A condition that a value must meet. */
public sealed interface Constraint {
  /** The condition as a problem states it: "must be at most 5". */
  default String rule() {
    return "must be " + phrase();
  }

  /** The condition as documentation states it: "at most 5". */
  String phrase();

  /** Whether a value that was parsed at compile time meets the condition. */
  boolean allows(Object value);

  /** What a problem shows of a value that breaks the condition, if anything. */
  default Optional<Object> got(Object value) {
    return Optional.of(value);
  }

  <R> R accept(Visitor<R> visitor);

  /** Does something for each kind of constraint, so that a missing kind does not compile. */
  interface Visitor<R> {
    R bound(Bound constraint);

    R numberText(NumberText constraint);

    R size(Size constraint);

    R match(Match constraint);

    R notBlank(NotBlank constraint);

    R truth(Truth constraint);
  }

  /**
   * One end of a range.
   *
   * @param limit a {@code Long} for every integral primitive, and otherwise of the value's own type
   */
  record Bound(Object limit, boolean lower, boolean inclusive, String phrase)
      implements Constraint {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.bound(this);
    }

    /** The limit as it was written, which follows the two words of the phrase. */
    public String operand() {
      return phrase.split(" ", 3)[2];
    }

    @Override
    public boolean allows(Object value) {
      int order;
      if (limit instanceof Duration duration) {
        order = ((Duration) value).compareTo(duration);
      } else if (limit instanceof Double || limit instanceof Float) {
        double number = ((Number) value).doubleValue();
        double bound = ((Number) limit).doubleValue();
        if (Double.isNaN(number)) {
          return false;
        }
        order = number == bound ? 0 : Double.compare(number, bound);
      } else {
        order = new BigDecimal(value.toString()).compareTo(new BigDecimal(limit.toString()));
      }
      return order == 0 ? inclusive : (order > 0) == lower;
    }
  }

  /** A string that spells a decimal number within a bound. */
  record NumberText(Bound bound) implements Constraint {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.numberText(this);
    }

    @Override
    public String phrase() {
      return "a number that is " + bound.phrase();
    }

    @Override
    public boolean allows(Object value) {
      try {
        return bound.allows(value);
      } catch (NumberFormatException notANumber) {
        return false;
      }
    }
  }

  /** One end of the range of a length or size. */
  record Size(Measure measure, boolean lower, int limit) implements Constraint {
    /** What is counted. */
    public enum Measure {
      CHARACTERS,
      ELEMENTS,
      ARRAY_ELEMENTS
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.size(this);
    }

    @Override
    public String rule() {
      return "must have " + phrase();
    }

    @Override
    public String phrase() {
      return (lower ? "at least " : "at most ")
          + limit
          + (measure == Measure.CHARACTERS ? " character" : " element")
          + (limit == 1 ? "" : "s");
    }

    @Override
    public boolean allows(Object value) {
      return lower ? sizeOf(value) >= limit : sizeOf(value) <= limit;
    }

    @Override
    public Optional<Object> got(Object value) {
      return Optional.of(sizeOf(value));
    }

    private static int sizeOf(Object value) {
      if (value instanceof Collection<?> elements) {
        return elements.size();
      }
      if (value instanceof char[] characters) {
        return characters.length;
      }
      return value instanceof Map<?, ?> map ? map.size() : value.toString().length();
    }
  }

  /** A regular expression that the whole string matches. */
  record Match(String regex, int flags) implements Constraint {
    /** Keeps a message that quotes the expression within the size of a string constant. */
    private static final int LONGEST_QUOTE = 500;

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.match(this);
    }

    @Override
    public String rule() {
      return "must match " + quote();
    }

    @Override
    public String phrase() {
      return "matching " + quote();
    }

    @Override
    public boolean allows(Object value) {
      return matches(value).orElse(false);
    }

    /** Whether the value matches, or nothing if it is too long for this thread's stack to tell. */
    public Optional<Boolean> matches(Object value) {
      try {
        return Optional.of(Pattern.compile(regex, flags).matcher(value.toString()).matches());
      } catch (StackOverflowError tooLong) {
        return Optional.empty();
      }
    }

    private String quote() {
      return regex.length() <= LONGEST_QUOTE ? regex : regex.substring(0, LONGEST_QUOTE) + "...";
    }
  }

  /** A string with more than white space in it. */
  record NotBlank() implements Constraint {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.notBlank(this);
    }

    @Override
    public String rule() {
      return "must not be blank";
    }

    @Override
    public String phrase() {
      return "not blank";
    }

    @Override
    public boolean allows(Object value) {
      return !value.toString().isBlank();
    }

    @Override
    public Optional<Object> got(Object value) {
      return Optional.empty();
    }
  }

  /** A boolean with one allowed value. */
  record Truth(boolean expected) implements Constraint {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.truth(this);
    }

    @Override
    public String rule() {
      return "must be " + expected;
    }

    @Override
    public String phrase() {
      return "only " + expected;
    }

    @Override
    public boolean allows(Object value) {
      return value.equals(expected);
    }

    @Override
    public Optional<Object> got(Object value) {
      return Optional.empty();
    }
  }
}
