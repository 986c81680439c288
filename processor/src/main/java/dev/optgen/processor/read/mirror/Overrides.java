package dev.optgen.processor.read.mirror;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/**
 * Which methods a type inherits, and which of them override each other. {@code Elements.overrides}
 * will not do, as on ecj it misses a method that a generic supertype implements.
 */
public final class Overrides {
  private Overrides() {}

  /** Whether, in an object of the type, a call of {@code above} runs {@code below}. */
  public static boolean holds(ExecutableElement below, ExecutableElement above, TypeElement type) {
    TypeElement lower = Mirrors.owner(below);
    TypeElement upper = Mirrors.owner(above);
    if (!below.getSimpleName().equals(above.getSimpleName())
        || lower.equals(upper)
        || !isVirtual(below)
        || !isVirtual(above)
        || (isPackagePrivate(above)
            && !Mirrors.packageOf(lower).equals(Mirrors.packageOf(upper)))) {
      return false;
    }
    if (Mirrors.isSubtype(lower, upper)) {
      return haveOneSignature(below, above, lower);
    }
    // A class also implements an interface with the methods that it inherits.
    return upper.getKind().isInterface()
        && !lower.getKind().isInterface()
        && Mirrors.is(below, Modifier.PUBLIC)
        && !Mirrors.is(below, Modifier.ABSTRACT)
        && haveOneSignature(below, above, type);
  }

  /** Whether the member is package-private, and another package lies on the way to the type. */
  public static boolean isCutOff(Element member, TypeElement type) {
    TypeElement owner = Mirrors.owner(member);
    return isPackagePrivate(member)
        && Mirrors.lineage(type).stream()
            .takeWhile(each -> !each.equals(owner))
            .anyMatch(each -> !Mirrors.packageOf(each).equals(Mirrors.packageOf(owner)));
  }

  private static boolean isPackagePrivate(Element member) {
    return !Mirrors.is(member, Modifier.PUBLIC) && !Mirrors.is(member, Modifier.PROTECTED);
  }

  private static boolean isVirtual(ExecutableElement method) {
    return !Mirrors.is(method, Modifier.STATIC) && !Mirrors.is(method, Modifier.PRIVATE);
  }

  private static boolean haveOneSignature(
      ExecutableElement below, ExecutableElement above, TypeElement seenFrom) {
    List<String> parameters = erasedParameters(below, seenFrom);
    return parameters.equals(erasedParameters(above, seenFrom))
        || parameters.equals(erasedParameters(above, Mirrors.owner(above)));
  }

  private static List<String> erasedParameters(ExecutableElement method, TypeElement seenFrom) {
    Map<Element, TypeUse> bindings = new HashMap<>();
    for (Ancestor each : Ancestor.withInterfaces(seenFrom)) {
      if (!each.raw()) {
        bindings.putAll(each.bindings());
      }
    }
    return method.getParameters().stream()
        .map(parameter -> TypeUse.of(parameter.asType(), bindings).erasure())
        .toList();
  }
}
