package dev.optgen.benchmarks.driver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One run of javac that can be repeated, timed by GNU time. */
record Build(String subject, List<Path> sources, List<String> flags) {
  static String subject(Generator generator, int types, int options) {
    return generator + "-" + types + "x" + options;
  }

  /** Writes the sources of a build. */
  static Build of(Generator generator, int types, int options) throws IOException {
    String subject = subject(generator, types, options);
    Path directory = Workspace.empty("build/" + subject + "/sources");
    List<Path> sources = new ArrayList<>();
    for (int i = 0; i < types; i++) {
      TypeSource type = new TypeSource("Type" + i, Property.list(options));
      sources.add(
          Files.writeString(directory.resolve(type.name() + ".java"), type.text(generator)));
    }
    return new Build(subject, sources, generator.flags());
  }

  /** Compiles, and records what that took as a sample of the given part. */
  void run(String part, Results results) throws IOException {
    runTogether(List.of(this), part, results);
  }

  /** The same for several builds, which run at the same time. */
  static void runTogether(List<Build> builds, String part, Results results) throws IOException {
    for (Build build : builds) {
      Workspace.empty(build.output());
    }
    List<Command.Running> running = new ArrayList<>();
    for (Build build : builds) {
      running.add(build.command().start());
    }
    for (Command.Running each : running) {
      each.await();
    }
    for (Build build : builds) {
      build.record(part, results);
    }
  }

  private Command command() {
    return new Command("time", "-f", "%U %S %e %M", "-o", usage())
        .with(Builds.JDK.tool("javac"), "-d", classes())
        .withAll(flags)
        .withAll(sources);
  }

  private String output() {
    return "build/" + subject + "/classes";
  }

  private Path classes() {
    return Workspace.TARGET.resolve(output());
  }

  private Path usage() {
    return classes().resolveSibling("usage.txt");
  }

  private void record(String part, Results results) throws IOException {
    String[] used = Files.readString(usage()).strip().split(" ");
    double cpu = Double.parseDouble(used[0]) + Double.parseDouble(used[1]);
    long bytes = 0;
    for (Path file : Workspace.files(classes(), ".class")) {
      bytes += Files.size(file);
    }
    results.add(part, Builds.JDK, subject, "cpu-s", Math.round(cpu * 100) / 100.0);
    results.add(part, Builds.JDK, subject, "wall-s", used[2]);
    results.add(part, Builds.JDK, subject, "peak-kib", used[3]);
    results.add(part, Builds.JDK, subject, "class-bytes", bytes);
  }
}
