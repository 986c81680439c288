package dev.optgen.processor;

import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.ClassFile;
import dev.optgen.processor.read.origin.Compilation;
import dev.optgen.processor.read.origin.Origin;
import dev.optgen.processor.write.SourceFile;
import java.util.HashSet;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;

/** Tells when the class files of an earlier build can stay, in place of generating them again. */
record EarlierOutput(ProcessingEnvironment environment, Compilation compilation) {
  /** The first JDK on which generating a loaded record again is known to work. */
  private static final int FIXED_IN = 25;

  /**
   * Whether to keep an options class, as generating its records again may crash javac. Build tools
   * that wrap the compiler delete what is out of date, and have to see what is generated.
   */
  boolean keepsOptions(SourceFile file, TypeElement origin) {
    return mayCrash()
        && environment.getClass().getName().startsWith("com.sun.tools.javac.")
        && isCurrent(file, origin);
  }

  /** Whether to keep a facts class, as javac's lint warns of generating a class that exists. */
  boolean keepsFacts(SourceFile file, TypeElement origin) {
    return compilation.isJavac() && isCurrent(file, origin);
  }

  /** Whether an earlier options class exists, over which generating may crash javac. */
  boolean isInTheWay(Origin origin) {
    return mayCrash() && compilation.hasBeside(origin, origin.optionsName());
  }

  private boolean mayCrash() {
    return compilation.isJavac()
        && !compilation.platform().isPortable()
        && Runtime.version().feature() < FIXED_IN;
  }

  private boolean isCurrent(SourceFile file, TypeElement origin) {
    return isOnClassPath(file, origin) && isInOutput(file.name().reflectionName(), new HashSet<>());
  }

  /** Whether the compiler has found a class file that was compiled from the same code. */
  boolean isOnClassPath(SourceFile file, TypeElement origin) {
    TypeElement existing =
        compilation.find(compilation.moduleOf(origin), file.name().canonicalName());
    return existing != null
        && Attributes.of(existing, Attributes.GENERATED).text("digest").equals(file.digest())
        && !compilation.declarations().isFromSource(existing);
  }

  /**
   * Whether the output folder has usable class files for a class and its nested classes. It reads
   * the files itself, since asking the compiler would load the classes and cause the crash.
   */
  private boolean isInOutput(String binaryName, Set<String> seen) {
    if (!seen.add(binaryName)) {
      return true;
    }
    ClassFile file =
        ClassFile.read(environment.getFiler(), StandardLocation.CLASS_OUTPUT, binaryName)
            .orElse(null);
    String nested = binaryName.replace('.', '/') + "$";
    return file != null
        && file.release()
            <= Integer.parseInt(environment.getSourceVersion().name().replace("RELEASE_", ""))
        // Eclipse writes class files for code with errors, which throw this.
        && file.texts().stream()
            .noneMatch(text -> text.startsWith("Unresolved compilation problem"))
        && file.texts().stream()
            .filter(text -> text.startsWith(nested))
            .map(text -> text.replace('/', '.'))
            .filter(SourceVersion::isName)
            .allMatch(name -> isInOutput(name, seen));
  }
}
