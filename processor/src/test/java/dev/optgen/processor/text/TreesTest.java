package dev.optgen.processor.text;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.optgen.Options;
import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.Folders;
import dev.optgen.processor.harness.OnEachCompiler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Text for lists, maps and optionals of groups, for required values, and for values in layers. */
class TreesTest {
  private static final String NODE =
      "@Options(text = true) public record Node(String url, @Opt(defaultValue = \"1\", min = \"1\") int weight, @Opt(secret = true, defaultValue = \"0\") int pin) {}";
  private static final String APP =
      """
      @Options(all = true, text = true)
      public record App(@Opt(singular = "node", maxSize = 3) List<Node> nodes, Map<String, Node> tenants, Optional<Node> backup,
          Map<String, List<Integer>> ports, @Opt(secret = true) Map<String, Node> vault) {}
      """;
  private static final String HELPERS =
      """
      java.util.function.Function<String, AppOptions.Option> flags = line -> AppOptions.fromArgs(line.split(" "));
      java.util.function.Function<Map<String, ?>, AppOptions.Option> map = AppOptions::fromMap;
      java.util.function.Function<Map<String, String>, dev.optgen.text.Input> env = all -> dev.optgen.text.Input.env(all).prefix("APP");
      """;

  @OnEachCompiler
  void problemsHaveTheirWholePathAndPlace(Compiler compiler) {
    compiler
        .clean(NODE, APP)
        .assertDocumented()
        .run(
            HELPERS
                + """
        problems(() -> newApp(flags.apply("--nodes.0.url=a --nodes.1.weight=0 --tenants[a.b].url=b --tenants[a.b].wieght=2 --backup.weight=2 --ports.web.1=80")),
            ": unknown flag \\"--tenants[a.b].wieght\\"; did you mean --tenants[a.b].weight?",
            "nodes[1].url: is required; give it with the flag --nodes[1].url",
            "nodes[1].weight: must be at least 1, got 0 (from flag --nodes.1.weight)",
            "backup.url: is required; give it with the flag --backup.url",
            "ports[web]: index 0 is missing before flag --ports.web.1; number the items from 0, without a gap");
        problems(() -> newApp(map.apply(Map.of("nodes", List.of(Map.of("url", "a", "wait", 1), "b"), "tenants", List.of(), "backup", "x"))),
            ": unknown key \\"nodes[0].wait\\"; did you mean nodes[0].weight?",
            "nodes[1]: the value of key nodes[1] must be a map, got a single value; give keys that start with nodes[1].",
            "tenants: the value of key tenants must be a map, got a list",
            "backup: the value of key backup must be a map, got a single value; give keys that start with backup.");
        problems(() -> newApp(map.apply(Map.of("nodes", Map.of("url", "a")))), "nodes: the value of key nodes must be a list, got a map; in YAML, put - before each element");
        problems(() -> newApp(flags.apply("--nodes.1.url=a")), "nodes: index 0 is missing before flag --nodes.1.url; number the items from 0, without a gap");
        problems(() -> newApp(flags.apply("--nodes.1000000.url=a")), "nodes: the index in flag --nodes.1000000.url must be a whole number from 0 to 999999");
        problems(() -> newApp(map.apply(Map.of("nodes", Collections.nCopies(4, Map.of("url", "a"))))), "nodes: must have at most 3 elements, got **** (from key nodes)");
        problemsOn(() -> newApp(map.apply(Map.of("nodes[0].url", "a", "nodes.0.url", "b"))), "nodes[0].url");
        assertThat(problemsOn(() -> newApp(flags.apply("--ndoes.0.url=a")), "")).contains("did you mean --nodes[0].url?");
        """);
  }

