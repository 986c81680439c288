package dev.optgen.benchmarks.loading;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.nio.file.Path;

/** Loads a properties file with Typesafe Config, by asking for each key. */
final class TypesafeGetters {
  private TypesafeGetters() {}

  public static void main(String[] args) {
    Path file = Path.of(args[0]);
    long start = System.nanoTime();
    Config config = ConfigFactory.parseFile(file.toFile());
    App app =
        new App(
            new App.Http(
                config.getString("http.host"),
                config.getInt("http.port"),
                config.getInt("http.max-connections"),
                config.getDuration("http.read-timeout"),
                config.getDuration("http.idle-timeout"),
                config.getBoolean("http.gzip"),
                config.getString("http.base-path"),
                config.getLong("http.max-body")),
            new App.Db(
                config.getString("db.url"),
                config.getString("db.user"),
                config.getString("db.password"),
                config.getInt("db.min-idle"),
                config.getInt("db.max-size"),
                config.getDuration("db.connect-timeout"),
                config.getBoolean("db.read-only"),
                config.getString("db.schema")),
            new App.Cache(
                config.getBoolean("cache.enabled"),
                config.getLong("cache.max-entries"),
                config.getDuration("cache.expiry"),
                config.getEnum(App.Policy.class, "cache.policy"),
                config.getDouble("cache.load-factor"),
                config.getInt("cache.shards"),
                config.getString("cache.name"),
                config.getBoolean("cache.record-stats")));
    long end = System.nanoTime();
    System.out.println(app);
    System.out.println(end - start);
  }
}
