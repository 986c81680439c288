package dev.optgen.processor.objects;

import static com.google.common.truth.Truth.assertThat;

import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.OnEachCompiler;
import dev.optgen.processor.harness.Result;

/** {@code internal}, {@code failFast} and the constructors of a builder of one's own. */
class MaintainerTest {
  @OnEachCompiler
  void anInternalTypePublishesItsOwnBuilderAlone(Compiler compiler) {
    Result result =
        compiler
            .clean(
                """
        package lib; @Options(all = true, internal = true, copy = true, text = true, builderClass = Cache.Builder.class)
        public interface Cache {
          @Opt(min = "0") default int size() { return 4; }
          @Opt(internal = true, singular = "zone") List<String> zones();
          Limit limit();
          final class Builder extends CacheOptions.Builder {
            public Builder() { limit(LimitOptions.newLimit()); }
            public Builder(Cache base) { super(base); }
            public Builder in(String zone) { return zone(zone); }
          }
        }
        """,
                "package lib; @Options(all = true, internal = true) public record Limit(int most) {}",
                "@Options(all = true, text = true) public record App(Optional<String> name, @Opt(nullable = true) lib.Cache cache) {}")
            .assertDocumented();
    assertThat(result.generated("CacheOptions"))
        .doesNotContainMatch("public (static|sealed|final|record|interface)");
    result.run(
        """
        lib.Cache cache = new lib.Cache.Builder().size(1).in("a").build();
        prints(new lib.Cache.Builder(cache).in("b").build(), "Cache[size=1, zones=[a, b], limit=Limit[most=0]]");
        equal(newApp(withCache(cache)).cache(), cache);
        assertThat(thrown(() -> new lib.Cache.Builder().size(-1).build())).isInstanceOf(IllegalArgumentException.class);
        equal(Arrays.stream(lib.Cache.Builder.class.getMethods()).filter(each -> each.getDeclaringClass() != Object.class).map(each -> each.getName()).sorted().toList(),
            List.of("build", "in", "limit", "size"));
        """);
  }

  @OnEachCompiler
  void anInternalOptionIsKeptInItsPackageAndHasNoKey(Compiler compiler) {
    compiler
        .clean(
            """
        @Options(all = true, text = true, copy = true, builder = true)
        public record Wait(@Opt(internal = true, defaultValue = "5", min = "0") long millis, @Opt(internal = true) boolean fair, int tries) {}
        """)
        .assertDocumented()
        .run(
            """
        equal(newWait(withMillis(7), withFair()), builder().millis(7).fair(true).build());
        problemsOn(() -> newWait(fromArgs("--millis=1")), "");
        assertThat(help()).doesNotContain("millis");
        equal(toMap(allOf(optionsOf(newWait()))), Map.of("tries", "0"));
        for (var each : WaitOptions.class.getMethods()) assertThat(each.getName()).doesNotContainMatch("Millis|Fair");
        for (var each : Builder.class.getMethods()) assertThat(each.getName()).doesNotContainMatch("millis|fair");
        assertThat(java.lang.reflect.Modifier.isPublic(MillisOption.class.getModifiers())).isFalse();
        """);
  }

  @OnEachCompiler
  void failFastRefusesAValueAtOnceAndLeavesTheRestForBuild(Compiler compiler) {
    compiler
        .clean(
            """
        @Options(all = true, builder = true, failFast = true)
        public class Form<T> {
          @Opt(required = true, minSize = 1) private String id;
          @Opt(min = "0", checkDefault = false) int limit = -1;
          T item;
          @Opt(singular = "tag", maxSize = 1) List<@jakarta.validation.constraints.NotBlank String> tags;
          @Opt(singular = "entry") Map<String, T> entries;
          @Opt(conflictsWith = "limit") Optional<String> note;
          @Check("note") static void calm(String note) { if (note.endsWith("!")) throw new IllegalArgumentException("is loud"); }
          @Opt void twice(@jakarta.validation.constraints.Max(5) int times) { if (times == 3) throw new IllegalArgumentException("odd"); }
        }
        """,
            "@Options(builder = true, failFast = true, namedRequired = true) public interface Mail { @Opt(required = true, pattern = \".+@.+\") String to(); }")
        .assertDocumented()
        .run(
            """
        FormOptions.Builder<String> form = FormOptions.<String>builder().id("a").item("i").tag("t");
        problems(() -> form.id(""), "id: must have at least 1 character, got 0");
        problems(() -> form.limit(-1), "limit: must be at least 0, got -1");
        problems(() -> form.item(null), "item: must not be null");
        problems(() -> form.tag(" "), "tags: each element must not be blank");
        problems(() -> form.tags("a", "b"), "tags: must have at most 1 element, got 2");
        problems(() -> form.entry("k", null), "entries: must not contain a null value");
        problems(() -> form.note("hi!"), "note: is loud");
        problems(() -> form.twice(6), "twice: times must be at most 5, got 6");
        equal(FormOptions.describe(form.build()), "Form[id=a, limit=-1, item=i, tags=[t], entries={}, note=Optional.empty]");
        form.tag("u").limit(1).note("n").twice(3).with(withItem(null));
        problemsOn(form::build, "item", "tags", "note", "twice");
        problemsOn(() -> MailOptions.builder().to("nobody"), "to");
        """);
  }

  @OnEachCompiler
  void failFastReportsEveryCheckOfAValueAndLetsBugsPass(Compiler compiler) {
    compiler
        .clean(
            """
        @Options(all = true, builder = true, failFast = true, text = true)
        public interface Word {
          @Opt(nullable = true, maxSize = 5) String text();
          @Check("text") static void lower(String text) { if (text.contains("A")) throw new IllegalArgumentException("is loud"); }
          @Check("text") static void single(String text) { if (text.contains(" ")) throw new IllegalArgumentException("is two"); }
          @Check("text") static void buggy(String text) { if (text.isEmpty()) throw new IllegalStateException("bug"); }
        }
        """)
        .run(
            """
        equal(problems(() -> builder().text("A b"), "text: is loud", "text: is two").getSuppressed().length, 2);
        problems(() -> builder().text("A long one"), "text: must have at most 5 characters, got 10");
        equal(thrown(() -> builder().text("")).getMessage(), "bug");
        equal(builder().text("a").text(null).build().text(), null);
        """);
  }

  @OnEachCompiler
  void whatAnOwnBuilderStartsWithIsADefault(Compiler compiler) {
    compiler
        .clean(
            """
        @Options(all = true, strict = true, text = true, builderClass = Bind.Builder.class)
        public record Bind(int port, @Opt(conflictsWith = "port") Optional<String> socket, @Opt(requires = "port") boolean reuse) {
          static final class Builder extends BindOptions.Builder { Builder() { port(80); } }
        }
        """)
        .run(
            """
        equal(builder().port(90).build().port(), 90);
        equal(builder().socket("s").reuse(true).build(), new Bind(80, Optional.of("s"), true));
        problemsOn(() -> builder().port(1).port(2).socket("s").build(), "port", "socket");
        """);
  }
}