  @Test
  void secretsStayHiddenAtEveryDepth() {
    Compiler.JAVAC
        .clean(NODE, APP)
        .run(
            HELPERS
                + """
        for (String line : List.of("--nodes.0.pin=sesame", "--nodes.0=sesame", "--nodes=sesame", "--vault.sesame.weight=0", "--vault.a.url=u --vault.a.weight=sesame",
            "--vault.sesame.other=1", "--vault[sesame].wieght=1", "--backup=pin:sesame")) {
          AppOptions.Option source = flags.apply(line);
          assertThat(thrown(() -> newApp(source)).getMessage() + source + AppOptions.explain(source) + AppOptions.toMap(source)).doesNotContain("sesame");
        }
        AppOptions.Option good = flags.apply("--nodes.0.url=open --nodes.0.pin=4711 --vault.sesame.url=sesame");
        equal(AppOptions.toMap(good), Map.of("nodes[0].url", "open"));
        equal(AppOptions.toMap(withNodes(newApp(good).nodes())), Map.of("nodes[0].url", "open", "nodes[0].weight", "1"));
        assertThat(AppOptions.explain(good)).containsMatch("nodes\\\\[0].url +open");
        assertThat(AppOptions.explain(good, withVault(newApp(good).vault())) + AppOptions.describe(newApp(good))).doesNotContainMatch("4711|sesame");
        var copied = AppOptions.fromInput(dev.optgen.text.Input.map(Map.of("tenants", Map.of("a.b", Map.of("url", "u:${X}", "pin", "${X}")))).expand(Map.of("X", "4711")));
        equal(newApp(copied).tenants().get("a.b").url(), "u:4711");
        assertThat(AppOptions.toMap(copied) + AppOptions.explain(copied)).doesNotContain("4711");
        """);
  }

  @Test
  void aBodyDoesNotShowASecretThatAPlaceholderCopied() {
    Compiler.JAVAC
        .clean(
            "@Options(all = true, text = true) public interface Db { String url(); @Opt(pattern = \"[a-z]*\") default String pool() { return url() + \"!\"; } }",
            "@Options(all = true, text = true) public record App(Db db, @Opt(secret = true) String password) {}")
        .run(
            """
            var input = dev.optgen.text.Input.map(Map.of("password", "sesame", "db.url", "u:${password}")).expand(Map.of());
            problems(() -> newApp(AppOptions.fromInput(input)), "db.pool: must match [a-z]*, got ****");
            problems(() -> newApp(AppOptions.fromArgs("--password=p", "--db.url=u")), "db.pool: must match [a-z]*, got u!");
            """);
  }

  @Test
  void eachSourceGivesWhatItCan() {
    Compiler.JAVAC
        .clean(NODE, APP)
        .run(
            HELPERS
                + """
        Node a = new Node("a", 1, 0);
        Map<String, String> variables = Map.of("APP_NODES_0_URL", "a", "APP_BACKUP_URL", "a", "APP_TENANTS_X_URL", "a");
        equal(newApp(AppOptions.fromInput(env.apply(variables))), new App(List.of(a), Map.of(), Optional.of(a), Map.of(), Map.of()));
        equal(newApp(AppOptions.fromEnv("APP", variables)), newApp());
        equal(newApp(flags.apply("--nodes.0.url=a"), withNode(a), withNode(a)).nodes(), List.of(a, a, a));
        equal(newApp(withNode(a), flags.apply("--nodes.0.url=b --nodes.0.weight=0"), withNodes(a)).nodes(), List.of(a));
        equal(newApp(withNode(a), withBackup(a), flags.apply("--nodes= --backup=")), newApp());
        equal(newApp(withBackup(new Node("b", 7, 0)), flags.apply("--backup.url=a")).backup(), Optional.of(a));
        equal(newApp(withBackup(a), map.apply(Map.of("backup", Map.of()))).backup(), Optional.of(a));
        equal(newApp(map.apply(Map.of("ports", Map.of("a.0", List.of(1), "b", "2, 3")))).ports(), Map.of("a.0", List.of(1), "b", List.of(2, 3)));
        problemsOn(() -> newApp(AppOptions.fromInput(dev.optgen.text.Input.map(Map.of("nodes[0].other", "x", "nodes[1].url", "a")).ignoreUnknown())), "nodes[0].url");

        equal(newApp(withNode(a), AppOptions.fromInput(env.apply(Map.of("APP_NODES_0_OTHER", "x")))).nodes(), List.of(a));
        problemsOn(() -> newApp(AppOptions.fromInput(env.apply(Map.of("APP_NODES_0_URL", "a", "APP_NODES_1_URLL", "b")))), "nodes[1].url");

        var pin = java.nio.file.Files.writeString(java.nio.file.Files.createTempFile("pin", ""), "42\\n");
        var inFile = AppOptions.fromInput(env.apply(Map.of("APP_NODES_0_URL", "a", "APP_NODES_0_PIN_FILE", pin.toString())).secretFiles());
        java.nio.file.Files.delete(pin);
        equal(newApp(inFile).nodes(), List.of(new Node("a", 1, 42)));
        """);
  }

