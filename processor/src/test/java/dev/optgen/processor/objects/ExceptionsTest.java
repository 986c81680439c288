package dev.optgen.processor.objects;

import static com.google.common.truth.Truth.assertThat;

import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.OnEachCompiler;
import dev.optgen.processor.harness.Result;
import org.junit.jupiter.api.Test;

/** The attribute {@code exception}. */
class ExceptionsTest {
  private static final String BASE =
      """
      public abstract class KvException extends RuntimeException {
        private static final long serialVersionUID = 1L;
        protected KvException(String message) { super(message); }
      }""";

  @OnEachCompiler
  void theGeneratedExceptionExtendsTheNamedClass(Compiler compiler) {
    compiler
        .clean(
            BASE,
            "@Options(exception = KvException.class) public record Put(@Opt(max = \"9\") int ttl) {}")
        .assertDocumented()
        .run(
            """
            Throwable failure = problems(() -> newPut(withTtl(10)), "ttl: must be at most 9, got 10");
            assertThat(failure).isInstanceOf(KvException.class);
            assertThat(failure).isNotInstanceOf(IllegalArgumentException.class);
            assertThat(failure).hasMessageThat().startsWith("invalid options for Put:");
            """);
  }

  @Test
  void theProblemsOfSuchAGroupBelongToItsOwner() {
    Compiler.JAVAC
        .clean(
            BASE,
            "@Options(exception = KvException.class, text = true) public record Put(@Opt(max = \"9\") int ttl) {}",
            "@Options(all = true, text = true) public record Batch(@Opt(defaultValue = \"{}\") Put first, List<Put> rest) {}")
        .run(
            """
            Throwable failure = problems(() -> newBatch(withFirst(withTtl(10))), "first.ttl: must be at most 9, got 10");
            assertThat(failure).isInstanceOf(IllegalArgumentException.class);
            problemsOn(() -> newBatch(BatchOptions.fromArgs("--rest[0].ttl=10")), "rest[0].ttl");
            """);
  }

  @Test
  void theJavadocOfAnInternalTypeNamesTheSuperclass() {
    Result result =
        Compiler.JAVAC
            .clean(
                BASE,
                "@Options(exception = KvException.class, internal = true, builder = true) public record Put(@Opt int ttl) {}")
            .assertDocumented();
    assertThat(result.generated("PutOptions")).contains("@throws acme.KvException");
  }
}
