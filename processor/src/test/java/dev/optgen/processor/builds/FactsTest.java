package dev.optgen.processor.builds;

import static com.google.common.truth.Truth.assertThat;

import dev.optgen.processor.OptgenProcessor;
import dev.optgen.processor.harness.AlwaysOn;
import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.Folders;
import dev.optgen.processor.harness.Job;
import dev.optgen.processor.harness.OnEachCompiler;
import dev.optgen.processor.harness.PartialBuild;
import dev.optgen.processor.harness.Result;
import dev.optgen.processor.harness.Source;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What class files lose is recorded, and read back by later compilations. */
@AlwaysOn(Compiler.ECJ)
class FactsTest {
  private static final String IMPORTS =
      "import jakarta.validation.constraints.*; import org.jspecify.annotations.Nullable; ";

  private static final String[] TYPES = {
    "package lib;"
        + IMPORTS
        + """
        public abstract class Base<T extends @Nullable Object, U> {
          @Opt(required = true) String zone;
          /** Adds a range.
           * @param from the first
           * @since 2 */
          @Opt protected void range(int from, @Nullable List<@NotBlank String> to) {}
          @Opt(required = true) String account;
          /** How "often" \\\\ to tr\u00e9.
           * @deprecated use less
           * @see Object */
          @Deprecated @Opt private int retries = 1 + 2;
          @Opt @Beta(level = 'x', value = {1, 2}) @Nullable String proxy;
          @Opt Map<@Size(min = 1, max = 3) String, ? extends @Nullable Number> limits;
          @Opt @jakarta.validation.constraints.Pattern(regexp = "\\"\\\\d", flags = jakarta.validation.constraints.Pattern.Flag.DOTALL) String code = "\\"1";
          @Opt @NotBlank String @Nullable [] names;
          @Opt T any;
          @Opt U other;
          @Opt int floor;
          @Opt EnumSet<Mode> modes;
          @Opt(defaultValue = "Z,A") Set<Mode> order;
          @Opt(secret = true) String token = "hunter2";
          @SuppressWarnings("optgen") @Opt @Email String mail = "";
          /** Taken by all. */
          long plain = 7;
          @DefaultFor("floor") static int floor(int retries) { return retries; }
          @Check void second() {}
          @Check void first() {}
          public enum Mode { Z, A }
        }""",
    """
    package lib; @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.SOURCE)
    public @interface Beta { char level(); long[] value(); }""",
    IMPORTS
        + """
        /**
         * Transport security.
         * @param key the private key
         */
        @Options public record Tls(@Nullable String key, List<@NotBlank String> certs, @Opt boolean verify) {}""",
    IMPORTS
        + """
        @Options public final class Proxy {
          /** Where it is. */
          @Opt(required = true) @Nullable String host;
          @Opt(required = true) String agent;
        }""",
    IMPORTS
        + """
        @Options(all = true, text = true) public class Child extends lib.Base<String, @Nullable Integer> {
          @Opt(nullable = true) Tls tls;
          @Opt(nullable = true) Proxy via;
          Child() {}
        }""",
    "@Options public final class Grandchild extends Child {}",
  };

  @OnEachCompiler
  void eachSourceAloneGivesTheSame(Compiler compiler) {
    Result whole = compiler.job(TYPES).compile().assertClean();
    assertThat(whole.generated("GrandchildOptions")).contains("int from,");
    for (Source source : whole.job().sources()) {
      if (source.text().contains("@Opt")) {
        PartialBuild.assertSame(whole, List.of(source));
      }
    }
  }

  @Test
  void aLongCommentFitsAClassFile() {
    Result whole =
        Compiler.JAVAC.clean(
            "public abstract class Base {\n/** Long. "
                + "\u20ac ".repeat(21_000)
                + "*/ @Opt int a; }",
            "@Options public final class Sub extends Base {}");
    PartialBuild.assertSame(whole, whole.job().sources().subList(1, 2));
  }

  @Test
  void aFinalTypeThatLosesNothingGetsNoFacts() {
    Result result =
        Compiler.JAVAC.clean(
            "@Options public final class Pool {\n/** Its size. */ @Opt private int size = 1; }",
            "@Options public record Point(int x, @Opt List<String> tags) {}");
    assertThat(result.generated().stream().map(Source::fileName).toList())
        .containsExactly("PoolOptions.java", "PointOptions.java");
  }

