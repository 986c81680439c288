package dev.optgen.processor.harness;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.optgen.processor.OptgenProcessor;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Compiles some sources again, against the class files of the rest, as build tools do. */
public final class PartialBuild {
  private PartialBuild() {}

  /** The sources must generate, without a message, just what they did in the whole build. */
  public static void assertSame(Result whole, List<Source> some) {
    List<Source> expected =
        whole.generated().stream()
            .filter(generated -> some.stream().anyMatch(source -> isFrom(generated, source)))
            .toList();
    Job job = whole.job();
    List<Path> classPath = new ArrayList<>(job.classPath());
    classPath.add(
        without(whole.output(), Stream.concat(some.stream(), expected.stream()).toList()));
    Result alone =
        new Job(job.compiler(), some, classPath, List.of(new OptgenProcessor()), job.flags())
            .compile()
            .assertClean();
    assertThat(alone.generated().stream().map(Source::path).toList())
        .isEqualTo(expected.stream().map(Source::path).toList());
    for (int i = 0; i < expected.size(); i++) {
      assertWithMessage("%s on %s", expected.get(i).path(), job.compiler())
          .that(alone.generated().get(i).text())
          .isEqualTo(expected.get(i).text());
    }
  }

  /**
   * Gradle hands javac the class of a source whose options classes alone are out of date. That must
   * generate just what the source did.
   */
  public static void assertSameFromClass(Result whole, Source source) throws IOException {
    List<Source> expected =
        whole.generated().stream()
            .filter(each -> isFrom(each, source) && !each.path().endsWith("_OptgenFacts.java"))
            .toList();
    List<Path> classPath = new ArrayList<>(whole.job().classPath());
    classPath.add(without(whole.output(), expected));
    Path generated = Folders.fresh();
    List<String> flags =
        List.of("-proc:only", "-cp", Folders.join(classPath), "-d", generated.toString());
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    StringWriter printed = new StringWriter();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, null)) {
      JavaCompiler.CompilationTask task =
          javac.getTask(printed, files, null, flags, List.of(stem(source).replace('/', '.')), null);
      task.setProcessors(List.of(new OptgenProcessor()));
      task.call();
    }
    assertThat(printed.toString()).isEmpty();
    assertThat(expected).isNotEmpty();
    for (Source each : expected) {
      assertWithMessage("%s of %s", each.path(), source)
          .that(Files.readString(generated.resolve(each.path())))
          .isEqualTo(each.text());
    }
  }

  private static boolean isFrom(Source generated, Source source) {
    String type = Pattern.quote(stem(source).replace('/', '.'));
    return Pattern.compile("origin = \"" + type + "[\".#]").matcher(generated.text()).find();
  }

  private static String stem(Source source) {
    return source.path().replaceFirst("\\.java$", "");
  }

  private static Path without(Path classes, List<Source> sources) {
    Path rest = Folders.fresh();
    try (Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = classes.relativize(file).toString().replace(File.separatorChar, '/');
        if (sources.stream()
            .map(PartialBuild::stem)
            .noneMatch(stem -> name.equals(stem + ".class") || name.startsWith(stem + "$"))) {
          Folders.write(rest.resolve(name), Files.readAllBytes(file));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return rest;
  }
}
