package dev.optgen.processor.checks;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.Folders;
import dev.optgen.processor.harness.Job;
import dev.optgen.processor.harness.OnEachCompiler;
import dev.optgen.processor.harness.Result;
import dev.optgen.processor.harness.Source;
import dev.optgen.processor.harness.Tools;
import dev.optgen.processor.read.diagnostic.Misuse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each file in {@code misuse/} holds sources, parted by {@code ----}, with their errors marked. */
class DiagnosticsTest {
  private static final List<String> TOPICS =
      List.of(
          "placement",
          "abstract-types",
          "builders",
          "library",
          "text",
          "names",
          "members",
          "defaults-and-checks",
          "copies-and-sharing",
          "exceptions",
          "families",
          "layers",
          "former-names",
          "attributes");

  /** Those that take more than one compilation, or no error, and are tested with their topics. */
  private static final Set<Misuse> ELSEWHERE =
      EnumSet.of(
          Misuse.TEXT_NEEDS_17,
          Misuse.CLOSED_TO_REFLECTION,
          Misuse.COMPACT_FILE,
          Misuse.LOMBOK_IDLE,
          Misuse.STALE_SOURCE,
          Misuse.CLASS_OF_ANOTHER,
          Misuse.OLD_CLASS_LOADED,
          Misuse.COMPILED_WITHOUT_FACTS,
          Misuse.ANNOTATION_MISSING,
          Misuse.HEADER_JAR,
          Misuse.KOTLIN_DEFAULT,
          Misuse.NOT_WRITTEN,
          Misuse.INTERNAL_ERROR,
          Misuse.MISSING_TYPE,
          Misuse.SHARED_APART,
          Misuse.SEALED_AGAINST_OBJECT,
          Misuse.NOT_ON_BUILDER,
          Misuse.IGNORED_SECRET,
          Misuse.TOO_MANY_OPTIONS,
          Misuse.TOO_MANY_REQUIRED,
          Misuse.NOT_ENFORCED);

  private static String[] sources(String topic) throws IOException {
    return Files.readString(Path.of("src/test/resources/misuse", topic + ".txt")).split("----\n");
  }

  static Stream<Object[]> topics() {
    return TOPICS.stream()
        .flatMap(
            topic -> Stream.of(Compiler.values()).map(compiler -> new Object[] {topic, compiler}));
  }

  @ParameterizedTest(name = "{0} on {1}")
  @MethodSource("topics")
  void everyMisuseIsReportedOnItsLineInOneRun(String topic, Compiler compiler) throws IOException {
    compiler.job(sources(topic)).compile().assertMarkedMessages();
  }

  @Tag("slow")
  @ParameterizedTest
  @FieldSource("TOPICS")
  void everyMisuseIsReportedAfterEcjHasStartedOver(String topic) throws IOException {
    List<String> sources = new ArrayList<>(List.of(sources(topic)));
    sources.add("import static acme.RestartOptions.*; @Options public class Restart {}");
    Compiler.ECJ.job(sources.toArray(String[]::new)).compile().assertMarkedMessages();
  }

  @Test
  void everyDiagnosticHasASample() throws IOException {
    List<String> texts = new ArrayList<>();
    for (String topic : TOPICS) {
      Compiler.JAVAC
          .job(sources(topic))
          .compile()
          .messages()
          .forEach(message -> texts.add(message.text()));
    }
    for (Misuse misuse : EnumSet.complementOf(EnumSet.copyOf(ELSEWHERE))) {
      String regex =
          Arrays.stream(misuse.format().split("%(\\d\\$)?[sd]", -1))
              .map(Pattern::quote)
              .collect(Collectors.joining(".*", ".* ", ""));
      assertWithMessage("a sample of %s", misuse)
          .that(texts.stream().anyMatch(text -> text.matches(regex)))
          .isTrue();
    }
  }

  @Test
  void aGoodTypeBesideABadOneIsGeneratedAndBringsNoError() {
    Path folder = Folders.fresh();
    Source.of("@Options public class Bad { @Opt final int a = 1; }").writeTo(folder);
    Source.of(
            "@Options public class Good { @Opt(nullable = true) Bad bad; GoodOptions.Option own; }")
        .writeTo(folder);
    Tools.Outcome outcome =
        Tools.javac(
            folder, "-cp", Folders.join(Tools.processorPath()), "acme/Bad.java", "acme/Good.java");
    assertThat(outcome.output()).contains("Bad.java:1: error: option 'a' is final");
    assertThat(outcome.output().strip()).endsWith("1 error");
    assertThat(Files.exists(folder.resolve("acme/GoodOptions.java"))).isTrue();
  }

  @Test
  void anOldSourceLevelHasNoTextSourcesAndNoWayIntoTheJdk() {
    Compiler.JAVAC
        .job(
            "@Options(text = true) public class Old {} // error: text sources need Java 17 | --release 17",
            "@Options(all = true) public class Sink extends java.io.FilterInputStream { Sink() { super(null); } } // error: 'in' of FilterInputStream | portable code cannot reach")
        .flags("--release", "11")
        .compile()
        .assertMarkedMessages();
  }

  @OnEachCompiler
  void aFaultInAClassFileIsReportedOnTheSubclass(Compiler compiler) {
    Result library = compiler.clean("public abstract class Base { @Opt(min = \"x\") int size; }");
    compiler
        .job("@Options public class Child extends Base {} // error: option 'size' of Base has min")
        .against(library)
        .compile()
        .assertMarkedMessages();
  }

  @OnEachCompiler
  void aSharedBaseMustHaveItsOptionsClass(Compiler compiler) {
    String child =
        "@Options public class Child extends Base {} // error: shares options with Base | together";
    Result library =
        Compiler.JAVAC
            .job("@Options(sharedBy = Child.class) public abstract class Base {}", child)
            .with()
            .flags("-proc:none")
            .compile();
    compiler.job(child).against(library).compile().assertMarkedMessages();
  }

  @Test
  @EnabledForJreRange(minVersion = 25)
  void nothingInACompactSourceFileCanHaveOptions() {
    Source source =
        new Source(
            "Main.java",
            """
            import dev.optgen.*;
            @Options record Config(@Opt int size) {} // error: Config is in a compact source file
            @Options static StringBuilder text() { return null; } // error: compact source file
            @Opt int stray; // error: no @Options covers it
            void main() {}
            """);
    new Job(Compiler.JAVAC, List.of(source)).compile().assertMarkedMessages();
  }
}
