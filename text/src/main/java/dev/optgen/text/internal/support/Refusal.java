package dev.optgen.text.internal.support;

/** Says that input cannot be used. Its reason holds no secret, so a problem may show it. */
public final class Refusal extends Exception {
  private static final long serialVersionUID = 1L;

  private final String reason;

  public Refusal(String reason) {
    super(reason, null, false, false);
    this.reason = reason;
  }

  public String reason() {
    return reason;
  }
}
