package dev.optgen.benchmarks.driver;

import static dev.optgen.benchmarks.driver.Table.figure;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Measures {@code defaultsFrom} beside a copy, and a family's build beside {@code sharedBy}. */
final class Families {
  static final String PART = "families";

  private static final List<Integer> ELEMENTS = List.of(0, 10, 1000);
  private static final List<Integer> MEMBERS = List.of(5, 50);

  private Families() {}

  static void measure(boolean quick, Results results) throws IOException {
    Rounds rounds = new Rounds(quick);
    rounds.repeat(
        "families, calls",
        7,
        Duration.ofSeconds(100),
        () -> Calls.fork(PART, List.of("StoreBenchmark.*"), quick, results));
    rounds.repeat("families, builds", 7, Duration.ofSeconds(220), () -> build(results));
  }

  private static void build(Results results) throws IOException {
    for (int members : MEMBERS) {
      new FamilySource(members, false).build().run(PART, results);
      new FamilySource(members, true).build().run(PART, results);
    }
  }

  static Table calls(Results results) {
    Table table =
        new Table(
            "elements",
            "JDK 17, `copyOf`",
            "JDK 17, `defaultsFrom`",
            "JDK 25, `copyOf`",
            "JDK 25, `defaultsFrom`");
    for (int elements : ELEMENTS) {
      List<String> row = new ArrayList<>(List.of(figure("%,.0f", elements)));
      for (Jdk jdk : Jdk.values()) {
        for (String method : List.of("copy", "call")) {
          String subject = "Store." + method + elements;
          row.add(
              figure("%,.1f ns", results.median(PART, jdk, subject, "ns"))
                  + figure(", %,.0f B", results.median(PART, jdk, subject, "bytes")));
        }
      }
      table.row(row.toArray(String[]::new));
    }
    return table;
  }

  static Table builds(Results results) {
    Table table =
        new Table(
            "API",
            "CPU time, `sharedBy`",
            "CPU time, family",
            "class bytes, `sharedBy`",
            "class bytes, family");
    for (int members : MEMBERS) {
      FamilySource family = new FamilySource(members, true);
      List<String> row = new ArrayList<>(List.of(family.label()));
      for (String metric : List.of("cpu-s", "class-bytes")) {
        String format = metric.equals("cpu-s") ? "%.1f s" : "%,.0f";
        double shared =
            results.median(PART, Builds.JDK, new FamilySource(members, false).subject(), metric);
        double own = results.median(PART, Builds.JDK, family.subject(), metric);
        row.add(figure(format, shared));
        row.add(figure(format, own) + figure(" (%.2f×)", own / shared));
      }
      table.row(row.toArray(String[]::new));
    }
    return table;
  }
}
