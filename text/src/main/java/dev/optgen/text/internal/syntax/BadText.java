package dev.optgen.text.internal.syntax;

import org.jspecify.annotations.Nullable;

/** Text that a {@link Syntax} refuses. The message never repeats the text; the detail may. */
public final class BadText extends Exception {
  private static final long serialVersionUID = 1L;

  private final String expected;
  private final String detail;

  BadText(String expected) {
    this(expected, null);
  }

  BadText(String expected, @Nullable String detail) {
    super("expected " + expected, null, false, false);
    this.expected = expected;
    this.detail = detail == null ? "" : detail;
  }

  /** A parser's own words, or the empty string. Not to be shown for a secret. */
  public String detail() {
    return detail;
  }

  /** Says which part of a longer text was refused. */
  public BadText in(String part) {
    return new BadText(expected + " (" + part + ")", detail);
  }
}
