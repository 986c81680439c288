package dev.optgen.processor.read.mirror;

import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** What the Java stubs that kapt makes of Kotlin's classes add to the source, and leave out. */
public final class Kotlin {
  private Kotlin() {}

  /**
   * Whether Kotlin has generated the member, and copied the annotations of a written one to it.
   * That is so for {@code copy} of a data class, an overload that leaves out default arguments, the
   * companion's twin of a static method, and the methods of {@code DefaultImpls}.
   */
  public static boolean isEcho(Element member) {
    if (holdsBodies(Mirrors.owner(member))) {
      return true;
    }
    if (!(member instanceof ExecutableElement echo) || !isKotlin(Mirrors.owner(member))) {
      return false;
    }
    TypeElement owner = Mirrors.owner(echo);
    return annotatedIn(owner)
            .anyMatch(written -> isCopy(echo, written) || isOverload(echo, written))
        || (owner.getEnclosingElement() instanceof TypeElement outer
            && annotatedIn(outer).anyMatch(written -> isTwin(echo, written)));
  }

  private static Stream<ExecutableElement> annotatedIn(TypeElement type) {
    return type.getEnclosedElements().stream()
        .filter(each -> each instanceof ExecutableElement && Attributes.hasOptions(each))
        .map(ExecutableElement.class::cast);
  }

  private static boolean isTwin(ExecutableElement echo, ExecutableElement written) {
    return Mirrors.is(written, Modifier.STATIC)
        && !Mirrors.is(echo, Modifier.STATIC)
        && repeats(echo, written);
  }

  private static boolean repeats(ExecutableElement echo, ExecutableElement written) {
    return Mirrors.name(echo).equals(Mirrors.name(written))
        && optionsOf(echo).equals(optionsOf(written))
        && names(written).containsAll(names(echo));
  }

  private static boolean isCopy(ExecutableElement echo, ExecutableElement written) {
    return Mirrors.name(echo).equals("copy")
        && !Attributes.hasOptions(echo)
        && names(echo).equals(names(written));
  }

  private static boolean isOverload(ExecutableElement echo, ExecutableElement written) {
    return repeats(echo, written) && names(echo).size() < names(written).size();
  }

  /** Whether Kotlin may give a parameter or abstract accessor a default that Java does not see. */
  public static boolean mayHaveHiddenDefault(Element value) {
    return value instanceof ExecutableElement accessor
        ? hasHiddenBody(accessor)
        : mayHaveDefaultArgument(value);
  }

  /**
   * Whether an abstract accessor has a body in {@code DefaultImpls}, where Kotlin puts it unless it
   * is asked for default methods.
   */
  private static boolean hasHiddenBody(ExecutableElement accessor) {
    return Mirrors.is(accessor, Modifier.ABSTRACT)
        && Mirrors.typesIn(Mirrors.owner(accessor)).stream()
            .filter(Kotlin::holdsBodies)
            .flatMap(bodies -> bodies.getEnclosedElements().stream())
            .anyMatch(body -> Mirrors.name(body).equals(Mirrors.name(accessor)));
  }

  private static boolean holdsBodies(TypeElement type) {
    return Mirrors.name(type).equals("DefaultImpls")
        && type.getEnclosingElement() instanceof TypeElement outer
        && isKotlin(outer);
  }

  /** Whether a parameter has a default argument, or Kotlin's metadata cannot be read to tell. */
  private static boolean mayHaveDefaultArgument(Element parameter) {
    if (!(parameter.getEnclosingElement() instanceof ExecutableElement maker)
        || !isKotlin(Mirrors.owner(maker))) {
      return false;
    }
    TypeElement owner = Mirrors.owner(maker);
    boolean isConstructor = maker.getKind() == ElementKind.CONSTRUCTOR;
    // A static method may stand for a function of the companion object.
    List<TypeElement> nested = isConstructor ? List.of() : Mirrors.typesIn(owner);
    List<KotlinMetadata.Parameters> declared =
        Stream.concat(Stream.of(owner), nested.stream())
            .flatMap(type -> KotlinMetadata.parametersIn(type, isConstructor).stream())
            .filter(each -> each.names().equals(names(maker)))
            .toList();
    return declared.isEmpty()
        || declared.stream().anyMatch(each -> each.withDefault().contains(Mirrors.name(parameter)));
  }

  private static boolean isKotlin(TypeElement type) {
    return Attributes.of(type, KotlinMetadata.ANNOTATION).isPresent();
  }

  private static String optionsOf(Element member) {
    Attributes options = Attributes.of(member, Attributes.OPTIONS);
    return options.isPresent() ? "@" + options : "";
  }

  private static List<String> names(ExecutableElement executable) {
    return executable.getParameters().stream().map(Mirrors::name).toList();
  }
}
