package dev.optgen.benchmarks.driver;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The programs that load a configuration. JDK 17 compiles them once, for both JDKs. */
final class Loading {
  static final List<String> OPTGEN = List.of("optgen-annotations");
  static final List<String> OPTGEN_YAML =
      List.of("optgen-annotations", "optgen-yaml", "snakeyaml-engine");

  private static final Path SOURCES = Path.of("benchmarks/src/loading");
  private static final Path CLASSES = Workspace.TARGET.resolve("loading");

  private Loading() {}

  static void compile() throws IOException {
    Workspace.empty("loading");
    String libraries = Workspace.TARGET.resolve("lib").resolve("*").toString();
    new Command(Jdk.JDK17.tool("javac"), "-d", CLASSES)
        .with("-cp", Workspace.jars(OPTGEN_YAML) + File.pathSeparator + libraries)
        .with("-processorpath", Workspace.jars(List.of("optgen-processor", "lombok")))
        .withAll(Workspace.files(SOURCES, ".java"))
        .run();
  }

  /** The command for one of them, with only the jars that it needs. */
  static Command java(Jdk jdk, String mainClass, List<String> artifacts, String... flags)
      throws IOException {
    return new Command(
            jdk.tool("java"), "-cp", CLASSES + File.pathSeparator + Workspace.jars(artifacts))
        .withAll(List.of(flags))
        .with("dev.optgen.benchmarks.loading." + mainClass);
  }

  static Path file(String name) {
    return SOURCES.resolve("resources").resolve(name);
  }
}
