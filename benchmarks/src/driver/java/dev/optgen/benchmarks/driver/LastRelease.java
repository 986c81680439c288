package dev.optgen.benchmarks.driver;

import static dev.optgen.benchmarks.driver.Table.figure;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Compares builds with those of the last release. The two builds of a pair run at the same time, as
 * the machine's speed changes by more from one build to the next than the releases differ.
 */
final class LastRelease {
  static final String PART = "release";

  private record Pair(String label, Generator released, Generator now, int types) {
    String subject(Generator generator) {
      return Build.subject(generator, types, Builds.OPTIONS);
    }
  }

  private static final List<Pair> PAIRS =
      List.of(
          new Pair("1 class", Generator.RELEASE, Generator.OPTGEN, 1),
          new Pair("10 classes", Generator.RELEASE, Generator.OPTGEN, 10),
          new Pair("200 classes", Generator.RELEASE, Generator.OPTGEN, Builds.TYPES),
          new Pair(
              "200 interfaces", Generator.RELEASE_INTERFACE, Generator.INTERFACE, Builds.TYPES));

  private LastRelease() {}

  static void measure(boolean quick, Results results) throws IOException {
    new Rounds(quick).repeat(PART, 11, Duration.ofSeconds(960), () -> round(results));
  }

  private static void round(Results results) throws IOException {
    for (Pair pair : PAIRS) {
      List<Build> builds = new ArrayList<>();
      for (Generator generator : List.of(pair.released(), pair.now())) {
        builds.add(Build.of(generator, pair.types(), Builds.OPTIONS));
      }
      // The two take turns at starting first.
      Collections.rotate(builds, times(results, pair, pair.now()).size());
      Build.runTogether(builds, PART, results);
    }
  }

  private static List<Double> times(Results results, Pair pair, Generator generator) {
    return results.numbers(PART, Builds.JDK, pair.subject(generator), "cpu-s");
  }

  static Table table(Results results) {
    Table table = new Table("build", "CPU time", "lowest", "highest", "class bytes", "pairs");
    for (Pair pair : PAIRS) {
      List<Double> now = times(results, pair, pair.now());
      List<Double> released = times(results, pair, pair.released());
      List<Double> ratios =
          IntStream.range(0, now.size()).mapToObj(i -> now.get(i) / released.get(i)).toList();
      table.row(
          pair.label(),
          figure("%.2f×", Results.median(ratios)),
          figure("%.2f×", ratios.stream().min(Double::compare).orElse(Double.NaN)),
          figure("%.2f×", ratios.stream().max(Double::compare).orElse(Double.NaN)),
          figure("%.2f×", bytes(results, pair, pair.now()) / bytes(results, pair, pair.released())),
          String.valueOf(ratios.size()));
    }
    return table;
  }

  private static double bytes(Results results, Pair pair, Generator generator) {
    return results.median(PART, Builds.JDK, pair.subject(generator), "class-bytes");
  }
}
