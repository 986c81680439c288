package dev.optgen.processor.output;

import static com.google.common.truth.Truth.assertThat;

import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.OnEachCompiler;
import dev.optgen.processor.model.GeneratedNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

class NamesTest {
  /** Uses every feature, so that every name that the writer can use is in the output. */
  private static final String EVERYTHING =
      """
      @Options(text = true, copy = true, strict = true, namedRequired = true)
      public class Everything%s {
        @Opt(required = true) private int id;
        @Opt(pattern = "a*", defaultValue = "a", requires = "real") private java.lang.String text;
        @Opt(max = "Infinity", defaultValue = "-Infinity") double real;
        @Opt(defaultValue = "NaN") float single;
        @Opt @jakarta.validation.constraints.Min(1) java.lang.String digits = "1";
        @Opt(singular = "tag") java.util.List<java.lang.String> tags;
        @Opt(defaultValue = "a=1") java.util.Map<java.lang.String, java.lang.Integer> map;
        @Opt java.util.Set<java.lang.Long> set;
        @Opt java.util.Optional<java.lang.String> maybe;
        @Opt int[] array = {};
        @Opt(defaultValue = "INFO") java.util.logging.Level level;
        @Opt(min = "1s") java.time.Duration wait;
        @Opt(nullable = true) Part part;
        @java.lang.Deprecated @Opt private void run(int[] name) {}
        @DefaultFor("wait") private static final java.time.Duration WAIT = java.time.Duration.ofSeconds(1);
        @Check("real") private static void check(double real) {}
        @Check private void check() {}
        private Everything() {}
        %s
      }
      """;

  private static final String PART = "@Options(text = true) public record Part(@Opt int size) {}";
  private static final String USE =
      "prints(EverythingOptions.newEverything(EverythingOptions.withId(1), EverythingOptions.fromArgs(\"--part.size=2\")).part, \"Part[size=2]\");";

  /** The simple names of all classes that the output mentions, those of java.lang included. */
  private static Set<String> namesInOutput() {
    String source =
        Compiler.JAVAC.clean(EVERYTHING.formatted("<T>", ""), PART).generated("EverythingOptions");
    String code = source.replaceAll("(?s)/\\*.*?\\*/|\"(\\\\.|[^\"\\\\])*\"", "");
    Set<String> names = new TreeSet<>();
    Pattern.compile("\\b[A-Z]\\w*[a-z]\\w*")
        .matcher(code)
        .results()
        .forEach(found -> names.add(found.group()));
    names.removeIf(name -> name.matches("(Everything|Part)(Options|_OptgenFacts)?"));
    assertThat(names)
        .containsAtLeast("Object", "List", "Override", "Option", "Preset", "TextOption");
    return names;
  }

  @OnEachCompiler
  void theUsersPackageMayHaveEveryNameThatTheOutputUses(Compiler compiler) {
    List<String> sources = new ArrayList<>(List.of(PART));
    StringBuilder fields = new StringBuilder();
    for (String name : namesInOutput()) {
      sources.add("public enum " + name + " { A }");
      fields.append("@Opt(defaultValue = \"a\") %1$s own%1$s;%n".formatted(name));
    }
    sources.add(EVERYTHING.formatted("", ""));
    compiler.clean(sources.toArray(new String[0])).runIn("acme", USE);
    sources.set(sources.size() - 1, EVERYTHING.formatted("<T>", fields));
    compiler.clean(sources.toArray(new String[0])).assertDocumented().runIn("acme", USE);
  }

  @OnEachCompiler
  void typeVariablesMayHaveEveryNameThatTheOutputUses(Compiler compiler) {
    String variables = "<acme, dev, " + String.join(", ", namesInOutput()) + ">";
    compiler
        .clean(
            EVERYTHING.formatted(
                variables,
                "@Opt(nullable = true) Option option; @Opt(nullable = true) String string;"),
            PART)
        .run(USE);
  }

  @OnEachCompiler
  void aTypeVariableOrFieldMayHideThePackageJava(Compiler compiler) {
    compiler
        .clean(
            "public class Arrays {}",
            """
        import java.util.List;
        @Options
        public class Hiding<java> {
          @Opt(required = true) java java;
          @Opt(nullable = true) Arrays acme;
          @Opt(singular = "dev") List<java> Collections;
          @Opt(nullable = true) int[] value;
        }
        """)
        .run(
            "equal(describe(newHiding(1, withDev(2))), \"Hiding[java=1, acme=null, Collections=[2], value=null]\");");
  }

