package dev.optgen.text;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Reads files of one long string, each in a new process with the heap that is promised. */
@Tag("slow")
class SmallHeapTest {
  private static final int LINES = 8 * 1024 - 1;
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  /** A file whose head and tail enclose lines of 1 KiB, each from its letter to its joint. */
  enum Shape {
    LATIN(64, UTF_8, "title=", 'é', "", " ", "1022"),
    LATIN_CONTINUED(64, UTF_8, "title=", 'é', "\\\n", "x ", "1020"),
    LATIN_QUOTED(64, UTF_8, "TITLE=\"", 'é', "\n", "\"\nTOKEN=${A}", "1022"),
    EXPANDED(64, UTF_8, "title=", 'é', "\\\n", "${A}", "refused"),
    WIDE(96, UTF_8, "title=", '€', "", " ", "1022"),
    WIDE_ESCAPED(96, UTF_8, "title=", '€', "\\t", "x\ntoken=${A}", "1021"),
    WIDE_CONTINUED(96, WINDOWS, "title=", '€', "\\\n", "x ", "1020"),
    WIDE_QUOTED(96, UTF_8, "TITLE='", '€', "\n", "'", "1022");

    final int heap;
    final Charset charset;
    final String head;
    final String line;
    final String tail;
    final String lengthOfLine;

    Shape(
        int heap,
        Charset charset,
        String head,
        char letter,
        String joint,
        String tail,
        String lengthOfLine) {
      this.heap = heap;
      this.charset = charset;
      this.head = head;
      this.line = letter + "x".repeat(1021 - joint.length()) + joint;
      this.tail = tail;
      this.lengthOfLine = lengthOfLine;
    }

    Path writeTo(Path dir) throws IOException {
      Path file = dir.resolve(head.startsWith("TITLE") ? ".env" : "app.properties");
      return Files.writeString(file, head + line.repeat(LINES) + tail, charset);
    }
  }

  public static void main(String[] args) throws IOException {
    Path file = Path.of(args[0]);
    Input input = file.endsWith(".env") ? Input.envFile(file) : Input.properties(file);
    Object source = NamedTables.service().fromInput(input.expand(Map.of("A", "a")));
    System.out.print(
        Tables.problems(source).isEmpty()
            ? String.valueOf(NamedTables.values(source).get("title")).length() / LINES
            : "refused");
  }

  @ParameterizedTest
  @EnumSource
  void oneLongStringFits(Shape shape, @TempDir Path dir) throws IOException {
    Path file = shape.writeTo(dir);
    for (String collector : List.of("-XX:+UseSerialGC", "-XX:+UseG1GC")) {
      Process child =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-Xmx" + shape.heap + "m",
                  collector,
                  "-cp",
                  System.getProperty("java.class.path")
                      + File.pathSeparator
                      + System.getProperty("jdk.module.path", ""),
                  getClass().getName(),
                  file.toString())
              .redirectErrorStream(true)
              .start();
      assertThat(new String(child.getInputStream().readAllBytes(), UTF_8))
          .endsWith(shape.lengthOfLine);
    }
  }
}
