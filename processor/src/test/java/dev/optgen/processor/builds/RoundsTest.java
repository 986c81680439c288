package dev.optgen.processor.builds;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.optgen.processor.OptgenProcessor;
import dev.optgen.processor.harness.AlwaysOn;
import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.Message;
import dev.optgen.processor.harness.OnEachCompiler;
import dev.optgen.processor.harness.Result;
import dev.optgen.processor.harness.Source;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;

/** Types that are not there yet, or never will be. */
@AlwaysOn(Compiler.ECJ)
class RoundsTest {
  /** Writes one class in each round. */
  private static final class Late extends AbstractProcessor {
    private final Deque<Source> sources = new ArrayDeque<>();

    Late(String... texts) {
      Arrays.stream(texts).map(Source::of).forEach(sources::add);
    }

    @Override
    public Set<String> getSupportedAnnotationTypes() {
      return Set.of("*");
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      Source source = sources.poll();
      if (source != null) {
        String name = source.path().replace(".java", "").replace('/', '.');
        try (Writer file = processingEnv.getFiler().createSourceFile(name).openWriter()) {
          file.write(source.text());
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }

  @OnEachCompiler
  void waitsForWhatAnotherProcessorGenerates(Compiler compiler) {
    Late late =
        new Late(
            "public enum Color { RED }",
            "public abstract class Base { @Opt int inherited = 1; }",
            "public class Limits { static final String MAX = \"5\"; }",
            "@Options public record Made(@Opt int size) {}");
    compiler
        .job(
            "@Options public class Paint extends Base { @Opt(defaultValue = \"red\") List<Color> colors; @Opt(max = Limits.MAX) int coats; }",
            "@Options public record Can(@Opt(nullable = true) Paint paint, @Opt(nullable = true) Made made) {}")
        .with(late, new OptgenProcessor())
        .compile()
        .assertClean()
        .run(
            """
        equal(CanOptions.describe(newCan(withPaint(withCoats(5)), withMade(withSize(2)))),
            "Can[paint=Paint[inherited=1, colors=[RED], coats=5], made=Made[size=2]]");
        problemsOn(() -> newPaint(withCoats(6)), "coats");
        """);
  }

  /** ecj starts over when the class of an import appears, and its parameters lose their owners. */
  @OnEachCompiler
  void readsParametersInALaterRound(Compiler compiler) {
    Result result =
        compiler
            .job(
                "import static acme.RestartOptions.*; @Options public class Restart {}",
                """
        @Options public class Brush {
          @Opt(nullable = true) Color color;
          /** Dips it.
           * @param depth how deep */
          @Opt void dip(@jakarta.validation.constraints.Min(1) int depth, @org.jspecify.annotations.Nullable String pot) {}
        }
        """,
                """
        public class Roller {
          /** Makes one.
           * @param width how wide */
          @Options Roller(@Opt(min = "1") int width, @Opt List<@org.jspecify.annotations.Nullable Color> colors,
              @SuppressWarnings("optgen") @Opt(nullable = true) @jakarta.validation.constraints.Email String mail) {}
        }
        """)
            .with(new Late("public enum Color { RED }"), new OptgenProcessor())
            .compile()
            .assertClean()
            .run(
                """
        problems(() -> newBrush(withDip(0, null)), "dip: depth must be at least 1, got 0");
        problemsOn(() -> newRoller(withColors(Color.RED, null)), "width");
        """);
    assertThat(result.generated("BrushOptions")).contains("how deep");
    assertThat(result.generated("RollerOptions")).ignoringCase().contains("how wide");
  }

  @OnEachCompiler
  void aTypeThatNeverComesIsTheCompilersErrorAlone(Compiler compiler) {
    compiler
        .job(
            "@Options public class A { @Opt(min = \"1\") Missing a; } // error: Missing",
            "@Options public class B { @Opt List<Missing> b; } // error: Missing",
            "@Options public class C extends Missing { @Check(\"inherited\") static void c(int i) {} } // error: Missing",
            "public class D { @Options static Missing d() { return null; } } // error: Missing",
            "@Options public class E { @Opt(nullable = true) A a; }",
            "@Options public class F { @Opt FOptions.Missing f; } // error: FOptions")
        .compile()
        .assertMarkedMessages();
  }

  @OnEachCompiler
  void anErrorDoesNotHideThoseOfALaterRound(Compiler compiler) {
    compiler
        .job(
            "@Options public class Early { @Opt static int a; } // error: static",
            "@Options public class Later { @Opt(min = \"1\") Color color; } // error: not for Color")
        .with(new Late("public enum Color { RED }"), new OptgenProcessor())
        .compile()
        .assertMarkedMessages();
  }

  @Test
  void aTypeThatAClassFileNeedsAndLacksIsAnError() throws IOException {
    Result library =
        Compiler.JAVAC.clean(
            "public class Gone {}",
            "public abstract class Base { @Opt(nullable = true) private Gone gone; }");
    Files.delete(library.output().resolve("acme/Gone.class"));
    Compiler.JAVAC
        .job(
            "@Options public class Child extends Base {} // error: Gone, which is not on the class path")
        .against(library)
        .compile()
        .assertMarkedMessages();
  }

  @OnEachCompiler
  void typesMayMentionTheirOwnAndEachOthersOptions(Compiler compiler) {
    compiler
        .clean(
            """
        import static acme.PingOptions.*;
        @Options
        public class Ping {
          static final Option FAST = PingOptions.withSize(1);
          @Opt int size;
          @Opt(singular = "extra") private List<PingOptions.Option> extras;
          @Opt(nullable = true) acme.PingOptions.SizeOption last;
          @Opt(nullable = true) PongOptions.Option pong;
          @DefaultFor("last") static PingOptions.SizeOption last() { return new PingOptions.SizeOption(2); }
          @Check("pong") static void check(PongOptions.Option pong) {}
          Ping with(Option... options) { return newPing(options); }
        }
        """,
            "@Options public record Pong(@Opt(nullable = true) PingOptions.Option ping) {}")
        .run(
            """
        equal(PingOptions.describe(newPing(withExtra(Ping.FAST), withPong(withPing(null)))),
            "Ping[size=0, extras=[withSize(1)], last=withSize(2), pong=withPing(null)]");
        """);
  }

  @OnEachCompiler
  void halfTypedCodeBringsOnlyTheCompilersErrors(Compiler compiler) {
    List<String> bodies =
        List.of(
            "@Opt(min = ) int a;",
            "@Opt(min = 1) int a;",
            "@Opt(minSize = \"1\") String a;",
            "@Opt(mni = \"1\") int a;",
            "@Opt(requires = {1, MISSING}) int a;",
            "@Opt(name = Missing.NAME) int a;",
            "@Opt List<> a;",
            "@Opt Map<String> a;",
            "@Opt Optional<String, String> a;",
            "@Opt int",
            "@Opt int a; @Opt Strin",
            "@Opt void a(int) {}",
            "@DefaultFor static int a;",
            "@Check(1) void a() {}",
            "@Opt Missing<String>.Inner a;",
            "@Opt Missing[] a;",
            "@Opt @Missing int a;",
            "@Opt List<int> a;",
            "Half() throws Missing {}",
            "@Opt void a;",
            "static class A extends B {} static class B extends A {} @Opt A a;");
    for (String body : bodies) {
      Result result = compiler.job("@Options public class Half { " + body + " }").compile();
      assertWithMessage(body).that(result.messages()).isNotEmpty();
      for (Message message : result.messages()) {
        assertWithMessage("%s gave %s", body, message)
            .that(message.text())
            .doesNotContain("fault in optgen");
        assertWithMessage("%s gave %s", body, message).that(message.file()).isEqualTo("Half.java");
      }
    }
  }
}