  @OnEachCompiler
  void typesMayBeImportedNestedOrInherited(Compiler compiler) {
    compiler
        .clean(
            "package lib; public enum Option { IMPORTED }",
            "package lib; public abstract class Base { public enum Problem { INHERITED } }",
            """
        import lib.Option;
        @Options
        public class Mixed extends lib.Base {
          enum PortOption { NESTED }
          enum String { SHADOW }
          @Opt(defaultValue = "imported") Option option;
          @Opt(defaultValue = "inherited") Problem problem;
          @Opt(defaultValue = "nested") PortOption port;
          @Opt(defaultValue = "shadow") String string;
          @Opt(nullable = true) java.util.Date from;
          @Opt(nullable = true) java.sql.Date to;
        }
        """)
        .run(
            "equal(describe(newMixed()), \"Mixed[option=IMPORTED, problem=INHERITED, port=NESTED, string=SHADOW, from=null, to=null]\");");
  }

  @OnEachCompiler
  void optionsMayBeCalledAnything(Compiler compiler) {
    List<String> names =
        List.of(
            "value",
            "name",
            "options",
            "option",
            "hashCode",
            "wait",
            "failure",
            "draft",
            "i",
            "odd",
            "class",
            "yield",
            "_",
            "a$b",
            "größe",
            "名前",
            "given",
            "base",
            "Objects");
    String fields =
        IntStream.range(0, names.size())
            .mapToObj(
                i ->
                    "@Opt(name = \"%s\", max = \"99\", required = %s) private int f%d;"
                        .formatted(names.get(i), "%1$s", i))
            .collect(Collectors.joining("\n"));
    String described =
        IntStream.range(0, names.size())
            .mapToObj(i -> names.get(i) + "=" + i)
            .collect(Collectors.joining(", ", "Odd[", "]"));
    String type = "@Options(copy = true, strict = true) public class Odd {\n" + fields + "}";
    String calls =
        IntStream.range(0, names.size())
            .mapToObj(i -> "with" + GeneratedNames.capitalize(names.get(i)) + "(" + i + ")")
            .collect(Collectors.joining(", "));
    compiler
        .clean(type.formatted(false))
        .assertDocumented()
        .run("equal(describe(newOdd(" + calls + ")), \"" + described + "\");");
    String numbers =
        IntStream.range(0, names.size())
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(", "));
    compiler
        .clean(type.formatted(true))
        .assertDocumented()
        .run("equal(describe(newOdd(" + numbers + ")), \"" + described + "\");");
  }

  @OnEachCompiler
  void factoriesMayBeCalledLikePrivateMethods(Compiler compiler) {
    compiler
        .clean(
            """
        @Options(prefix = "")
        public class Bare {
          @Opt(min = "0") private int apply, set, check, reject, create, field, rethrow, applyRest, name, value;
          @Opt List<String> listOf;
          @Opt void elements(List<String> listOf_, int other, int that, int[] hashCode, String name) { this.value = other; }
          private Bare() {}
        }
        """)
        .run(
            """
        assertThat(describe(newBare(apply(1), set(2), listOf("a"), elements(List.of(), 3, 4, new int[0], "n")))).contains("apply=1, set=2");
        equal(new ElementsOption(List.of(), 1, 2, new int[] {3}, "n").nameValue(), "n");
        equal(new ElementsOption(List.of(), 1, 2, new int[] {3}, "n").hashCodeValue(), new int[] {3});
        """);
  }

  @OnEachCompiler
  void aRequiredValueMayCompleteTheNameOfASupportMethod(Compiler compiler) {
    compiler
        .clean("@Options public record Some(Set<String> of, int like) {}")
        .run("equal(newSome(Set.of(), 1).like(), 1);");
  }

  @OnEachCompiler
  void aPackageMayBeCalledLikeAVariable(Compiler compiler) {
    compiler
        .clean(
            """
        package options;
        @Options
        public class Problem {
          @Opt int size;
          @DefaultFor("size") static final int SIZE = 3;
          @Check("size") static void check(int size) {}
        }
        """)
        .runIn("options", "equal(newProblem().size, 3);");
  }

  @OnEachCompiler
  void theUnnamedPackage(Compiler compiler) {
    compiler
        .clean(
            "package ; public enum Preset { A }",
            "package ; public enum Draft { B }",
            "package ; public enum List { C }",
            "package ; @Options public record Loose(@Opt(defaultValue = \"a\") Preset preset, @Opt(defaultValue = \"b\") Draft draft, @Opt(defaultValue = \"c\") List list) {}")
        .runIn(
            "",
            "prints(LooseOptions.newLoose(LooseOptions.allOf()), \"Loose[preset=A, draft=B, list=C]\");");
  }

  @OnEachCompiler
  void theOptionsClassMayBeCalledLikeATypeThatItUses(Compiler compiler) {
    compiler
        .clean(
            "@Options(name = \"Preset\") public class A { @Opt int a; }",
            "@Options(name = \"Collections\") public class B { @Opt java.util.List<String> b; }",
            "@Options(name = \"Serializable\") public class C { @Opt int c; }")
        .run("equal(newA(withA(1)).a + newB(withB(\"x\")).b.size() + newC(withC(1)).c, 3);");
  }
}
