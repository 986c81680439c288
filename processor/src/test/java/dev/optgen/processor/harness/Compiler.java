package dev.optgen.processor.harness;

import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import org.eclipse.jdt.internal.compiler.tool.EclipseCompiler;

/** The compilers and dialects that optgen must work in, with their warnings on. */
public enum Compiler {
  JAVAC {
    @Override
    List<Message> run(Job job, Path output) throws IOException {
      List<String> flags =
          new ArrayList<>(
              List.of("-Xlint:all,-processing", "-Xmaxerrs", "9999", "-Xmaxwarns", "9999"));
      flags.addAll(job.flags());
      com.google.testing.compile.Compilation compilation =
          com.google.testing.compile.Compiler.javac()
              .withProcessors(job.processors())
              .withClasspath(job.classPath().stream().map(Path::toFile).toList())
              .withOptions(flags)
              .compile(job.sources().stream().map(Compiler::inMemory).toList());
      if (compilation.errors().isEmpty()) {
        for (JavaFileObject file : compilation.generatedFiles()) {
          try (InputStream content = file.openInputStream()) {
            String path = file.toUri().getPath().replaceFirst("^/\\w+/", "");
            Path folder = path.endsWith(".java") ? generated(output) : output;
            Folders.write(folder.resolve(path), content.readAllBytes());
          }
        }
      }
      return Message.of(compilation.diagnostics());
    }
  },
  /** javac, asked for portable code. */
  PORTABLE {
    @Override
    List<Message> run(Job job, Path output) throws IOException {
      Stream<String> flags =
          Stream.concat(job.flags().stream(), Stream.of("-Aoptgen.portable=true"));
      return JAVAC.run(job.flags(flags.toArray(String[]::new)), output);
    }
  },

  ECJ {
    @Override
    List<Message> run(Job job, Path output) throws IOException {
      List<Path> files =
          job.sources().stream().map(each -> each.writeTo(output.resolveSibling("in"))).toList();
      int release = job.flags().indexOf("--release");
      String level = release < 0 ? "-17" : "-" + job.flags().get(release + 1);
      List<String> flags = new ArrayList<>(List.of(level, "-encoding", "UTF-8", ECJ_WARNINGS));
      flags.addAll(
          List.of(
              "-cp",
              Folders.join(job.classPath()),
              "-d",
              output.toString(),
              "-s",
              generated(output).toString()));
      DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
      JavaCompiler ecj = new EclipseCompiler();
      try (StandardJavaFileManager manager =
          ecj.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
        JavaCompiler.CompilationTask task =
            ecj.getTask(
                new StringWriter(),
                manager,
                diagnostics,
                flags,
                null,
                manager.getJavaFileObjectsFromPaths(files));
        task.setProcessors(job.processors());
        task.call();
      }
      return Message.of(diagnostics.getDiagnostics());
    }
  };

  /** Leaves on what javac's lint also has. The rest is about the style of the tests' inputs. */
  private static final String ECJ_WARNINGS =
      "-warn:-unused,warningToken,serial,typeHiding,null,resource";

  abstract List<Message> run(Job job, Path output) throws IOException;

  /** The folder for generated sources, which is off the class path. */
  static Path generated(Path output) {
    return output.resolveSibling("generated");
  }

  /** A compilation of sources in the short form of {@link Source#of}, with optgen alone. */
  public Job job(String... sources) {
    return new Job(this, Arrays.stream(sources).map(Source::of).toList());
  }

  /** Compiles the sources, which must bring no error and no warning. */
  public Result clean(String... sources) {
    return job(sources).compile().assertClean();
  }

  static JavaFileObject inMemory(Source source) {
    return JavaFileObjects.forSourceString(
        source.path().replace(".java", "").replace('/', '.'), source.text());
  }
}
