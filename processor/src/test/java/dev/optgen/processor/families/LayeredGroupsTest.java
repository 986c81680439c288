package dev.optgen.processor.families;

import static com.google.common.truth.Truth.assertThat;

import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.OnEachCompiler;
import dev.optgen.processor.harness.Result;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The attribute {@code layered}. */
class LayeredGroupsTest {
  private static final String RETRY =
      """
      @Options(layered = true, text = true)
      public interface Retry {
        @Opt(min = "1") default int attempts() { return 3; }
        @Opt(singular = "status") List<Integer> statuses();
        @Opt default int budget() { return 10 * attempts(); }
      }""";

  /** A layered group, and an Optional of it, with each kind of default and in each form. */
  static Stream<String> owners() {
    String usual = "RetryOptions.newRetry(RetryOptions.withStatus(1))";
    String providers =
        " @DefaultFor(\"retry\") static Retry a() { return %1$s; } @DefaultFor(\"spare\") static Optional<Retry> b() { return Optional.of(%1$s); }";
    String accessors =
        " public Retry retry() { return retry; } public Optional<Retry> spare() { return spare; }";
    String fields =
        "@Opt Retry retry = "
            + usual
            + "; @Opt Optional<Retry> spare = Optional.of("
            + usual
            + ");";
    return Stream.of(
            "record Call(@Opt int size, @Opt Retry retry, @Opt Optional<Retry> spare) {"
                + providers.formatted(usual)
                + "}",
            "interface Call { @Opt default Retry retry() { return "
                + usual
                + "; } @Opt default Optional<Retry> spare() { return Optional.of("
                + usual
                + "); } }",
            "class Call { " + fields + accessors + " }",
            "class Call { " + fields + " @Opt void look() {}" + accessors + " }")
        .flatMap(
            type ->
                Stream.of("", ", text = true")
                    .map(
                        text ->
                            "@Options(copy = true, builder = true, strict = true"
                                + text
                                + ") public "
                                + type));
  }

  @ParameterizedTest
  @MethodSource("owners")
  void optionsChangeTheValueSoFar(String owner) {
    String layers =
        """
        prints(newCall(withX(withAttempts(5))).x(), "Retry[attempts=5, statuses=[1], budget=50]");
        prints(newCall(withX(withStatus(2)), LOOK withX(withAttempts(5)), LOOK withX(withStatus(3))).x(),
            "Retry[attempts=5, statuses=[1, 2, 3], budget=50]");
        prints(newCall(withX(withAttempts(0)), LOOK withX(withAttempts(2))).x(), "Retry[attempts=2, statuses=[1], budget=20]");
        prints(newCall(withX(withAttempts(5)), LOOK withX(newRetry(withBudget(1))), LOOK withX(withStatus(2))).x(),
            "Retry[attempts=3, statuses=[2], budget=1]");
        prints(CallOptions.copyOf(newCall(withX(withStatus(2))), withX(withAttempts(4))).x(), "Retry[attempts=4, statuses=[1, 2], budget=40]");
        prints(CallOptions.copyOf(newCall(), withX(withAttempts(4))).x(), "Retry[attempts=4, statuses=[1], budget=40]");
        prints(builder().NAME(withStatus(2)).NAME(withAttempts(4)).build().x(), "Retry[attempts=4, statuses=[1, 2], budget=40]");
        problems(() -> newCall(withX(withAttempts(0))), "NAME.attempts: must be at least 1, got 0");
        problemsOn(() -> newCall(withX(newRetry()), withX(newRetry())), "NAME");
        """;
    if (owner.contains("text = true")) {
      layers +=
          """
          prints(newCall(withX(withStatus(2)), LOOK CallOptions.fromArgs("--NAME.attempts=4"), LOOK withX(withStatus(3))).x(),
              "Retry[attempts=4, statuses=[1, 2, 3], budget=40]");
          prints(newCall(CallOptions.fromArgs("--NAME.attempts=0"), LOOK withX(withAttempts(2)), CallOptions.fromArgs("--NAME.budget=7")).x(),
              "Retry[attempts=2, statuses=[1], budget=7]");
          prints(CallOptions.toMap(withX(withAttempts(4)), CallOptions.fromArgs("--NAME.statuses=9"), withX(withBudget(7))),
              "{NAME.attempts=4, NAME.statuses=9, NAME.budget=7}");
          prints(CallOptions.toMap(withX(withBudget(7)), withX(withAttempts(4))), "{NAME.attempts=4, NAME.budget=7}");
          """;
    }
    layers = layers.replace("LOOK", owner.contains("look") ? "withLook()," : "");
    Compiler.JAVAC
        .clean(RETRY, owner)
        .run(
            layers
                    .replace("withX", "withRetry")
                    .replace(".x()", ".retry()")
                    .replace("NAME", "retry")
                + layers
                    .replace("withX", "withSpare")
                    .replace(".x()", ".spare().get()")
                    .replace("NAME", "spare"));
  }

