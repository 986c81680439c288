package dev.optgen.processor.text;

import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.OnEachCompiler;

class TextSourcesTest {
  private static final String[] APP = {
    """
    package tls;
    @Options(text = true, strict = true)
    public record Tls(@Opt(minSize = 1) String cert, @Opt boolean verify, @Opt(nullable = true) Tls fallback) {}
    """,
    """
    @Options(text = true, strict = true, copy = true)
    public class App {
      @Opt(required = true) String id;
      /** Most connections, approx. {@code 5}. Further ones wait. */
      @Opt(min = "1") private int maxConn = 100;
      @Opt(min = "1") int workers;
      @Opt(requires = "workers") Duration timeout = Duration.ofSeconds(30);
      @Opt(singular = "tag") Collection<String> tags;
      @Opt Map<DayOfWeek, Integer> hours;
      @Opt long[] marks = {};
      @Opt Optional<java.util.logging.Level> level;
      @Opt(nullable = true) tls.Tls tls;
      @Opt(nullable = true) Runnable hook;
      @Opt(internal = true) int hidden;
    }
    """
  };

  @OnEachCompiler
  void sourcesApplyInArgumentOrder(Compiler compiler) {
    compiler
        .clean(APP)
        .assertDocumented()
        .run(
            """
        var file = java.nio.file.Files.createTempFile("app", ".properties");
        java.nio.file.Files.writeString(file, "app.max-conn = 5\\napp.workers=1\\napp.hours=monday=8\\nother=1\\n");
        var fromFile = AppOptions.fromProperties(file, "app");
        java.nio.file.Files.delete(file);
        App app = newApp("a", withMaxConn(1), fromFile, AppOptions.fromEnv("APP", Map.of("APP_MAX_CONN", "6", "APP_LEVEL", "FINE")),
            withWorkers(2), AppOptions.fromArgs("--tags=a", "--tags=b", "--marks", "1,2"), withTag("c"));
        equal(AppOptions.describe(app), "App[id=a, maxConn=6, workers=2, timeout=PT30S, tags=[a, b, c], hours={MONDAY=8}, marks=[1, 2],"
            + " level=Optional[FINE], tls=null, hook=null, hidden=0]");
        equal(fromFile.name(), "");
        """);
  }

  @OnEachCompiler
  void groupKeysAddToEarlierOnesAndReplaceAValue(Compiler compiler) {
    compiler
        .clean(APP)
        .run(
            """
        var one = withWorkers(1);
        var verify = AppOptions.fromArgs("--tls.verify");
        equal(newApp("a", one, withTls(withCert("c")), verify, AppOptions.fromMap(Map.of("tls.fallback.cert", "f"))).tls,
            new tls.Tls("c", true, new tls.Tls("f", false, null)));
        equal(newApp("a", one, verify, withTls(withCert("c"))).tls, new tls.Tls("c", false, null));
        equal(newApp("a", one, withTls(withCert("c")), AppOptions.fromArgs("--tls.cert=d")).tls.cert(), "d");
        problemsOn(() -> newApp("a", one, withTls(new tls.Tls("c", false, null)), verify), "tls.cert");
        """);
  }

  @OnEachCompiler
  void badTextIsOneProblemAmongTheOthers(Compiler compiler) {
    compiler
        .clean(APP)
        .run(
            """
        var bad = AppOptions.fromMap(Map.of("workers", "many", "timeout", "1s", "hidden", "1", "id", "x", "hook", "y"));
        problemsOn(() -> newApp("a", bad, withMaxConn(0)), "", "id", "maxConn", "workers", "hook");
        var workers = AppOptions.fromArgs("--workers=many");
        problemsOn(() -> newApp("a", workers, withWorkers(1)), "workers");
        problemsOn(() -> newApp("a", workers, withWorkers(0)), "workers", "workers");
        problemsOn(() -> newApp("a", withWorkers(1), AppOptions.fromArgs("--tls.verify=maybe"), withTls(new tls.Tls("c", true, null))), "tls.verify");
        """);
  }

