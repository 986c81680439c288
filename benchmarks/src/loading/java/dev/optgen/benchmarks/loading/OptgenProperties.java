package dev.optgen.benchmarks.loading;

import java.io.IOException;
import java.nio.file.Path;

/** Loads a properties file with optgen. */
final class OptgenProperties {
  private OptgenProperties() {}

  public static void main(String[] args) throws IOException {
    Path file = Path.of(args[0]);
    long start = System.nanoTime();
    App app = AppOptions.newApp(AppOptions.fromProperties(file));
    long end = System.nanoTime();
    System.out.println(app);
    System.out.println(end - start);
  }
}
