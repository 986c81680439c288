package dev.optgen.benchmarks.driver;

import static dev.optgen.benchmarks.driver.Table.figure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Measures how long a new JVM with default flags takes to load 24 keys in three groups. */
final class StartUp {
  static final String PART = "startup";

  private static final int KEYS = 24;
  private static final Pattern VALUE = Pattern.compile("\\w+=[^,\\[\\]()]+(?=[,\\])])");
  private static final String PROPERTIES = "app.properties";
  private static final String YAML = "app.yaml";
  private static final List<String> JACKSON =
      List.of(
          "jackson-core",
          "jackson-databind",
          "jackson-annotations",
          "jackson-dataformat-properties",
          "jackson-dataformat-yaml",
          "snakeyaml");
  private static final List<String> SPRING =
      List.of(
          "spring-boot",
          "spring-core",
          "spring-beans",
          "spring-context",
          "commons-logging",
          "snakeyaml");

  private record Subject(String label, String mainClass, String file, List<String> artifacts) {
    String key() {
      return mainClass + " " + file;
    }
  }

  private static final List<Subject> SUBJECTS =
      List.of(
          new Subject("by hand", "ByHand", PROPERTIES, List.of()),
          new Subject("optgen", "OptgenProperties", PROPERTIES, Loading.OPTGEN),
          new Subject(
              "Typesafe Config, key by key", "TypesafeGetters", PROPERTIES, List.of("config")),
          new Subject(
              "Typesafe Config, into beans", "TypesafeBeans", PROPERTIES, List.of("config")),
          new Subject("Jackson", "Jackson", PROPERTIES, JACKSON),
          new Subject("Spring's binder", "Spring", PROPERTIES, SPRING),
          new Subject("optgen", "OptgenYaml", YAML, Loading.OPTGEN_YAML),
          new Subject("Jackson", "Jackson", YAML, JACKSON),
          new Subject("Spring's binder", "Spring", YAML, SPRING));

  private StartUp() {}

  /** Fails unless all subjects load the same values. */
  static void measure(boolean quick, Results results) throws IOException {
    System.out.println("startup: loading a configuration");
    Loading.compile();
    List<String> wanted = new ArrayList<>();
    for (int round = 0; round < (quick ? 3 : 21); round++) {
      for (Jdk jdk : Jdk.values()) {
        for (Subject subject : SUBJECTS) {
          String output =
              Loading.java(jdk, subject.mainClass, subject.artifacts)
                  .with(Loading.file(subject.file))
                  .run()
                  .strip();
          List<String> values = VALUE.matcher(output).results().map(MatchResult::group).toList();
          if (wanted.isEmpty()) {
            wanted.addAll(values);
          }
          if (values.size() != KEYS || !values.equals(wanted)) {
            throw new IOException(subject.key() + " loaded other values: " + output);
          }
          results.add(
              PART, jdk, subject.key(), "ns", output.substring(output.lastIndexOf('\n') + 1));
        }
      }
    }
  }

  static Table table(Results results) {
    Table table = new Table("file", "loaded by", "JDK 17", "JDK 25");
    for (Subject subject : SUBJECTS) {
      table.row(
          subject.file.equals(YAML) ? "YAML" : "properties",
          subject.label,
          figure("%.0f ms", results.median(PART, Jdk.JDK17, subject.key(), "ns") / 1e6),
          figure("%.0f ms", results.median(PART, Jdk.JDK25, subject.key(), "ns") / 1e6));
    }
    return table;
  }
}
