package dev.optgen.benchmarks.driver;

import static dev.optgen.benchmarks.driver.Table.figure;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Measures how time and memory grow with a list of groups of ten keys. */
final class Trees {
  static final String PART = "trees";

  private static final List<String> SOURCES =
      List.of("maps", "properties", "YAML", "variables", "flags", "properties, by hand");
  private static final int SMALL = 1_000;
  private static final int LARGE = 10_000;

  /** While the heap grows, page faults make one JVM ten times as slow as the next. */
  private static final String[] JVM_FLAGS = {
    "-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch", "-XX:+UseParallelGC"
  };

  private Trees() {}

  static void measure(boolean quick, Results results) throws IOException {
    System.out.println("trees: long lists of groups");
    Loading.compile();
    Path folder = Workspace.empty("trees");
    for (int round = 0; round < (quick ? 1 : 3); round++) {
      for (String source : SOURCES) {
        for (int size : List.of(SMALL, LARGE)) {
          String[] figures =
              Loading.java(Builds.JDK, "Tree", Loading.OPTGEN_YAML, JVM_FLAGS)
                  .with(source, size, folder)
                  .run()
                  .strip()
                  .split(" ");
          results.add(PART, Builds.JDK, source + " " + size, "first ns", figures[0]);
          results.add(PART, Builds.JDK, source + " " + size, "ns", figures[1]);
          results.add(PART, Builds.JDK, source + " " + size, "bytes", figures[2]);
        }
      }
    }
  }

  static Table table(Results results) {
    Table table = new Table("source", "first load", "warm load", "allocated");
    for (String source : SOURCES) {
      table.row(
          source,
          growth(results, source, "first ns", "ms"),
          growth(results, source, "ns", "ms"),
          growth(results, source, "bytes", "MB"));
    }
    return table;
  }

  private static String growth(Results results, String source, String metric, String unit) {
    double small = results.median(PART, Builds.JDK, source + " " + SMALL, metric) / 1e6;
    double large = results.median(PART, Builds.JDK, source + " " + LARGE, metric) / 1e6;
    return figure("%,.1f → ", small)
        + figure("%,.0f " + unit, large)
        + figure(" (%.1f×)", large / small);
  }
}