  @OnEachCompiler
  void sourcesAddToAMergingMap(Compiler compiler) {
    compiler
        .clean(
            "@Options(all = true, text = true) public record Site(@Opt(defaultValue = \"80\") int port, int maxPort, @Opt(nullable = true) Runnable hook) {}",
            "@Options(all = true, text = true) public class Opaque { int a; }",
            """
            @Options(all = true, text = true, copy = true, strict = true)
            public class App {
              @Opt(merge = true, singular = "feature", maxSize = 3) private Map<String, Boolean> features = new TreeMap<>(String.CASE_INSENSITIVE_ORDER) {{ put("Old", true); }};
              @Opt(merge = true, singular = "site") Map<String, Site> sites;
              @Opt(merge = true) Map<String, Opaque> opaque;
              @Opt(merge = true) Optional<Site> main = Optional.of(new Site(1, 2, null));
              @Opt void look() {}
              @Opt void forget() { sites.clear(); }
              Map<String, Boolean> features() { return features; }
            }
            """)
        .run(
            HELPERS
                + """
            prints(newApp(flags.apply("--features.old=off --features.b"), withFeature("c", true), map.apply(Map.of("features", "b=no"))).features(), "{b=false, c=true, Old=false}");
            problems(() -> newApp(flags.apply("--features.a"), flags.apply("--features.b --features.c")),
                "features: must have at most 3 elements, got 4 (from flag --features.a and flag --features.c)");
            var variables = AppOptions.fromInput(env.apply(Map.of("APP_SITES_MY_SHOP_MAX_PORT", "9", "APP_FEATURES_NEW_UI", "on")));
            Runnable hook = () -> {};
            App app = newApp(withSite("my_shop", new Site(81, 0, hook)), variables, withLook(), flags.apply("--sites.b.port=82 --main.port=3"));
            equal(app.sites, Map.of("my_shop", new Site(81, 9, hook), "b", new Site(82, 0, null)));
            equal(app.features().keySet(), Set.of("Old", "new_ui"));
            equal(app.main, Optional.of(new Site(3, 2, null)));
            equal(AppOptions.copyOf(app, flags.apply("--sites.b.max-port=5")).sites.get("b"), new Site(82, 5, null));
            equal(newApp(variables, withForget(), flags.apply("--sites.b.port=82")).sites.keySet(), Set.of("b"));
            equal(newApp(flags.apply("--opaque.x.a=1"), flags.apply("--opaque.x.a=2")).opaque.get("x").a, 2);
            problems(() -> newApp(withOpaque(Map.of("x", new Opaque())), flags.apply("--opaque.x.a=2")),
                "opaque[x]: is a built value, which flag --opaque.x.a cannot change unless its type has copy = true");
            """);
  }

