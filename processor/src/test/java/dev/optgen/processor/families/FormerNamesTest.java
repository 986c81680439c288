package dev.optgen.processor.families;

import static com.google.common.truth.Truth.assertThat;

import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.OnEachCompiler;
import dev.optgen.processor.harness.Result;
import org.junit.jupiter.api.Test;

/** The attribute {@code formerly}. */
class FormerNamesTest {
  private static final String RETRY =
      "@Options(text = true) public record Retry(@Opt(formerly = \"tries\") int attempts) {}";

  private static final String PUT =
      """
      @Options(builder = true, failFast = true, text = true, copy = true)
      public interface Put {
        @Opt(formerly = {"ttl", "lease"}, max = "99") default int expiry() { return 60; }
        @Opt(formerly = "flush") boolean sync();
        @Opt(formerly = "labels", singular = "tag") List<String> tags();
        @Opt(formerly = "again", defaultValue = "{}") Retry retry();
      }""";

  @OnEachCompiler
  void theOldFactoriesSetTheSameValue(Compiler compiler) {
    compiler
        .clean(RETRY, PUT)
        .assertDocumented()
        .run(
            """
            equal(newPut(withExpiry(9), withTtl(5)).expiry(), 5);
            equal(newPut(withLease(5), withExpiry(9)).expiry(), 9);
            equal(newPut(withFlush()).sync(), true);
            equal(newPut(withSync(), withoutFlush()).sync(), false);
            prints(newPut(withLabels("a"), withTag("b")).tags(), "[a, b]");
            prints(newPut(withAgain(withTries(2))).retry(), "Retry[attempts=2]");
            equal(withTtl(5), new TtlOption(5));
            equal(withTtl(5).name(), "expiry");
            prints(withTtl(5), "withTtl(5)");
            prints(withAgain(withTries(2)), "withAgain(withTries(2))");
            problems(() -> newPut(withTtl(100)), "expiry: must be at most 99, got 100");
            """);
  }

  @OnEachCompiler
  void theBuilderAndTextKeepTheOldNames(Compiler compiler) {
    compiler
        .clean(RETRY, PUT)
        .run(
            """
            prints(builder().ttl(7).flush(true).labels("a", "b").again(withTries(1)).build(),
                "Put[expiry=7, sync=true, tags=[a, b], retry=Retry[attempts=1]]");
            problemsOn(() -> builder().ttl(100), "expiry");
            prints(newPut(PutOptions.fromArgs("--ttl=8", "--flush", "--again.tries=3")),
                "Put[expiry=8, sync=true, tags=[], retry=Retry[attempts=3]]");
            prints(PutOptions.toMap(withExpiry(1), withTtl(5), withAgain(withTries(2))), "{expiry=5, retry.attempts=2}");
            equal(PutOptions.explain(withTtl(5)), PutOptions.explain(withExpiry(5)));
            """);
  }

  @OnEachCompiler
  void bothNamesAreOneOptionForTheRules(Compiler compiler) {
    compiler
        .clean(
            """
            @Options(strict = true, text = true)
            public class Scan<T> {
              @Opt(formerly = "max") int limit;
              @Opt(conflictsWith = "limit") boolean all;
              @Opt(formerly = "start", nullable = true) T from;
              int marks;
              @Opt(formerly = "note") void mark(int times) { marks += times; }
              @Opt(formerly = "note") void mark() { marks++; }
            }""")
        .run(
            """
            equal(newScan(withMax(1)).limit, 1);
            equal(newScan(withStart("a")).from, "a");
            equal(newScan(withNote(2), withNote(), withMark()).marks, 4);
            problems(() -> newScan(withMax(1), withLimit(2)), "limit: is given more than once");
            problemsOn(() -> newScan(withMax(1), withAll()), "all");
            """);
  }

  @Test
  void aCallerOfAnOldNameIsToldOfTheNewOne() {
    Result result =
        Compiler.JAVAC
            .job(
                RETRY,
                PUT,
                """
                class Caller {
                  Object option = PutOptions.withTtl(1); // warning: deprecated
                  Object record = PutOptions.TtlOption.class; // warning: deprecated
                  Object builder = PutOptions.builder().ttl(1); // warning: deprecated
                  Object current = PutOptions.builder().expiry(1).tag("a");
                }""")
            .compile()
            .assertMarkedMessages();
    assertThat(result.generated("PutOptions"))
        .contains("@deprecated This option is now called {@code expiry}");
  }

  @OnEachCompiler
  void aSharedOptionKeepsItsOldName(Compiler compiler) {
    compiler
        .clean(
            "@Options(sharedBy = Get.class) public interface Call { @Opt(formerly = \"pause\") int timeout(); }",
            "@Options(builder = true, text = true) public interface Get extends Call {}")
        .run(
            """
            equal(newGet(CallOptions.allOf(withPause(3))).timeout(), 3);
            prints(toMap(withPause(3)), "{timeout=3}");
            """);
  }
}