  @OnEachCompiler
  void withoutAValueSoFarTheyStartFromTheDefaultsOfTheirType(Compiler compiler) {
    compiler
        .clean(
            RETRY,
            "@Options(all = true, text = true) public record Call(@Opt(defaultValue = \"{}\") Retry retry, @Opt(nullable = true) Retry other, Optional<Retry> spare) {}")
        .assertDocumented()
        .run(
            """
            Retry five = newRetry(withAttempts(5));
            equal(newCall(withRetry(withAttempts(5)), withOther(withAttempts(5))), new Call(five, five, java.util.Optional.empty()));
            equal(newCall(withSpare()).spare().get(), newRetry());
            equal(newCall(withSpare(withStatus(1)), withSpare(java.util.Optional.empty()), withSpare(withAttempts(5))).spare().get(), five);
            equal(newCall(withSpare(withStatus(1)), CallOptions.fromArgs("--spare="), withSpare(withAttempts(5))).spare().get(), five);
            prints(newCall(withSpare(withStatus(1)), CallOptions.fromArgs("--spare=")).spare(), "Optional.empty");
            """);
  }

  @OnEachCompiler
  void theRulesOfTheGroupSpanItsLayersBackToABuiltValue(Compiler compiler) {
    compiler
        .clean(
            "@Options(layered = true, strict = true) public record Tls(@Opt(nullable = true, requires = \"key\") String cert, @Opt(nullable = true) String key, @Opt(conflictsWith = \"cert\") boolean off) {}",
            "@Options public record Call(@Opt Tls tls) {}")
        .run(
            """
            prints(newCall(withTls(withCert("c")), withTls(withKey("k"))).tls(), "Tls[cert=c, key=k, off=false]");
            problemsOn(() -> newCall(withTls(withCert("c"), withKey("k")), withTls(withOff())), "tls.off");
            problemsOn(() -> newCall(withTls(withKey("a")), withTls(withKey("b"))), "tls.key");
            prints(newCall(withTls(newTls(withCert("c"), withKey("a"))), withTls(withKey("b"), withOff())).tls(), "Tls[cert=c, key=b, off=true]");
            """);
  }

  @OnEachCompiler
  void aMemberThatIsAGroupOfAnotherIsLayeredByItself(Compiler compiler) {
    Result result =
        compiler.clean(
            """
            @OptionFamily
            public interface Kv {
              @Options record Retry(@Opt int attempts, @Opt int pause) {}
              @Options record Proxy(@Opt int port, @Opt int hops) {}
              @Options(layered = false) record Range(@Opt int from, @Opt int to) {}
              @Options record Login(String user, @Opt int ttl) {}
              @Options(all = true) record Client(@Opt(defaultValue = "{}") Retry retry, Optional<Proxy> proxy, @Opt(nullable = true) Range range, @Opt(nullable = true) Login login) {}
              @Options(all = true, defaultsFrom = Client.class) record Get(Retry retry, Optional<Proxy> proxy) {}
            }""");
    result.run(
        """
        Kv.Client client = newKvClient(withRetry(withPause(9)), withProxy(withPort(8)), withRange(withFrom(1)), withRange(withTo(2)), withLogin("u"));
        prints(client.range(), "Range[from=0, to=2]");
        prints(newKvGet(client, withRetry(withAttempts(5), none()), withProxy(withHops(1))),
            "Get[retry=Retry[attempts=5, pause=9], proxy=Optional[Proxy[port=8, hops=1]]]");
        """);
    assertThat(result.generated("KvLoginOptions") + result.generated("KvClientOptions"))
        .doesNotContain("optionsOf");
  }

  @OnEachCompiler
  void aGenericGroupMayBeLayeredAndOptional(Compiler compiler) {
    Result library =
        compiler.clean(
            "@Options(layered = true, all = true) public class Box<T> { List<T> items; int size; Box() throws java.io.IOException {} }");
    compiler
        .job(
            "@Options public record Shelf<T>(@Opt Optional<Box<T>> box) {}",
            "@Options public record Room(@Opt Shelf<String> shelf) {}")
        .against(library)
        .compile()
        .assertClean()
        .run(
            """
            Box<String> box = newRoom(withShelf(withBox(BoxOptions.withItems(java.util.List.of("a"))), withBox(BoxOptions.withSize(2)))).shelf().box().get();
            prints(BoxOptions.describe(box), "Box[items=[a], size=2]");
            """);
  }

  @Test
  void aBuilderThatIsUsedAgainKeepsEveryLayer() {
    Compiler.JAVAC
        .clean(
            RETRY,
            "@Options(builder = true) public record Call(@Opt Retry retry, @Opt int size) {}")
        .run(
            """
            CallOptions.Builder builder = builder().retry(withStatus(1));
            for (int i = 1; i <= 150; i++) {
              prints(builder.size(i).retry(withAttempts(i)).build().retry().statuses(), "[1]");
            }
            """);
  }
}