  @OnEachCompiler
  void abstractTypesAreTreesToo(Compiler compiler) {
    compiler
        .clean(
            "@Options(all = true, text = true) public interface Site { String host(); @Opt default int port() { return 80; } @Opt default String url() { return host() + \":\" + port(); } }",
            """
            @Options(all = true, text = true, builder = true, failFast = true)
            public interface App {
              @Opt(merge = true, singular = "level") default Map<String, Integer> levels() { return Map.of("root", 1); }
              @Opt(singular = "site") default List<Site> sites() { return List.of(SiteOptions.newSite(SiteOptions.withHost("own"))); }
              @Opt(merge = true) Map<String, Site> named();
              @Opt default int count() { return sites().size(); }
            }
            """)
        .run(
            HELPERS
                + """
            equal(newApp(withLevel("a", 1), flags.apply("--levels.a=2 --levels.b=2"), withLevel("b", 3)).levels(), Map.of("root", 1, "a", 2, "b", 3));
            App app = newApp(flags.apply("--sites.0.host=a --sites.1.host=b --sites.1.port=1 --named.x.host=x"), flags.apply("--named.x.port=2"));
            equal(List.of(app.count(), app.sites().get(1).url(), app.named().get("x").url()), List.of(2, "b:1", "x:2"));
            equal(newApp(map.apply(AppOptions.toMap(withSites(app.sites())))).sites(), app.sites());
            equal(newApp(withSite(app.sites().get(0))).count(), 2);
            problemsOn(() -> newApp(flags.apply("--sites.0.port=1")), "sites[0].host");
            """);
  }

  @OnEachCompiler
  void keysGiveTheRequiredValuesOfAGroup(Compiler compiler) {
    compiler
        .clean(
            NODE,
            "@Options(text = true, namedRequired = true) public record Db<T>(int id, List<Node> nodes, @Opt(nullable = true) T tag, @Opt int size) {}",
            """
            @Options(text = true) public record Picky(String word, @Opt(secret = true, nullable = true) String key) {
              public Picky { if (word.startsWith("bad")) { throw new IllegalArgumentException(word + " " + key); } }
            }
            """,
            "@Options(text = true) public class Risky { @Opt int a; Risky() throws java.io.IOException {} }",
            "@Options(all = true, text = true) public record App(Node main, @Opt(nullable = true) Db<String> db, Set<Picky> picky, @Opt(nullable = true) Risky[] risky) {}")
        .run(
            HELPERS
                + """
            equal(newApp(withMain("a", withWeight(2)), flags.apply("--main.pin=3")).main(), new Node("a", 2, 3));
            equal(newApp(flags.apply("--main.weight=2"), map.apply(Map.of("main.url", "b"))).main(), new Node("b", 2, 0));
            equal(newApp(flags.apply("--main.weight=0"), withMain("a")).main(), new Node("a", 1, 0));
            equal(AppOptions.toMap(withMain("a", withWeight(2))), Map.of("main.url", "a", "main.weight", "2"));
            problems(() -> newApp(), "main: must not be null; give it by calling withMain");
            problems(() -> newApp(AppOptions.fromArgs()), "main: must not be null; give it by calling withMain, or with the flags --main.*");
            var main = withMain("a");
            equal(newApp(main, flags.apply("--db.id=1 --db.nodes.0.url=n")).db(), new Db<String>(1, List.of(new Node("n", 1, 0)), null, 0));
            equal(newApp(main, withDb(withId(4), withNodes(), withTag("t")), flags.apply("--db.size=5")).db(), new Db<>(4, List.of(), "t", 5));
            problemsOn(() -> newApp(main, flags.apply("--db.id=x --db.nodes=")), "db.id");
            problemsOn(() -> newApp(main, flags.apply("--db.size=1")), "db.id", "db.nodes");
            problemsOn(() -> newApp(main, flags.apply("--db.nodes.0.weight=2")), "db.nodes[0].url", "db.id");
            problems(() -> newApp(main, flags.apply("--picky.0.word=bad --picky.1.word=bad --picky.1.key=sesame")),
                "picky[0]: bad null (from flag --picky.0.word)", "picky[1]: is not valid; the reason is left out, as it may show a secret (from flag --picky.1.word)");
            equal(newApp(main, flags.apply("--risky.0.a=3")).risky()[0].a, 3);
            problemsOn(() -> newNode("a", NodeOptions.fromArgs("--url=b")), "url");
            """);
  }

