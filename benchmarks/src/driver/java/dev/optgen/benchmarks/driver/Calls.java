package dev.optgen.benchmarks.driver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/** Measures warm calls with JMH. A round is one fork of each benchmark, so forks interleave. */
final class Calls {
  /** Without a fixed heap that is touched in advance, page faults swamp the times. */
  private static final String JVM_FLAGS =
      "-Xms256m -Xmx256m -XX:+AlwaysPreTouch -XX:+UseParallelGC";

  /** What is compared with what closely, and so is measured in every round. */
  private static final List<String> COMPARED =
      List.of(
          "(release.)?MixedBenchmark.*",
          "(Optgen|Lombok)Benchmark.three",
          "builder.BuilderBenchmark.*",
          "abstract_type.OptgenBenchmark.(three|all)",
          "(open|portable|portable_open|(portable_)?abstract_type).MixedBenchmark.(three|all)");

  /** These take long to warm up. */
  private static final List<String> WIDE = List.of("WideBenchmark.*");

  private static final List<String> OTHERS =
      List.of(
          "(Optgen|Lombok)Benchmark.all",
          "(OptgenRecord|Plain|Immutables|AutoValue|RecordBuilder|Jilt|Append)Benchmark.*");

  private Calls() {}

  static void measure(boolean quick, Results results) throws IOException {
    Rounds rounds = new Rounds(quick);
    System.out.println("calls: the peers");
    fork("calls", OTHERS, quick, results);
    rounds.repeat(
        "calls, many options",
        5,
        Duration.ofSeconds(210),
        () -> fork("calls", WIDE, quick, results));
    rounds.repeat(
        "calls", 7, Duration.ofSeconds(560), () -> fork("calls", COMPARED, quick, results));
  }

  /** Runs one fork of each benchmark on each JDK, and records that as samples of the part. */
  static void fork(String part, List<String> benchmarks, boolean quick, Results results)
      throws IOException {
    String pattern = "^" + Subjects.PACKAGE + ".(" + String.join("|", benchmarks) + ")$";
    for (Jdk jdk : Jdk.values()) {
      Path csv = Workspace.empty("jmh").resolve("round.csv");
      new Command(jdk.tool("java"), "-cp", Subjects.withJmh(), "org.openjdk.jmh.Main")
          .with(pattern, "-bm", "avgt", "-tu", "ns", "-prof", "gc", "-foe", "true")
          .with("-f", 1, "-jvmArgs", JVM_FLAGS, "-rf", "csv", "-rff", csv)
          .with("-i", quick ? 1 : 3, "-r", "100ms")
          .run();
      List<String> lines = Files.readAllLines(csv);
      lines.subList(1, lines.size()).forEach(line -> record(part, line, jdk, results));
    }
  }

  /** The cells are benchmark[:metric], mode, threads, samples, score, error, unit and parameter. */
  private static void record(String part, String line, Jdk jdk, Results results) {
    String[] cells = line.replace("\"", "").split(",");
    String[] name = cells[0].substring(Subjects.PACKAGE.length() + 1).split(":");
    String benchmark = name[0].replace("Benchmark", "") + (cells.length > 7 ? cells[7] : "");
    String score = String.format(Locale.ROOT, "%.2f", Double.parseDouble(cells[4]));
    if (name.length == 1) {
      results.add(part, jdk, benchmark, "ns", score);
    } else if (name[1].equals("gc.alloc.rate.norm")) {
      results.add(part, jdk, benchmark, "bytes", score);
    }
  }
}
