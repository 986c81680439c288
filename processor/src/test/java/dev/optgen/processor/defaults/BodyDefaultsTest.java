package dev.optgen.processor.defaults;

import dev.optgen.processor.harness.AlwaysOn;
import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.OnEachCompiler;

/** The body of an accessor as its default. */
@AlwaysOn(Compiler.PORTABLE)
class BodyDefaultsTest {
  @OnEachCompiler
  void aBodyRunsOnceIfNeededAndSeesFinalValues(Compiler compiler) {
    compiler
        .clean(
            """
        @Options(copy = true) public interface Plan {
          List<String> RUNS = new ArrayList<>();
          @Opt(min = "1") default int sum() { RUNS.add("sum"); return steps().size() + half() + half(); }
          @Opt(min = "1") int half();
          @DefaultFor("half") static int half(int size) { return size / 2; }
          @Opt(min = "2") default int size() { RUNS.add("size"); return 8; }
          @Opt(singular = "step") default Set<String> steps() { RUNS.add("steps"); return new TreeSet<>(Set.of("m")); }
          @Opt(min = "0") default int last() { return 0; }
        }
        """)
        .run(
            """
        prints(newPlan(withStep("z"), withStep("a")), "Plan[sum=11, half=4, size=8, steps=[a, m, z], last=0]");
        equal(Plan.RUNS, List.of("sum", "steps", "size"));
        Plan.RUNS.clear();
        prints(newPlan(withStep("x"), withSteps("y"), withStep("z"), withSize(2), withSum(1)), "Plan[sum=1, half=1, size=2, steps=[y, z], last=0]");
        equal(Plan.RUNS, List.of());
        problemsOn(() -> newPlan(withSize(0), withLast(-1)), "size", "last");
        problemsOn(() -> newPlan(withStep(null)), "steps");
        equal(copyOf(newPlan(), withSize(4), withStep("a")), newPlan(withSize(4), withStep("a")));
        prints(copyOf(newPlan(withSum(3), withStep("n")), withSize(4), withStep("a")), "Plan[sum=3, half=2, size=4, steps=[a, m, n], last=0]");
        """);
  }

  @OnEachCompiler
  void aCycleIsOneProblemAndWhatABodyThrowsPassesThrough(Compiler compiler) {
    compiler
        .clean(
            """
        @Options public interface Ring {
          @Opt default int outside() { return a(); }
          @Opt default int a() { try { return b(); } catch (RuntimeException e) { return 0; } }
          @Opt default int b() { if (broken()) throw new IllegalStateException("bug"); return a(); }
          @Opt boolean broken();
          @Opt default java.util.function.IntSupplier later() { return this::outside; }
        }
        """)
        .run(
            """
        problems(() -> newRing(), "a: is part of a cycle of defaults, [a, b]; give one of these");
        equal(newRing(withB(4)).later().getAsInt(), 4);
        equal(thrown(() -> newRing(withBroken())).getMessage(), "bug");
        """);
  }

  @OnEachCompiler
  void aBodyRunsOnlyOnceWhateverAnotherBodyCatches(Compiler compiler) {
    compiler
        .clean(
            """
        public final class Log { public static final List<String> RUNS = new ArrayList<>(); private Log() {} }
        """,
            """
        @Options public interface Greedy {
          @Opt(min = "0") int size();
          @Opt boolean broken();
          @Opt default int first() {
            Log.RUNS.add("first");
            try { return second(); } catch (Throwable thrown) { return -1; }
          }
          @Opt default int second() {
            Log.RUNS.add("second");
            if (broken()) throw new IllegalStateException("bug");
            return size();
          }
          @Opt(min = "1") default int third() { Log.RUNS.add("third"); return second(); }
          @Opt(min = "1") default int last() { Log.RUNS.add("last"); return 0; }
        }
        """)
        .run(
            """
        problemsOn(() -> newGreedy(withSize(-1)), "size", "last");
        equal(Log.RUNS, List.of("first", "second", "third", "last"));
        Log.RUNS.clear();
        equal(thrown(() -> newGreedy(withBroken())).getMessage(), "bug");
        equal(Log.RUNS, List.of("first", "second", "third"));
        """);
  }

  @OnEachCompiler
  void moreBodiesThanAWordHasBitsMayEachNeedTheNext(Compiler compiler) {
    for (int count : new int[] {33, 65}) {
      StringBuilder bodies = new StringBuilder();
      for (int i = 0; i < count; i++) {
        bodies.append("@Opt default int f%d() { return f%d() + 1; }".formatted(i, i + 1));
      }
      compiler
          .clean(
              "@Options public interface Chain {%s @Opt(min = \"0\") int f%d(); }"
                  .formatted(bodies, count))
          .run(
              """
          equal(newChain().f0(), %d);
          equal(newChain(withF32(0)).f0(), 32);
          problemsOn(() -> newChain(withF%<d(-1)), "f%<d");
          """
                  .formatted(count));
    }
  }

  @OnEachCompiler
  void aSecretThatABodyHasReadShowsNowhere(Compiler compiler) {
    compiler
        .clean(
            """
        @Options(text = true) public interface Login {
          @Opt(secret = true) default String password() { return "hunter2"; }
          @Opt default String pair() { return "u:" + password(); }
          @Opt(pattern = "[a-z]+") default String url() { return "db://" + pair(); }
          @Opt default String header() { return pair(); }
          @Check("header") static void check(String header) { if (header.contains(":")) throw new IllegalArgumentException(header); }
          @Opt(max = "5") default int port() { return 8080; }
          @Opt default int backlog() { return 4096; }
        }
        """)
        .run(
            """
        problems(() -> newLogin(), "url: must match [a-z]+, got ****",
            "header: is not valid; the reason is left out, as it may show a secret", "port: must be at most 5, got 8080");
        problems(() -> newLogin(withPair("p"), withPort(1)), "url: must match [a-z]+, got db://p");
        assertThat(help()).contains("4096");
        assertThat(help()).doesNotContain("hunter2");
        """);
  }

  @OnEachCompiler
  void aCopyRecomputesANullableOptional(Compiler compiler) {
    compiler
        .clean(
            "@Options(copy = true) public interface Note { @Opt int n(); @Opt(nullable = true) default Optional<String> text() { return Optional.of(\"n\" + n()); } }")
        .run("equal(copyOf(newNote(), withN(2)).text(), Optional.of(\"n2\"));");
  }

  @OnEachCompiler
  void aCopyChecksAnImplementationOfAnotherKind(Compiler compiler) {
    compiler
        .clean(
            """
        @Options(copy = true) public interface Range {
          int low();
          @Opt(min = "1") default int high() { return low() + 1; }
          @Opt(checkDefault = false, min = "0") default int step() { return -1; }
          @Check private void ordered() { if (low() > high()) throw new IllegalArgumentException("upside down"); }
        }
        """)
        .run(
            """
        prints(copyOf(() -> 4), "Range[low=4, high=5, step=-1]");
        problemsOn(() -> copyOf(() -> -4), "high");
        problemsOn(() -> copyOf(() -> 4, withStep(-1)), "step");
        problems(() -> copyOf(() -> 4, withHigh(2)), ": upside down");
        """);
  }
}