  @Test
  void oldKeysWin() {
    Compiler.JAVAC
        .clean(
            "@Options(all = true, text = true) public record Tls(int port, int size) {}",
            "@Options(all = true, text = true) public record Level(int n) { public static Level parse(String text) { return new Level(text.length()); } }",
            """
            @Options(all = true, text = true)
            public record App(Optional<Tls> tls, int tlsPort, List<Tls> nodes, int nodes0Port, Map<String, String> driver, List<Tls> driverPool,
                List<Level> levels, @Opt(defaultValue = "{}") Level level, boolean cache, List<Tls> noCache) {}
            """)
        .run(
            HELPERS
                + """
            for (var source : List.of(flags.apply("--tls.port=1 --nodes.0.port=2"), map.apply(Map.of("tls", Map.of("port", 1), "nodes", Map.of("0", Map.of("port", 2)))),
                AppOptions.fromInput(env.apply(Map.of("APP_TLS_PORT", "1", "APP_NODES_0_PORT", "2"))))) {
              App app = newApp(source);
              equal(List.of(app.tls(), app.tlsPort(), app.nodes(), app.nodes0Port()), List.of(Optional.empty(), 1, List.of(), 2));
            }
            App app = newApp(flags.apply("--tls.size=3 --driver.pool.0.port=4 --levels=a,bb --cache --no-cache"));
            equal(List.of(app.tls(), app.driver(), app.levels(), app.level(), app.cache()),
                List.of(Optional.of(new Tls(0, 3)), Map.of("pool.0.port", "4"), List.of(new Level(1), new Level(2)), new Level(2), false));
            equal(AppOptions.toMap(withTls(new Tls(1, 3))), Map.of("tls.size", "3"));
            assertThat(AppOptions.help()).doesNotContain("--tls.port");
            """);
  }

  @OnEachCompiler
  void aGroupMayHaveItsOwnDefaults(Compiler compiler) {
    compiler
        .clean(
            "@Options(all = true, text = true) public record Http(@Opt(defaultValue = \"80\") int port) {}",
            "@Options(all = true, text = true) public record Db(String url) {}",
            """
            @Options(all = true, text = true)
            public class App {
              @Opt(defaultValue = "{}") Db db;
              @Opt(nullable = true) Http admin;
              Http own = new Http(1);
            }
            """)
        .run(
            HELPERS
                + """
            String missing = "db.url: must not be null; give it by calling withUrl, or with the ";
            problems(() -> newApp(), missing + "flag --url");
            problems(() -> newApp(AppOptions.fromEnv("APP", Map.of())), missing + "variable APP_DB_URL");
            problems(() -> newApp(AppOptions.fromProperties(new Properties(), "app"), AppOptions.fromArgs()), missing + "key app.db.url or the flag --db.url");
            App app = newApp(withDb(new Db("u")), map.apply(Map.of("admin", Map.of(), "own", Map.of(), "db", Map.of())));
            equal(List.of(app.db, app.admin, app.own), List.of(new Db("u"), new Http(80), new Http(1)));
            """);
  }

