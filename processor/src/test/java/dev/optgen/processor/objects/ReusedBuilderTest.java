package dev.optgen.processor.objects;

import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.OnEachCompiler;

/** A builder with over a hundred options drops those that later ones have replaced. */
class ReusedBuilderTest {
  private static final String PART = "@Options public record Part(@Opt(min = \"0\") int depth) {}";

  @OnEachCompiler
  void replacedValuesAddersGroupsAndPresetsGo(Compiler compiler) {
    compiler
        .clean(
            PART,
            "@Options(all = true, builder = true) public record Post<T>(T body, int size, @Opt(singular = \"tag\") List<String> tags, Part part) {}")
        .run(
            """
        PostOptions.Builder<String> builder = PostOptions.<String>builder().tag("old").tags("a").tag("b").part().body("");
        while (builder.options().size() < 100) builder.size(1);
        builder.build();
        equal(builder.options().size(), 100);
        builder.size(-1).part(withDepth(-1)).part(withDepth(2)).with(PostOptions.allOf(withBody("x"), withSize(3)));
        builder.with(PostOptions.allOf(withBody("y"), withSize(4))).size(5);
        for (int round = 0; round < 2; round++) {
          equal(builder.build(), new Post<>("y", 5, List.of("a", "b"), new Part(2)));
          prints(builder.options(), "[withTags([a]), withTag(b), withPart(withDepth(2)), allOf(withBody(y), withSize(4)), withSize(5)]");
        }
        for (int i = 0; i < 1000; i++) {
          problemsOn(builder.body(null)::build, "body");
          assertThat(builder.options().size()).isAtMost(100);
        }
        """);
  }

  @OnEachCompiler
  void theLayersOfAGroupStayUntilABuiltValueReplacesThem(Compiler compiler) {
    compiler
        .clean(
            "@Options(all = true, layered = true) public record Box(int width, int height) {}",
            "@Options(all = true, builder = true) public record Page(Box box, int size) {}")
        .run(
            """
        PageOptions.Builder builder = PageOptions.builder().box(withWidth(9)).box(new Box(1, 1)).box(withWidth(2)).box(withHeight(3));
        for (int i = 0; i < 100; i++) builder.size(i);
        builder.build();
        equal(builder.build(), new Page(new Box(2, 3), 99));
        equal(builder.options().size(), 4);
        """);
  }

  @OnEachCompiler
  void whatAResultDependsOnStays(Compiler compiler) {
    compiler
        .clean(
            "@Options(builder = true) public class Sum { @Opt int term; @Opt(internal = true) int total; @Opt void count() { total += term; } }",
            "@Options(all = true, builder = true, strict = true) public record Once(int size) {}",
            """
        @Options(all = true, text = true, builderClass = Bind.Maker.class)
        public record Bind(int port, @Opt(conflictsWith = "host") int socket, @Opt(defaultValue = "") String host) {
          static final class Maker extends BindOptions.Builder { Maker() { host("h"); } }
        }
        """)
        .run(
            """
        SumOptions.Builder sum = SumOptions.builder();
        OnceOptions.Builder once = OnceOptions.builder();
        Bind.Maker bind = BindOptions.builder();
        Bind.Maker broken = BindOptions.builder().with(fromArgs("--port=x"), null);
        for (int i = 1; i <= 200; i++) {
          sum.term(-1).term(i).count();
          once.size(i);
          bind.socket(i);
          broken.port(i);
        }
        bind.with(fromArgs("--port=8"));
        for (int round = 0; round < 2; round++) {
          equal(sum.build().total, 20_100);
          problemsOn(once::build, "size");
          equal(bind.build(), new Bind(8, 200, "h"));
          problemsOn(broken::build, "", "port");
        }
        equal(List.of(sum.options().size(), bind.options().size()), List.of(400, 3));
        """);
  }

  @OnEachCompiler
  void droppingChangesNoResultOfRandomCalls(Compiler compiler) {
    compiler
        .clean(
            "@Options(text = true) public record Part(@Opt(min = \"0\") int depth, @Opt int width) {}",
            """
        @Options(all = true, builder = true, text = true) public class Mix {
          @Opt(min = "0") int size;
          @Opt(singular = "tag", maxSize = 3) List<String> tags;
          @Opt(singular = "label", merge = true) Map<String, Integer> labels;
          @Opt(merge = true) Part part = new Part(1, 1);
          @Opt(internal = true) int seen;
          @Opt void look() { seen = 31 * seen + Objects.hash(size, tags, labels, part); }
        }
        """)
        .run(
            """
        Random random = new Random(29);
        java.util.function.Supplier<MixOptions.Option> any = () -> {
          int n = random.nextInt(9) - 1;
          return switch (random.nextInt(40) / 4) {
            case 0 -> withSize(n);
            case 1 -> withTag("t" + n);
            case 2 -> withTags("u" + n);
            case 3 -> withLabel("k" + n % 3, n);
            case 4 -> withLabels(Map.of("k", n));
            case 5 -> withPart(withDepth(n));
            case 6 -> withPart(new Part(2, n));
            case 7 -> MixOptions.fromArgs("--part.width=" + n);
            case 8 -> MixOptions.fromArgs("--labels.s=" + n);
            default -> n < 1 ? withLook() : withSize(n);
          };
        };
        java.util.function.Function<java.util.function.Supplier<Mix>, String> outcome = call -> {
          try {
            return MixOptions.describe(call.get());
          } catch (IllegalArgumentException invalid) {
            return invalid.getMessage();
          }
        };
        MixOptions.Builder builder = builder();
        List<MixOptions.Option> all = new ArrayList<>();
        for (int i = 0; i < 600; i++) {
          all.add(i % 5 == 0 ? MixOptions.allOf(any.get(), any.get()) : any.get());
          builder.with(all.get(i));
          equal(outcome.apply(builder::build), outcome.apply(() -> newMix(all)));
        }
        assertThat(builder.options().size()).isLessThan(500);
        """);
  }
}
