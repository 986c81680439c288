package dev.optgen.processor.objects;

import static com.google.common.truth.Truth.assertThat;

import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.OnEachCompiler;
import dev.optgen.processor.harness.PartialBuild;
import dev.optgen.processor.harness.Result;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Interfaces and abstract classes, whose objects optgen implements. */
class AbstractTypesTest {
  @OnEachCompiler
  void theObjectIsAnImmutableValueThatNobodyElseCanMake(Compiler compiler) {
    Result result =
        compiler
            .clean(
                """
        @Options(copy = true, builder = true)
        public interface Link extends Comparable<Link> {
          String getHost();
          @Opt boolean isOpen();
          @Opt(defaultValue = "a") String isolation();
          @Opt(nullable = true) String getURL();
          @Opt(defaultValue = "1, 2") int[] ports();
          @Opt(secret = true) Optional<String> key();
          @Opt double getter();
          @Override String toString();
          @Override default int compareTo(Link other) { return getHost().compareTo(other.getHost()); }
        }
        """)
            .assertDocumented()
            .run(
                """
        Link link = newLink("h", withOpen(), withKey("k"), withGetter(Double.NaN));
        prints(link, "Link[host=h, open=true, isolation=a, URL=null, ports=[1, 2], key=****, getter=NaN]");
        link.ports()[0] = 9;
        Link same = builder().host("h").open(true).key("k").getter(Double.NaN).ports(1, 2).build();
        equal(link, same);
        equal(link.hashCode(), same.hashCode());
        assertThat(link).isNotEqualTo(copyOf(link, withKey("other")));
        equal(link.getClass().getName(), "acme.LinkOptions$Value");
        equal(link.getClass().getModifiers(), java.lang.reflect.Modifier.STATIC | java.lang.reflect.Modifier.FINAL);
        for (var each : link.getClass().getDeclaredConstructors()) equal(each.getModifiers(), java.lang.reflect.Modifier.PRIVATE);
        problems(() -> newLink(null), "host: must not be null");
        """);
    assertThat(result.generated("LinkOptions")).doesNotContainMatch("java.lang.(reflect|invoke)");
  }

  @OnEachCompiler
  void accessorsAreInheritedFromAnyPackageAndAnOverrideKeepsTheOption(Compiler compiler) {
    Result library =
        compiler.clean(
            "package lib; public interface Named<N> { N name(); int age(); }",
            """
        package lib; public interface Timed {
          /** How long to wait. */
          @Opt(min = "1", max = "99") default int timeout() { return 5; }
          @Opt(defaultValue = "1") Number weight();
          @Opt long start();
          @DefaultFor("start") long START = 7;
          @Check("timeout") static void odd(int timeout) { if (timeout == 13) throw new IllegalArgumentException("unlucky"); }
          String kind();
        }
        """);
    Result result =
        compiler
            .job(
                """
        @Options public abstract class Task implements lib.Named<String>, lib.Timed {
          int scratch;
          @Opt(max = "50") @Override public int timeout() { return 6; }
          @Override public abstract Integer weight();
          @Override public String kind() { return "task"; }
          @Opt protected abstract int rank();
          @Opt int defaultRank() { return rank() + 1; }
          @Override public boolean equals(Object other) { return other instanceof Task; }
          @Override public int hashCode() { return 1; }
        }
        """,
                "@Options public interface Quick extends lib.Timed { default int timeout() { return 2; } Long weight(); default long start() { return 3; } }")
            .against(library)
            .compile()
            .assertClean()
            .run(
                """
        prints(newTask("n", 3), "Task[name=n, age=3, timeout=6, weight=1, start=7, rank=0, defaultRank=1]");
        equal(newTask("n", 3), newTask("other", 4));
        problems(() -> newTask("n", 3, TaskOptions.withTimeout(0)), "timeout: must be at least 1, got 0");
        problems(() -> newTask("n", 3, TaskOptions.withTimeout(51)), "timeout: must be at most 50, got 51");
        problems(() -> newTask("n", 3, TaskOptions.withTimeout(13)), "timeout: unlucky");
        prints(newQuick("k"), "Quick[timeout=2, weight=1, start=3, kind=k]");
        """);
    assertThat(result.generated("QuickOptions")).contains("How long to wait.");
  }

