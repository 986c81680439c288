package dev.optgen.processor.text;

import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.OnEachCompiler;

/** What generated code adds to text sources: keys, units, merging, origins and the newer forms. */
class ConfigurationTest {
  @OnEachCompiler
  void optionsHaveFurtherKeysUnitsAndForms(Compiler compiler) {
    compiler
        .clean(
            """
        @Options(all = true, text = true)
        public class App {
          @Opt(keys = "log.keep.hours", unit = "h", defaultValue = "2", max = "48") Duration keep;
          @Opt(unit = "ms") List<Duration> pauses;
          @Opt(defaultValue = "https://example.org/a") java.net.URL home;
          @Opt(defaultValue = "monday") EnumSet<DayOfWeek> days;
          @Opt(defaultValue = "") EnumSet<DayOfWeek> none;
          @Opt(defaultValue = "b, a") SortedSet<String> names;
          @Opt(defaultValue = "2=b, 1=a") SortedMap<Integer, String> numbers;
          @Opt(secret = true, defaultValue = "sesame", maxSize = 6) char[] password;
          @Opt(nullable = true) Integer seed = 1;
          OptionalInt max_size;
          int maxSize;
          Set<java.net.URL> mirrors;
        }
        """)
        .assertDocumented()
        .run(
            """
        equal(describe(newApp()), "App[keep=PT2H, pauses=[], home=https://example.org/a, days=[MONDAY], none=[], names=[a, b], numbers={1=a, 2=b},"
            + " password=****, seed=1, max_size=OptionalInt.empty, maxSize=0, mirrors=[]]");
        App app = newApp(fromMap(Map.of("log.keep.hours", 3, "pauses", List.of(5, "1s"), "days", "friday, monday", "password", "open", "seed", "", "max-size", "4")));
        prints(Arrays.asList(app.keep, app.pauses, app.days, new String(app.password), app.seed, app.maxSize), "[PT3H, [PT0.005S, PT1S], [MONDAY, FRIDAY], open, null, 4]");
        equal(toMap(withKeep(Duration.ofHours(1))), Map.of("keep", "1h"));
        problems(() -> newApp(fromEnv("APP", Map.of("APP_LOG_KEEP_HOURS", "49"))), "keep: must be at most 48h, got PT49H (from variable APP_LOG_KEEP_HOURS)");
        assertThat(problemsOn(() -> newApp(fromArgs("--mirrors=https://example.org")), "mirrors")).contains("no text form");
        """);
  }

  @OnEachCompiler
  void aMergingGroupKeepsTheRestOfItsValue(Compiler compiler) {
    compiler
        .clean(
            "@Options(all = true, text = true, strict = true) public record Db<T>(@Opt(defaultValue = \"local\") String host, @Opt(min = \"0\") int size, @Opt(nullable = true) T tag) {}",
            "@Options(all = true, text = true, copy = true) public class Log { int level; @Opt(conflictsWith = \"level\") boolean off; }",
            """
        @Options(all = true, text = true, copy = true)
        public class App {
          @Opt(merge = true) private Db<String> db = new Db<>("far", 1, "t");
          @Opt(merge = true, nullable = true) Log log;
          @Opt void grow() { db = new Db<>(db.host(), db.size() * 10, db.tag()); }
          Db<String> db() { return db; }
        }
        """)
        .run(
            """
        var size = AppOptions.fromArgs("--db.size=9");
        equal(newApp(size).db(), new Db<>("far", 9, "t"));
        equal(newApp(withDb(withHost("h")), size).db(), new Db<>("h", 9, null));
        equal(newApp(size, withDb(withSize(2))).db(), new Db<>("local", 2, null));
        equal(newApp(size, withGrow(), AppOptions.fromArgs("--db.host=h")).db(), new Db<>("h", 90, "t"));
        App base = newApp(AppOptions.fromArgs("--log.level=3"));
        equal(AppOptions.copyOf(base, AppOptions.fromArgs("--log.off")).log.level, 3);
        problems(() -> newApp(AppOptions.fromArgs("--db.size=-1")), "db.size: must be at least 0, got -1 (from flag --db.size)");
        assertThat(AppOptions.help()).containsMatch("--db.host +text +far");
        """);
  }

