package dev.optgen.processor.text;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.optgen.Options;
import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Good input does without the machinery that is slow in a new JVM. */
class StartUpTest {
  @Test
  void goodInputLinksNothingAndCompilesNoPattern(@TempDir Path folder) throws IOException {
    Path classes =
        Compiler.JAVAC
            .clean(
                "@Options(text = true) public record Node(String url, @Opt(min = \"1\") int port) {}",
                "@Options(all = true, text = true) public record Db(Duration idle, @Opt(secret = true) Optional<String> key, DayOfWeek day) {}",
                """
                @Options(all = true, text = true)
                public record App(Db db, List<Node> nodes, @Opt(merge = true) Map<String, Boolean> flags, @Opt(unit = "B") long size, double rate, Set<String> tags) {
                  public static void main(String[] args) throws java.io.IOException {
                    var properties = new java.util.Properties();
                    properties.setProperty("size", "2k");
                    System.out.println("begin");
                    AppOptions.newApp(AppOptions.fromProperties(java.nio.file.Path.of(args[0])), AppOptions.fromMap(Map.of("db", Map.of("key", "k"))),
                        AppOptions.fromInput(dev.optgen.text.Input.env(Map.of("APP_FLAGS_B", "on")).prefix("APP")), AppOptions.fromArgs("--rate=0.5"), AppOptions.fromProperties(properties));
                    System.out.println("end");
                  }
                }
                """)
            .output();
    Path file =
        Files.writeString(
            folder.resolve("app.properties"),
            "db.idle=1m 5s\ndb.day=monday\nnodes[0].url=a\nnodes[0].port=1\nflags.a=on\nsize=1k\ntags=a,b\n");
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-verbose:class",
                "-cp",
                Folders.join(List.of(classes, Folders.locate(Options.class))),
                "acme.App",
                file.toString())
            .redirectErrorStream(true)
            .start();
    List<String> lines = new String(child.getInputStream().readAllBytes(), UTF_8).lines().toList();
    assertThat(lines).containsAtLeast("begin", "end").inOrder();
    assertThat(
            lines.subList(lines.indexOf("begin"), lines.indexOf("end")).stream()
                .filter(
                    line ->
                        line.matches(
                            ".*(\\$\\$Lambda|LambdaForm\\$|util\\.stream|util\\.regex|StringConcatFactory|ObjectMethods).*")))
        .isEmpty();
  }
}
