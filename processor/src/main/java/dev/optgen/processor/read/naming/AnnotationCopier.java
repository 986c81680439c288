package dev.optgen.processor.read.naming;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.Mirrors;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;

/** Copies an annotation of the user's for generated code. */
public record AnnotationCopier(ReadContext context, DiagnosticSite site) {

  /** The copy, unless it names a type that is out of reach or a number that is not finite. */
  public Optional<AnnotationSpec> of(AnnotationMirror annotation) {
    return mention(annotation) ? Optional.of(copy(annotation)) : Optional.empty();
  }

  /**
   * Records the classes that an annotation or one of its values names, and tells whether generated
   * code can write it.
   */
  private boolean mention(Object value) {
    if (value instanceof AnnotationMirror annotation) {
      return mention(annotation.getAnnotationType())
          && mention(List.copyOf(annotation.getElementValues().values()));
    } else if (value instanceof List<?> values) {
      return values.stream().allMatch(each -> mention(((AnnotationValue) each).getValue()));
    } else if (value instanceof VariableElement constant) {
      context.referenced().use(constant);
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
    boolean nameable = Mirrors.isNameable(element, context.origin().packageName());
    if (nameable) {
      context.referenced().name(element, site);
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
