package dev.optgen.processor.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/**
 * javac without processors, for the code that calls generated classes and for doclint. These
 * compilations share one file manager, so that the JDK and the jars are opened and indexed once.
 */
final class PlainJavac {
  private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
  private static final StandardJavaFileManager FILES =
      JAVAC.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);

  private PlainJavac() {}

  static synchronized List<Message> compile(
      List<Source> sources, List<Path> classPath, Path output, String... flags) {
    try {
      FILES.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
      FILES.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(output));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    List<String> options = new ArrayList<>(List.of(flags));
    options.add("-proc:none");
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    List<JavaFileObject> files = sources.stream().map(Compiler::inMemory).toList();
    JAVAC.getTask(null, FILES, diagnostics, options, null, files).call();
    return Message.of(diagnostics.getDiagnostics());
  }
}
