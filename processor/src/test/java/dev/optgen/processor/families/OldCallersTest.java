package dev.optgen.processor.families;

import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.OnEachCompiler;
import dev.optgen.processor.harness.Result;

/**
 * The class file of a caller runs on a later version of the family that it was compiled against.
 */
class OldCallersTest {
  private static final String RETRY = "@Options public record Retry(@Opt int attempts) {}";

  private static final String CALLER =
      """
      import static acme.KvOptions.*;
      public class Caller {
        public static String call(boolean quick) {
          KvGetOptions.Option preset = KvGetOptions.allOf(withRetry(RetryOptions.withAttempts(2)));
          Kv.Get get = KvGetOptions.newKvGet(preset, quick ? withTtl(1) : none(), new TtlOption(5));
          return get.toString();
        }
      }""";

  private static String family(String members) {
    return "@OptionFamily public interface Kv { " + members + " }";
  }

  private static void runsOn(Compiler compiler, String members, String expected) {
    Result first =
        compiler.clean(
            RETRY, family("@Options interface Get { @Opt int ttl(); @Opt Retry retry(); }"));
    Result caller = Compiler.JAVAC.job(CALLER).against(first).compile().assertClean();
    compiler
        .job(RETRY, family(members))
        .against(caller)
        .compile()
        .assertClean()
        .run("prints(Caller.call(true), \"" + expected + "\");");
  }

  @OnEachCompiler
  void afterAnOptionIsGivenToOneMoreMember(Compiler compiler) {
    runsOn(
        compiler,
        "@Options(all = true) interface Put { int ttl(); Retry retry(); } @Options(all = true) interface Get { int ttl(); Retry retry(); }",
        "Get[ttl=5, retry=Retry[attempts=2]]");
  }

  @OnEachCompiler
  void afterAnOptionIsMovedToASharedMember(Compiler compiler) {
    runsOn(
        compiler,
        "@Options(all = true) interface Call { int ttl(); Retry retry(); } @Options interface Get extends Call {} @Options interface Put extends Call {}",
        "Get[ttl=5, retry=Retry[attempts=2]]");
  }

  @OnEachCompiler
  void afterAnOptionIsRenamed(Compiler compiler) {
    runsOn(
        compiler,
        "@Options interface Get { @Opt(formerly = \"ttl\") int expiry(); @Opt(formerly = \"retry\") Retry again(); }",
        "Get[expiry=5, again=Retry[attempts=2]]");
  }
}
