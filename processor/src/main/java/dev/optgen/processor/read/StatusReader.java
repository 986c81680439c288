package dev.optgen.processor.read;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.KnownAnnotations;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.naming.ReferencedTypes;
import dev.optgen.processor.read.origin.Candidate;
import dev.optgen.processor.read.origin.Origin;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;

/** Reads the annotations that say how stable an option is, and that a factory can have too. */
record StatusReader(Origin origin, ReferencedTypes referenced, DiagnosticSite site) {
  List<AnnotationSpec> read(Candidate candidate) {
    Map<ClassName, AnnotationSpec> found = new TreeMap<>();
    for (AnnotationMirror annotation : candidate.annotations()) {
      TypeElement type = Attributes.typeOf(annotation);
      TypeElement status = statusIn(annotation);
      if (!KnownAnnotations.STATUS.contains(Mirrors.name(status)) || !fitsAMethod(status)) {
        continue;
      }
      if (!fitsAMethod(type)) {
        site.report(
            Misuse.STATUS_NOT_COPIED,
            Mirrors.name(status),
            "its container @" + Mirrors.name(type) + " cannot stand on a method");
      } else if (mention(annotation)) {
        found.put(Mirrors.nameOf(type), copy(annotation));
      } else {
        site.report(
            Misuse.STATUS_NOT_COPIED,
            Mirrors.name(status),
            "it names a type that they cannot see or a number that is not finite");
      }
    }
    return List.copyOf(found.values());
  }

  /** The annotation's type, or for the container of a repeated one, the type of that. */
  private static TypeElement statusIn(AnnotationMirror annotation) {
    TypeElement type = Attributes.typeOf(annotation);
    List<AnnotationMirror> held = Attributes.of(annotation).list("value", AnnotationMirror.class);
    return held.isEmpty() || KnownAnnotations.STATUS.contains(Mirrors.name(type))
        ? type
        : Attributes.typeOf(held.get(0));
  }

  private static boolean fitsAMethod(TypeElement annotation) {
    Attributes target = Attributes.of(annotation, "java.lang.annotation.Target");
    return Mirrors.classOf(annotation.asType()) != null
        && (!target.isPresent()
            || target.list("value", VariableElement.class).stream()
                .anyMatch(each -> Mirrors.name(each).equals("METHOD")));
  }

  /** Notes what an annotation or a value in it names, and tells whether it can be written out. */
  private boolean mention(Object value) {
    if (value instanceof AnnotationMirror annotation) {
      return mention(annotation.getAnnotationType())
          && mention(List.copyOf(annotation.getElementValues().values()));
    } else if (value instanceof List<?> values) {
      return values.stream().allMatch(each -> mention(((AnnotationValue) each).getValue()));
    } else if (value instanceof VariableElement constant) {
      referenced.use(constant);
      return mention(constant.asType());
    } else if (value instanceof ArrayType array) {
      return mention(array.getComponentType());
    } else if (value instanceof TypeMirror type) {
      return mentionClass(type);
    }
    return !(value instanceof Number number) || Double.isFinite(number.doubleValue());
  }

  private boolean mentionClass(TypeMirror type) {
    TypeElement element = Mirrors.classOf(type);
    if (element == null) {
      return true;
    }
    boolean nameable = Mirrors.isNameable(element, origin.packageName());
    if (nameable) {
      referenced.name(element, site);
    }
    return nameable;
  }

  private static AnnotationSpec copy(AnnotationMirror annotation) {
    AnnotationSpec.Builder copy =
        AnnotationSpec.builder(Mirrors.nameOf(Attributes.typeOf(annotation)));
    Map<String, List<CodeBlock>> written = AnnotationSpec.get(annotation).members();
    // Compilers give the attributes in different orders.
    for (String attribute :
        annotation.getElementValues().keySet().stream().map(Mirrors::name).sorted().toList()) {
      List<AnnotationMirror> nested =
          Attributes.of(annotation).list(attribute, AnnotationMirror.class);
      if (nested.isEmpty()) {
        // JavaPoet leaves an empty array out.
        written
            .getOrDefault(attribute, List.of(CodeBlock.of("{}")))
            .forEach(each -> copy.addMember(attribute, each));
      }
      nested.forEach(each -> copy.addMember(attribute, "$L", copy(each)));
    }
    return copy.build();
  }
}
