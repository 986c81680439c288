package dev.optgen.benchmarks.driver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * An API of interfaces that declare ten options each. The first is shared: all the others extend
 * it.
 *
 * @param isFamily whether they are a family, or else ordinary nested types with {@code sharedBy}
 */
record FamilySource(int members, boolean isFamily) {
  private static final int OPTIONS = 10;

  private static final List<String> DECLARATIONS =
      List.of(
          "@Opt(defaultValue = \"1\", min = \"0\") int",
          "@Opt(defaultValue = \"text\") String",
          "@Opt(defaultValue = \"5s\") java.time.Duration",
          "@Opt long",
          "@Opt boolean");

  String subject() {
    return (isFamily ? "family-" : "sharedBy-") + members;
  }

  String label() {
    return members + " members, " + members * OPTIONS + " options";
  }

  /** Writes the source. */
  Build build() throws IOException {
    String text =
        "package api;\n\nimport dev.optgen.*;\n\n%spublic interface Api {\n%s}\n"
            .formatted(
                isFamily ? "@OptionFamily\n" : "",
                IntStream.range(0, members).mapToObj(this::member).collect(Collectors.joining()));
    Path file = Workspace.empty("build/" + subject() + "/sources").resolve("Api.java");
    return new Build(subject(), List.of(Files.writeString(file, text)), Generator.OPTGEN.flags());
  }

  private String member(int number) {
    StringBuilder text = new StringBuilder("  @Options");
    if (number == 0 && !isFamily) {
      text.append(
          IntStream.range(1, members)
              .mapToObj(other -> "Call" + other + ".class")
              .collect(Collectors.joining(", ", "(sharedBy = {", "})")));
    }
    text.append(
        number == 0 ? " interface Call {\n" : " interface Call" + number + " extends Call {\n");
    for (int i = number * OPTIONS; i < (number + 1) * OPTIONS; i++) {
      text.append(
          "    /** Value %d. */ %s value%1$d();\n"
              .formatted(i, DECLARATIONS.get(i % DECLARATIONS.size())));
    }
    return text + "  }\n";
  }
}