  @OnEachCompiler
  void sealedGenericAndSerializableTypesAreImplemented(Compiler compiler) {
    compiler
        .clean(
            """
        @Options(copy = true) public sealed interface Slot<Value extends Comparable<Value>> extends java.io.Serializable permits SlotOptions.Value {
          Value low();
          @Opt default Value high() { return low(); }
          @Opt(singular = "mark") default List<Value> marks() { return List.of(low(), high()); }
        }
        """,
            """
        @Options public abstract class Plain {
          @Opt int size() { return 1; }
          @Override public abstract String toString();
        }
        """)
        .assertDocumented()
        .run(
            """
        Slot<String> slot = newSlot("a", withMark("m"), withHigh("z"));
        prints(slot, "Slot[low=a, high=z, marks=[a, z, m]]");
        var bytes = new java.io.ByteArrayOutputStream();
        new java.io.ObjectOutputStream(bytes).writeObject(slot);
        equal(new java.io.ObjectInputStream(new java.io.ByteArrayInputStream(bytes.toByteArray())).readObject(), slot);
        prints(newPlain(), "Plain[size=1]");
        """);
  }

  @OnEachCompiler
  void theDraftStandsInOnlyIfItWouldInheritNoNameThatIsUsed(Compiler compiler) {
    compiler
        .clean(
            """
        @Options public interface Plain {
          @Opt(min = "1ms") default java.time.Duration pause() { return java.time.Duration.ofSeconds(1); }
          @Opt default String ranOn() { return getClass().getSimpleName(); }
          static void check() {}
        }
        """,
            """
        @Options public interface Checked extends Plain {
          @Check default void check() { if (pause().toSeconds() > 9) throw new IllegalArgumentException("too long"); }
        }
        """,
            """
        @Options public interface Listing extends Plain {
          @Opt java.util.List<String> names();
          default java.util.List<String> listOf(java.util.List<String> names) { return null; }
        }
        """,
            """
        @Options public interface Bounded extends Plain {
          java.time.Duration PAUSE_MIN = java.time.Duration.ofDays(1);
        }
        """)
        .run(
            """
        prints(PlainOptions.newPlain().ranOn(), "Draft");
        prints(CheckedOptions.newChecked().ranOn(), "StandIn");
        prints(ListingOptions.newListing(ListingOptions.withNames("a")), "Listing[pause=PT1S, ranOn=Draft, names=[a]]");
        prints(BoundedOptions.newBounded(), "Bounded[pause=PT1S, ranOn=StandIn]");
        """);
  }

  @OnEachCompiler
  void whatTheTypeDeclaresHidesNothingOfTheGeneratedCode(Compiler compiler) {
    compiler
        .clean(
            "public enum Mode { ON }",
            "public record Value(int number) {}",
            """
        @Options(all = true) public interface Odd {
          interface Draft {}
          interface StandIn {}
          interface Objects {}
          interface List {}
          interface Override {}
          interface Value {}
          enum Mode { OFF }
          int draft = 1;
          @Opt default acme.Mode outer() { return acme.Mode.ON; }
          @Opt default Mode inner() { return Mode.OFF; }
          @Opt default acme.Value value() { return new acme.Value(1); }
          java.util.List<String> callers();
          @Opt default java.util.List<? extends acme.Mode[]> modes() { return java.util.List.of(); }
          @Opt default int running() { return that() + other(); }
          int that();
          int other();
          int draft();
          int need();
          @Opt default int[] array() { return new int[] {need()}; }
          default String describe(Odd odd) { return "own"; }
          default int defaultRunning() { return -1; }
        }
        """)
        .run(
            """
        prints(newOdd(withThat(1), withOther(2)), "Odd[outer=ON, inner=OFF, value=Value[number=1], callers=[], modes=[], running=3, that=1, other=2, draft=0, need=0, array=[0]]");
        """);
  }

