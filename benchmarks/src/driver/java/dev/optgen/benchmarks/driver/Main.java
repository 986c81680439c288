package dev.optgen.benchmarks.driver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the parts that the command line asks for, in the repository's root. */
public final class Main {
  static final List<String> MEASURING =
      List.of(
          "calls",
          "cold",
          StartUp.PART,
          Trees.PART,
          Library.PART,
          Families.PART,
          "build",
          LastRelease.PART,
          "plugin");

  /** The parts that run the subjects. The others run javac. */
  static final List<String> CALLING = List.of("calls", "cold", Library.PART, Families.PART);

  private static final Path RESULTS = Path.of("benchmarks", "results.tsv");
  private static final List<Path> PAGES =
      List.of(Path.of("docs", "performance.md"), Path.of("benchmarks", "README.md"));
  private static final Path CHART = Path.of("docs", "performance.svg");

  private Main() {}

  /** Takes {@code --quick} and the names of parts. */
  public static void main(String[] args) throws IOException {
    List<String> parts = new ArrayList<>(List.of(args));
    boolean quick = parts.remove("--quick");
    if (parts.isEmpty()) {
      parts.addAll(MEASURING);
    }
    for (String part : parts) {
      if (!MEASURING.contains(part) && !part.equals("check") && !part.equals("report")) {
        System.err.println(
            "usage: benchmarks/run [--quick] [check | calls | cold | startup | trees | library | families | build | release | plugin | report]...");
        System.exit(2);
      }
    }
    Path file = quick ? Workspace.TARGET.resolve("quick/results.tsv") : RESULTS;

    Results results = Results.read(file);
    if (parts.contains("check") || parts.stream().anyMatch(CALLING::contains)) {
      Subjects.compileAndCompare();
    }
    if (parts.contains("check")) {
      Loading.compile();
    }
    for (String part : MEASURING) {
      if (parts.contains(part)) {
        measure(part, quick, results);
        results.write(file);
      }
    }
    if (!parts.equals(List.of("check"))) {
      Files.createDirectories(file.getParent());
      for (Path page : PAGES) {
        Path target = quick ? file.resolveSibling(page.getFileName()) : page;
        Files.writeString(target, Page.fill(Files.readString(page), results));
        System.out.println("Wrote " + target);
      }
      Files.writeString(
          quick ? file.resolveSibling(CHART.getFileName()) : CHART, Chart.draw(results));
    }
  }

  private static void measure(String part, boolean quick, Results results) throws IOException {
    results.remove(part);
    Machine.describe(part, quick, results);
    switch (part) {
      case "calls" -> Calls.measure(quick, results);
      case "cold" -> ColdCalls.measure(quick, results);
      case StartUp.PART -> StartUp.measure(quick, results);
      case Trees.PART -> Trees.measure(quick, results);
      case Library.PART -> Library.measure(quick, results);
      case Families.PART -> Families.measure(quick, results);
      case LastRelease.PART -> LastRelease.measure(quick, results);
      case "plugin" -> PluginBuilds.measure(quick, results);
      default -> Builds.measure(quick, results);
    }
  }
}
