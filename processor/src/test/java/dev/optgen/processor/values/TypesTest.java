package dev.optgen.processor.values;

import static com.google.common.truth.Truth.assertThat;

import dev.optgen.processor.harness.AlwaysOn;
import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.OnEachCompiler;
import dev.optgen.processor.harness.Result;

@AlwaysOn(Compiler.ECJ)
class TypesTest {
  @OnEachCompiler
  void boundsWildcardsAndGenericArrays(Compiler compiler) {
    compiler
        .clean(
            "public class Outer<O> { public class Inner<I> {} public class Bare {} }",
            """
        @Options(copy = true, text = true)
        public class Wild<E extends Enum<E>, N extends Number & Comparable<? super N>, C extends List<? extends N>> {
          @Opt(nullable = true) private E constant;
          @Opt(nullable = true) private N[] numbers;
          @Opt(nullable = true, maxSize = 1) C list;
          @Opt(nullable = true) private List<String>[] lists;
          @Opt(nullable = true) Class<?>[] classes;
          @Opt(singular = "up") private List<? extends Number> ups;
          @Opt(singular = "down") Set<? super Integer> downs;
          @Opt(singular = "any") Map<?, ? extends List<?>> anything;
          @Opt(singular = "nest") Collection<List<N>> nested;
          @Opt Optional<? extends CharSequence> maybe;
          @Opt Optional<?> unknown;
          @Opt Optional<Optional<String>> twice;
          @Opt Optional<List<Integer>> several;
          @Opt Optional<Collection<Integer>> loose;
          @Opt(nullable = true) private Outer<E>.Inner<String> inner;
          @Opt(nullable = true) private Outer<String>.Bare bare;
          @Opt(nullable = true) private Comparator<? super E> order;
          @Opt(nullable = true) private Object object;
          @Opt private int plain;
        }
        """)
        .assertDocumented()
        .run(
            """
        Wild<DayOfWeek, Integer, List<Integer>> wild = newWild(withConstant(DayOfWeek.MONDAY), withNumbers(1, 2), withUp(1.5),
            withDown(2), withAny("k", List.of()), withNest(List.of(3)), withMaybe("m"), withLists(List.of("l")), fromArgs("--several=4,5"));
        assertThat(describe(copyOf(wild, withPlain(1)))).startsWith("Wild[constant=MONDAY, numbers=[1, 2], list=null, lists=[[l]], classes=null,"
            + " ups=[1.5], downs=[2], anything={k=[]}, nested=[[3]], maybe=Optional[m], unknown=Optional.empty, twice=Optional.empty, several=Optional[[4, 5]]");
        problemsOn(() -> copyOf(wild, withList(List.of(1, 2))), "list");
        """);
  }

  @OnEachCompiler
  void rawTypes(Compiler compiler) {
    compiler
        .clean(
            "public abstract class Base<T extends Number> { @Opt(nullable = true) T number; @Opt(singular = \"name\") List<String> names; }",
            """
        @Options(copy = true)
        @SuppressWarnings("rawtypes")
        public class Raw extends Base {
          @Opt(singular = "item") List items;
          @Opt(singular = "pair") private Map pairs;
          @Opt Optional maybe;
          @Opt(nullable = true) Comparable order;
          @Opt Set<String> typed;
          @DefaultFor("typed") static final Set TYPED = Set.of("t");
        }
        """)
        .run(
            """
        equal(describe(newRaw(withNumber(1), withName("n"), withItem(2), withPair(3, 4), withMaybe("m"))),
            "Raw[number=1, names=[n], items=[2], pairs={3=4}, maybe=Optional[m], order=null, typed=[t]]");
        """);
  }

  @OnEachCompiler
  void packagePrivateTypes(Compiler compiler) {
    compiler
        .clean(
            """
        @Options
        public class Open {
          enum Nested { A }
          @Opt Nested nested = Nested.A;
          @Opt Beside beside = Beside.B;
        }
        """,
            "enum Beside { B, C }")
        .run(
            "equal(OpenOptions.describe(newOpen(withBeside(Beside.C))), \"Open[nested=A, beside=C]\");");
  }

  @OnEachCompiler
  void typeAnnotationsInEveryPosition(Compiler compiler) {
    Result result =
        compiler.clean(
            """
        import java.lang.annotation.*;
        @Target(ElementType.TYPE_USE) public @interface Tag { int value(); }
        """,
            "public abstract class Base<T> { @Opt T given; @Opt @org.jspecify.annotations.Nullable T written; }",
            """
        import org.jspecify.annotations.*;
        @Options
        @NullMarked
        public class Marked<T extends @Nullable Object> extends Base<@Nullable String> {
          class Inner {}
          @Opt private @Nullable @Tag(1) String text;
          @Opt private Map.@Nullable Entry<@Tag(2) String, ? extends @Nullable Number> entry;
          @Opt private @Tag(3) int @Nullable [] @Tag(4) [] grid;
          @Opt private @Nullable List<@NonNull T> list;
          @Opt Marked<T>.@Nullable Inner inner;
          @Opt @Nullable T variable;
          @Opt(nullable = true) Duration plain;
          @Opt @Tag(5) int number;
        }
        """);
    result
        .assertDocumented()
        .run(
            """
        equal(describe(newMarked()),
            "Marked[given=null, written=null, text=null, entry=null, grid=null, list=null, inner=null, variable=null, plain=null, number=0]");
        """);
    String source = result.generated("MarkedOptions").replaceAll("\\s+", " ");
    assertThat(source).contains("@NullMarked");
    assertThat(source).contains("withText(@Nullable String text)");
    assertThat(source).contains("@Nullable Duration plain)");
    assertThat(source).contains("@Nullable Collection<? extends @NonNull T> list)");
    assertThat(source).doesNotContain("@Tag");
  }

  @OnEachCompiler
  void anyAnnotationNamedNullableAllowsNull(Compiler compiler) {
    Result result =
        compiler.clean(
            "public @interface Nullable {}",
            "@Options public record Note(@Nullable String title, @Opt @Nullable String body) {}");
    result.run("equal(newNote(null), new Note(null, null));");
    assertThat(result.generated("NoteOptions")).contains("withBody(@Nullable String body)");
  }

  @OnEachCompiler
  void deprecatedTypesAndMembers(Compiler compiler) {
    compiler
        .clean(
            "package old; @Deprecated(forRemoval = true) public class Gone { @Deprecated public static Gone of(String text) { return new Gone(); } }",
            """
        @Options(text = true, copy = true)
        @Deprecated
        @SuppressWarnings("removal")
        public class Aged {
          @Opt(defaultValue = "x") old.Gone gone;
          /** @deprecated Use {@link #gone}. */
          @Deprecated(since = "2", forRemoval = true) @Opt(singular = "tag") List<String> tags;
          @Deprecated @Opt void reset() {}
          @Deprecated @Check void check() {}
          @Deprecated Aged() {}
        }
        """,
            "@Options(text = true) @SuppressWarnings(\"deprecation\") public record Part(@Deprecated @Opt int size) {}",
            "@Options(text = true) public record Whole(@Opt(nullable = true) Part part) {}")
        .assertDocumented()
        .run(
            """
        Deprecated mark = AgedOptions.class.getMethod("withTag", String.class).getAnnotation(Deprecated.class);
        equal(List.of(mark.since(), mark.forRemoval()), List.of("2", true));
        equal(PartOptions.class.getMethod("withSize", int.class).isAnnotationPresent(Deprecated.class), true);
        """);
  }
}
