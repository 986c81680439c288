package dev.optgen.processor.objects;

import dev.optgen.processor.harness.AlwaysOn;
import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.OnEachCompiler;

@AlwaysOn(Compiler.ECJ)
class FormsTest {
  @OnEachCompiler
  void record(Compiler compiler) {
    compiler
        .clean(
            """
        public class Outer {
          @Options
          public record Retry(String job, @Opt(defaultValue = "3", min = "1") int attempts, @Opt boolean jitter, @Opt int[]... grid) {
            public Retry { if (attempts == 7) throw new IllegalArgumentException("mine"); }
            @Check private void sane() { if (attempts == 8) throw new IllegalArgumentException("checked"); }
            @DefaultFor("grid") private static int[][] grid0() { return new int[][] {{1}}; }
          }
        }
        """)
        .assertDocumented()
        .run(
            """
        equal(describe(newOuterRetry("a", withJitter())), "Retry[job=a, attempts=3, jitter=true, grid=[[1]]]");
        problemsOn(() -> newOuterRetry(null, withAttempts(0)), "job", "attempts");
        equal(thrown(() -> newOuterRetry("a", withAttempts(7))).getClass(), IllegalArgumentException.class);
        problems(() -> newOuterRetry("a", withAttempts(8)), ": checked");
        """);
  }

  @OnEachCompiler
  void recordConstructors(Compiler compiler) {
    compiler
        .clean(
            "public record Compact(String a, @Opt(defaultValue = \"2\") int b) { @Options public Compact {} }",
            "@Options public record Spelled(@Opt int c, List<String> d) { public Spelled(int c, List<String> d) { this.c = c + 1; this.d = d; } }",
            "@Options(all = true) public record Every(@Opt(required = true) long e, int f) {}")
        .run(
            """
        equal(newCompact("a"), new Compact("a", 2));
        equal(newSpelled(List.of(), withC(1)).c(), 2);
        equal(newEvery(1, withF(2)), new Every(1, 2));
        """);
  }

  @OnEachCompiler
  void privateConstructorWithCheckedExceptions(Compiler compiler) {
    compiler
        .clean(
            """
        public final class Box<T extends Comparable<T>> {
          final String line;
          @Options
          private <U extends Number> Box(T item, @Opt(nullable = true) U weight, @Opt(defaultValue = "x") String... tags) throws java.io.IOException {
            if (tags.length == 0) throw new java.io.FileNotFoundException("no tags");
            line = item + " " + weight + " " + Arrays.toString(tags);
          }
          @Check void light() { if (line.contains("99")) throw new IllegalArgumentException("heavy"); }
        }
        """)
        .assertDocumented()
        .run(
            """
        equal(newBox("a", withWeight(2)).line, "a 2 [x]");
        try {
          newBox("a", withTags());
          throw new AssertionError();
        } catch (java.io.IOException declared) {
          equal(declared.getClass(), java.io.FileNotFoundException.class);
        }
        problems(() -> newBox("a", withWeight(99)), ": heavy");
        """);
  }

  @OnEachCompiler
  void staticMethods(Compiler compiler) {
    compiler
        .clean(
            """
        class Factories {
          @Options
          private static StringBuilder text(@Opt(min = "0") int capacity) { return new StringBuilder(capacity); }
          @Options(name = "Lists", prefix = "")
          static <E, X extends Exception> List<E> list(E item, @Opt(defaultValue = "1") int times, @Opt(nullable = true) X failure) throws X {
            if (failure != null) throw failure;
            return Collections.nCopies(times, item);
          }
          @Options
          static Map.Entry<String, ?> entry(@Opt int times) { return Map.entry("k", times); }
          @Check("times") static void few(int times) { if (times > 5) throw new IllegalArgumentException("many"); }
        }
        """)
        .assertDocumented()
        .runIn(
            "app",
            """
        equal(newStringBuilder(withCapacity(7)).capacity(), 7);
        equal(newList("a", times(2)), List.of("a", "a"));
        equal(thrown(() -> newList("a", failure(new java.io.IOException("mine")))).getMessage(), "mine");
        problems(() -> newList("a", times(6)), "times: many");
        problems(() -> newMapEntry(withTimes(6)), "times: many");
        """);
  }

