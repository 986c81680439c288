package dev.optgen.processor.read.value;

import dev.optgen.processor.model.Printing;
import dev.optgen.processor.read.mirror.Accessors;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.mirror.TypeUse;
import dev.optgen.processor.read.naming.ReadContext;
import dev.optgen.processor.read.origin.Origin;
import dev.optgen.processor.read.origin.OriginReading;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Decides how a value is printed, so that no secret inside it shows. */
public final class PrintingReader {
  private final ReadContext context;
  private final Set<TypeElement> searched = new HashSet<>();

  public PrintingReader(ReadContext context) {
    this.context = context;
  }

  public Printing of(TypeUse use, boolean secret) {
    if (secret) {
      return new Printing.Masked();
    }
    Set<Element> seen = new HashSet<>();
    boolean holdsSecret = search(use, seen);
    searched.addAll(ElementFilter.typesIn(seen));
    OriginReading group = context.neighbours().outline(use.element()).orElse(null);
    // A secret in a type argument is one that the group's own describe knows nothing of.
    if (group != null
        && group.origin().packageName().equals(context.origin().packageName())
        && use.arguments().stream().noneMatch(PrintingReader::holdsSecret)) {
      context.neighbours().need(group.origin());
      return new Printing.Described(group.model().names().className());
    }
    if (holdsSecret) {
      return new Printing.Masked();
    }
    return use.kind() == TypeKind.ARRAY
        ? new Printing.Contents(!use.component().kind().isPrimitive())
        : new Printing.Itself();
  }

  /** The user's types that were searched for secrets so far. */
  public Set<TypeElement> searched() {
    return searched;
  }

  public static boolean holdsSecret(TypeUse use) {
    return search(use, new HashSet<>());
  }

  /**
   * Searches a type for a secret. It goes on after finding one, so that {@code seen} does not
   * depend on the order of members.
   */
  private static boolean search(TypeUse use, Set<Element> seen) {
    boolean found = false;
    List<TypeUse> inside = new ArrayList<>(use.children());
    TypeElement type = use.element();
    if (use.kind() == TypeKind.TYPEVAR) {
      TypeParameterElement variable = Mirrors.variableOf(use.mirror());
      if (seen.add(variable)) {
        variable.getBounds().forEach(bound -> inside.add(TypeUse.of(bound, use.bindings())));
      }
    } else if (type != null && !Mirrors.qualifiedName(type).startsWith("java.") && seen.add(type)) {
      found =
          Stream.concat(
                  type.getEnclosedElements().stream().flatMap(Mirrors::withParameters),
                  Accessors.possibleIn(type))
              .anyMatch(Attributes::isSecret);
      shownBy(type).forEach(each -> inside.add(TypeUse.of(each)));
    }
    for (TypeUse each : inside) {
      found |= search(each, seen);
    }
    return found;
  }

  /** The types whose values may show when an object of this type is printed. */
  private static List<TypeMirror> shownBy(TypeElement type) {
    boolean transparent = type.getKind() == ElementKind.RECORD || Attributes.hasOptions(type);
    List<TypeMirror> shown = new ArrayList<>(type.getPermittedSubclasses());
    shown.add(type.getSuperclass());
    for (Element member : type.getEnclosedElements()) {
      if (member.getKind() == ElementKind.FIELD
          && !Mirrors.is(member, Modifier.STATIC)
          && (transparent || Attributes.hasOpt(member))) {
        shown.add(member.asType());
      }
    }
    boolean hasAccessors = transparent && new Origin(type).isAbstractType();
    Accessors.possibleIn(type)
        .filter(
            each ->
                Attributes.hasOpt(each) || (hasAccessors && Mirrors.is(each, Modifier.ABSTRACT)))
        .forEach(each -> shown.add(each.getReturnType()));
    if (hasAccessors) {
      // The type arguments of its supertypes may be the types of accessors.
      Mirrors.supertypesFirst(type).stream()
          .flatMap(each -> each.getInterfaces().stream())
          .flatMap(above -> TypeUse.of(above).arguments().stream())
          .forEach(argument -> shown.add(argument.mirror()));
    }
    return shown;
  }
}
