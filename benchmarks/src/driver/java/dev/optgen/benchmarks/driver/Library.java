package dev.optgen.benchmarks.driver;

import static dev.optgen.benchmarks.driver.Table.figure;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * Measures what libraries use most, beside the last release: bodies, copies and {@code failFast}.
 */
final class Library {
  static final String PART = "library";

  private static final List<Integer> OPTIONS = List.of(250, 500, 1000);

  /** A call, by its names among the results. */
  private record Call(String label, String released, String now) {}

  private static final List<Call> CALLS =
      List.of(
          withBodies("an interface with bodies, three options", "three"),
          withBodies("the same, all eight", "all"),
          ofLogin("a copy, 10 elements", "copyTen"),
          ofLogin("a copy, 1,000 elements", "copyThousand"),
          ofLogin("three `failFast` setters and `build()`", "setters"));

  private Library() {}

  private static Call withBodies(String label, String method) {
    return new Call(
        label, "release_abstract_type.Optgen." + method, "abstract_type.Optgen." + method);
  }

  private static Call ofLogin(String label, String method) {
    return new Call(label, "release.Login." + method, "Login." + method);
  }

  static void measure(boolean quick, Results results) throws IOException {
    Rounds rounds = new Rounds(quick);
    List<String> benchmarks =
        List.of(
            "(release.)?LoginBenchmark.*", "(release_)?abstract_type.OptgenBenchmark.(three|all)");
    rounds.repeat(
        "library, calls",
        11,
        Duration.ofSeconds(300),
        () -> Calls.fork(PART, benchmarks, quick, results));
    rounds.repeat("library, builds", 3, Duration.ofSeconds(490), () -> build(results));
  }

  private static void build(Results results) throws IOException {
    for (int options : OPTIONS) {
      for (Generator generator : Generator.BUILDERS) {
        Build.of(generator, 1, options).run(PART, results);
      }
    }
  }

  static Table calls(Results results) {
    Table table =
        new Table(
            "call", "JDK 17, last release", "JDK 17, now", "JDK 25, last release", "JDK 25, now");
    for (Call call : CALLS) {
      List<String> row = new ArrayList<>(List.of(call.label()));
      for (Jdk jdk : Jdk.values()) {
        row.add(cell(results, jdk, call.released()));
        row.add(cell(results, jdk, call.now()));
      }
      table.row(row.toArray(String[]::new));
    }
    return table;
  }

  private static String cell(Results results, Jdk jdk, String benchmark) {
    return figure("%,.1f ns", results.median(PART, jdk, benchmark, "ns"))
        + figure(", %,.0f B", results.median(PART, jdk, benchmark, "bytes"));
  }

  static Table builds(Results results) {
    Table table = new Table("CPU time", "250 options", "500 options", "1,000 options");
    for (Generator generator : Generator.BUILDERS) {
      List<String> row = new ArrayList<>(List.of(generator.label));
      for (int options : OPTIONS) {
        String subject = Build.subject(generator, 1, options);
        row.add(figure("%.1f s", results.median(PART, Builds.JDK, subject, "cpu-s")));
      }
      table.row(row.toArray(String[]::new));
    }
    return table;
  }
}
