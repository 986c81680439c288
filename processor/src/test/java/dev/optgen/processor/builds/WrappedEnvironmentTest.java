package dev.optgen.processor.builds;

import static com.google.common.truth.Truth.assertThat;

import dev.optgen.processor.OptgenProcessor;
import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.Folders;
import dev.optgen.processor.harness.OnEachCompiler;
import dev.optgen.processor.harness.Result;
import dev.optgen.processor.harness.Source;
import dev.optgen.processor.harness.WrappedProcessor;
import dev.optgen.processor.harness.WrappedProcessor.Spy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.annotation.processing.Filer;
import org.junit.jupiter.api.Test;

/** Gradle and IntelliJ hand a processor their own environment, and Gradle sets rules for it. */
class WrappedEnvironmentTest {
  private static final String[] TYPES = {
    "@Options public class Server extends Base { /** The port. */ @Opt int port = 80; @Opt(nullable = true) Tls tls; }",
    "@Options(sharedBy = Server.class) public abstract class Base { @Opt int retries; }",
    "@Options public record Tls(@Opt(secret = true) int pin) {}",
    "public class Outer { public static class Made { @Options Made(int a) {} } }",
  };

  @OnEachCompiler
  void onlyTheInitializersTextIsLost(Compiler compiler) {
    Result wrapped =
        compiler
            .job(TYPES)
            .with(new WrappedProcessor((method, arguments) -> {}))
            .compile()
            .assertClean();
    wrapped.run("equal(newServer(withRetries(1)).port, 80);");
    assertThat(wrapped.generated("ServerOptions")).contains("The port.");
    assertThat(wrapped.generated("ServerOptions"))
        .isEqualTo(
            compiler
                .clean(TYPES)
                .generated("ServerOptions")
                .replace("   * <p>Default: {@code 80}.\n   *\n", ""));
  }

  @Test
  void isRegisteredWithGradleAsIsolating() throws IOException {
    Path registration =
        Folders.locate(OptgenProcessor.class)
            .resolve("META-INF/gradle/incremental.annotation.processors");
    assertThat(Files.readAllLines(registration))
        .containsExactly(OptgenProcessor.class.getName() + ",isolating");
  }

  @Test
  void eachFileHasOneOriginatingElement() {
    List<String> calls = new ArrayList<>();
    Spy spy =
        (method, arguments) -> {
          if (method.getDeclaringClass() == Filer.class) {
            calls.add(method.getName() + Arrays.deepToString(arguments));
          }
        };
    Compiler.JAVAC.job(TYPES).with(new WrappedProcessor(spy)).compile().assertClean();
    assertThat(calls)
        .containsExactly(
            "createSourceFile[acme.ServerOptions, [acme.Server]]",
            "createSourceFile[acme.BaseOptions, [acme.Base]]",
            "createSourceFile[acme.TlsOptions, [acme.Tls]]",
            "createSourceFile[acme.Server_OptgenFacts, [acme.Server]]",
            "createSourceFile[acme.Base_OptgenFacts, [acme.Base]]",
            "createSourceFile[acme.Outer_Made_OptgenFacts, [acme.Outer.Made]]",
            "createSourceFile[acme.OuterMadeOptions, [acme.Outer.Made]]");
  }

  @Test
  void aFileIsTheSameWhetherTheOtherTypesAreCompiledWithItOrNot() {
    Spy none = (method, arguments) -> {};
    Result together =
        Compiler.JAVAC.job(TYPES).with(new WrappedProcessor(none)).compile().assertClean();
    for (String type : TYPES) {
      List<Source> alone =
          Compiler.JAVAC
              .job(type)
              .against(together)
              .with(new WrappedProcessor(none))
              .compile()
              .assertClean()
              .generated();
      assertThat(alone).isNotEmpty();
      assertThat(together.generated()).containsAtLeastElementsIn(alone);
    }
  }

  @OnEachCompiler
  void aFailureOfTheCompilerIsAnErrorOnTheType(Compiler compiler) {
    Spy spy =
        (method, arguments) -> {
          if (method.getName().equals("createSourceFile") && arguments[0].equals("acme.AOptions")) {
            throw new IOException("disk full");
          }
          if (method.getName().equals("getDocComment") && arguments[0].toString().equals("b")) {
            throw new IllegalStateException("broken");
          }
        };
    compiler
        .job(
            "@Options public class A {} // error: could not be generated | disk full",
            "@Options public class B { @Opt int b; } // error: fault in optgen | broken",
            "@Options public class C {}")
        .with(new WrappedProcessor(spy))
        .compile()
        .assertMarkedMessages();
  }
}