  @Test
  void aTypeMayHoldItselfUpToTheLimits() {
    Compiler.JAVAC
        .clean(
            "@Options(all = true, text = true) public record Route(int id, List<Route> a, List<Route> aA, @Opt(merge = true) Map<String, Route> m) {}")
        .run(
            """
            equal(newRoute(fromArgs("--a.0.a.0.id=7")).a().get(0).a().get(0).id(), 7);
            assertThat(newRoute(fromArgs("--" + "a.0.".repeat(32) + "id=7")).a()).hasSize(1);
            assertThat(thrown(() -> newRoute(fromArgs("--" + "a.0.".repeat(100_000) + "id=7"))).getMessage()).contains("at most 32 groups");
            equal(newRoute(fromInput(dev.optgen.text.Input.env(Map.of("M_".repeat(400) + "X", "1")))), newRoute());

            List<Object> self = new ArrayList<>();
            self.add(Map.of("a", self));
            problems(() -> newRoute(fromMap(Map.of("id", "x", "a", self))), ": the map contains itself, at key \\"a[0].a\\"");
            equal(newRoute(fromInput(dev.optgen.text.Input.map(Map.of("other", self)).ignoreUnknown().expand(Map.of()))), newRoute());
            Map<String, ?> bomb = Map.of("id", 1);
            for (int i = 0; i < 20; i++) {
              bomb = Map.of("a", Collections.nCopies(9, bomb));
            }
            Option exploding = fromMap(bomb);
            assertThat(problemsOn(() -> newRoute(exploding), "")).contains("repeat more than 20000 entries");
            assertThat(help()).containsMatch("(?s)--a\\\\[\\\\*]\\\\.\\\\* +group.*same flags");
            """);
  }

  @Test
  void tenThousandElementsOfTenKeysFitASmallHeap(@TempDir Path folder) throws IOException {
    Path classes =
        Compiler.JAVAC
            .clean(
                "@Options(all = true, text = true) public record Row(int a, int b, int c, int d, int e, String f, String g, String h, String i, String j) {}",
                """
                @Options(all = true, text = true)
                public record App(List<Row> rows) {
                  public static void main(String[] args) throws java.io.IOException {
                    System.out.print(AppOptions.newApp(AppOptions.fromProperties(java.nio.file.Path.of("app.properties"))).rows().size());
                  }
                }
                """)
            .output();
    Files.write(
        folder.resolve("app.properties"),
        IntStream.range(0, 100_000)
            .mapToObj(i -> "rows[" + i / 10 + "]." + (char) ('a' + i % 10) + "=" + i)
            .toList());
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-cp",
                Folders.join(List.of(classes, Folders.locate(Options.class))),
                "acme.App")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(child.getInputStream().readAllBytes(), UTF_8)).endsWith("10000");
  }

  @OnEachCompiler
  void sizesHaveUnits(Compiler compiler) {
    compiler
        .clean(
            """
            @Options(all = true, text = true)
            public record App(@Opt(unit = "B", defaultValue = "16 KiB", min = "1k", max = "2GB") long body, @Opt(unit = "B", defaultValue = "1m") OptionalInt chunk,
                @Opt(unit = "B") List<Integer> steps) {}
            """)
        .run(
            """
            equal(newApp(fromArgs("--steps=512B, 1.5k")), new App(16384, OptionalInt.of(1 << 20), List.of(512, 1536)));
            equal(toMap(withBody(10 << 20), withChunk(1025)), Map.of("body", "10MiB", "chunk", "1025"));
            problems(() -> newApp(fromMap(Map.of("body", 512))), "body: must be at least 1k, got 512 (from key body)");
            """);
  }

  @Test
  void aBuiltGroupWithRulesBetweenItsOptionsReadsBack() {
    Compiler.JAVAC
        .clean(
            """
            @Options(all = true, text = true)
            public record Tls(@Opt(conflictsWith = "cert") boolean insecure, @Opt(defaultValue = "") String cert, @Opt(requires = "key") boolean sign, Optional<String> key) {}
            """,
            "@Options(all = true, text = true) public record App(Tls tls, List<Tls> more) {}")
        .run(
            """
            for (Tls tls : List.of(new Tls(false, "a.pem", false, Optional.empty()), new Tls(true, "", true, Optional.of("k")))) {
              equal(newApp(AppOptions.fromMap(AppOptions.toMap(withTls(tls), withMore(tls)))), new App(tls, List.of(tls)));
            }
            """);
  }
}
