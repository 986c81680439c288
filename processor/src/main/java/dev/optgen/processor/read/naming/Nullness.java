package dev.optgen.processor.read.naming;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.optgen.processor.model.Surroundings;
import dev.optgen.processor.model.TypeRef;
import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.facts.Declarations;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.KnownAnnotations;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.mirror.TypeUse;
import dev.optgen.processor.read.origin.Origin;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/** Nullness annotations, which are known by their simple names and are copied to the factories. */
public record Nullness(
    Origin origin, Declarations declarations, ReferencedTypes referenced, DiagnosticSite site) {

  private static final String JSPECIFY = "org.jspecify.annotations";

  public static boolean saysNullable(List<AnnotationMirror> annotations) {
    return annotations.stream().anyMatch(KnownAnnotations::isNullable);
  }

  /** Whether it is a type variable that may stand for a nullable type. */
  public boolean hasNullableBound(TypeUse use) {
    if (use.kind() != TypeKind.TYPEVAR) {
      return false;
    }
    List<TypeUse> bounds = declarations.of(Mirrors.variableOf(use.mirror())).bounds(use.bindings());
    return !bounds.isEmpty()
        && bounds.stream()
            .allMatch(bound -> saysNullable(bound.annotations()) || hasNullableBound(bound));
  }

  List<AnnotationSpec> onType(TypeUse use) {
    return copied(use.annotations(), targets -> targets.contains("TYPE_USE")).stream()
        .map(name -> AnnotationSpec.builder(name).build())
        .toList();
  }

  /** The nullness annotations that can stand on a parameter and are not part of its type. */
  public List<ClassName> onDeclaration(List<AnnotationMirror> annotations) {
    return copied(
        annotations,
        targets ->
            targets.isEmpty() || (targets.contains("PARAMETER") && !targets.contains("TYPE_USE")));
  }

  /**
   * The type with {@code @Nullable} added, if the code is null-marked and would otherwise call it
   * non-null.
   */
  public TypeRef markNullable(TypeRef type) {
    if (type.isPrimitive() || !KnownAnnotations.isNullMarked(origin.element(), true)) {
      return type;
    }
    ClassName nullable = ClassName.get(JSPECIFY, "Nullable");
    referenced.note(nullable);
    TypeName annotated = type.annotated().annotated(AnnotationSpec.builder(nullable).build());
    return new TypeRef(annotated, type.plain(), type.erased(), type.reifiable());
  }

  /** Whether, and from where, the origin is null-marked. */
  public Surroundings.NullMarking marking() {
    if (KnownAnnotations.isNullMarked(origin.element(), false)) {
      return Surroundings.NullMarking.OWN;
    }
    return KnownAnnotations.isNullMarked(origin.element(), true)
        ? Surroundings.NullMarking.AROUND
        : Surroundings.NullMarking.NONE;
  }

  private List<ClassName> copied(List<AnnotationMirror> annotations, Predicate<List<String>> fits) {
    Set<ClassName> names = new LinkedHashSet<>();
    for (AnnotationMirror annotation : annotations) {
      TypeElement type = Attributes.typeOf(annotation);
      if (isCopied(type) && fits.test(KnownAnnotations.targetsOf(type))) {
        names.add(referenced.name(type, site));
      }
    }
    return List.copyOf(names);
  }

  private boolean isCopied(TypeElement type) {
    String name = Mirrors.qualifiedName(type);
    // Lombok's would add a check to the factory, and a validation constraint is not about types.
    return KnownAnnotations.NULLNESS.contains(Mirrors.name(type))
        && Mirrors.classOf(type.asType()) != null
        && !name.startsWith("lombok.")
        && !name.contains(".validation.")
        && Mirrors.isNameable(type, origin.packageName())
        && Mirrors.methodsOf(type).stream()
            .allMatch(attribute -> attribute.getDefaultValue() != null);
  }
}
