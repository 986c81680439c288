package dev.optgen.processor.objects;

import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.OnEachCompiler;

class CopiesTest {
  @OnEachCompiler
  void aCopySharesTheUnchangedCollectionsOfAGeneratedBaseOnly(Compiler compiler) {
    compiler
        .clean(
            """
        @Options(all = true, copy = true, builder = true) public interface Shelf<T> {
          @Opt(required = true) Collection<T> items();
          @Opt(singular = "tag") List<String> tags();
          Map<String, T> labels();
          Optional<Set<String>> owners();
          @Opt(singular = "name") default Set<String> names() { return new TreeSet<>(Set.of("m")); }
          int size();
        }
        """,
            "@Options(copy = true) public interface Own { List<String> tags(); }")
        .run(
            """
        Shelf<Integer> base = newShelf(List.of(1), withTag("a"), withLabels(Map.of("k", 2)), withOwners(Set.of("o")), withName("z"));
        for (Shelf<Integer> copy : List.of(ShelfOptions.copyOf(base, withSize(1)), builder(base).size(1).build())) {
          assertThat(copy.items()).isSameInstanceAs(base.items());
          assertThat(copy.tags()).isSameInstanceAs(base.tags());
          assertThat(copy.labels()).isSameInstanceAs(base.labels());
          assertThat(copy.owners().get()).isSameInstanceAs(base.owners().get());
          assertThat(copy.names()).isSameInstanceAs(base.names());
        }
        Shelf<Integer> changed = ShelfOptions.copyOf(base, withTag("b"), withName("a"));
        prints(List.of(changed.tags(), changed.names(), base.tags(), base.names()), "[[a, b], [a, m, z], [a], [m, z]]");
        assertThat(thrown(() -> changed.tags().add("c"))).isInstanceOf(UnsupportedOperationException.class);

        List<String> open = new ArrayList<>(List.of("a"));
        Own own = OwnOptions.copyOf(() -> open);
        open.add("b");
        equal(own.tags(), List.of("a"));
        """);
  }

  @OnEachCompiler
  void aCopyStartsFromTheBaseAndIsCheckedAgain(Compiler compiler) {
    compiler
        .clean(
            """
        @Options(copy = true, namedRequired = true)
        public class Page<T> {
          static int defaults;
          @Opt(required = true) private T id;
          @Opt(min = "1") private int size;
          @Opt(singular = "tag") List<String> tags;
          @Opt int[] marks = {1};
          int doubled;
          @DefaultFor("size") static int size() { defaults++; return 10; }
          @Check void derive() { doubled = size * 2; }
        }
        """)
        .assertDocumented()
        .run(
            """
        Page<String> base = newPage(withId("a"), withTag("x"));
        Page<String> copy = copyOf(base, withSize(3), withTag("y"));
        copy.marks[0] = 2;
        equal(describe(base), "Page[id=a, size=10, tags=[x], marks=[1]]");
        equal(describe(copy), "Page[id=a, size=3, tags=[x, y], marks=[2]]");
        equal(List.of(copy.doubled, Page.defaults), List.of(6, 1));
        problemsOn(() -> copyOf(base, withSize(0)), "size");
        problemsOn(() -> copyOf(base, (Option<String>[]) null), "");
        equal(optionsOf(base), List.of(withSize(10), withTags("x"), withMarks(1)));
        equal(describe(newPage(withId("a"), optionsOf(base))), describe(base));
        """);
  }

  @OnEachCompiler
  void parametersAreReadBackFromAccessorsOrFields(Compiler compiler) {
    compiler
        .clean(
            """
        public final class Job<T> {
          private final T id;
          private final boolean urgent;
          private final ArrayList<String> tags;
          private final int raw;
          @Options(copy = true)
          private Job(T id, @Opt boolean urgent, @Opt(singular = "tag") List<String> tags, @Opt(name = "size") int raw) {
            this.id = id; this.urgent = urgent; this.tags = new ArrayList<>(tags); this.raw = -raw;
          }
          public boolean isUrgent() { return urgent; }
          public String tags() { return "of another type"; }
          private int getRaw() { return -raw; }
          @Override public String toString() { return "" + id + urgent + tags + raw; }
        }
        """,
            "public interface Named { String name(); @Options(copy = true) static Named of(@Opt String name) { return () -> name; } }")
        .assertDocumented()
        .run(
            """
        prints(JobOptions.copyOf(newJob("a", withUrgent(), withTag("x"), withSize(2)), List.of(withTag("y"))), "atrue[x, y]-2");
        equal(NamedOptions.optionsOf(newNamed(withName("n"))), List.of(withName("n")));
        """);
  }
}
