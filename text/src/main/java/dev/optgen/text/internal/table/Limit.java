package dev.optgen.text.internal.table;

/**
 * A condition on a value.
 *
 * @param part what it applies to: the value itself if empty, or {@code element}, {@code key} or
 *     {@code value}
 * @param ruleName the name of a {@link Rule}
 * @param operand the bound, size or expression, as it was written
 */
public record Limit(String part, String ruleName, String operand) {
  public Rule rule() {
    return Rule.valueOf(ruleName);
  }

  /** The kinds of condition. */
  public enum Rule {
    AT_LEAST,
    AT_MOST,
    GREATER_THAN,
    LESS_THAN,
    MIN_LENGTH,
    MAX_LENGTH,
    MIN_SIZE,
    MAX_SIZE,
    /** A regular expression without flags. */
    MATCHES,
    /** One that the operand does not show exactly, as it has flags or was shortened. */
    MATCHES_LOOSELY,
    NOT_BLANK,
    ONLY,
    /** All limits of a key as English, which is what tables of release 0.2.0 and before give. */
    WORDS
  }
}
