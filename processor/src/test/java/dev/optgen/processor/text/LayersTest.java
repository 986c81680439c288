package dev.optgen.processor.text;

import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.OnEachCompiler;
import org.junit.jupiter.api.Test;

/** A later source changes what earlier ones gave, and nothing is lost without a word. */
class LayersTest {

  private static final String NODE =
      "@Options(all = true, text = true) public record Node(String url, @Opt(secret = true) Optional<String> key, Optional<Integer> weight) {}";

  private static final String HELPERS =
      """
      java.util.function.Function<String, AppOptions.Option> flags = line -> AppOptions.fromArgs(line.split(" "));
      java.util.function.Function<Map<String, ?>, AppOptions.Option> map = AppOptions::fromMap;
      java.util.function.Function<String, AppOptions.Option> env = line -> {
        Map<String, String> all = new HashMap<>();
        Arrays.stream(line.split(" ")).forEach(each -> all.put("APP_" + each.split("=")[0], each.split("=")[1]));
        try {
          return AppOptions.fromInput(dev.optgen.text.Input.env(all).prefix("APP"));
        } catch (java.io.IOException e) {
          throw new AssertionError(e);
        }
      };
      java.util.function.Function<String, Node> node = url -> new Node(url, Optional.empty(), Optional.empty());
      """;

  @OnEachCompiler
  void anIndexChangesOneElementOfAMergingList(Compiler compiler) {
    compiler
        .clean(
            NODE,
            """
            @Options(all = true, text = true, copy = true)
            public interface App {
              @Opt(merge = true, singular = "node") List<Node> nodes();
              @Opt(merge = true, singular = "port") default List<Integer> ports() { return List.of(80, 443); }
              @Opt(merge = true) List<List<String>> grid();
              @Opt(merge = true) Optional<List<String>> words();
              @Opt(merge = true) Map<String, List<String>> headers();
            }
            """)
        .run(
            HELPERS
                + """
            Node a = node.apply("a");
            Node keyed = new Node("b", Optional.of("k"), Optional.empty());
            var file = map.apply(Map.of("nodes", List.of(Map.of("url", "a"), Map.of("url", "b"))));
            equal(newApp(file, env.apply("NODES_1_KEY=k")).nodes(), List.of(a, keyed));
            equal(newApp(file, map.apply(Map.of("nodes", Map.of("1", Map.of("key", "k"))))).nodes(), List.of(a, keyed));
            equal(newApp(withNode(a), withNode(node.apply("b")), flags.apply("--nodes.1.key=k --nodes.2.url=a"), withNode(a)).nodes(), List.of(a, keyed, a, a));
            equal(AppOptions.copyOf(newApp(file), env.apply("NODES_1_KEY=k")).nodes(), List.of(a, keyed));
            equal(newApp(file, map.apply(Map.of("nodes", List.of(Map.of("url", "a"))))).nodes(), List.of(a));
            equal(newApp(file, flags.apply("--nodes=")).nodes(), List.of());
            equal(newApp(file, map.apply(Map.of("nodes", Collections.singletonMap("1", null)))), newApp(file));
            problems(() -> newApp(file, flags.apply("--nodes.3.url=d")), "nodes: index 2 is missing before flag --nodes.3.url; number the items from 0, without a gap");
            problemsOn(() -> newApp(file, flags.apply("--nodes.2.key=k")), "nodes[2].url");

            equal(newApp(env.apply("PORTS_1=8443 PORTS_2=9")).ports(), List.of(80, 8443, 9));
            equal(newApp(withPort(1), flags.apply("--ports.2=2"), withPort(3)).ports(), List.of(80, 443, 2, 3));
            equal(newApp(flags.apply("--ports=1,2 --ports=3"), map.apply(Map.of("ports[0]", "7"))).ports(), List.of(7, 2, 3));
            equal(newApp(map.apply(Map.of("ports", List.of(1)))).ports(), List.of(1));
            problemsOn(() -> newApp(flags.apply("--ports.0=x")), "ports[0]");
            problemsOn(() -> newApp(flags.apply("--ports=1 --ports.0=2")), "ports");
            problemsOn(() -> newApp(map.apply(Map.of("ports", Map.of("a", 1)))), "ports");

            equal(newApp(map.apply(Map.of("grid", List.of("a, b", "c"))), flags.apply("--grid.0.1=x")).grid(), List.of(List.of("a", "x"), List.of("c")));
            problemsOn(() -> newApp(flags.apply("--grid.0.1=x")), "grid");
            equal(newApp(flags.apply("--words.0=a"), flags.apply("--words.1=b")).words(), Optional.of(List.of("a", "b")));
            equal(newApp(flags.apply("--headers.vary=a,b"), flags.apply("--headers.vary.0=c")).headers(), Map.of("vary", List.of("c")));
            """);
  }

