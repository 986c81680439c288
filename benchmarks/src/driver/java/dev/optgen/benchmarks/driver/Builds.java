package dev.optgen.benchmarks.driver;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Measures javac with each generator. */
final class Builds {
  static final Jdk JDK = Jdk.JDK17;
  static final int TYPES = 200;
  static final int OPTIONS = 10;

  /** The generators of the small builds, and their numbers of types. */
  static final List<Generator> SMALL =
      List.of(Generator.OPTGEN, Generator.LOMBOK, Generator.JILT, Generator.NONE);

  static final List<Integer> FEW_TYPES = List.of(1, 10);
  static final List<Integer> MANY_OPTIONS = List.of(100, 1000);

  private Builds() {}

  /** The subject of the build that is the same for every generator. */
  static String compared(Generator generator) {
    return Build.subject(generator, TYPES, OPTIONS);
  }

  /** The other generator that took the least CPU time. */
  static Generator fastestPeer(Results results) {
    return Generator.PEERS.stream()
        .min(Comparator.comparingDouble(peer -> results.build(compared(peer), "cpu-s")))
        .orElseThrow();
  }

  static void measure(boolean quick, Results results) throws IOException {
    Rounds rounds = new Rounds(quick);
    List<Generator> small = new ArrayList<>(SMALL);
    rounds.repeat(
        "build, few types",
        11,
        Duration.ofSeconds(150),
        () -> {
          for (int types : FEW_TYPES) {
            run(small, types, results);
          }
          // A build's place in the round can bias its time, so the order alternates.
          Collections.reverse(small);
        });
    System.out.println("build: many options, and the peers");
    for (int options : MANY_OPTIONS) {
      Build.of(Generator.OPTGEN, 1, options).run("build", results);
    }
    run(List.of(Generator.NONE), TYPES, results);
    run(Generator.PEERS, TYPES, results);
    List<Generator> repeated = new ArrayList<>(Generator.OWN);
    repeated.add(fastestPeer(results));
    rounds.repeat(
        "build, 200 types",
        7,
        Duration.ofSeconds(660),
        () -> {
          run(repeated, TYPES, results);
          Collections.reverse(repeated);
        });
  }

  private static void run(List<Generator> generators, int types, Results results)
      throws IOException {
    for (Generator generator : generators) {
      Build.of(generator, types, OPTIONS).run("build", results);
    }
  }
}
