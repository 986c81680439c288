package dev.optgen.processor.output;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.Folders;
import dev.optgen.processor.harness.Job;
import dev.optgen.processor.harness.Source;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The output for a few types, as a reviewer reads it. */
class GoldenFileTest {
  private static final Path FOLDER = Path.of("src/test/resources/golden");

  /** One of the types, each of which stands in the package {@code com.acme}. */
  static Source input(String type) throws IOException {
    return new Source(
        "com/acme/" + type + ".java", Files.readString(FOLDER.resolve(type + ".java.txt")));
  }

  @ParameterizedTest(name = "{2}")
  @CsvSource({
    "Server, 17, ServerOptions",
    "Server, 8, ServerOptions-java-8",
    "Retry, 17, RetryOptions",
    "Pool, 17, PoolOptions",
    "Client, 17, ClientOptions",
    "Kv, 17, KvOptions",
    "Kv, 17, KvGetOptions"
  })
  void theOutputIsTheGoldenFile(String type, int release, String name) throws IOException {
    String output =
        new Job(Compiler.JAVAC, List.of(input(type)))
            .release(release)
            .compile()
            .assertClean()
            .assertDocumented()
            .generated(name.replace("-java-8", ""));
    Path golden = FOLDER.resolve(name + ".java.txt");
    Path actual =
        Folders.write(
            Path.of("target/golden").resolve(golden.getFileName()),
            output.getBytes(StandardCharsets.UTF_8));
    assertWithMessage("If the change is meant, copy %s to %s", actual, golden)
        .that(output)
        .isEqualTo(Files.exists(golden) ? Files.readString(golden) : "");
  }
}