  @Test
  void aVariableChangesTheEntryThatItMatches() {
    Compiler.JAVAC
        .clean(
            NODE,
            """
            @Options(all = true, text = true)
            public record App(@Opt(merge = true, defaultValue = "new-cart=on") Map<String, Boolean> on, @Opt(merge = true) Map<String, Node> zones,
                @Opt(merge = true) Map<String, Map<String, Integer>> deep, @Opt(merge = true) Map<Integer, String> codes,
                @Opt(merge = true, secret = true) Map<String, String> vault) {}
            """)
        .run(
            HELPERS
                + """
            var off = env.apply("ON_NEW_CART=off");
            equal(newApp(off).on(), Map.of("new-cart", false));
            equal(AppOptions.toMap(off), Map.of("on.new-cart", "false"));
            equal(newApp(flags.apply("--on.new_cart"), off).on(), Map.of("new-cart", true, "new_cart", false));
            equal(newApp(env.apply("ON_A_B=on"), flags.apply("--on.darkMode"), env.apply("ON_DARK_MODE=off")).on(), Map.of("new-cart", true, "a_b", true, "darkMode", false));
            equal(newApp(flags.apply("--on.newCart=off")).on(), Map.of("new-cart", true, "newCart", false));
            problems(() -> newApp(flags.apply("--on.newCart"), off),
                "on: variable APP_ON_NEW_CART matches several entries, \\"new-cart\\" and \\"newCart\\"; rename one, or use a key or flag");
            problemsOn(() -> newApp(env.apply("ON_NEW_CART=off ON_NEWCART=on")), "on");
            assertThat(problemsOn(() -> newApp(flags.apply("--vault.se-same=1 --vault.Sesame=2"), env.apply("VAULT_SESAME=3")), "vault")).doesNotContain("same");

            var york = AppOptions.fromArgs("--zones[New York].url=a", "--deep.A-b.C-d=1", "--codes[-1]=minus");
            App app = newApp(york, env.apply("ZONES_NEW_YORK_WEIGHT=2 DEEP_AB_C_D=2 CODES_1=plus"));
            equal(app.zones(), Map.of("New York", new Node("a", Optional.empty(), Optional.of(2))));
            equal(app.deep(), Map.of("A-b", Map.of("C-d", 2)));
            equal(app.codes(), Map.of(-1, "minus", 1, "plus"));
            assertThat(AppOptions.explain(york, env.apply("ZONES_NEW_YORK_WEIGHT=2"))).doesNotContain("Worth a look");
            problemsOn(() -> newApp(AppOptions.fromArgs("--zones[a --deep x")), "");

            var many = java.util.stream.IntStream.range(0, 300).mapToObj(i -> flags.apply("--codes." + i + "=x")).toList();
            equal(newApp(many).codes().size(), 300);
            """);
  }

  @OnEachCompiler
  void textThatClearsAnOptionEndsItsConflicts(Compiler compiler) {
    compiler
        .clean(
            NODE,
            """
            @Options(all = true, text = true)
            public record App(@Opt(conflictsWith = {"proxy", "limit", "hosts", "nodes", "cert", "extra"}) boolean direct, Optional<Node> proxy,
                @Opt(nullable = true) Integer limit, @Opt(singular = "host") List<String> hosts, List<Node> nodes, @Opt(defaultValue = "") String cert,
                @Opt(merge = true) Map<String, String> extra) {}
            """)
        .run(
            HELPERS
                + """
            var all = flags.apply("--proxy.url=p --limit=1 --hosts=a --nodes.0.url=n --cert=c");
            var none = map.apply(Map.of("proxy", "", "limit", "", "hosts", "", "nodes", List.of(), "cert", "", "direct", true));
            equal(newApp(all, none), newApp(withDirect()));
            problemsOn(() -> newApp(none, flags.apply("--proxy.url=p")), "direct");
            problemsOn(() -> newApp(none, withHost("a")), "direct");
            problemsOn(() -> newApp(none, withLimit(null)), "direct");
            problemsOn(() -> newApp(flags.apply("--extra.a=1"), flags.apply("--extra= --direct")), "direct");
            """);
  }

  @Test
  void whatWasReplacedIsNamed() {
    Compiler.JAVAC
        .clean(
            NODE,
            """
            @Options(all = true, text = true)
            public record App(List<Node> nodes, Optional<Node> proxy, @Opt(nullable = true) Node main, Map<String, String> labels,
                @Opt(merge = true, singular = "level") Map<String, String> levels, @Opt(secret = true) Map<String, String> vault) {}
            """)
        .run(
            HELPERS
                + """
            String dropped = " was dropped, as a later source or option replaced what held it";
            problems(() -> newApp(flags.apply("--nodes.0.url=a"), env.apply("NODES_0_KEY=k")),
                "nodes[0].url: must not be null; give it by calling withUrl, or with the variable APP_NODES_0_URL; the value from flag --nodes.0.url" + dropped);
            assertThat(problemsOn(() -> newApp(withNodes(node.apply("a")), env.apply("NODES_0_KEY=k")), "nodes[0].url")).endsWith("from code" + dropped);
            assertThat(problemsOn(() -> newApp(withMain(node.apply("a")), env.apply("MAIN_KEY=k")), "main.url")).endsWith("from code" + dropped);
            assertThat(problemsOn(() -> newApp(flags.apply("--main.url=a"), withMain(withWeight(1))), "main.url")).endsWith("--main.url" + dropped);
            assertThat(problemsOn(() -> newApp(flags.apply("--proxy.url=a"), flags.apply("--proxy="), env.apply("PROXY_KEY=k")), "proxy.url")).endsWith(dropped);
            assertThat(problemsOn(() -> newApp(flags.apply("--nodes.0.url=a"), env.apply("NODES_0_URL=b NODES_1_KEY=k")), "nodes[1].url")).doesNotContain("replaced");

            String table = AppOptions.explain(withLevel("own", "1"), flags.apply("--nodes.0.url=a --nodes.0.weight=1 --labels.a=1 --labels.b=2 --vault.sesame=1"),
                flags.apply("--nodes.0.url=b --labels.b=3 --vault.other=2 --levels.more=2"));
            assertThat(table).contains("withLevel(own, 1)");
            assertThat(table).endsWith("Worth a look:\\n  nodes[0].weight from flag --nodes.0.weight" + dropped + "\\n  labels.a from flag --labels.b" + dropped + "\\n");
            """);
  }

