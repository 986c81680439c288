package dev.optgen.benchmarks.driver;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The generators whose builds are compared, each with the artifacts on its own paths. */
enum Generator {
  OPTGEN("optgen", List.of("optgen-processor"), List.of("optgen-processor")),
  PORTABLE("optgen, portable", List.of("optgen-processor"), List.of("optgen-processor")),
  INTERFACE("optgen, interface", List.of("optgen-processor"), List.of("optgen-processor")),
  RELEASE("the last release", List.of("optgen-release"), List.of("optgen-release")),
  RELEASE_INTERFACE(
      "the last release, interface", List.of("optgen-release"), List.of("optgen-release")),
  BUILDER("a builder", List.of("optgen-processor"), List.of("optgen-processor")),
  FAIL_FAST("with `failFast`", List.of("optgen-processor"), List.of("optgen-processor")),
  RELEASE_FAIL_FAST(
      "with `failFast`, last release", List.of("optgen-release"), List.of("optgen-release")),
  LOMBOK("Lombok", List.of("lombok"), List.of("lombok")),
  IMMUTABLES("Immutables", List.of("value"), List.of("value")),
  AUTO_VALUE("AutoValue", List.of("auto-value-annotations"), List.of("auto-value")),
  RECORD_BUILDER(
      "RecordBuilder",
      List.of("record-builder-core"),
      List.of("record-builder-processor", "record-builder-core", "javapoet")),
  JILT("Jilt", List.of("jilt"), List.of("jilt")),
  NONE("no generator", List.of(), List.of());

  static final List<Generator> PEERS =
      List.of(LOMBOK, IMMUTABLES, AUTO_VALUE, RECORD_BUILDER, JILT);

  /** These compile one large type. */
  static final List<Generator> BUILDERS = List.of(BUILDER, FAIL_FAST, RELEASE_FAIL_FAST);

  /** The forms of optgen that are compared with the peers. */
  static final List<Generator> OWN = List.of(OPTGEN, PORTABLE, INTERFACE);

  /** The rows of that comparison. */
  static final List<Generator> COMPARED =
      Stream.of(OWN, PEERS, List.of(NONE)).flatMap(List::stream).toList();

  final String label;
  private final List<String> classPath;
  private final List<String> processorPath;

  Generator(String label, List<String> classPath, List<String> processorPath) {
    this.label = label;
    this.classPath = classPath;
    this.processorPath = processorPath;
  }

  /** What javac needs to run this generator. */
  List<String> flags() throws IOException {
    if (this == NONE) {
      return List.of("-proc:none", "-cp", Workspace.empty("nothing").toString());
    }
    List<String> flags =
        new ArrayList<>(
            List.of(
                "-cp", Workspace.jars(classPath), "-processorpath", Workspace.jars(processorPath)));
    if (this == PORTABLE) {
      flags.add("-Aoptgen.portable=true");
    }
    return flags;
  }
}
