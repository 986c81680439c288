package dev.optgen.text.internal.support;

/** Input that cannot be used. The message is fit to be shown. */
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
