package dev.optgen.examples;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page of the manual. */
record Page(Path file, String text) {
  static final Path ROOT = Path.of("..");

  /** A fenced code block, and where it starts. */
  record Block(String place, String code) {
    /** Whether a file under the folder has these lines in a row, however they are indented. */
    boolean occursIn(Path folder) {
      return files(folder).stream().anyMatch(file -> flat(read(file)).contains(flat(code)));
    }

    private static String flat(String text) {
      return text.lines().map(String::strip).collect(joining("\n", "\n", "\n"));
    }
  }

  static Stream<Page> all() {
    return Stream.concat(
            Stream.of(
                ROOT.resolve("README.md"),
                ROOT.resolve("CONTRIBUTING.md"),
                ROOT.resolve("examples/README.md"),
                ROOT.resolve("benchmarks/README.md")),
            files(ROOT.resolve("docs")).stream())
        .filter(file -> file.toString().endsWith(".md"))
        .map(file -> new Page(file, read(file)));
  }

  Stream<Block> blocks(String language) {
    return Pattern.compile("(?ms)^ *```" + language + "\n(.*?)^ *```")
        .matcher(text)
        .results()
        .map(block -> new Block(place(block.start()), block.group(1)));
  }

  /** Writes the blocks that start with a file's name in a comment, such as {@code # app.yaml}. */
  void writeFiles(Path folder) throws IOException {
    for (Block block : blocks("(?:properties|yaml)").toList()) {
      String first = block.code().lines().findFirst().orElse("");
      if (first.matches("# [\\w.]+")) {
        Files.writeString(folder.resolve(first.substring(2)), block.code());
      }
    }
  }

  /** The targets of its links to files and headings of the project. */
  Stream<String> links() {
    return Pattern.compile("]\\(([^):]+)\\)").matcher(prose()).results().map(link -> link.group(1));
  }

  /** Whether a link on this page leads to a file, and to a heading if it names one. */
  boolean reaches(String link) {
    String[] parts = link.split("#", 2);
    Path target = parts[0].isEmpty() ? file : file.resolveSibling(parts[0]);
    return Files.exists(target)
        && (parts.length == 1
            || new Page(target, read(target)).anchors().anyMatch(parts[1]::equals));
  }

  private Stream<String> anchors() {
    return prose()
        .lines()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT).replaceAll("^#+ |[^\\w -]", "").replace(' ', '-'));
  }

  private String prose() {
    return text.replaceAll("(?s)```.*?```", "");
  }

  private String place(int offset) {
    return ROOT.relativize(file) + ":" + (text.substring(0, offset).lines().count() + 1);
  }

  private static List<Path> files(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> file.toString().matches(".*\\.(md|java|txt|xml|kts?)"))
          .sorted()
          .toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
