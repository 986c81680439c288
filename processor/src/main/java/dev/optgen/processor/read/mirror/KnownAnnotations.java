package dev.optgen.processor.read.mirror;

import java.util.List;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** The annotations that mean something to optgen. */
public final class KnownAnnotations {
  /** The qualified names of the annotations that users write for optgen. */
  public static final Set<String> OWN =
      Set.of(
          Attributes.OPTIONS,
          Attributes.FAMILY,
          Attributes.OPT,
          Attributes.CHECK,
          Attributes.DEFAULT_FOR);

  /** The simple names of nullness annotations. */
  public static final Set<String> NULLNESS = Set.of("Nullable", "NonNull", "Nonnull", "NotNull");

  /** The simple names of the annotations that say how stable an API is. */
  public static final Set<String> STATUS =
      Set.of("Beta", "Experimental", "Incubating", "Internal", "Unstable", "API");

  private static final Set<String> VALID =
      Set.of("jakarta.validation.Valid", "javax.validation.Valid");

  private static final String JSPECIFY = "org.jspecify.annotations.";

  private KnownAnnotations() {}

  /**
   * Whether it says if a type may be null. A validator's {@code @NotNull} is a constraint instead.
   */
  public static boolean isNullness(AnnotationMirror annotation) {
    TypeElement type = Attributes.typeOf(annotation);
    return NULLNESS.contains(Mirrors.name(type)) && !isForAValidator(type);
  }

  public static boolean isNullable(AnnotationMirror annotation) {
    return Attributes.typeOf(annotation).getSimpleName().contentEquals("Nullable");
  }

  /** Whether it is for a validator, or is the container of repeated ones that are. */
  public static boolean isConstraint(AnnotationMirror annotation) {
    return isForAValidator(Attributes.typeOf(annotation))
        || Attributes.repeatedIn(annotation).stream().anyMatch(KnownAnnotations::isConstraint);
  }

  /**
   * Whether JSpecify's {@code @NullMarked} covers the element.
   *
   * @param byPackageOrModule whether the annotation counts there too
   */
  public static boolean isNullMarked(Element element, boolean byPackageOrModule) {
    for (Element each = element; each != null; each = each.getEnclosingElement()) {
      if ((each instanceof PackageElement && !byPackageOrModule)
          || Attributes.of(each, JSPECIFY + "NullUnmarked").isPresent()) {
        return false;
      }
      if (Attributes.of(each, JSPECIFY + "NullMarked").isPresent()) {
        return true;
      }
    }
    return false;
  }

  /** The names of the places where an annotation may stand, or none if it does not say. */
  public static List<String> targetsOf(TypeElement annotation) {
    return Attributes.of(annotation, "java.lang.annotation.Target")
        .list("value", VariableElement.class)
        .stream()
        .map(Mirrors::name)
        .toList();
  }

  public static boolean isOwn(AnnotationMirror annotation) {
    return OWN.contains(Mirrors.qualifiedName(Attributes.typeOf(annotation)));
  }

  /** Whether the element, a member other than a type, or a parameter has one of {@link #OWN}. */
  public static boolean isAnnotated(Element element) {
    for (AnnotationMirror annotation : element.getAnnotationMirrors()) {
      if (isOwn(annotation)) {
        return true;
      }
    }
    List<? extends Element> inside =
        element instanceof ExecutableElement executable
            ? executable.getParameters()
            : element.getEnclosedElements();
    return inside.stream().anyMatch(each -> !(each instanceof TypeElement) && isAnnotated(each));
  }

  /** Whether it is a constraint or {@code @Valid}, under Jakarta's name or the earlier one. */
  public static boolean isForAValidator(TypeElement type) {
    return VALID.contains(Mirrors.qualifiedName(type))
        || Attributes.of(type, "jakarta.validation.Constraint").isPresent()
        || Attributes.of(type, "javax.validation.Constraint").isPresent();
  }

  /**
   * Whether it is an annotation of another library that optgen reads, or a container of such
   * annotations.
   */
  public static boolean isForeign(AnnotationMirror annotation) {
    TypeElement type = Attributes.typeOf(annotation);
    return !isOwn(annotation)
        && (NULLNESS.contains(Mirrors.name(type))
            || STATUS.contains(Mirrors.name(type))
            || isForAValidator(type)
            || Attributes.repeatedIn(annotation).stream().anyMatch(KnownAnnotations::isForeign));
  }
}
