package dev.optgen.processor.families;

import static com.google.common.truth.Truth.assertThat;

import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.OnEachCompiler;
import dev.optgen.processor.harness.PartialBuild;
import dev.optgen.processor.harness.Result;
import org.junit.jupiter.api.Test;

/** One class of factories for several types. */
class FamiliesTest {
  private static final String KV =
      """
      @OptionFamily
      public final class Kv {
        @Options
        public interface Call {
          /** How long to wait. Longer waits cost a thread. */
          @Opt(min = "1ms") default Duration timeout() { return Duration.ofSeconds(30); }
          @Opt(singular = "header") Map<String, String> headers();
        }
        @Options public interface Get extends Call { @Opt(min = "0") long revision(); }
        @Options public interface Put extends Call { String key(); @Opt(secret = true) Optional<String> token(); }
        @Options public record Watch(@Opt(defaultValue = "1", min = "1") long revision, @Opt boolean deep) {}
      }""";

  @OnEachCompiler
  void oneFactoryServesEachMemberWithItsOwnDefaultAndLimits(Compiler compiler) {
    Result result = compiler.clean(KV).assertDocumented();
    result.run(
        """
        RevisionOption zero = withRevision(0);
        prints(newKvGet(zero, withHeader("a", "1")), "Get[timeout=PT30S, headers={a=1}, revision=0]");
        prints(newKvWatch(withDeep()), "Watch[revision=1, deep=true]");
        Throwable failure = problems(() -> newKvWatch(zero), "revision: must be at least 1, got 0");
        assertThat(failure).hasMessageThat().startsWith("invalid options for Watch:");
        assertThat(failure).isInstanceOf(KvOptions.InvalidOptionsException.class);
        assertThat(thrown(() -> newKvPut(null))).isInstanceOf(KvOptions.InvalidOptionsException.class);
        prints(withToken("t"), "withToken(****)");
        """);
    PartialBuild.assertSame(result, result.job().sources());
  }

  @Test
  void theCompilerRefusesAnOptionThatAMemberLacks() {
    Compiler.JAVAC
        .job(
            KV,
            """
            class Caller {
              Object get = KvGetOptions.newKvGet(KvOptions.withDeep()); // error: no suitable method
              KvCallOptions.Option preset = KvOptions.withRevision(1); // error: incompatible types
            }""")
        .compile()
        .assertMarkedMessages();
  }

  @OnEachCompiler
  void presetsOfASharedMemberFitItsSubtypesAndNoneFitsEverywhere(Compiler compiler) {
    compiler
        .clean(KV)
        .run(
            """
            KvCallOptions.Option quick = KvCallOptions.allOf(none(), withTimeout(java.time.Duration.ofSeconds(1)));
            prints(quick, "allOf(withTimeout(PT1S))");
            equal(newKvGet(quick).timeout(), newKvPut("k", quick, none()).timeout());
            equal(newKvWatch(none()), newKvWatch());
            equal(newKvGet(quick == null ? withRevision(9) : none()), newKvGet());
            prints(KvGetOptions.flatten(none(), quick, withRevision(2)), "[withTimeout(PT1S), withRevision(2)]");
            prints(KvWatchOptions.flatten(none()), "[]");
            prints(none(), "none()");
            equal(none(), none());
            problems(() -> newKvWatch(none(), null), ": an option is null");
            """);
  }

  @OnEachCompiler
  void membersMayHaveAnyFormAndEveryFeature(Compiler compiler) {
    compiler
        .clean(
            """
            @OptionFamily(name = "Db", prefix = "", exception = IllegalStateException.class)
            public interface Store {
              @Options abstract class Base { @Opt private int limit = 7; int from; @Opt void after(int first) { from = first + 1; } }
              @Options(builder = true, failFast = true) final class Scan extends Base { @Opt(max = "3") int depth; }
              @Options final class Count { int from; @Opt void after(int first) { from = first; } @Opt(internal = true) int hidden; }
              @Options abstract class Timed { @Opt public int limit() { return 2; } }
              @Options(copy = true, text = true, strict = true, name = "Loads", constructor = "load")
              abstract class Load extends Timed { @Opt public abstract int depth(); }
            }""")
        .assertDocumented()
        .run(
            """
            equal(newStoreScan(after(4)).from, 5);
            equal(newStoreCount(after(4)).from, 4);
            equal(StoreScanOptions.describe(StoreScanOptions.builder().limit(1).with(depth(2), none()).build()), "Scan[limit=1, depth=2]");
            assertThat(thrown(() -> StoreScanOptions.builder().depth(4))).isInstanceOf(IllegalStateException.class);
            prints(copyOf(load(fromArgs("--depth=5"), none()), limit(3)), "Load[limit=3, depth=5]");
            prints(toMap(limit(3), none()), "{limit=3}");
            problemsOn(() -> load(limit(1), none(), none(), limit(2)), "limit");
            """);
  }

