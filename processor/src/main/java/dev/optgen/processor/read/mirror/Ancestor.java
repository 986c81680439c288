package dev.optgen.processor.read.mirror;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/**
 * A class or one of the types above it, with what the class gives to its type variables.
 *
 * @param raw whether it is extended as a raw type, which erases the types of all its members
 */
public record Ancestor(TypeElement type, Map<Element, TypeUse> bindings, boolean raw) {
  /** The class and its superclasses below {@code Object}, the topmost first. */
  public static List<Ancestor> of(TypeElement type) {
    return of(type, Map.of(), subclass -> TypeMarks.OF_COMPILER);
  }

  /**
   * The class and its superclasses, given a function for the annotations in each {@code extends}
   * clause.
   */
  public static List<Ancestor> of(
      TypeElement type, Map<Element, TypeUse> bindings, Function<TypeElement, TypeMarks> marks) {
    return withInterfaces(type, bindings, marks).stream()
        .filter(each -> each.type.equals(type) || !each.type.getKind().isInterface())
        .toList();
  }

  /**
   * The type and all its supertypes below {@code Object} and {@code Record}, each after its
   * superclass and its interfaces.
   */
  public static List<Ancestor> withInterfaces(TypeElement type) {
    return withInterfaces(type, Map.of(), subtype -> TypeMarks.OF_COMPILER);
  }

  /**
   * The type and all its supertypes, given a function for the annotations in each {@code extends}
   * clause.
   */
  public static List<Ancestor> withInterfaces(
      TypeElement type, Map<Element, TypeUse> bindings, Function<TypeElement, TypeMarks> marks) {
    Map<TypeElement, Ancestor> found = new LinkedHashMap<>();
    new Ancestor(type, bindings, false).collect(marks, found);
    return Mirrors.supertypesFirst(type).stream()
        .filter(found::containsKey)
        .map(found::get)
        .toList();
  }

  private void collect(Function<TypeElement, TypeMarks> marks, Map<TypeElement, Ancestor> found) {
    if (Mirrors.isObject(type)
        || Mirrors.qualifiedName(type).equals("java.lang.Record")
        || found.putIfAbsent(type, this) != null) {
      return;
    }
    List<TypeUse> above =
        new ArrayList<>(List.of(TypeUse.of(type.getSuperclass(), bindings, marks.apply(type))));
    type.getInterfaces().forEach(each -> above.add(TypeUse.of(each, bindings)));
    for (TypeUse use : above) {
      TypeElement element = use.element();
      if (element != null) {
        boolean isRaw = Mirrors.isGeneric(element) && (raw || use.isRaw());
        new Ancestor(element, use.argumentsByVariable(), isRaw).collect(marks, found);
      }
    }
  }

  /** Whether a subclass gives this class its own type variables, all of them and in order. */
  public boolean takesVariablesOf(TypeElement subclass) {
    List<? extends TypeParameterElement> own = subclass.getTypeParameters();
    List<? extends TypeParameterElement> wanted = type.getTypeParameters();
    return own.size() == wanted.size()
        && IntStream.range(0, own.size()).allMatch(i -> isBoundTo(wanted.get(i), own.get(i)));
  }

  private boolean isBoundTo(TypeParameterElement variable, TypeParameterElement other) {
    TypeUse given = bindings.get(variable);
    return given != null
        && given.kind() == TypeKind.TYPEVAR
        && Mirrors.variableOf(given.mirror()).equals(other);
  }

  /** The type of one of this ancestor's instance members, as the subclass sees it. */
  public TypeUse use(TypeMirror declared, TypeMarks marks, Types types) {
    return raw
        ? new TypeUse(types.erasure(declared), marks.on(declared), Map.of(), TypeMarks.OF_COMPILER)
        : TypeUse.of(declared, bindings, marks);
  }
}