  @OnEachCompiler
  void namedRequiredValuesAreNotOptions(Compiler compiler) {
    compiler
        .clean(
            """
        @Options(namedRequired = true)
        public record User<T>(@Opt(required = true, secret = true) String email, @Opt(required = true, min = "1") int age,
            List<T> roles, boolean admin, @Opt int level) {}
        """)
        .assertDocumented()
        .run(
            """
        equal(newUser(withEmail("e"), withAge(1), withRoles(List.of("r")), withoutAdmin(), withLevel(2)), new User<>("e", 1, List.of("r"), false, 2));
        equal(Option.class.isAssignableFrom(EmailOption.class), false);
        prints(withEmail("e"), "withEmail(****)");
        problems(() -> newUser(withEmail(null), null, null, withAdmin()),
            "email: must not be null", "age: must not be null", "roles: must not be null");
        """);
  }

  private static final String TOP =
      """
      package lib;
      abstract class Top<A> {
        @Opt(nullable = true) private A hidden;
        @Opt int local = 1;
        @Opt public int open = 2;
        String trace = "";
        @Opt private void bump(int by) { local += by; }
        @Opt protected void mark(A mark) { trace += "top"; }
        @Check("local") static void small(int local) { if (local > 9) throw new IllegalArgumentException("big"); }
        @Check protected void done() { trace += " unused"; }
        @Check private void first() { trace += " first"; }
        @DefaultFor("open") protected static final int OPEN = 3;
      }
      """;
  private static final String MIDDLE =
      """
      package lib;
      public abstract class Middle<B> extends Top<List<B>> {
        @Opt protected int shadowed = 4;
        protected Middle() {}
        protected void log(String text) { trace += text; }
        public String trace() { return trace; }
      }
      """;
  private static final String BOTTOM =
      """
      @Options
      public class Bottom extends lib.Middle<String> {
        String shadowed = "not an option";
        @Opt int own = 5;
        @Opt @Override protected void mark(List<String> mark) { log("bottom" + mark); }
        @Check @Override protected void done() { log(" done"); }
      }
      """;
  private static final String USE_BOTTOM =
      """
      Bottom bottom = newBottom(withHidden("h"), withBump(2), withShadowed(7), withMark(List.of("m")));
      assertThat(describe(bottom).replaceAll("Bottom|[\\\\[\\\\]]", "").split(", ")).asList()
          .containsExactly("hidden=h", "local=3", "open=3", "shadowed=7", "own=5");
      equal(bottom.shadowed, "not an option");
      assertThat(bottom.trace().split(" ")).asList().containsExactly("bottom[m]", "done", "first");
      problems(() -> newBottom(withLocal(10)), "local: big");
      """;

  @OnEachCompiler
  void inheritsWhatThePackageCannotSee(Compiler compiler) {
    compiler
        .clean(TOP, MIDDLE, BOTTOM)
        .run(USE_BOTTOM)
        .run(
            "equal(describe(newBottom()), \"Bottom[hidden=null, local=1, open=3, shadowed=4, own=5]\");");
  }

  @OnEachCompiler
  void inheritsFromClassFiles(Compiler compiler) {
    compiler
        .job(BOTTOM)
        .against(compiler.clean(TOP, MIDDLE))
        .compile()
        .assertClean()
        .run(USE_BOTTOM);
  }

  @OnEachCompiler
  void allTakesInheritedFields(Compiler compiler) {
    compiler
        .clean(
            "public class Plain { private int inherited = 1; }",
            "@Options(all = true) public class Child extends Plain { int own; }",
            "@Options(prefix = \"set\") public class Grandchild extends Child { int unmarked; }")
        .run(
            """
        equal(ChildOptions.describe(newChild(withInherited(2))), "Child[inherited=2, own=0]");
        equal(GrandchildOptions.describe(newGrandchild(setOwn(3))), "Grandchild[inherited=1, own=3]");
        """);
  }
}
