package dev.optgen.yaml;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The largest files are read or refused in a JVM with a heap of 64 MiB. */
@Tag("slow")
class SmallHeapTest {
  private static final int NEARLY_8_MIB = 8_300_000;

  private record Case(String text, String outcome) {}

  private static String lines(int count, String format) {
    return IntStream.range(1, count + 1)
        .mapToObj(i -> format.replace("#", "" + i).replace("^", "" + (i - 1)))
        .collect(joining("\n", "", "\n"));
  }

  private static List<Case> cases() {
    return List.of(
        new Case("words: " + "[".repeat(100_000), "more than 64 deep"),
        new Case("words:\n" + "- ".repeat(100_000), "more than 64 deep"),
        new Case("a: " + "{a: ".repeat(100_000), "more than 64 deep"),
        new Case("a0: &a0 []\n" + lines(100, "a#: &a# [*a^]"), "line 64 nests"),
        new Case("a0: &a0 x\n" + lines(40, "a#: &a# [*a^, *a^, *a^]"), "repeated more than 20000"),
        new Case(
            "a0: &a0 {x: 1}\n" + lines(40, "a#: &a# {<<: [*a^, *a^]}"), "repeated more than 20000"),
        new Case(
            "name: &a " + "x".repeat(1_000_000) + "\nwords: [" + "*a,".repeat(9000) + "]",
            "limit of 8 MiB"),
        new Case("#".repeat(9_000_000), "limit of 8 MiB"),
        new Case("name: " + "x".repeat(NEARLY_8_MIB), "limit of 1 MiB"),
        new Case("words: [" + "1,".repeat(NEARLY_8_MIB / 2) + "]", "limit of 125000 values"),
        new Case(lines(600_000, "key#: 1"), "limit of 125000 values"),
        new Case(lines(49_000, "key#: 1"), "key1"),
        new Case("nodes:\n" + lines(24_000, "- port: x#"), "nodes[0].port"),
        new Case("labels:\n" + lines(49_000, " key#: " + "v".repeat(150)), "read"),
        new Case("tables:\n " + "k".repeat(900) + ":\n" + lines(49_000, "  key#: v"), "read"),
        new Case("labels:\n " + "k".repeat(900) + ":\n" + lines(20_000, "  key#: v"), "read"),
        new Case("# a comment\n".repeat(NEARLY_8_MIB / 12), "read"),
        new Case("name: |\n" + " some text\n".repeat(NEARLY_8_MIB / 11), "read"));
  }

  @Test
  void noneRunsOutOfMemory(@TempDir Path folder) throws IOException, InterruptedException {
    List<Case> cases = cases();
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-Xmx64m", "-cp", System.getProperty("java.class.path"), Reading.class.getName()));
    for (int i = 0; i < cases.size(); i++) {
      command.add(Files.writeString(folder.resolve(i + ".yaml"), cases.get(i).text).toString());
    }

    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    List<String> outcomes =
        new String(process.getInputStream().readAllBytes(), UTF_8).lines().toList();

    assertWithMessage("%s", outcomes).that(process.waitFor()).isEqualTo(0);
    for (int i = 0; i < cases.size(); i++) {
      assertThat(outcomes.get(i)).contains(cases.get(i).outcome);
    }
  }

  /** Prints one line for each file. */
  static final class Reading {
    private Reading() {}

    public static void main(String[] files) {
      for (String file : files) {
        try {
          AppOptions.newApp(AppOptions.fromInput(YamlInput.file(Path.of(file))));
          System.out.println("read");
        } catch (IOException | AppOptions.InvalidOptionsException refused) {
          System.out.println(refused.getMessage().lines().limit(2).collect(joining()));
        }
      }
    }
  }
}