  @Test
  void toMapLeavesOutWhatWouldNotReadBack() {
    Compiler.JAVAC
        .clean(
            NODE,
            """
            @Options(all = true, text = true)
            public record App(@Opt(merge = true, defaultValue = "search=on") Map<String, Boolean> on, @Opt(merge = true, defaultValue = "1, 2", singular = "port") List<Integer> ports,
                @Opt(merge = true) List<Node> nodes) {
              @DefaultFor("nodes") static final List<Node> USUAL = List.of(new Node("a", Optional.empty(), Optional.of(1)));
            }
            """)
        .run(
            HELPERS
                + """
            Node heavy = new Node("b", Optional.empty(), Optional.of(2));
            for (var given : List.of(withOn(Map.of("search", false, "cart", true)), flags.apply("--on.cart"), flags.apply("--on=cart=on"), withPorts(7), flags.apply("--ports.1=5"),
                AppOptions.allOf(withPorts(7, 8), flags.apply("--ports.2=9")), withNodes(), withNodes(heavy, node.apply("c")), flags.apply("--nodes.0.url=b"))) {
              equal(newApp(map.apply(AppOptions.toMap(given))), newApp(given));
            }
            for (var given : List.of(withOn(Map.of("cart", true)), withOn(Map.of()), withNodes(node.apply("b")), map.apply(Map.of("nodes", List.of(Map.of("url", "b")))),
                AppOptions.allOf(withPorts(7), flags.apply("--ports.0=9")), AppOptions.allOf(withPort(3), flags.apply("--ports.2=9")))) {
              equal(AppOptions.toMap(given), Map.of());
            }
            """);
  }

  @Test
  void aListOrSingleValueIsNoGroup() {
    Compiler.JAVAC
        .clean(
            NODE,
            "@Options(all = true, text = true) public record Db(Node main) {}",
            "@Options(all = true, text = true) public record App(@Opt(nullable = true) Db db, List<Db> more) {}")
        .run(
            """
            for (Object wrong : List.of(List.of(Map.of("url", "sesame")), "sesame", "", 5)) {
              var maps = Map.of("db", Map.of("db", wrong), "db.main", Map.of("db", Map.of("main", wrong)), "more[0].main", Map.of("more", List.of(Map.of("main", wrong))));
              for (var each : maps.entrySet()) {
                var source = AppOptions.fromInput(dev.optgen.text.Input.map(each.getValue()).ignoreUnknown());
                String message = problemsOn(() -> newApp(source), each.getKey());
                assertThat(message).contains("must be a map");
                assertThat(message).doesNotContain("sesame");
              }
            }
            var listed = AppOptions.fromInput(dev.optgen.text.Input.map(Map.of("app", List.of())).prefix("app"));
            problems(() -> newApp(listed), ": the value of key app must be a map, got a list");
            """);
  }

  @Test
  void eachObjectHasItsOwnEnumSets() {
    Compiler.JAVAC
        .clean(
            "@Options(text = true) public record Shift(EnumSet<DayOfWeek> days) {}",
            """
            @Options(all = true, text = true)
            public record App(EnumSet<DayOfWeek> days, Optional<EnumSet<DayOfWeek>> maybe, List<EnumSet<DayOfWeek>> weeks,
                @Opt(merge = true) Map<String, EnumSet<DayOfWeek>> teams, List<Shift> shifts) {}
            """)
        .run(
            """
            var source = AppOptions.fromArgs("--days=monday", "--maybe=monday", "--weeks.0=monday", "--teams.a=monday", "--shifts.0.days=monday");
            java.util.function.Function<App, List<EnumSet<DayOfWeek>>> sets =
                app -> List.of(app.days(), app.maybe().get(), app.weeks().get(0), app.teams().get("a"), app.shifts().get(0).days());
            sets.apply(newApp(source)).forEach(EnumSet::clear);
            equal(sets.apply(newApp(source)), Collections.nCopies(5, EnumSet.of(DayOfWeek.MONDAY)));
            """);
  }
}