  @OnEachCompiler
  void twoSharedMembersMayDeclareOneOption(Compiler compiler) {
    compiler
        .clean(
            """
            @OptionFamily
            public interface Api {
              @Options interface Any { @Opt int retries(); }
              @Options interface Read extends Any { @Opt int limit(); }
              @Options interface Paged extends Any { @Opt int limit(); }
              interface Marker extends Read {}
              @Options interface Scan extends Marker, Paged {}
            }""")
        .run(
            """
            prints(newApiScan(ApiAnyOptions.allOf(withRetries(1)), ApiPagedOptions.allOf(withLimit(2))), "Scan[retries=1, limit=2]");
            prints(newApiScan(ApiReadOptions.allOf(withLimit(3), none())), "Scan[retries=0, limit=3]");
            """);
  }

  @OnEachCompiler
  void theRecordOfAGroupIsPublicAndKeepsItsOwnOptions(Compiler compiler) {
    compiler
        .clean(
            "@Options public record Tls(String store, @Opt int sessions) {}",
            "@OptionFamily public interface Api { @Options record Open(@Opt Tls tls) {} }",
            "@Options public record App(@Opt Api.Open open) {}")
        .assertDocumented()
        .run(
            """
            java.util.List<TlsOptions.Option> options = new java.util.ArrayList<>();
            options.add(TlsOptions.allOf(withSessions(2)));
            TlsGroup made = new TlsGroup("s", options);
            options.clear();
            equal(made, withTls("s", withSessions(2)));
            prints(newApp(withOpen(made)), "App[open=Open[tls=Tls[store=s, sessions=2]]]");
            problemsOn(() -> newApp(withOpen(new TlsGroup("s", null))), "open.tls");
            """);
  }

  @Test
  void javadocSaysWhoAcceptsWhat() {
    Result result = Compiler.JAVAC.clean(KV);
    String family = prose(result.generated("KvOptions"));
    assertThat(family)
        .contains(
            "Accepted by {@link KvGetOptions.Option Get} and {@link KvPutOptions.Option Put}, and by"
                + " the presets of {@link KvCallOptions.Option Call}.");
    assertThat(family).contains("<li>For {@code Get}. Limits: at least 0. Default: {@code 0}.");
    assertThat(family).contains("<li>For {@code Watch}. Limits: at least 1. Default: {@code 1}.");
    String get = prose(result.generated("KvGetOptions"));
    assertThat(get)
        .contains("<li>{@link KvOptions#withTimeout withTimeout}: How long to wait. <li>");
    assertThat(get).contains("{@link KvOptions#withHeader withHeader}");
    assertThat(get).doesNotContain("withDeep");
  }

  @Test
  void theOptionOfASubtypeLinksToTheFactoriesThatItShares() {
    Result result =
        Compiler.JAVAC
            .clean(
                "@Options(sharedBy = Get.class) public interface Call { @Opt int retries(); }",
                "@Options public interface Get extends Call { @Opt int limit(); }")
            .assertDocumented();
    assertThat(prose(result.generated("GetOptions")))
        .contains(
            "<li>{@link CallOptions#withRetries withRetries} <li>{@link GetOptions#withLimit withLimit}");
  }

  @Test
  void aFactoryIsDeprecatedOnlyIfEveryMemberSaysSo() {
    Compiler.JAVAC
        .job(
            """
            @OptionFamily
            public interface Api {
              @Options interface Get { @Deprecated @Opt int old(); @Deprecated @Opt int limit(); }
              @Options interface Put { @Deprecated @Opt int old(); @Opt int limit(); }
            }""",
            """
            class Caller {
              Object limit = ApiOptions.withLimit(1);
              Object old = ApiOptions.withOld(1); // warning: withOld(int) in acme.ApiOptions has been deprecated
            }""")
        .compile()
        .assertMarkedMessages();
  }

  @Test
  void aFactoryTakesNullIfAnyMemberDoes() {
    Result result =
        Compiler.JAVAC.clean(
            """
            @OptionFamily @org.jspecify.annotations.NullMarked
            public interface Api {
              @Options record Get(@Opt(defaultValue = "a") String tag) {}
              @Options record Put(@Opt @org.jspecify.annotations.Nullable String tag) {}
            }""");
    assertThat(result.generated("ApiOptions")).contains("withTag(@Nullable String tag)");
    result.run(
        """
        prints(newApiPut(withTag(null)), "Put[tag=null]");
        problems(() -> newApiGet(withTag(null)), "tag: must not be null");
        """);
  }

  @OnEachCompiler
  void anOptionMayHoldOptionsOfItsOwnFamily(Compiler compiler) {
    compiler
        .clean(
            """
            @OptionFamily
            public interface Api {
              @Options record Get(@Opt int limit) {}
              @Options(all = true) record Client(List<ApiGetOptions.Option> always, Optional<ApiOptions.LimitOption> cap) {}
            }""")
        .run("prints(newApiClient(withAlways(withLimit(1))).always(), \"[withLimit(1)]\");");
  }

  /** The source on one line, without the stars of its comments. */
  private static String prose(String source) {
    return source.replaceAll("\\s*\n\\s*\\*?\\s*", " ");
  }
}
