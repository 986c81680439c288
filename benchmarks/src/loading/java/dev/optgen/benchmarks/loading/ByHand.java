package dev.optgen.benchmarks.loading;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Properties;

/** Loads a properties file with no library, and no checks. */
final class ByHand {
  private ByHand() {}

  public static void main(String[] args) throws IOException {
    Path file = Path.of(args[0]);
    long start = System.nanoTime();
    Properties keys = new Properties();
    try (Reader text = Files.newBufferedReader(file)) {
      keys.load(text);
    }
    App app =
        new App(
            new App.Http(
                keys.getProperty("http.host"),
                Integer.parseInt(keys.getProperty("http.port")),
                Integer.parseInt(keys.getProperty("http.max-connections")),
                duration(keys.getProperty("http.read-timeout")),
                duration(keys.getProperty("http.idle-timeout")),
                Boolean.parseBoolean(keys.getProperty("http.gzip")),
                keys.getProperty("http.base-path"),
                Long.parseLong(keys.getProperty("http.max-body"))),
            new App.Db(
                keys.getProperty("db.url"),
                keys.getProperty("db.user"),
                keys.getProperty("db.password"),
                Integer.parseInt(keys.getProperty("db.min-idle")),
                Integer.parseInt(keys.getProperty("db.max-size")),
                duration(keys.getProperty("db.connect-timeout")),
                Boolean.parseBoolean(keys.getProperty("db.read-only")),
                keys.getProperty("db.schema")),
            new App.Cache(
                Boolean.parseBoolean(keys.getProperty("cache.enabled")),
                Long.parseLong(keys.getProperty("cache.max-entries")),
                duration(keys.getProperty("cache.expiry")),
                App.Policy.valueOf(keys.getProperty("cache.policy")),
                Double.parseDouble(keys.getProperty("cache.load-factor")),
                Integer.parseInt(keys.getProperty("cache.shards")),
                keys.getProperty("cache.name"),
                Boolean.parseBoolean(keys.getProperty("cache.record-stats"))));
    long end = System.nanoTime();
    System.out.println(app);
    System.out.println(end - start);
  }

  static Duration duration(String text) {
    long amount = Long.parseLong(text.substring(0, text.length() - 1));
    return text.endsWith("m") ? Duration.ofMinutes(amount) : Duration.ofSeconds(amount);
  }
}
