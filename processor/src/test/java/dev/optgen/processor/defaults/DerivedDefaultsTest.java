package dev.optgen.processor.defaults;

import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.OnEachCompiler;

/** Defaults that follow other options, and defaults that are not checked. */
class DerivedDefaultsTest {
  @OnEachCompiler
  void aDefaultFollowsValuesThatHaveNoProblem(Compiler compiler) {
    compiler
        .clean(
            """
        @Options(all = true, copy = true, text = true)
        public record Pool(@Opt(min = "1") long last, @Opt(min = "1") int idle, @Opt(min = "1", defaultValue = "10") int max, List<String> names, double share) {
          @DefaultFor("last") private static int last(int idle) { return idle + 1; }
          @DefaultFor("idle") static int idle(int max) { return 100 / (max - 3) > 0 ? max / 2 : 0; }
          static int idle(long other) { throw new AssertionError(); }
          @DefaultFor("names") static List<String> names(long last, int max) { return Arrays.asList(last + "/" + max); }
          @DefaultFor("share") static double share(int max) { return Double.NaN; }
        }
        """)
        .assertDocumented()
        .run(
            """
        equal(newPool(), new Pool(6, 5, 10, List.of("6/10"), Double.NaN));
        equal(newPool(withIdle(1), fromArgs("--max=20")), new Pool(2, 1, 20, List.of("2/20"), Double.NaN));
        problemsOn(() -> newPool(withMax(0)), "max");
        problemsOn(() -> newPool(fromArgs("--max=x")), "max");
        problemsOn(() -> newPool(withMax(0), withLast(0)), "last", "max");
        problems(() -> newPool(withMax(1)), "idle: must be at least 1, got 0");
        equal(copyOf(newPool(), withMax(20)), newPool(withMax(20)));
        equal(copyOf(newPool(withIdle(2)), List.of(withMax(20))), newPool(withIdle(2), withMax(20)));
        equal(copyOf(newPool(withIdle(2), withMax(3)), withMax(20)).idle(), 2);
        """);
  }

  @OnEachCompiler
  void onlyAGivenOrChangedValueIsChecked(Compiler compiler) {
    compiler
        .clean(
            """
        @Options(all = true, copy = true)
        public class Cache {
          @Opt(min = "0", checkDefault = false) private long weight = -1;
          @Opt(checkDefault = false) Runnable hook;
          @Opt(minSize = 2, checkDefault = false) Collection<String> tags = new ArrayDeque<>();
          int size = 4;
          int half;
          @DefaultFor("half") static int half(int size) { return size / 2; }
          @Check("weight") static void even(long weight) { if (weight % 2 != 0) throw new IllegalArgumentException("odd"); }
          @Opt void kilos(long kilos) { weight = kilos * 1000; }
          @Opt void halve(int to) { half = to; }
          @Opt void tag(String tag) { tags.add(tag); }
        }
        """,
            "@Options(all = true, copy = true) public record Span(@Opt(min = \"0\", defaultValue = \"-1\", checkDefault = false) int limit, @Opt(checkDefault = false) String name) {}")
        .run(
            """
        equal(CacheOptions.describe(newCache(withHalve(0))), "Cache[weight=-1, hook=null, tags=[], size=4, half=2]");
        problems(() -> newCache(withWeight(-1), withHook(null)), "weight: must be at least 0, got -1", "hook: must not be null");
        problemsOn(() -> newCache(withKilos(-1), withTag("a")), "weight", "tags");
        problems(() -> newCache(withWeight(1)), "weight: odd");
        equal(newCache(withHalve(9), withSize(2)).half, 9);
        equal(CacheOptions.optionsOf(CacheOptions.copyOf(newCache())), List.of(withSize(4), withHalf(2)));
        equal(SpanOptions.optionsOf(newSpan()), List.of());
        equal(SpanOptions.optionsOf(newSpan(withLimit(1))), List.of(withLimit(1)));
        """);
  }

  @OnEachCompiler
  void aCollectionThatAnOptionMethodAssignsIsGivenEvenIfItIsEmpty(Compiler compiler) {
    compiler
        .clean(
            """
        @Options(all = true)
        public class Node {
          int size = 2;
          List<Integer> peers;
          Map<String, Integer> weights;
          @Opt(minSize = 1, checkDefault = false) private int[] ports = {};
          @Opt(minSize = 1, checkDefault = false, nullable = true) Set<String> zones;
          @DefaultFor("peers") static List<Integer> peers(int size) { return List.of(size); }
          @DefaultFor("weights") static Map<String, Integer> weights(int size) { return Map.of("all", size); }
          @Opt void alone() { peers = List.of(); weights = new HashMap<>(); }
          @Opt void closed() { ports = new int[0]; }
          @Opt void grow() { size++; }
        }
        """)
        .run(
            """
        equal(NodeOptions.describe(newNode(withGrow(), withGrow())), "Node[size=4, peers=[4], weights={all=4}, ports=[], zones=null]");
        equal(NodeOptions.describe(newNode(withAlone(), withGrow())), "Node[size=3, peers=[], weights={}, ports=[], zones=null]");
        problemsOn(() -> newNode(withClosed()), "ports");
        """);
  }

  @OnEachCompiler
  void anInitialiserLetsAnOptionMethodGiveZero(Compiler compiler) {
    compiler
        .clean(
            """
        @Options(all = true)
        public class Pool {
          int size = 4;
          int idle = -1;
          @DefaultFor("idle") static int idle(int size) { return size / 2; }
          @Opt void lean() { idle = 0; }
        }
        """)
        .run("equal(List.of(newPool().idle, newPool(withLean()).idle), List.of(2, 0));");
  }

  @OnEachCompiler
  void aCopyTakesANullDefaultForAnEmptyOptional(Compiler compiler) {
    compiler
        .clean(
            """
        @Options(all = true, copy = true)
        public record Part(int n, Optional<String> name, OptionalInt next) {
          @DefaultFor("name") static Optional<String> name(int n) { return n == 0 ? null : Optional.of("n" + n); }
          @DefaultFor("next") static OptionalInt next(int n) { return n == 0 ? null : OptionalInt.of(n + 1); }
        }
        """)
        .run(
            "equal(copyOf(newPart(), withN(3)), new Part(3, Optional.of(\"n3\"), OptionalInt.of(4)));");
  }
}
