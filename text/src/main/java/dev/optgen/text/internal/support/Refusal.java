package dev.optgen.text.internal.support;

import java.util.Objects;

/** Says that input cannot be used. Its reason holds no secret, so a problem may show it. */
public final class Refusal extends Exception {
  private static final long serialVersionUID = 1L;

  public Refusal(String reason) {
    super(reason, null, false, false);
  }

  public String reason() {
    return Objects.requireNonNull(getMessage());
  }
}
