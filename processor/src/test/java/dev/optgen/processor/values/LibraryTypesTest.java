package dev.optgen.processor.values;

import static com.google.common.truth.Truth.assertThat;

import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.OnEachCompiler;
import dev.optgen.processor.harness.PartialBuild;
import dev.optgen.processor.harness.Result;

/** Optional numbers, varargs, sorted defaults, nullable parts and API status. */
class LibraryTypesTest {
  @OnEachCompiler
  void optionalNumbersBehaveLikeOptional(Compiler compiler) {
    compiler
        .clean(
            """
        @Options(text = true, all = true)
        public record Limits(@Opt(min = "1") OptionalInt count, @Opt(defaultValue = "5") OptionalLong size,
            @jakarta.validation.constraints.Positive OptionalDouble share, @Opt(nullable = true) OptionalInt unset) {
          @Check("size") static void even(long size) { if (size == 3) throw new IllegalArgumentException("three"); }
        }
        """)
        .assertDocumented()
        .run(
            """
        equal(newLimits(withCount(null), withUnset(null)), new Limits(OptionalInt.empty(), OptionalLong.of(5), OptionalDouble.empty(), null));
        equal(withCount(1), withCount(OptionalInt.of(1)));
        problems(() -> newLimits(withCount(0), withSize(3), withShare(0)), "count: must be at least 1, got 0", "size: three", "share: must be greater than 0, got 0.0");
        equal(newLimits(fromArgs("--count=2", "--size=")), newLimits(withCount(2), withSize(OptionalLong.empty())));
        equal(toMap(withShare(0.5), withCount(OptionalInt.empty())), Map.of("share", "0.5"));
        """);
  }

  @OnEachCompiler
  void varargsStartEmptyUnlessTheyAreNullable(Compiler compiler) {
    compiler
        .clean(
            "@Options public record Row(@Opt int[] plain, @Opt String... cells) {}",
            "@Options public record Loose(@Opt(nullable = true) int... marks) {}",
            "public class Made { @SafeVarargs @Options static <T extends Number> StringBuilder of(@Opt T... items) { return new StringBuilder().append(items.length); } }")
        .run(
            """
        equal(newRow(withPlain()).cells().length, 0);
        problemsOn(() -> newRow(), "plain");
        equal(newLoose().marks(), null);
        prints(newStringBuilder(), "0");
        """);
  }

  @OnEachCompiler
  void aSortedDefaultKeepsItsOrder(Compiler compiler) {
    compiler
        .clean(
            """
        @Options(copy = true)
        public class Request {
          @Opt(singular = "header") private Map<String, Integer> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
          @Opt Set<Object> codes = new TreeSet<>(Set.of(2));
          @Opt(nullable = true) Set<? extends String> plain;
          Map<String, Integer> headers() { return headers; }
        }
        """,
            """
        @Options public record Tags(@Opt(singular = "tag") Set<String> tags) {
          @DefaultFor("tags") static Set<String> none() { return new TreeSet<>(Comparator.reverseOrder()); }
        }
        """)
        .run(
            """
        Request request = newRequest(withHeaders(Map.of("b", 1)), withHeader("A", 2), withHeader("a", 3), withCodes(List.of(9, 1)));
        prints(List.of(request.headers(), request.codes, copyOf(request, withHeader("B", 4)).headers()), "[{A=3, b=1}, [1, 9], {A=3, b=4}]");
        assertThat(thrown(() -> request.headers().clear())).isInstanceOf(UnsupportedOperationException.class);
        problems(() -> newRequest(withHeaders(Map.of("a", 1, "A", 2)), withHeader("b", 1), withCodes(List.of(1, "x"))),
            "headers: must have keys that the order of its default accepts and tells apart",
            "codes: must have elements that the order of its default accepts and tells apart");
        problems(() -> newRequest(withHeader(null, 1)), "headers: must not contain a null key");
        newRequest(withHeader(null, 1), withHeaders(Map.of()));
        prints(newTags(withTag("a"), withTag("b")).tags(), "[b, a]");
        """);
  }

