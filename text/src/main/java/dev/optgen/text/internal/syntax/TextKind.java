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

  /** Whether a parser that took the text for a number or a boolean has changed the value. */
  public boolean isVerbatim() {
    return this == STRING || this == PATH;
  }

  public boolean isNumber() {
    return this == PLAIN_NUMBER || this == DECIMAL || this == FLOATING;
  }

  /** Whether the empty text is accepted, though it names no place. */
  boolean isLocation() {
    return this == PATH || this == URI;
  }
}