  @OnEachCompiler
  void badTextHidesNoOtherProblemAndBringsNoFalseOne(Compiler compiler) {
    compiler
        .clean(
            """
        @Options(text = true)
        public record Span(@Opt(requires = "high") int low, @Opt(max = "99") int high) {
          @Check void ordered() { if (low > high) throw new IllegalArgumentException("reversed"); }
        }
        """,
            "@Options(text = true, strict = true) public record Plot(@Opt(conflictsWith = \"b\") int a, @Opt int b, @Opt(nullable = true) Span span) {}")
        .run(
            """
        var bad = PlotOptions.fromArgs("--span.low=50", "--span.high=1,000");
        problemsOn(() -> newPlot(bad), "span.high");
        problemsOn(() -> newPlot(bad, PlotOptions.fromArgs("--span.high=100")), "span.high", "span.high");
        problemsOn(() -> newPlot(withA(1), withA(2), withB(1), PlotOptions.fromArgs("--a=x")), "a", "a", "a");
        var mixed = PlotOptions.allOf(withSpan(new Span(1, 2)), PlotOptions.fromArgs("--span.high=3"));
        equal(newPlot(PlotOptions.fromMap(PlotOptions.toMap(mixed))), newPlot(mixed));
        """);
  }

  @OnEachCompiler
  void anyConstructorAndAnyParserWillDo(Compiler compiler) {
    compiler
        .clean(
            "public record Id<T>(String text) { public static <T> Id<T> of(String text) { return new Id<>(text); } }",
            """
        @Options(name = "DB", text = true)
        public class Db {
          @Opt(defaultValue = "a") private Id<Db> db;
          @Opt(defaultValue = "b") List<Id<? extends Number>> more;
          Db() throws Throwable {}
        }
        """)
        .run(
            """
        assertThat(help()).contains("--db");
        try {
          equal(describe(newDb(fromArgs("--db=c"))), "Db[db=Id[text=c], more=[Id[text=b]]]");
        } catch (Throwable declared) {
          throw new AssertionError(declared);
        }
        """);
  }

  @OnEachCompiler
  void toMapWritesWhatFromMapReads(Compiler compiler) {
    compiler
        .clean(APP)
        .run(
            """
        App app = newApp("a", withWorkers(2), withTags("a,b", " c"), withHours(Map.of(DayOfWeek.FRIDAY, 4)), withMarks(7),
            withLevel(java.util.logging.Level.INFO), withTls(withCert("c"), withFallback(withCert("f"))));
        Map<String, String> text = AppOptions.toMap(AppOptions.allOf(optionsOf(app)));
        assertThat(text).containsAtLeast("timeout", "30s", "tls.fallback.cert", "f");
        equal(AppOptions.describe(newApp("a", AppOptions.fromMap(text))), AppOptions.describe(app));
        equal(AppOptions.toMap(withTag("t"), withHook(() -> {}), withTimeout(null), withTls(withVerify())), Map.of("tls.verify", "true"));
        """);
  }

  @OnEachCompiler
  void helpShowsDefaultsLimitsAndTheFirstSentence(Compiler compiler) {
    compiler
        .clean(APP)
        .run(
            """
        String help = AppOptions.help().replaceAll("\\\\s+", " ");
        for (String part : List.of("--max-conn", "100", "at least 1", "Most connections, approx. 5.", "30s", "--tls.cert")) assertThat(help).contains(part);
        assertThat(help).doesNotContainMatch("Further|--hook|--hidden|--id");
        """);
  }

  @OnEachCompiler
  void everyFormMayReadText(Compiler compiler) {
    compiler
        .clean(
            "@Options(text = true) public record Box<T>(@Opt int size, @Opt(nullable = true) T item, @Opt(nullable = true) Box<T> inner) {}",
            "public class Made { @Options(text = true, prefix = \"set\") private static StringBuilder make(@Opt(defaultValue = \"x\") String text) { return new StringBuilder(text); } }",
            "@Options(text = true) public class Empty {}")
        .assertDocumented()
        .run(
            """
        prints(newBox(BoxOptions.fromArgs("--inner.size=2"), withItem("i")), "Box[size=0, item=i, inner=Box[size=2, item=null, inner=null]]");
        prints(newStringBuilder(StringBuilderOptions.fromArgs("--text=y")), "y");
        problemsOn(() -> newEmpty(EmptyOptions.fromArgs("--any")), "");
        """);
  }
}
