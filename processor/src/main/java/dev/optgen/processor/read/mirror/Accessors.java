package dev.optgen.processor.read.mirror;

import dev.optgen.processor.model.GeneratedNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Finds the members through which an object shows a value. */
public final class Accessors {
  private Accessors() {}

  /**
   * The instance methods {@code x()}, {@code getX()} and {@code isX()}, the lowest type's first.
   */
  public static List<ExecutableElement> getters(TypeElement type, String name) {
    String capitalized = GeneratedNames.capitalize(name);
    List<ExecutableElement> methods = ElementFilter.methodsIn(instanceMembers(type));
    return Stream.of(name, "get" + capitalized, "is" + capitalized)
        .flatMap(wanted -> methods.stream().filter(each -> Mirrors.hasSignature(each, wanted)))
        .toList();
  }

  /** The methods of the type and of the user's types above it that could be accessors. */
  public static Stream<ExecutableElement> possibleIn(TypeElement type) {
    return Mirrors.supertypesFirst(type).stream()
        .filter(each -> !Mirrors.isOfPlatform(each))
        .flatMap(each -> Mirrors.methodsOf(each).stream())
        .filter(each -> fault(each).isEmpty());
  }

  /** Why a member cannot be an accessor of an abstract type, if it cannot. */
  public static Optional<String> fault(Element member) {
    if (!(member instanceof ExecutableElement method)) {
      return Optional.of("it is a field");
    }
    if (method.getReturnType().getKind() == TypeKind.VOID) {
      return Optional.of("it is void");
    }
    if (!method.getParameters().isEmpty()) {
      return Optional.of("it has parameters");
    }
    return Stream.of(Modifier.STATIC, Modifier.PRIVATE)
        .filter(each -> Mirrors.is(method, each))
        .map(each -> "it is " + each)
        .findFirst();
  }

  /** Whether it is {@code equals}, {@code hashCode} or {@code toString}. */
  public static boolean isOfObject(ExecutableElement method) {
    return Mirrors.hasSignature(method, "hashCode")
        || Mirrors.hasSignature(method, "toString")
        || Mirrors.hasSignature(method, "equals", "java.lang.Object");
  }

  /** The name of the value that an accessor gives: {@code port} for {@code getPort()}. */
  public static String valueName(ExecutableElement accessor) {
    String name = Mirrors.name(accessor);
    TypeMirror result = accessor.getReturnType();
    boolean isBoolean =
        result.getKind() == TypeKind.BOOLEAN
            || Mirrors.className(result).equals("java.lang.Boolean");
    int prefix = name.startsWith("get") ? 3 : name.startsWith("is") && isBoolean ? 2 : 0;
    if (prefix == 0 || !isCapitalAt(name, prefix)) {
      return name;
    }
    int second = name.offsetByCodePoints(prefix, 1);
    // As for a bean, getURL() gives URL.
    return isCapitalAt(name, second)
        ? name.substring(prefix)
        : Character.toString(Character.toLowerCase(name.codePointAt(prefix)))
            + name.substring(second);
  }

  private static boolean isCapitalAt(String name, int index) {
    return index < name.length() && Character.isUpperCase(name.codePointAt(index));
  }

  /** The instance fields of that name, the lowest type's first. */
  public static List<VariableElement> fields(TypeElement type, String name) {
    return ElementFilter.fieldsIn(instanceMembers(type)).stream()
        .filter(each -> each.getSimpleName().contentEquals(name))
        .toList();
  }

  /**
   * The members of the type and its supertypes that are not static, the lowest type's first,
   * without those of {@code Object}.
   */
  public static List<Element> instanceMembers(TypeElement type) {
    List<Element> members = new ArrayList<>();
    for (TypeElement each : Mirrors.supertypesFirst(type)) {
      if (!Mirrors.isObject(each)) {
        members.addAll(0, each.getEnclosedElements());
      }
    }
    members.removeIf(member -> Mirrors.is(member, Modifier.STATIC));
    return members;
  }
}
