package dev.optgen.benchmarks.driver;

import java.util.Map;

/** Puts the tables between the markers of a page, and leaves its prose alone. */
final class Page {
  private Page() {}

  static String fill(String page, Results results) {
    CallTables calls = new CallTables(results);
    BuildTables builds = new BuildTables(results);
    Map<String, Table> tables =
        Map.ofEntries(
            Map.entry("summary", calls.summary()),
            Map.entry("machine", machine(results)),
            Map.entry("calls-17", calls.peers(Jdk.JDK17)),
            Map.entry("calls-25", calls.peers(Jdk.JDK25)),
            Map.entry("mixed", calls.mixed()),
            Map.entry("builder", calls.builder()),
            Map.entry("portable", calls.portable()),
            Map.entry("wide", calls.wide()),
            Map.entry("appends", calls.appends()),
            Map.entry("library-calls", Library.calls(results)),
            Map.entry("library-builds", Library.builds(results)),
            Map.entry("family-calls", Families.calls(results)),
            Map.entry("family-builds", Families.builds(results)),
            Map.entry("cold", calls.cold()),
            Map.entry("startup", StartUp.table(results)),
            Map.entry("trees", Trees.table(results)),
            Map.entry("generators", builds.generators()),
            Map.entry("small", builds.small()),
            Map.entry("release", LastRelease.table(results)),
            Map.entry("scaling", builds.scaling()),
            Map.entry("plugin", builds.plugin()));
    StringBuilder text = new StringBuilder(page);
    tables.forEach(
        (name, table) -> {
          String opening = "<!-- table: " + name + " -->";
          int start = text.indexOf(opening);
          int end = text.indexOf("<!-- end: " + name + " -->");
          if (end < start) {
            throw new IllegalStateException("the page has no end marker for the table " + name);
          }
          if (start >= 0) {
            text.replace(start + opening.length(), end, "\n\n" + table + "\n");
          }
        });
    return text.toString();
  }

  private static Table machine(Results results) {
    Table table = new Table("part", "run", "hardware", "JDK");
    for (String part : Main.MEASURING) {
      for (Jdk jdk : Jdk.values()) {
        for (String run : results.samples(part, jdk, "machine", "run")) {
          table.row(
              "`" + part + "`",
              run,
              results.samples(part, jdk, "machine", "hardware").get(0),
              results.samples(part, jdk, "machine", "version").get(0));
        }
      }
    }
    return table;
  }
}
