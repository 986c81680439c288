package dev.optgen.benchmarks.driver;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Measures javac with and without the plug-in, on callers of one annotated type. */
final class PluginBuilds {
  static final int FEW = 20;
  static final List<Integer> MANY = List.of(1_000, 10_000);

  /** Names the project that compiles the type too. For the others it is a library. */
  static final String OWN_TYPE = "own-type";

  private static final int CALLS_IN_A_CLASS = 100;
  private static final String PLUGIN = "-Xplugin:optgen";

  private static final String CALL =
      """
        static Object call%d() {
          return Type0Options.newType0(
              Type0Options.withHost0("example.org"),
              Type0Options.withPort0(%d),
              Type0Options.withTimeout0(java.time.Duration.ofSeconds(5)));
        }
      """;

  private PluginBuilds() {}

  static String subject(String project, boolean checked) {
    return project + (checked ? "-checked" : "-unchecked");
  }

  static void measure(boolean quick, Results results) throws IOException {
    Rounds rounds = new Rounds(quick);
    Path type = writeType();
    List<String> flags = compileLibrary(type);
    requireRefusal(flags);
    List<Build> many = new ArrayList<>();
    for (int calls : MANY) {
      many.addAll(pair(String.valueOf(calls), calls, List.of(), flags));
    }
    rounds.repeat("plugin, many calls", 5, Duration.ofSeconds(180), () -> run(many, results));
    List<Path> others =
        new ArrayList<>(Build.of(Generator.NONE, Builds.TYPES, Builds.OPTIONS).sources());
    List<Build> few = new ArrayList<>(pair(String.valueOf(FEW), FEW, others, flags));
    others.add(type);
    few.addAll(pair(OWN_TYPE, FEW, others, Generator.OPTGEN.flags()));
    rounds.repeat("plugin, few calls", 21, Duration.ofSeconds(270), () -> run(few, results));
  }

  private static Path writeType() throws IOException {
    return Files.writeString(
        Workspace.empty("plugin/sources").resolve("Type0.java"),
        new TypeSource("Type0", Property.list(Builds.OPTIONS))
            .text(Generator.OPTGEN)
            .replace("package corpus", "package library"));
  }

  /** Returns the flags with which its callers compile. */
  private static List<String> compileLibrary(Path type) throws IOException {
    Path classes = Workspace.empty("plugin/library");
    new Command(Builds.JDK.tool("javac"), "-d", classes, "-s", Workspace.empty("plugin/generated"))
        .withAll(Generator.OPTGEN.flags())
        .with(type)
        .run();
    String optgen = Workspace.jars(List.of("optgen-processor"));
    return List.of("-cp", classes + File.pathSeparator + optgen, "-processorpath", optgen);
  }

  /** A plug-in that did nothing would cost nothing. */
  private static void requireRefusal(List<String> flags) throws IOException {
    Path directory = Workspace.empty("plugin/bad");
    try {
      new Command(Builds.JDK.tool("javac"), "-d", directory, PLUGIN)
          .withAll(flags)
          .with(caller(directory, "Bad", CALL.formatted(0, 70_000)))
          .run();
    } catch (IOException refusal) {
      if (refusal.getMessage().contains("must be at most 65535")) {
        return;
      }
      throw refusal;
    }
    throw new IllegalStateException("the plug-in let a bad call pass");
  }

  private static List<Build> pair(String project, int calls, List<Path> others, List<String> flags)
      throws IOException {
    Path directory = Workspace.empty("plugin/" + project);
    List<Path> sources = new ArrayList<>(others);
    for (int first = 0; first < calls; first += CALLS_IN_A_CLASS) {
      StringBuilder methods = new StringBuilder();
      for (int i = first; i < Math.min(calls, first + CALLS_IN_A_CLASS); i++) {
        methods.append(CALL.formatted(i, i + 1));
      }
      sources.add(caller(directory, "Caller" + first, methods));
    }
    List<String> checking = new ArrayList<>(flags);
    checking.add(PLUGIN);
    return List.of(
        new Build(subject(project, false), sources, flags),
        new Build(subject(project, true), sources, checking));
  }

  private static Path caller(Path directory, String name, CharSequence methods) throws IOException {
    return Files.writeString(
        directory.resolve(name + ".java"),
        "package callers;\n\nimport library.Type0Options;\n\nclass %s {\n%s}\n"
            .formatted(name, methods));
  }

  private static void run(List<Build> builds, Results results) throws IOException {
    for (Build build : builds) {
      build.run("plugin", results);
    }
  }
}
