package dev.optgen.processor.families;

import static com.google.common.truth.Truth.assertThat;

import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.OnEachCompiler;
import dev.optgen.processor.harness.PartialBuild;
import dev.optgen.processor.harness.Result;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The attribute {@code defaultsFrom}. */
class DefaultsFromTest {
  private static final String KV =
      """
      @OptionFamily
      public interface Kv {
        @Options
        interface Call {
          @Opt(min = "1") default int timeout() { return 30; }
          @Opt default int patience() { return 2 * timeout(); }
          @Opt(singular = "tag") List<String> tags();
          @Opt(min = "1", checkDefault = false) int limit();
        }
        @Options interface Client extends Call { String region(); @Opt int key(); @Opt Optional<String> user(); }
        @Options(defaultsFrom = Client.class, copy = true)
        interface Get extends Call {
          String key();
          @Opt(maxSize = 2) String region();
          @Opt Optional<String> user();
          @Opt(requires = "user") boolean audited();
          @Opt default int deadline() { return timeout() + 1; }
        }
      }""";

  @OnEachCompiler
  void optionsStartFromTheValuesOfTheSameName(Compiler compiler) {
    Result result = compiler.clean(KV).assertDocumented();
    result.run(
        """
        Kv.Client client = newKvClient("eu", withTimeout(5), withTag("a"), withKey(7));
        prints(newKvGet(client, "k"),
            "Get[timeout=5, patience=10, tags=[a], limit=0, key=k, region=eu, user=Optional.empty, audited=false, deadline=6]");
        Kv.Get get = newKvGet(client, "k", withTimeout(1), withTag("b"));
        prints(java.util.List.of(get.timeout(), get.patience(), get.tags(), get.deadline()), "[1, 10, [a, b], 2]");
        prints(client.tags(), "[a]");
        equal(copyOf(get, withTimeout(3)).patience(), 10);
        """);
    PartialBuild.assertSame(result, result.job().sources());
  }

  @OnEachCompiler
  void aTakenValueIsCheckedAndMeetsRequires(Compiler compiler) {
    compiler
        .clean(KV)
        .run(
            """
            problemsOn(() -> newKvGet(newKvClient("world"), "k"), "region");
            equal(newKvGet(newKvClient("world"), "k", withRegion("eu")).region(), "eu");
            problemsOn(() -> newKvGet(newKvClient("eu"), "k", withLimit(0)), "limit");
            problemsOn(() -> newKvGet(newKvClient("eu"), "k", withAudited()), "audited");
            equal(newKvGet(newKvClient("eu", withUser("u")), "k", withAudited()).audited(), true);
            assertThat(thrown(() -> newKvGet(null, "k"))).isInstanceOf(NullPointerException.class);
            """);
  }

  @OnEachCompiler
  void aTakenValueIsNotGiven(Compiler compiler) {
    compiler
        .clean(
            "@Options public record Client(@Opt int retries) {}",
            "@Options(defaultsFrom = Client.class, strict = true) public record Get(@Opt(conflictsWith = \"once\") int retries, @Opt boolean once) {}")
        .run(
            """
            prints(newGet(new Client(3), withOnce()), "Get[retries=3, once=true]");
            prints(newGet(new Client(3), GetOptions.withRetries(1)), "Get[retries=1, once=false]");
            """);
  }

  @OnEachCompiler
  void anyFormTakesFromAnyOther(Compiler compiler) {
    Result result =
        compiler.clean(
            "@Options public class Client { @Opt private Set<String> tags = new TreeSet<>(Set.of(\"m\")); @Deprecated @Opt private int[] ports = {1}; @Opt(internal = true) private long seed = 4; }",
            "@Options(defaultsFrom = Client.class) public class Get<T> { @Opt(singular = \"tag\") private Set<String> tags; @Opt int[] ports; @Opt(nullable = true) T hint; }",
            "public class Seeds { @Options(defaultsFrom = Client.class, name = \"Seeding\") static Long next(int step, @Opt long seed) { return seed + step; } }");
    result.run(
        """
        Client client = newClient();
        Get<String> get = newGet(client, withTag("a"));
        get.ports[0] = 2;
        prints(GetOptions.describe(get), "Get[tags=[a, m], ports=[2], hint=null]");
        prints(ClientOptions.describe(client), "Client[tags=[m], ports=[1], seed=4]");
        equal(newLong(client, 1), 5L);
        """);
    result.job().sources().forEach(each -> PartialBuild.assertSame(result, List.of(each)));
  }

  @OnEachCompiler
  void collectionsAreSharedOnlyWithAnObjectThatCannotChangeThem(Compiler compiler) {
    compiler
        .clean(
            "@Options public interface Client { @Opt List<String> tags(); }",
            "@Options(defaultsFrom = Client.class) public interface Get { @Opt List<String> tags(); }")
        .run(
            """
            Client client = newClient(ClientOptions.withTags("a", "b"));
            assertThat(newGet(client).tags()).isSameInstanceAs(client.tags());
            java.util.List<String> changing = new java.util.ArrayList<>();
            Get get = newGet(() -> changing);
            changing.add("late");
            prints(get.tags(), "[]");
            """);
  }

  @Test
  void theConstructorIsPublicOnlyIfBothTypesAre() {
    Result result =
        Compiler.JAVAC.clean(
            "@Options interface Client { @Opt int limit(); }",
            "@Options(defaultsFrom = Client.class, copy = true) public interface Get { @Opt int limit(); }");
    assertThat(result.generated("GetOptions")).contains("\n  static Get newGet(Client client, ");
    assertThat(result.generated("GetOptions")).contains("public static Get copyOf(");
    assertThat(result.generated("GetOptions")).doesNotContain("{@code newGet}");
  }

  @Test
  void suchATypeIsNoGroup() {
    Result result =
        Compiler.JAVAC.clean(
            "@Options public record Client(@Opt int limit) {}",
            "@Options(defaultsFrom = Client.class) public record Get(@Opt int limit) {}",
            "@Options public record Batch(@Opt Get first) {}");
    assertThat(result.generated("BatchOptions")).doesNotContain("GetOptions.Option");
  }
}