  @OnEachCompiler
  void aCopyTakesItsOrderFromTheDefaultBeforeTheBase(Compiler compiler) {
    compiler
        .clean(
            """
        @Options(copy = true, builder = true)
        public class Request {
          @Opt(singular = "header", nullable = true) Map<String, Integer> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
          @Opt Set<String> plain = new HashSet<>();
        }
        """,
            """
        @Options(copy = true, all = true)
        public record Tags<T>(@Opt(singular = "tag", nullable = true) Set<String> tags, Set<Integer> codes, Map<T, T> read) {
          @DefaultFor("tags") private static Set<String> none() { return new TreeSet<>(Comparator.reverseOrder()); }
          @DefaultFor("codes") static final SortedSet<Integer> CODES = new TreeSet<>();
          @DefaultFor("read") static <T> Map<T, T> load() throws Throwable { throw new java.io.IOException(); }
        }
        """)
        .run(
            """
        Request base = newRequest(withHeaders(null));
        equal(copyOf(base).headers, null);
        equal(copyOf(base, withHeader("A", 1)).headers.get("a"), 1);
        equal(builder(base).headers(Map.of("A", 1)).build().headers.get("a"), 1);
        base.headers = new TreeMap<>(Map.of("B", 1, "a", 2));
        base.plain = new TreeSet<>(Set.of("m"));
        prints(copyOf(base).headers, "{a=2, B=1}");
        prints(copyOf(base, withPlain("z", "a")).plain, "[a, z]");
        base.headers = Map.of("a", 1, "A", 2);
        problems(() -> copyOf(base), "headers: must have keys that the order of its default accepts and tells apart");
        Runnable throwsNothingChecked = () -> prints(
            copyOf(new Tags<>(null, new LinkedHashSet<>(List.of(2, 1)), Map.of(1, 1)), withTag("a"), withTag("b")),
            "Tags[tags=[b, a], codes=[1, 2], read={1=1}]");
        throwsNothingChecked.run();
        """);
  }

  @OnEachCompiler
  void partsAndBoundsMayBeNullable(Compiler compiler) {
    compiler
        .clean(
            """
        import org.jspecify.annotations.*;
        @NullMarked @Options(all = true, copy = true)
        public record Box<T extends @Nullable Object>(T value, @Opt(singular = "cell") List<@Nullable String> cells, Map<String, @Nullable Integer> map, List<T> items) {}
        """)
        .assertDocumented()
        .run(
            """
        Box<String> box = newBox(withValue(null), withCell(null), withMap(Collections.singletonMap("k", null)), withItems(Collections.singleton(null)));
        prints(copyOf(box), "Box[value=null, cells=[null], map={k=null}, items=[null]]");
        problems(() -> newBox(withMap(Collections.singletonMap(null, 1))), "value: must not be null; give it by calling withValue", "map: must not contain a null key");
        """);
  }

  @OnEachCompiler
  void apiStatusCarriesOver(Compiler compiler) {
    Result result =
        compiler
            .clean(
                "public class Status { @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME) public @interface Experimental {} }",
                "@java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME) public @interface API { DayOfWeek status(); String[] to() default {}; }",
                "@java.lang.annotation.Target(java.lang.annotation.ElementType.FIELD) public @interface Beta {}",
                """
        @Options(builder = true)
        public class Server {
          /** The port.
           * @since 1.2 */
          @Opt @Status.Experimental @API(to = {"$L", "b"}, status = DayOfWeek.MONDAY) @Beta int port;
        }
        """)
            .assertDocumented();
    result.run(
        """
        for (var method : List.of(ServerOptions.class.getMethod("withPort", int.class), Builder.class.getMethod("port", int.class))) {
          equal(method.getAnnotation(API.class).to(), new String[] {"$L", "b"});
          equal(method.isAnnotationPresent(Status.Experimental.class), true);
        }
        """);
    assertThat(result.generated("ServerOptions").split("@since 1.2", -1)).hasLength(3);
  }

  @OnEachCompiler
  void aRepeatedStatusCarriesOver(Compiler compiler) {
    String kept = "import java.lang.annotation.*; @Retention(RetentionPolicy.RUNTIME) ";
    Result whole =
        compiler.clean(
            kept
                + """
        @Repeatable(API.List.class) public @interface API {
          String value();
          int since() default 0;
          String[] to() default "all";
          @Retention(RetentionPolicy.RUNTIME) @interface List { API[] value(); }
        }
        """,
            """
        public abstract class Base {
          @Opt @API(value = "a", since = 1) @API(to = {}, value = "b") int twice;
          @Opt @API.List(@API("c")) @API("d") void both(int n) {}
          @Opt @API(value = "e", to = {}) int once;
        }
        """,
            "@Options(builder = true) public final class Server extends Base {}",
            "@Options public record Point(@Opt @API(\"x\") @API(\"y\") int x) {}");
    whole.run(
        """
        java.util.function.Function<java.lang.reflect.Method, Object> marks = method ->
            Arrays.stream(method.getAnnotationsByType(API.class)).map(each -> each.value() + each.since() + List.of(each.to())).sorted().toList();
        prints(marks.apply(ServerOptions.class.getMethod("withTwice", int.class)), "[a1[all], b0[]]");
        prints(marks.apply(Builder.class.getMethod("twice", int.class)), "[a1[all], b0[]]");
        prints(marks.apply(Builder.class.getMethod("both", int.class)), "[c0[all], d0[all]]");
        prints(marks.apply(Builder.class.getMethod("once", int.class)), "[e0[]]");
        prints(marks.apply(PointOptions.class.getMethod("withX", int.class)), "[x0[all], y0[all]]");
        """);
    PartialBuild.assertSame(whole, whole.job().sources().subList(2, 3));
  }
}
