package dev.optgen.examples.retry;

import dev.optgen.Opt;
import dev.optgen.Options;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Says when a failed request is sent again. */
@Options(builderClass = Policy.Builder.class, copy = true, failFast = true)
public abstract class Policy {
  Policy() {}

  public static Builder builder() {
    return PolicyOptions.builder();
  }

  public Builder toBuilder() {
    return PolicyOptions.builder(this);
  }

  /** The name in logs. */
  public abstract String name();

  /** How often a request is sent at most. */
  @Opt(min = "1", defaultValue = "3")
  abstract int attempts();

  /** The pause after the first failure. It doubles after each further one. */
  @Opt(min = "1ms", defaultValue = "100ms")
  abstract Duration pause();

  /** The longest pause. */
  @Opt(min = "1ms")
  Duration maxPause() {
    return pause().multipliedBy(10);
  }

  /** The statuses that are worth another attempt. */
  @Opt(singular = "status", defaultValue = "503")
  abstract Set<Integer> statuses();

  /** Whether to try again after that many failures, of which the last had this status. */
  public boolean retries(int failures, int status) {
    return failures < attempts() && statuses().contains(status);
  }

  /** How long to wait after that many failures. */
  public Duration pauseAfter(int failures) {
    Duration next = pause();
    for (int i = 1; i < failures && next.compareTo(maxPause()) < 0; i++) {
      next = next.multipliedBy(2);
    }
    return next.compareTo(maxPause()) < 0 ? next : maxPause();
  }

  /** Builds a policy. */
  public static final class Builder extends PolicyOptions.Builder {
    /** Sets the first pause as an amount of a unit. */
    public Builder pause(long amount, TimeUnit unit) {
      return pause(Duration.of(amount, unit.toChronoUnit()));
    }

    @Override
    public Builder pause(Duration pause) {
      return asBefore(() -> super.pause(pause));
    }

    @Override
    public Builder maxPause(Duration maxPause) {
      return asBefore(() -> super.maxPause(maxPause));
    }

    @Override
    public Builder attempts(int attempts) {
      return asBefore(() -> super.attempts(attempts));
    }

    /** Compiled callers look for a Set here, and the generated method takes a Collection. */
    public Builder statuses(Set<Integer> statuses) {
      return super.statuses(statuses);
    }

    @Override
    public Policy build() {
      return asBefore(super::build);
    }

    /** Callers catch this library's own exception. */
    private static <T> T asBefore(Supplier<T> call) {
      try {
        return call.get();
      } catch (PolicyOptions.InvalidOptionsException invalid) {
        throw new PolicyException(invalid);
      }
    }
  }
}
