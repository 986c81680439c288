package dev.optgen.benchmarks.loading;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigBeanFactory;
import com.typesafe.config.ConfigFactory;
import java.nio.file.Path;
import java.time.Duration;
import lombok.Data;

/** Loads a properties file with Typesafe Config, which binds beans by reflection. */
final class TypesafeBeans {
  private TypesafeBeans() {}

  public static void main(String[] args) {
    Path file = Path.of(args[0]);
    long start = System.nanoTime();
    Config config = ConfigFactory.parseFile(file.toFile());
    Root app = ConfigBeanFactory.create(config, Root.class);
    long end = System.nanoTime();
    System.out.println(app);
    System.out.println(end - start);
  }

  /** The three groups. */
  @Data
  public static final class Root {
    private Http http;
    private Db db;
    private Cache cache;
  }

  /** One group. */
  @Data
  public static final class Http {
    private String host;
    private int port;
    private int maxConnections;
    private Duration readTimeout;
    private Duration idleTimeout;
    private boolean gzip;
    private String basePath;
    private long maxBody;
  }

  /** One group. */
  @Data
  public static final class Db {
    private String url;
    private String user;
    private String password;
    private int minIdle;
    private int maxSize;
    private Duration connectTimeout;
    private boolean readOnly;
    private String schema;
  }

  /** One group. */
  @Data
  public static final class Cache {
    private boolean enabled;
    private long maxEntries;
    private Duration expiry;
    private App.Policy policy;
    private double loadFactor;
    private int shards;
    private String name;
    private boolean recordStats;
  }
}
