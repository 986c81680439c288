package dev.optgen.examples.retry;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RetryTest {
  private static final List<String> RESULTS =
      List.of(
          "Policy[name=plain, attempts=3, pause=PT0.1S, maxPause=PT1S, statuses=[503]]",
          "Policy[name=upload, attempts=5, pause=PT2S, maxPause=PT5S, statuses=[500, 429]]",
          "Policy[name=slow, attempts=3, pause=PT1S, maxPause=PT10S, statuses=[503]]",
          "true false false",
          "PT4S PT5S",
          "refused",
          "refused");

  @Test
  void aCallerOfTheHandWrittenBuilderRunsWithoutRecompiling(
      @TempDir Path before, @TempDir Path caller) throws Exception {
    compile(
        before,
        before,
        "src/test/resources/retry/Policy.java",
        "src/main/java/dev/optgen/examples/retry/PolicyException.java");
    compile(before, caller, "src/test/resources/retry/Caller.java");
    URL after = Policy.class.getProtectionDomain().getCodeSource().getLocation();

    assertThat(run(caller, before.toUri().toURL())).isEqualTo(RESULTS);
    assertThat(run(caller, after)).isEqualTo(RESULTS);
  }

  @Test
  void aSetterRefusesABadValueAtOnceAndLeavesTheBuilderAsItWas() {
    Policy.Builder builder = Policy.builder().name("upload").attempts(2);

    assertThat(assertThrows(PolicyException.class, () -> builder.attempts(0)))
        .hasMessageThat()
        .endsWith("attempts: must be at least 1, got 0");
    assertThrows(PolicyException.class, () -> builder.pause(Duration.ZERO));
    assertThat(builder.build())
        .isEqualTo(PolicyOptions.newPolicy("upload", PolicyOptions.withAttempts(2)));
  }

  private static void compile(Path classPath, Path out, String... files) {
    Stream<String> options =
        Stream.of("-proc:none", "-cp", classPath.toString(), "-d", out.toString());
    String[] arguments = Stream.concat(options, Stream.of(files)).toArray(String[]::new);
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status = ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments);
    assertWithMessage("%s", messages).that(status).isEqualTo(0);
  }

  /** Runs the caller with nothing but the JDK and one version of the library. */
  private static Object run(Path caller, URL library) throws Exception {
    URL[] classPath = {caller.toUri().toURL(), library};
    try (var loader = new URLClassLoader(classPath, ClassLoader.getPlatformClassLoader())) {
      return loader.loadClass("caller.Caller").getMethod("run").invoke(null);
    }
  }
}
