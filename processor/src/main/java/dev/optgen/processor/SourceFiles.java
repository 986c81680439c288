package dev.optgen.processor;

import com.palantir.javapoet.ClassName;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.provenance.FactsClass;
import dev.optgen.processor.model.provenance.Placeholder;
import dev.optgen.processor.read.diagnostic.Finding;
import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.origin.Origin;
import dev.optgen.processor.write.FactsFile;
import dev.optgen.processor.write.OptionsFile;
import dev.optgen.processor.write.PlaceholderFile;
import dev.optgen.processor.write.ShrinkerRules;
import dev.optgen.processor.write.SourceFile;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javax.annotation.processing.Filer;
import javax.annotation.processing.FilerException;
import javax.lang.model.element.TypeElement;
import javax.tools.FileObject;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * Hands generated files to the compiler, each with one originating element, as Gradle asks of an
 * isolating processor.
 */
record SourceFiles(Filer filer, EarlierOutput earlier) {
  /** Writes files. Returns the name of a stale source file that prevents it, if there is one. */
  private interface Writing {
    Optional<String> run() throws IOException;
  }

  /** Writes the options class and its resources, or says why that failed. */
  Optional<Finding> write(Origin origin, OptionsType type) {
    TypeElement owner = origin.owner();
    return attempt(
        origin,
        () -> {
          SourceFile file = OptionsFile.source(type);
          Optional<String> stale = writeSource(file, owner, earlier.keepsOptions(file, owner));
          for (Map.Entry<String, String> notice : ShrinkerRules.of(type).entrySet()) {
            writeResource(StandardLocation.CLASS_OUTPUT, notice.getKey(), notice.getValue(), owner);
          }
          return stale;
        });
  }

  /** Writes a placeholder, or says why that failed. */
  Optional<Finding> write(Origin origin, Placeholder placeholder) {
    return attempt(
        origin, () -> writeSource(PlaceholderFile.source(placeholder), origin.owner(), false));
  }

  /** Writes the facts class of a type if it has one, or says why that failed. */
  Optional<Finding> writeFacts(TypeElement type, Supplier<Optional<FactsClass>> facts) {
    return attempt(
        new Origin(type),
        () -> {
          SourceFile file = facts.get().map(FactsFile::source).orElse(null);
          return file == null
              ? Optional.empty()
              : writeSource(file, type, earlier.keepsFacts(file, type))
                  // ecj's batch compiler never generates a class that is on the class path.
                  .filter(stale -> !earlier.isOnClassPath(file, type));
        });
  }

  private static Optional<Finding> attempt(Origin origin, Writing writing) {
    try {
      return writing.run().map(name -> origin.finding(Misuse.STALE_SOURCE, name));
    } catch (IOException failure) {
      return Optional.of(origin.finding(Misuse.NOT_WRITTEN, failure));
    } catch (RuntimeException fault) {
      return Optional.of(origin.finding(Misuse.INTERNAL_ERROR, fault));
    }
  }

  private Optional<String> writeSource(SourceFile source, TypeElement owner, boolean compiled)
      throws IOException {
    ClassName name = source.name();
    if (compiled) {
      // As a resource, the source is there to be read, but is not compiled.
      if (!source.text().equals(existing(name))) {
        String path = name.canonicalName().replace('.', '/') + ".java";
        writeResource(StandardLocation.SOURCE_OUTPUT, path, source.text(), owner);
      }
      return Optional.empty();
    }
    try (Writer file = filer.createSourceFile(name.canonicalName(), owner).openWriter()) {
      file.write(source.text());
    } catch (FilerException isAnInput) {
      // A second `javac *.java` passes in the file that the first one wrote.
      if (!source.text().equals(existing(name))) {
        return Optional.of(name.simpleName());
      }
    }
    return Optional.empty();
  }

  /**
   * Writes a resource, unless javac runs without {@code -d} and would drop it into the working
   * folder.
   */
  private void writeResource(StandardLocation location, String path, String text, TypeElement owner)
      throws IOException {
    // A compilation of several modules needs the module's name, which any other may refuse.
    FileObject file = create(location, "", path, owner);
    if (file == null) {
      file = create(location, earlier.compilation().moduleOf(owner) + "/", path, owner);
    }
    if (file != null && file.getName().replace(File.separatorChar, '/').endsWith(path)) {
      try (OutputStream bytes = file.openOutputStream()) {
        bytes.write(text.getBytes(StandardCharsets.UTF_8));
      }
    }
  }

  private @Nullable FileObject create(
      StandardLocation location, String module, String path, TypeElement owner) throws IOException {
    try {
      return filer.createResource(location, module, path, owner);
    } catch (FilerException noSuchModuleOrSameFile) {
      return null;
    }
  }

  private String existing(ClassName name) {
    String file = name.simpleName() + ".java";
    try {
      return filer
          .getResource(StandardLocation.SOURCE_OUTPUT, name.packageName(), file)
          .getCharContent(true)
          .toString();
    } catch (IOException unreadable) {
      return "";
    }
  }
}
