package dev.optgen.processor.read;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.KnownAnnotations;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.naming.AnnotationCopier;
import dev.optgen.processor.read.naming.ReadContext;
import dev.optgen.processor.read.origin.Candidate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.TypeElement;

/** Reads the annotations that say how stable an option is, and that a factory can have too. */
record StatusReader(ReadContext context, DiagnosticSite site) {
  List<AnnotationSpec> read(Candidate candidate) {
    Map<ClassName, AnnotationSpec> found = new TreeMap<>();
    for (AnnotationMirror annotation : candidate.annotations()) {
      TypeElement type = Attributes.typeOf(annotation);
      TypeElement status = statusIn(annotation);
      if (!KnownAnnotations.STATUS.contains(Mirrors.name(status)) || !fitsAMethod(status)) {
        continue;
      }
      Optional<AnnotationSpec> copy =
          fitsAMethod(type) ? new AnnotationCopier(context, site).of(annotation) : Optional.empty();
      if (copy.isPresent()) {
        found.put(Mirrors.nameOf(type), copy.get());
      } else {
        String reason =
            fitsAMethod(type)
                ? "it names a type that they cannot see or a number that is not finite"
                : "its container @" + Mirrors.name(type) + " cannot stand on a method";
        site.report(Misuse.STATUS_NOT_COPIED, Mirrors.name(status), reason);
      }
    }
    return List.copyOf(found.values());
  }

  /** The annotation's type, or for the container of a repeated one, the type of that. */
  private static TypeElement statusIn(AnnotationMirror annotation) {
    TypeElement type = Attributes.typeOf(annotation);
    List<AnnotationMirror> held = Attributes.repeatedIn(annotation);
    return held.isEmpty() || KnownAnnotations.STATUS.contains(Mirrors.name(type))
        ? type
        : Attributes.typeOf(held.get(0));
  }

  private static boolean fitsAMethod(TypeElement annotation) {

    return Mirrors.classOf(annotation.asType()) != null
        && (!Attributes.of(annotation, "java.lang.annotation.Target").isPresent()
            || KnownAnnotations.targetsOf(annotation).contains("METHOD"));
  }
}
