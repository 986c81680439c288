package com.acme;

import dev.optgen.Opt;
import dev.optgen.Options;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Settings with each kind of key and default that an editor treats in a way of its own. */
@Options(all = true, text = true)
record App(
    @Opt(defaultValue = "{}") Pool mainPool,
    @Opt(min = "1") Optional<Integer> maxUsers,
    @Opt(minSize = 16) Optional<String> token,
    boolean dryRun,
    @Opt(defaultValue = "VERY_SAFE") Mode mode,
    @Opt(defaultValue = "a, b") List<String> hosts,
    @Opt(defaultValue = "a=1") Map<String, Integer> weights,
    @Opt(pattern = "[a-z][a-z\\d.-]*") Optional<String> host,
    @Opt(pattern = "[\\w-.]+") Optional<String> looseRange,
    @Opt(pattern = "\\w+\\@\\w+\\-\\d") Optional<String> needlessEscapes,
    @Opt(pattern = "a]|b}|(?=c)*c") Optional<String> loneBrackets) {

  enum Mode {
    FAST,
    VERY_SAFE
  }

  /**
   * A group, all of whose defaults an editor inserts at once.
   *
   * @param maxSize See https://example.com/pool_size?a=1&b=~2, or www.example.com/a_b.
   */
  @Options(all = true, text = true)
  record Pool(
      @Opt(defaultValue = "10") int maxSize,
      @Opt(defaultValue = "30s") Duration maxIdle,
      @Opt(defaultValue = "1024", unit = "B") long maxBody,
      @Opt(defaultValue = "{a}: ${b}") String layout,
      @Opt(defaultValue = "no: #1") String title,
      @Opt(defaultValue = "*") List<String> origins,
      @Opt(conflictsWith = "strict") boolean lenient,
      boolean strict) {}
}
