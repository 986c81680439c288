package dev.optgen.examples;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/**
 * Keeps the code in the manual true.
 *
 * <p>A Java block is an excerpt of an example, of an integration test's project or of a golden
 * file, or else a sample. A sample declares types, and may go on after {@code // Use:} with
 * statements, which are run. A comment after a {@code println} is what it must print, and {@code //
 * fails:} after a statement gives the problems that it must throw. Statements with {@code //
 * error:} are not run, but must get those errors from the plug-in. A statement with {@code // does
 * not compile} must be refused by javac. A {@code Path.of} finds the files that the page shows. A
 * sample that starts with {@code // Use:} has the types of the page's first sample.
 */
class ManualTest {
  private static final Path EXAMPLES = Path.of("src");
  private static final Path PROJECTS = Page.ROOT.resolve("processor/src/it");
  private static final Path GOLDEN = Page.ROOT.resolve("processor/src/test/resources/golden");
  private static final Pattern OUTCOME =
      Pattern.compile(
          "(?:System\\.out\\.println\\((?<value>.*)\\);\\s+// |(?<call>\\S.*;)\\s+// fails: )"
              + "(.*)");
  private static final Pattern MARKED = Pattern.compile("// error: (.*)");
  private static final Pattern REPORTED = Pattern.compile("error: \\[optgen] (.*)");
  private static final Pattern REFUSED = Pattern.compile("(?m)^(.*;) // does not compile$");
  private static final String PRINT = "printed.add(String.valueOf(${value}));";
  private static final String FAMILY_MARK = "$NoOption.class";
  private static final String FAIL =
      """
      try { ${call} } catch (RuntimeException thrown) {
        printed.add(String.join("; ", thrown.getMessage().lines().skip(1).map(String::strip).toList()));
      }""";
  private static final String USE =
      """
      public class Use {
        public static void run(List<String> printed, Path folder) throws Exception {
          %s
        }
      }""";
  private static final String HEAD =
      """
      package sample;
      import dev.optgen.*;
      import dev.optgen.text.Input;
      import java.net.*;
      import java.nio.file.*;
      import java.time.*;
      import java.util.*;
      """;

  @TempDir Path folder;

  @TestFactory
  @Execution(ExecutionMode.CONCURRENT)
  Stream<DynamicTest> javaIsAnExcerptOrRuns() {
    return Page.all().flatMap(this::samples);
  }

  private Stream<DynamicTest> samples(Page page) {
    return page.blocks("java")
        .filter(block -> Stream.of(EXAMPLES, PROJECTS, GOLDEN).noneMatch(block::occursIn))
        .map(block -> dynamicTest(block.place(), () -> run(page, block)));
  }

  @Test
  void xmlIsAnExcerptOfATestedProject() {
    assertThat(
            Page.all()
                .flatMap(page -> page.blocks("xml"))
                .filter(block -> !block.occursIn(PROJECTS) && !block.occursIn(Path.of("pom.xml"))))
        .isEmpty();
  }

  @Test
  void kotlinIsAnExcerptOfATestedProject() {
    Path built = Page.ROOT.resolve("processor/src/toolchains");
    assertThat(
            Page.all()
                .flatMap(page -> page.blocks("kotlin"))
                .filter(block -> !block.occursIn(built)))
        .isEmpty();
  }

  @Test
  void linksLeadSomewhere() {
    assertThat(
            Page.all()
                .flatMap(
                    page ->
                        page.links()
                            .filter(link -> !page.reaches(link))
                            .map(link -> page.file() + ": " + link)))
        .isEmpty();
  }

  private void run(Page page, Page.Block block) throws Exception {
    Path out = Files.createTempDirectory(folder, "sample");
    String[] parts = block.code().split("// Use:\n", 2);
    if (parts[0].isEmpty()) {
      parts[0] = page.blocks("java").findFirst().orElseThrow().code().split("// Use:\n", 2)[0];
    }
    assertWithMessage(block.place()).that(compile(HEAD + parts[0], out)).isEmpty();
    if (parts.length == 1) {
      return;
    }
    String statements =
        OUTCOME
            .matcher(parts[1].replace("Path.of(", "folder.resolve("))
            .replaceAll(outcome -> outcome.group(1) == null ? FAIL : PRINT);
    String imports = parts[0].lines().filter(line -> line.startsWith("import ")).collect(joining());
    String head = HEAD + imports + staticImports(out);
    String use = head + USE.formatted(REFUSED.matcher(statements).replaceAll(""));
    for (String refused : found(REFUSED, statements)) {
      String withIt =
          REFUSED.matcher(statements).replaceAll(line -> line.group(1).equals(refused) ? "$1" : "");
      assertWithMessage(block.place())
          .that(compile(head + USE.formatted(withIt), out))
          .containsMatch("cannot be converted to");
    }
    List<String> errors = found(MARKED, statements);
    if (!errors.isEmpty()) {
      assertWithMessage(block.place())
          .that(found(REPORTED, compile(use, out, "-Xplugin:optgen")))
          .isEqualTo(errors);
      return;
    }
    assertWithMessage(block.place()).that(compile(use, out)).isEmpty();
    page.writeFiles(out);

    List<String> printed = new ArrayList<>();
    try (var loader =
        new URLClassLoader(new URL[] {out.toUri().toURL()}, getClass().getClassLoader())) {
      loader
          .loadClass("sample.Use")
          .getMethod("run", List.class, Path.class)
          .invoke(null, printed, out);
    }
    assertWithMessage(block.place())
        .that(printed)
        .isEqualTo(OUTCOME.matcher(parts[1]).results().map(outcome -> outcome.group(3)).toList());
  }

  /** Imports each generated class, but of a family only the one class that its callers need. */
  private static String staticImports(Path out) throws IOException {
    List<String> names;
    try (Stream<Path> files = Files.list(out.resolve("sample"))) {
      names = files.map(file -> file.getFileName().toString()).toList();
    }
    String suffix =
        names.stream().anyMatch(name -> name.endsWith(FAMILY_MARK)) ? FAMILY_MARK : ".java";
    return names.stream()
        .filter(name -> name.endsWith(suffix))
        .map(name -> "import static sample." + name.replace(suffix, ".*;\n"))
        .collect(joining());
  }

  private static List<String> found(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group(1)).toList();
  }

  /** Gives what the compiler has printed. */
  private static String compile(String code, Path out, String... flags) {
    String classPath = out + File.pathSeparator + System.getProperty("java.class.path");
    List<String> arguments = new ArrayList<>(List.of(flags));
    Collections.addAll(
        arguments,
        "-cp",
        classPath,
        "-d",
        out.toString(),
        "-processor",
        "dev.optgen.processor.OptgenProcessor",
        "-Xlint:all,-processing,-path,-auxiliaryclass",
        "-Werror");
    StringWriter messages = new StringWriter();
    ToolProvider.getSystemJavaCompiler()
        .getTask(messages, null, null, arguments, null, List.of(new Source(code)))
        .call();
    return messages.toString();
  }

  /** A source file that may declare public types of any name. */
  private static final class Source extends SimpleJavaFileObject {
    private final String code;

    Source(String code) {
      super(URI.create("string:///Sample.java"), Kind.SOURCE);
      this.code = code;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return code;
    }

    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
      return !simpleName.endsWith("-info");
    }
  }
}
