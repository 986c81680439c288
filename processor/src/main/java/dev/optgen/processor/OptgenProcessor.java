package dev.optgen.processor;

import com.google.auto.service.AutoService;
import dev.optgen.processor.model.Surroundings.Platform;
import dev.optgen.processor.read.diagnostic.Finding;
import dev.optgen.processor.read.mirror.KnownAnnotations;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.origin.Compilation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Generates an options class for each {@code @Options}. A type that cannot be generated yet is read
 * again in the next round.
 */
@AutoService(Processor.class)
public final class OptgenProcessor extends AbstractProcessor {

  private static final String PORTABLE = "optgen.portable";

  private @Nullable Compilation compilation;
  private @Nullable Agenda agenda;

  /** For the compiler. */
  public OptgenProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    Set<String> supported = new TreeSet<>(KnownAnnotations.OWN);
    supported.add("dev.optgen.Generated");
    return supported;
  }

  @Override
  public Set<String> getSupportedOptions() {
    return Set.of(PORTABLE);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  // Unclaimed annotations would give every user a warning under -Xlint:all.
  @SuppressWarnings("DoNotClaimAnnotations")
  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (compilation == null || agenda == null) {
      compilation = new Compilation(processingEnv, platform());
      agenda = new Agenda(compilation);
    }
    Set<TypeElement> roots = ElementFilter.typesIn(round.getRootElements());
    compilation.startRound(roots, round.processingOver() && !round.errorRaised());
    List<TypeElement> fresh = new ArrayList<>();
    if (annotations.stream().anyMatch(OptgenProcessor::isOurs)) {
      roots.forEach(root -> collect(root, fresh));
    }
    print(
        new Round(processingEnv, compilation, agenda, round.processingOver())
            .handle(agenda.nextRound(fresh)));
    return true;
  }

  private Platform platform() {
    // A flag without a value arrives as null, and means true.
    String portable =
        Objects.requireNonNullElse(
            processingEnv.getOptions().getOrDefault(PORTABLE, "false"), "true");
    if (!portable.equalsIgnoreCase("true") && !portable.equalsIgnoreCase("false")) {
      processingEnv
          .getMessager()
          .printMessage(
              Diagnostic.Kind.ERROR, "-A" + PORTABLE + " is '" + portable + "'; use true or false");
    }
    if (processingEnv.getSourceVersion().compareTo(SourceVersion.RELEASE_17) < 0) {
      return Platform.JAVA_8;
    }
    return portable.equalsIgnoreCase("true") ? Platform.PORTABLE_17 : Platform.JAVA_17;
  }

  private static void collect(TypeElement type, List<TypeElement> types) {
    if (KnownAnnotations.isAnnotated(type)) {
      types.add(type);
    }
    Mirrors.typesIn(type).forEach(nested -> collect(nested, types));
  }

  private static boolean isOurs(TypeElement annotation) {
    return KnownAnnotations.OWN.contains(Mirrors.qualifiedName(annotation));
  }

  /** A fault in an inherited member comes up once for each subclass, and is printed once. */
  private void print(List<Finding> findings) {
    Set<List<Object>> printed = new HashSet<>();
    for (Finding finding : findings) {
      Object about = finding.element() instanceof TypeElement ? finding.subject() : "";
      if (printed.add(List.of(finding.element(), about, finding.statement()))) {
        finding.printTo(processingEnv.getMessager());
      }
    }
  }
}