  @Test
  void noSecretInitializerIsRecorded() {
    Result result =
        Compiler.JAVAC.clean(
            "@Options public record Login(@Opt(secret = true) String password) {}",
            """
            public abstract class Base {
              @Opt(secret = true) String token = "hunter1";
              @Opt Login login = new Login("hunter2");
              @Opt(secret = true) String key;
              @DefaultFor("key") static String keyDefault = "hunter3";
              @DefaultFor("pin") static String pinDefault = "hunter4";
              @Opt String phrase = "hunter5";
              @Opt(secret = true) void phrase(char[] letters) {}
              @Opt String user = "guest";
            }""",
            "@Options public class Sub extends Base { @Opt(secret = true) String pin; }");
    assertThat(result.generated("Base_OptgenFacts")).contains("guest");
    result.generated().forEach(source -> assertThat(source.text()).doesNotContain("hunter"));
  }

  /** Libraries hold these lines, so they must stay readable whatever later releases write. */
  @Test
  void formatOneIsRead() {
    Result library =
        Compiler.JAVAC
            .job(
                """
                public abstract class Base {
                  @Opt(required = true) String account;
                  @Opt(required = true) String zone;
                  @Opt List<String> tags = List.of();
                  @Opt int retries;
                  @Opt void range(int a) {}
                }""",
                """
                @Generated(origin = "acme.Base", format = 1, facts = {
                  "member", "member zone", "member account", "novelty of a later release",
                  "member tags", "comment  The ta", "more gs.", "initializer List.of()",
                  "type t.0 jakarta.validation.constraints.Size(max=\\"2\\")",
                  "member retries", "markdown *How* often.",
                  "annotation jakarta.validation.constraints.Max(value=\\"9\\")",
                  "annotation jakarta.validation.constraints.Email()", "quiet",
                  "member range(int)", "member range(int)#0", "name from"})
                interface Base_OptgenFacts {}""")
            .flags("-proc:none")
            .compile();
    Result result =
        Compiler.JAVAC
            .job("@Options public final class Sub extends Base {}")
            .against(library)
            .compile()
            .assertClean();
    result.run(
        """
        equal(newSub("z", "a").zone, "z");
        equal(new RangeOption(1).from(), 1);
        problemsOn(() -> newSub("z", "a", withTags("abc"), withRetries(10)), "tags", "retries");
        """);
    for (String text : List.of("The tags.", "{@code List.of()}", "<em>How</em> often.")) {
      assertThat(result.generated("SubOptions")).contains(text);
    }
  }

  @OnEachCompiler
  void aClassFileWithoutFactsIsWarnedOfWhereSomethingMayBeLost(Compiler compiler) {
    Result library =
        Compiler.JAVAC
            .job(
                "public abstract class Plain { @Opt String name = \"\"; }",
                "public abstract class Ordered { @Opt(required = true) int z; @Opt(required = true) int a; }",
                "public abstract class Named { @Opt abstract void range(int from); }",
                IMPORTS + "public abstract class Marked { @Opt @Nullable String proxy; }")
            .flags("-proc:none")
            .compile();
    Result result =
        compiler
            .job(
                "@Options public class A extends Plain {}",
                "@Options public class B extends Ordered {}",
                "@Options public class C extends Named { @Override void range(int from) {} }",
                "@Options public class D extends Marked {}",
                "@SuppressWarnings(\"optgen\") @Options public class E extends Marked {}")
            .against(library)
            .compile();
    String warnings = result.messages().toString();
    assertThat(warnings).doesNotContainMatch("[AE]\\.java|error");
    assertThat(warnings.contains("order of its required values"))
        .isEqualTo(compiler == Compiler.ECJ);
    assertThat(warnings.contains("names of its parameters"))
        .isEqualTo(result.generated("COptions").contains("arg0"));
    assertThat(warnings.contains("type annotations"))
        .isEqualTo(
            !result.generated("DOptions").contains("import org.jspecify.annotations.Nullable"));
  }

  @OnEachCompiler
  void anOptionsClassOfSomethingElseIsRefused(Compiler compiler) {
    Result main =
        compiler.clean(
            "public record Link(int n) {}",
            "public class First { @Options static Link open(@Opt int a) { return new Link(a); } }");
    compiler
        .job(
            """
            public class Second {
              @Options static Link open(@Opt int b) { return new Link(b); } // error: LinkOptions | First.open
            }""")
        .against(main)
        .compile()
        .assertMarkedMessages();
  }

  @Test
  void aTypeAnnotationThatTheClassPathLacksIsWarnedOf() {
    Result library =
        Compiler.JAVAC.clean(
            IMPORTS + "public abstract class Base { @Opt @Nullable String proxy; }");
    Source sub =
        Source.of(
            "@Options public class Sub extends Base {} // warning: Base | jspecify.annotations.Nullable | class path");
    List<Path> path = List.of(Folders.locate(dev.optgen.Options.class), library.output());
    new Job(
            Compiler.JAVAC,
            List.of(sub),
            path,
            List.of(new OptgenProcessor()),
            List.of("-Xlint:-classfile"))
        .compile()
        .assertMarkedMessages();
  }
}