  @OnEachCompiler
  void problemsSpeakToTheProgramsUser(Compiler compiler) {
    compiler
        .clean(
            "@Options(all = true, text = true) public record Tls(String cert, boolean verify) {}",
            """
        @Options(all = true, text = true)
        public class App {
          java.nio.file.Path dir;
          String title = "app";
          @Opt(pattern = "(a|b)*") String word = "";
          @Opt(secret = true) String token = "";
          @Opt(nullable = true) Tls tls;
          @Check("title") static void titled(String title) { if (title.isEmpty()) throw new IllegalArgumentException("is empty"); }
        }
        """)
        .run(
            """
        problems(() -> newApp(AppOptions.fromArgs("--title=", "--tls.verify", "--word=x --token=sesame")),
            "dir: must not be null; give it by calling withDir, or with the flag --dir", "title: is empty (from flag --title)",
            "word: must match (a|b)*, got **** (from flag --word)", "tls.cert: must not be null; give it by calling withCert, or with the flag --tls.cert");
        var dir = withDir(java.nio.file.Path.of("d"));
        problems(() -> newApp(dir, AppOptions.fromArgs("--title=t"), withTitle("")), "title: is empty");
        problems(() -> newApp(dir, withWord("ab".repeat(500_000))), "word: is too long to be matched against its pattern");
        assertThat(AppOptions.help()).containsMatch("--dir +path +required\\n +--title +text +app");
        Throwable many = thrown(() -> newApp(dir, AppOptions.fromArgs(Collections.nCopies(103, "stray").toArray(new String[0]))));
        equal(List.of(many.getMessage().lines().count(), optionsAtFault(many).size()), List.of(102L, 103));
        assertThat(many.getMessage()).endsWith("\\n  ... and 3 more");
        """);
  }

  @OnEachCompiler
  void noProblemOfAGroupIsLostOrDoubled(Compiler compiler) {
    compiler
        .clean(
            """
        @Options(text = true, all = true) public record Inner(int size, @Opt(min = "0") int depth) {
          @Check void first() { if (size == 1) throw new IllegalArgumentException("bad"); }
          @Check void second() { first(); }
        }
        """,
            "@Options(text = true, all = true) public record Outer(@Opt(nullable = true) Inner open, @Opt(secret = true, nullable = true) Inner closed) {}")
        .run(
            """
        problems(() -> newOuter(OuterOptions.fromArgs("--open.size=1")), "open: bad", "open: bad");
        problemsOn(() -> newOuter(OuterOptions.fromArgs("--closed.size=x", "--closed.depth=-1")), "closed.size", "closed.depth");
        problemsOn(() -> newOuter(withOpen(InnerOptions.fromArgs("--size=x")), OuterOptions.fromArgs("--open.size=x")), "open.size", "open.size");
        """);
  }

  @OnEachCompiler
  void problemsHideNumbersFromSecretsAndSpellTheFlagsOfInnerGroups(Compiler compiler) {
    compiler
        .clean(
            "@Options(text = true, all = true) public record Leaf(int n) {}",
            "@Options(text = true, all = true) public record Twig(@Opt(secret = true) int pin, @Opt(max = \"5\") int size, Leaf leaf) {}",
            "@Options(text = true, all = true) public record Tree(Twig twig) {}")
        .run(
            """
        var input = dev.optgen.text.Input.map(Map.of("pin", "1234", "size", "${pin}", "leaf.n", "1")).expand(Map.of());
        problems(() -> newTwig(TwigOptions.fromInput(input)), "size: must be at most 5, got **** (from key size)");
        problems(() -> newTree(TreeOptions.fromArgs("--twig.size=1")), "twig.leaf: must not be null; give it by calling withLeaf, or with the flags --twig.leaf.*");
        """);
  }

  @OnEachCompiler
  void aNewerFormLeavesABooleanItsNegation(Compiler compiler) {
    compiler
        .clean(
            "@Options(text = true, all = true) public record Net(@Opt(defaultValue = \"true\") boolean retry, OptionalInt noRetry) {}")
        .run(
            """
        equal(newNet(fromArgs("--no-retry")), new Net(false, OptionalInt.empty()));
        equal(newNet(fromArgs("--no-retry", "3")), new Net(true, OptionalInt.of(3)));
        """);
  }

  @OnEachCompiler
  void anAddressFromKubernetesIsSkippedWhereItBreaksARule(Compiler compiler) {
    compiler
        .clean(
            """
        @Options(all = true, text = true)
        public record Db(@Opt(maxSize = 5, defaultValue = "5432") String port) {}
        """,
            """
        @Options(all = true, text = true, copy = true)
        public class App<T> {
          @Opt(pattern = "[0-9]+") private String port = "80";
          @Opt(pattern = "tcp:.*") String linkPort = "tcp:";
          @Opt(keys = "web.port") Optional<java.net.URI> site;
          @Opt(minSize = 2, checkDefault = false) List<String> sparePort;
          @Opt(nullable = true) Db db;
          @Check("site") private static void web(java.net.URI site) { if (site.getScheme().equals("tcp")) throw new IllegalArgumentException("is no site"); }
        }
        """)
        .run(
            """
        Map<String, String> env = new HashMap<>();
        for (String service : List.of("APP", "APP_LINK", "APP_WEB", "APP_SPARE", "APP_DB")) {
          env.putAll(Map.of(service + "_PORT", "tcp://10.0.0.1:80", service + "_SERVICE_HOST", "10.0.0.1"));
        }
        equal(AppOptions.describe(newApp(AppOptions.fromArgs("--port=81"), AppOptions.fromEnv("APP", env))),
            "App[port=81, linkPort=tcp://10.0.0.1:80, site=Optional.empty, sparePort=[], db=null]");
        env.keySet().removeIf(name -> name.endsWith("HOST"));
        problemsOn(() -> newApp(AppOptions.fromEnv("APP", env)), "port", "site", "sparePort", "db.port");
        """);
  }
}
