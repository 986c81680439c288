package dev.optgen.text;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads files of one long string beyond Latin-1, in a process with the heap that is promised. */
class SmallHeapTest {
  private static final int LINES = 8 * 1024 - 1;

  /** A file whose head and tail enclose lines of 1 KiB, each of which ends in the joint. */
  private record Shape(String name, Charset charset, String head, String joint, String tail) {
    String read(Path dir) throws IOException {
      Path file = dir.resolve(name);
      String line = "€" + "x".repeat(1021 - joint.length()) + joint;
      try (Writer out = Files.newBufferedWriter(file, charset)) {
        out.write(head);
        for (int i = 0; i < LINES; i++) {
          out.write(line);
        }
        out.write(tail);
      }
      Input input = name.endsWith(".env") ? Input.envFile(file) : Input.properties(file);
      Object source = NamedTables.service().fromInput(input.expand(Map.of("A", "a")));
      return Tables.problems(source).isEmpty()
          ? String.valueOf(String.valueOf(NamedTables.values(source).get("title")).length() / LINES)
          : "refused";
    }
  }

  public static void main(String[] args) throws IOException {
    for (Shape shape :
        List.of(
            new Shape("continued", UTF_8, "title=", "\\\n", "x "),
            new Shape("escaped", UTF_8, "title=", "\\t", "x "),
            new Shape("padded", UTF_8, "title=", "", " "),
            new Shape("windows", Charset.forName("windows-1252"), "title=", "\\\n", "x "),
            new Shape("beside", UTF_8, "title=", "\\\n", "x\ntoken=${A}"),
            new Shape("expanded", UTF_8, "title=", "\\\n", "${A}"),
            new Shape("double.env", UTF_8, "TITLE=\"", "\n", "\"\nTOKEN=${A}"),
            new Shape("single.env", UTF_8, "TITLE='", "\n", "'"))) {
      System.out.print(shape.read(Path.of(args[0])) + " ");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"-XX:+UseSerialGC", "-XX:+UseG1GC"})
  void oneLongStringFits(String collector, @TempDir Path dir) throws Exception {
    String classPath =
        System.getProperty("java.class.path")
            + File.pathSeparator
            + System.getProperty("jdk.module.path", "");
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                collector,
                "-cp",
                classPath,
                getClass().getName(),
                dir.toString())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(child.getInputStream().readAllBytes(), UTF_8))
        .endsWith("1020 1021 1022 1020 1020 refused 1022 1022 ");
  }
}
