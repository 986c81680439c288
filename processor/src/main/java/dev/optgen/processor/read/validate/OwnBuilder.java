package dev.optgen.processor.read.validate;

import dev.optgen.processor.model.BuilderFace;
import dev.optgen.processor.read.diagnostic.Finding;
import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.mirror.Ancestor;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.naming.ReadContext;
import dev.optgen.processor.read.origin.Origin;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;

/** Checks the class that {@code builderClass} names. */
public final class OwnBuilder {
  private OwnBuilder() {}

  /**
   * Why the class cannot be the origin's builder, as far as that is known before its superclass is
   * generated.
   */
  public static Optional<String> fault(ReadContext context, TypeElement own) {
    Origin origin = context.origin();
    if (own.getKind() != ElementKind.CLASS
        || Mirrors.isAbstractClass(own)
        || Mirrors.isInner(own)) {
      return Optional.of(
          "cannot be made by itself; name a class that is neither abstract nor inner");
    }
    if (!Mirrors.packageOf(own).equals(origin.packageName())
        || !Mirrors.isNameable(own, origin.packageName())) {
      return Optional.of(
          "is private or in another package; put it where the options class can see it, in this package");
    }
    if (Mirrors.noArgConstructorOf(own)
        .filter(each -> each.getThrownTypes().isEmpty() && !Mirrors.is(each, Modifier.PRIVATE))
        .isEmpty()) {
      return Optional.of(
          "has no constructor without parameters and exceptions that the package can see; add one");
    }
    // ecj gives Object for a generic superclass that is missing, and fails for that of a class
    // file.
    boolean mayBeMissing =
        !context.declarations().isFromSource(own)
            || !own.getTypeParameters().isEmpty()
            || Mirrors.lineage(own).stream()
                .anyMatch(each -> each.getSuperclass().getKind() == TypeKind.ERROR);
    Optional<String> fault = mayBeMissing ? Optional.empty() : superclassFault(origin, own);
    if (fault.isPresent()
        || context.namer().haveSameBounds(own.getTypeParameters(), origin.typeParameters())) {
      return fault;
    }
    return Optional.of(
        "has other type parameters than the options; give it the same ones, with the same bounds");
  }

  /**
   * Whether the superclass is the generated builder under its binary name, as a class file gives it
   * while the builder is missing.
   */
  private static boolean extendsByBinaryName(TypeElement type, String builder) {
    return type.getSuperclass() instanceof DeclaredType superclass
        && superclass.asElement() instanceof TypeElement element
        && Mirrors.qualifiedName(element).replace('$', '.').equals(builder.replace('$', '.'));
  }

  /** Checks the superclass, in a round after the one that has generated it. */
  public static Optional<Finding> checkSuperclass(Origin origin) {
    TypeElement own = origin.builderClass().map(Mirrors::classOf).orElse(null);
    if (own == null) {
      return Optional.empty();
    }
    return superclassFault(origin, own)
        .map(fault -> origin.finding(Misuse.BAD_BUILDER, own.getSimpleName(), fault))
        .map(finding -> finding.at(origin.attributes(), "builderClass"));
  }

  private static Optional<String> superclassFault(Origin origin, TypeElement own) {
    String builder = origin.optionsName() + "." + BuilderFace.CLASS;
    String qualified = origin.qualify(builder);
    for (Ancestor ancestor : Ancestor.of(own)) {
      if (Mirrors.nameOf(ancestor.type()).canonicalName().equals(qualified)) {
        return ancestor.takesVariablesOf(own)
            ? Optional.empty()
            : Optional.of(
                "does not pass its type parameters on to " + builder + "; pass them on, in order");
      }
    }
    return Mirrors.lineage(own).stream().anyMatch(each -> extendsByBinaryName(each, qualified))
        ? Optional.empty()
        : Optional.of("does not extend " + builder + "; make it a subclass of that");
  }
}