  @OnEachCompiler
  void anInterfaceSharesItsOptionsAndIsAGroup(Compiler compiler) {
    Result whole =
        compiler
            .clean(
                """
        @Options(all = true, sharedBy = {Get.class, Put.class}) public interface Call {
          /** Seconds. */
          @Opt(min = "1") default int timeout() { return 5; }
          @Opt(secret = true) Optional<@org.jspecify.annotations.NonNull String> token();
          boolean quiet();
        }
        """,
                "@Options(text = true) public interface Get extends Call { default int timeout() { return 9; } default boolean quiet() { return true; } }",
                "@Options public abstract class Put implements Call { public abstract String zone(); public abstract @org.jspecify.annotations.Nullable String body(); }",
                "@Options(all = true, text = true) public interface Bound { int low(); @Opt(defaultValue = \"9\") int high(); }",
                """
        @Options(all = true, text = true) public interface Job {
          @Opt default Get get() { return GetOptions.newGet(); }
          @Opt(merge = true) default Bound bound() { return BoundOptions.newBound(BoundOptions.withLow(get().timeout())); }
          List<Put> puts();
        }
        """)
            .run(
                """
        prints(newPut("z", null, withTimeout(2), withToken("t")), "Put[timeout=2, token=****, quiet=false, zone=z, body=null]");
        prints(newGet(), "Get[timeout=9, token=****, quiet=true]");
        prints(newJob(JobOptions.fromArgs("--bound.high=20", "--get.timeout=3")),
            "Job[get=Get[timeout=3, token=****, quiet=true], bound=Bound[low=3, high=20], puts=****]");
        prints(newJob(withBound(withHigh(1))).bound(), "Bound[low=0, high=1]");
        problemsOn(() -> newJob(withGet(withTimeout(0))), "get.timeout");
        """);
    PartialBuild.assertSame(whole, whole.job().sources().subList(4, 5));
    PartialBuild.assertSame(whole, whole.job().sources().subList(0, 3));
  }

  @OnEachCompiler
  void overloadedAndGenericChecksAndDefaultsNeedNoReflection(Compiler compiler) {
    Result result =
        compiler
            .clean(
                """
        @Options(all = true) public interface Mixed<T> {
          int count();
          List<T> items();
          Set<String> names();
          long total();
          @Check("count") static void valid(long count) { if (count < 0) throw new IllegalArgumentException("is negative"); }
          static void valid(int other) { throw new AssertionError(); }
          @Check("items") static <E> void valid(List<E> items) { if (items.size() > 1) throw new IllegalArgumentException("is long"); }
          @DefaultFor("names") static <E> Set<E> none() { return Set.of(); }
          @DefaultFor("total") static <E> long sum(int count, Collection<E> items) { return count + items.size(); }
        }
        """)
            .run(
                """
        equal(newMixed(withCount(2), withItems(List.of("a"))).total(), 3L);
        problems(() -> newMixed(withCount(-1), withItems(List.of(1, 2))), "count: is negative", "items: is long");
        """);
    assertThat(result.generated("MixedOptions")).doesNotContainMatch("java.lang.(reflect|invoke)");
  }

  @Test
  void aSealedTypeMustPermitTheGeneratedClass() {
    Compiler.JAVAC
        .job(
            "@Options public sealed interface Shut { record Only() implements Shut {} } // error: is sealed | add ShutOptions.Value")
        .compile()
        .assertMarkedMessages();
  }

  @Test
  @Tag("slow")
  void aThousandAccessorsCompile() {
    String accessors =
        IntStream.range(0, 1000)
            .mapToObj(
                i ->
                    "@Opt default long a%d() { return %s; }"
                        .formatted(i, i == 999 ? "1" : "a999() + 1"))
            .collect(Collectors.joining("\n"));
    Compiler.PORTABLE
        .clean("@Options(copy = true) public interface Wide {" + accessors + "}")
        .run(
            "equal(copyOf(newWide(), withA999(5)), newWide(withA999(5))); equal(newWide().a0(), 2L);");
  }
}
