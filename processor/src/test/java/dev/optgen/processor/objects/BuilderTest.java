package dev.optgen.processor.objects;

import static com.google.common.truth.Truth.assertThat;

import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.OnEachCompiler;
import dev.optgen.processor.harness.Result;
import org.junit.jupiter.api.Test;

class BuilderTest {
  private static final String TLS =
      "@Options(text = true) public record Tls(@Opt(minSize = 1, defaultValue = \"own\") String cert) {}";

  @OnEachCompiler
  void isAFaceOnTheSameConstruction(Compiler compiler) {
    compiler
        .clean(
            TLS,
            """
        @Options(builder = true, copy = true, strict = true, text = true)
        public class Server {
          @Opt(required = true, minSize = 1) private List<String> hosts;
          @Opt(required = true) int zone;
          /** The port. */
          @Opt(min = "1") private int port = 80;
          @Opt(singular = "header") Map<String, String> headers;
          @Opt Optional<String> proxy;
          @Opt(nullable = true) Tls tls;
          @Opt int options;
          @Opt void twice() { port *= 2; }
        }
        """)
        .assertDocumented()
        .runIn(
            "acme",
            """
        var hosts = new ArrayList<>(List.of("a"));
        Builder builder = builder().hosts(hosts).zone(1).port(2).twice().header("k", "v").proxy("p").tls(withCert("c")).options(3);
        hosts.clear();
        Server first = builder.build();
        equal(ServerOptions.describe(first), "Server[hosts=[a], zone=1, port=4, headers={k=v}, proxy=Optional[p], tls=Tls[cert=c], options=3]");
        List<ServerOptions.Option> snapshot = builder.options();
        builder.with(ServerOptions.allOf(withHeader("l", "w")), ServerOptions.fromArgs("--options=5"));
        equal(List.of(snapshot.size(), builder.options().size(), builder.build().headers.size(), first.headers.size()), List.of(6, 8, 2, 1));
        assertThat(ServerOptions.describe(builder(first).zone(7).port(9).build())).startsWith("Server[hosts=[a], zone=7, port=9, headers={k=v}");
        problems(() -> builder().port(1).port(0).with((List<ServerOptions.Option>) null).build(), ": an option is null",
            "hosts: is required; give it by calling hosts", "zone: is required; give it by calling zone",
            "port: must be at least 1, got 0", "port: is given more than once");
        problems(() -> builder(first).hosts(null).build(), "hosts: must not be null");
        """);
  }

  @OnEachCompiler
  void keepsAnyNumberOfOptionsWhateverTheyAreCalled(Compiler compiler) {
    compiler
        .job(
            """
        @Options(builder = true) public record Tally<T>(int optionCount, int i, @Opt(singular = "add") List<T> items) {}
        """)
        .compile()
        .assertClean()
        .run(
            """
        var builder = TallyOptions.<Integer>builder().optionCount(-1).i(-2);
        List<Integer> items = new ArrayList<>();
        for (int n = 0; n < 40; n++) {
          var before = builder.options();
          builder.add(n);
          items.add(n);
          equal(before.size(), n);
          equal(builder.build(), new Tally<>(-1, -2, items));
        }
        """);
  }

  @OnEachCompiler
  void hasSharedGenericAndNamedValues(Compiler compiler) {
    compiler
        .clean(
            "@Options(sharedBy = Cache.class) public abstract class Base<K extends Comparable<K>> { @Opt(singular = \"key\") List<K> keys; @Deprecated @Opt int old; }",
            """
        @Options(builder = true, builderPrefix = "set", namedRequired = true)
        public class Cache<K extends Comparable<K>> extends Base<K> { @Opt(required = true) Set<String> names; @Opt(nullable = true) K[] more; }
        """)
        .assertDocumented()
        .run(
            """
        equal(describe(CacheOptions.<String>builder().setNames("n").addKey("a").with(withKey("b")).setMore("m").build()),
            "Cache[keys=[a, b], old=0, names=[n], more=[m]]");
        equal(CacheOptions.Builder.class.getMethod("setOld", int.class).isAnnotationPresent(Deprecated.class), true);
        problemsOn(() -> builder().build(), "names");
        """);
  }

  @OnEachCompiler
  void mayBeAClassOfTheUsers(Compiler compiler) {
    compiler
        .clean(
            """
        public final class Box<T> {
          private final T item;
          private final int size;
          @Options(builderClass = Builder.class, copy = true)
          private Box(T item, @Opt(min = "0") int size) throws java.io.IOException { this.item = item; this.size = size; }
          public int getSize() { return size; }
          public static final class Builder<E> extends BoxOptions.Builder<E> {
            public Builder<E> empty() { return size(0); }
            @Override public Builder<E> size(int size) { return super.size(Math.min(size, 9)); }
          }
        }
        """)
        .assertDocumented()
        .run(
            """
        Box.Builder<String> builder = builder();
        Box<String> box = builder.item("i").empty().size(20).build();
        equal(builder(box).empty().build().getSize() + box.getSize(), 9);
        equal(java.lang.reflect.Modifier.isAbstract(BoxOptions.Builder.class.getModifiers()), true);
        """);
  }

  @OnEachCompiler
  void aBaseReplacesWhatTheConstructorOfAnOwnBuilderSets(Compiler compiler) {
    compiler
        .clean(
            """
        @Options(copy = true, builderClass = Job.Builder.class)
        public record Job(String title, @Opt int retries, @Opt(singular = "tag") List<String> tags) {
          public static final class Builder extends JobOptions.Builder {
            Builder() { title("new").retries(5).tag("own"); }
          }
        }
        """)
        .run(
            """
        equal(builder().build(), new Job("new", 5, List.of("own")));
        Job base = builder().title("old").retries(9).build();
        equal(builder(base).build(), base);
        equal(builder(base).tag("more").build(), new Job("old", 9, List.of("own", "more")));
        """);
  }

  @Test
  void aGenericOwnBuilderIsCheckedOnceItsSuperclassExists() {
    Compiler.JAVAC
        .job(
            "@Options(builderClass = A.B.class) public class A<T> { static class B<T> {} } // error: does not extend AOptions.Builder",
            "@Options(builderClass = C.B.class) public class C<T> { static class B<T> extends COptions.Builder<String> {} } // error: pass them on")
        .compile()
        .assertMarkedMessages();
  }

  @OnEachCompiler
  void isAsHiddenAsTheTypeAndAbsentUnlessAskedFor(Compiler compiler) {
    Result result =
        compiler.clean(
            "@Options(builder = true) class Hidden {}", "@Options public class Plain {}");
    assertThat(result.generated("HiddenOptions")).doesNotContainMatch("public static .*Builder");
    assertThat(result.generated("PlainOptions")).doesNotContainMatch("\\bBuilder");
  }

  @OnEachCompiler
  void aDeprecatedConstructorOfAnOwnBuilderDrawsNoWarning(Compiler compiler) {
    compiler
        .clean(
            """
        @Options(all = true, builderClass = Old.Builder.class)
        public class Old { int size; public static class Builder extends OldOptions.Builder { @Deprecated Builder() {} } }
        """)
        .run("equal(builder().size(2).build().size, 2);");
  }

  @OnEachCompiler
  void aParameterMayBeCalledLikeTheOptionsClass(Compiler compiler) {
    compiler
        .clean("@Options(builder = true) public record Tag(@Opt int TagOptions) {}")
        .run("equal(builder().TagOptions(2).build(), new Tag(2));");
  }
}
