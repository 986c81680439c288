package dev.optgen.benchmarks.driver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A copy of optgen's {@code Server} and its callers in another package, changed in one respect. */
enum Variant {
  RELEASE(Generator.RELEASE),
  RELEASE_ABSTRACT_TYPE(Generator.RELEASE),
  BUILDER(Generator.OPTGEN),
  OPEN(Generator.OPTGEN),
  PORTABLE(Generator.PORTABLE),
  PORTABLE_OPEN(Generator.PORTABLE),
  ABSTRACT_TYPE(Generator.OPTGEN),
  PORTABLE_ABSTRACT_TYPE(Generator.PORTABLE);

  private static final List<String> CALLERS =
      List.of("OptgenBenchmark", "MixedBenchmark", "OptgenFirstCall");

  private final Generator generator;

  Variant(Generator generator) {
    this.generator = generator;
  }

  String packageName() {
    return Subjects.PACKAGE + "." + name().toLowerCase(Locale.ROOT);
  }

  /** Compiles the type with this variant's processor, and returns the sources of its callers. */
  List<Path> compileType() throws IOException {
    Path directory = Workspace.empty("variants/" + this);
    Command javac =
        new Command(Jdk.JDK17.tool("javac"), "-d", Subjects.CLASSES)
            .withAll(generator.flags())
            .with(write(directory, "Defaults", source("Defaults")))
            .with(write(directory, "Server", change(source("Server"))));
    List<Path> callers = new ArrayList<>();
    if (this == RELEASE) {
      javac.with(write(directory, "Login", source("Login")));
      callers.add(write(directory, "LoginBenchmark", source("LoginBenchmark")));
    }
    javac.run();
    for (String name : CALLERS) {
      callers.add(write(directory, name, source(name)));
    }
    return callers;
  }

  private String change(String server) {
    return switch (this) {
      case RELEASE, PORTABLE -> server;
      case BUILDER -> server.replace("@Options", "@Options(builder = true)");
      case OPEN, PORTABLE_OPEN -> server.replace("private ", "");
      case ABSTRACT_TYPE, RELEASE_ABSTRACT_TYPE, PORTABLE_ABSTRACT_TYPE ->
          server
              .replace("final class", "interface")
              .replace("private Server() {}", "")
              .replaceAll("private (\\w+ \\w+) = (.*);", "default $1() { return $2; }")
              .replaceAll("private (\\w+ \\w+);", "$1();");
    };
  }

  private String source(String name) throws IOException {
    return Files.readString(Subjects.SOURCES.resolve(name + ".java"))
        .replace(Subjects.PACKAGE, packageName())
        .replace("extends ServerBenchmark", "extends " + Subjects.PACKAGE + ".ServerBenchmark");
  }

  private static Path write(Path directory, String name, String text) throws IOException {
    return Files.writeString(directory.resolve(name + ".java"), text);
  }
}
