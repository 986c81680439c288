package dev.optgen.processor.read.mirror;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** The classes of {@code java.base}, as the code being compiled sees them. */
public record JdkTypes(Elements elements, Types types) {

  TypeMirror named(String className) {
    return Objects.requireNonNull(Mirrors.find(elements, "java.base", className)).asType();
  }

  /** The upper bound of a type argument, which is {@code Object} for a raw type. */
  public TypeUse upperBound(TypeUse generic, int index) {
    List<TypeUse> arguments = generic.arguments();
    if (index >= arguments.size()) {
      return TypeUse.of(named("java.lang.Object"));
    }
    TypeUse argument = arguments.get(index);
    if (argument.kind() != TypeKind.WILDCARD) {
      return argument;
    }
    TypeMirror bound = ((WildcardType) argument.mirror()).getExtendsBound();
    TypeUse upper =
        bound == null ? TypeUse.of(named("java.lang.Object")) : argument.children().get(0);
    List<AnnotationMirror> annotations = new ArrayList<>(upper.annotations());
    annotations.addAll(argument.annotations());
    return new TypeUse(upper.mirror(), annotations, upper.bindings(), upper.marks());
  }

  public boolean isChecked(TypeMirror exception) {
    return !isA(exception, "java.lang.RuntimeException") && !isA(exception, "java.lang.Error");
  }

  public boolean throwsChecked(ExecutableElement executable) {
    return executable.getThrownTypes().stream().anyMatch(this::isChecked);
  }

  /** Whether the erased type is the named class of the JDK, or a subtype of it. */
  public boolean isA(TypeMirror type, String className) {
    return (type.getKind() == TypeKind.DECLARED || type.getKind() == TypeKind.TYPEVAR)
        && types.isSubtype(types.erasure(type), types.erasure(named(className)));
  }
}
