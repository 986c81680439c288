package com.acme;

import dev.optgen.Opt;
import dev.optgen.OptionFamily;
import dev.optgen.Options;
import java.util.List;
import java.util.Optional;

/** A family with a supertype and a group that are declared outside it. */
@OptionFamily
public final class Kv {
  private Kv() {}

  @Options
  interface Call extends Traced {
    /** When to send a request again. */
    @Opt(defaultValue = "{}")
    Retry retry();
  }

  /**
   * When to send a request again.
   *
   * @param attempts How often to send it at most.
   */
  @Options
  public record Retry(@Opt(defaultValue = "3") int attempts) {}

  @Options
  interface Client extends Call {
    /** The proxy to go through. */
    @Opt
    Optional<Proxy> proxy();
  }

  @Options(defaultsFrom = Client.class)
  interface Get extends Call {
    /** The version to read. */
    @Opt(formerly = "revision", min = "0")
    default long version() {
      return 1;
    }
  }

  @Options
  static final class Scan {
    /** The most keys to list. */
    @Opt private int limit = 100;

    /** Where to look. */
    @Opt private List<String> prefixes;

    /** The proxy for long answers. */
    @Opt(defaultValue = "{}")
    private Proxy relay;

    /** Lists only the keys between two others. */
    @Opt
    void range(String from, String to) {
      prefixes = List.of(from, to);
    }
  }
}
