package dev.optgen.benchmarks.loading;

import dev.optgen.Options;
import java.time.Duration;

/** The 24 settings that each subject loads. */
@Options(all = true, text = true)
public record App(Http http, Db db, Cache cache) {
  /** Which entry a full cache drops. */
  public enum Policy {
    LRU,
    LFU
  }

  /** One group. */
  @Options(all = true, text = true)
  public record Http(
      String host,
      int port,
      int maxConnections,
      Duration readTimeout,
      Duration idleTimeout,
      boolean gzip,
      String basePath,
      long maxBody) {}

  /** One group. */
  @Options(all = true, text = true)
  public record Db(
      String url,
      String user,
      String password,
      int minIdle,
      int maxSize,
      Duration connectTimeout,
      boolean readOnly,
      String schema) {}

  /** One group. */
  @Options(all = true, text = true)
  public record Cache(
      boolean enabled,
      long maxEntries,
      Duration expiry,
      Policy policy,
      double loadFactor,
      int shards,
      String name,
      boolean recordStats) {}
}
