package dev.optgen.processor.read.mirror;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/**
 * A type as it is written in one place, seen from a subclass or a user that gives values to its
 * type variables. Unlike {@code Types.asMemberOf}, this keeps type annotations.
 *
 * @param annotations the annotations on this use, and on the type variables that it stands in for
 */
public record TypeUse(
    TypeMirror mirror,
    List<AnnotationMirror> annotations,
    Map<Element, TypeUse> bindings,
    TypeMarks marks) {

  public static TypeUse of(TypeMirror mirror) {
    return of(mirror, Map.of());
  }

  public static TypeUse of(TypeMirror mirror, Map<Element, TypeUse> bindings) {
    return of(mirror, bindings, TypeMarks.OF_COMPILER);
  }

  static TypeUse of(TypeMirror mirror, Map<Element, TypeUse> bindings, TypeMarks marks) {
    List<AnnotationMirror> annotations = new ArrayList<>(marks.on(mirror));
    TypeUse bound =
        mirror.getKind() == TypeKind.TYPEVAR ? bindings.get(Mirrors.variableOf(mirror)) : null;
    if (bound == null) {
      return new TypeUse(mirror, annotations, bindings, marks);
    }
    if (marks.coversVariables()) {
      return new TypeUse(bound.mirror, annotations, bound.bindings, marks);
    }
    annotations.addAll(bound.annotations);
    return new TypeUse(bound.mirror, annotations, bound.bindings, bound.marks);
  }

  public TypeKind kind() {
    return mirror.getKind();
  }

  public @Nullable TypeElement element() {
    return Mirrors.classOf(mirror);
  }

  public String className() {
    return Mirrors.className(mirror);
  }

  /** The name of the type's erasure, which is the same on every compiler. */
  public String erasure() {
    return switch (kind()) {
      case ARRAY -> component().erasure() + "[]";
      case TYPEVAR ->
          Mirrors.variableOf(mirror).getBounds().stream()
              .findFirst()
              .map(bound -> of(bound, bindings).erasure())
              .orElse("java.lang.Object");
      default -> kind().isPrimitive() ? kind().name().toLowerCase(Locale.ROOT) : className();
    };
  }

  /** A type that is written inside this one. */
  private TypeUse inner(TypeMirror type, Object step) {
    return of(type, bindings, marks.inside(step));
  }

  private List<TypeUse> inner(List<? extends TypeMirror> types) {
    List<TypeUse> uses = new ArrayList<>();
    types.forEach(type -> uses.add(inner(type, uses.size())));
    return uses;
  }

  /** For an inner class, the class around it. */
  public Optional<TypeUse> outer() {
    TypeElement element = element();
    return element != null && Mirrors.isInner(element)
        ? Optional.of(inner(((DeclaredType) mirror).getEnclosingType(), TypeMarks.OUTER))
            .filter(outer -> outer.kind() != TypeKind.NONE)
        : Optional.empty();
  }

  public List<TypeUse> arguments() {
    return element() == null ? List.of() : inner(((DeclaredType) mirror).getTypeArguments());
  }

  public TypeUse component() {
    return inner(((ArrayType) mirror).getComponentType(), 0);
  }

  /** The types that are written directly inside this one. */
  public List<TypeUse> children() {
    if (kind() == TypeKind.ARRAY) {
      return List.of(component());
    }
    if (kind() == TypeKind.WILDCARD) {
      WildcardType wildcard = (WildcardType) mirror;
      return inner(
          Stream.of(wildcard.getExtendsBound(), wildcard.getSuperBound())
              .filter(Objects::nonNull)
              .toList());
    }
    return arguments();
  }

  /** Whether this type, or one inside it, is missing. */
  public boolean isIncomplete() {
    return kind() == TypeKind.ERROR || children().stream().anyMatch(TypeUse::isIncomplete);
  }

  public boolean isRaw() {
    TypeElement element = element();
    return element != null && !element.getTypeParameters().isEmpty() && arguments().isEmpty();
  }

  /** The type arguments of this use by their variables, with those of the classes around it. */
  public Map<Element, TypeUse> argumentsByVariable() {
    Map<Element, TypeUse> given = new HashMap<>();
    TypeElement element = element();
    if (element != null) {
      List<TypeUse> arguments = arguments();
      for (int i = 0; i < Math.min(arguments.size(), element.getTypeParameters().size()); i++) {
        given.put(element.getTypeParameters().get(i), arguments.get(i));
      }
      outer().ifPresent(outer -> given.putAll(outer.argumentsByVariable()));
    }
    return given;
  }
}
