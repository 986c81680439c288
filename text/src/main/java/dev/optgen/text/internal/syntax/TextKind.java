package dev.optgen.text.internal.syntax;

import java.net.URI;

/** What sources need to know about a single value, beyond how it is parsed. */
public enum TextKind {
  /** Any text is a value. */
  STRING,
  /** A flag needs no value. */
  BOOLEAN,
  /** A number is written without an exponent, and without a fraction of zero. */
  PLAIN_NUMBER,
  /** A number that keeps all its digits. */
  DECIMAL,
  FLOATING,
  PATH,
  URI,
  LOCALE,
  /** It has keys in place of a text. */
  GROUP,
  OTHER;

  /**
   * Whether the exact text matters, so that a number or boolean from a parser may be a changed
   * value.
   */
  public boolean isVerbatim() {
    return this == STRING || this == PATH;
  }

  public boolean isNumber() {
    return this == PLAIN_NUMBER || this == DECIMAL || this == FLOATING;
  }

  /** Whether it is a path or URI, for which the empty text is valid but names no place. */
  boolean isLocation() {
    return this == PATH || this == URI;
  }
}
