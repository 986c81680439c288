package dev.optgen.benchmarks.driver;

import static dev.optgen.benchmarks.driver.Table.figure;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Measures how the time and memory of a warm JVM grow with a list of groups of ten keys. */
final class Trees {
  static final String PART = "trees";

  private static final List<String> SOURCES =
      List.of("maps", "properties", "YAML", "variables", "flags");
  private static final int SMALL = 1_000;
  private static final int LARGE = 10_000;

  private Trees() {}

  static void measure(boolean quick, Results results) throws IOException {
    System.out.println("trees: long lists of groups");
    Loading.compile();
    Path folder = Workspace.empty("trees");
    for (int round = 0; round < (quick ? 1 : 3); round++) {
      for (String source : SOURCES) {
        for (int size : List.of(SMALL, LARGE)) {
          String[] figures =
              Loading.java(Builds.JDK, "Tree", Loading.OPTGEN_YAML)
                  .with(source, size, folder)
                  .run()
                  .strip()
                  .split(" ");
          results.add(PART, Builds.JDK, source + " " + size, "ns", figures[0]);
          results.add(PART, Builds.JDK, source + " " + size, "bytes", figures[1]);
        }
      }
    }
  }

  static Table table(Results results) {
    Table table =
        new Table(
            "source", "1,000 elements", "10,000 elements", "allocated for 1,000", "for 10,000");
    for (String source : SOURCES) {
      table.row(
          source,
          figure("%.0f ms", millions(results, source, SMALL, "ns")),
          figure("%.0f ms", millions(results, source, LARGE, "ns")),
          figure("%.0f MB", millions(results, source, SMALL, "bytes")),
          figure("%.0f MB", millions(results, source, LARGE, "bytes")));
    }
    return table;
  }

  private static double millions(Results results, String source, int size, String metric) {
    return results.median(PART, Builds.JDK, source + " " + size, metric) / 1e6;
  }
}
