package dev.optgen.processor.read.validate;

import dev.optgen.processor.model.GeneratedNames;
import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.mirror.Accessors;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.mirror.Overrides;
import dev.optgen.processor.read.naming.ReadContext;
import dev.optgen.processor.read.origin.Candidate;
import dev.optgen.processor.read.origin.Origin;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/**
 * Reports what keeps optgen from implementing an abstract type, and a concrete type that inherits
 * the options of an interface.
 */
public record AbstractTypeRules(ReadContext context) {

  public void check(List<Candidate> candidates) {
    Origin origin = context.origin();
    if (!origin.isAbstractType()) {
      if (origin.element().getKind() != ElementKind.METHOD) {
        refuseOptionsOfInterfaces(origin.owner());
      }
      return;
    }
    List<Element> members =
        Mirrors.supertypesFirst(origin.owner()).stream()
            .<Element>flatMap(type -> type.getEnclosedElements().stream())
            .filter(each -> each.getKind().isField() || each.getKind() == ElementKind.METHOD)
            .toList();
    members.forEach(member -> checkMember(member, members));
    candidates.forEach(this::checkAccessor);
    if (!origin.isShared()) {
      checkSeal(origin);
    }
  }

  private void refuseOptionsOfInterfaces(TypeElement concrete) {
    for (TypeElement type : Mirrors.supertypesFirst(concrete)) {
      if (type.getKind().isInterface()) {
        for (ExecutableElement method : Mirrors.methodsOf(type)) {
          if (Attributes.hasOpt(method)
              && !(context.compilation().isSource(type) && Accessors.fault(method).isPresent())) {
            context.siteOf(method).report(Misuse.OPT_OF_INTERFACE, concrete.getSimpleName());
          }
        }
      }
    }
  }

  private void checkMember(Element member, List<Element> all) {
    String fault = Accessors.fault(member).orElse(null);
    if (fault != null && Attributes.hasOpt(member)) {
      context.siteOf(member).report(Misuse.OPT_ON_NO_ACCESSOR, fault);
    } else if (member instanceof ExecutableElement method
        && Mirrors.is(method, Modifier.ABSTRACT)
        && (fault != null || isOutOfReach(method))
        && !Accessors.isOfObject(method)
        && ElementFilter.methodsIn(all).stream()
            .noneMatch(other -> Overrides.holds(other, method, context.origin().owner()))) {
      DiagnosticSite site = context.siteOf(method);
      if (fault == null || isOutOfReach(method)) {
        site.report(
            Misuse.BAD_ACCESSOR,
            "it is package-private in another package; make it public, or give it a body there");
      } else {
        // The user may not be able to change a supertype, but can always add the method here.
        site.report(Misuse.NOT_IMPLEMENTED, fault, context.origin().owner().getSimpleName());
      }
    }
  }

  /** Whether no class in the origin's package can override the method. */
  private boolean isOutOfReach(ExecutableElement method) {
    return !Mirrors.isVisibleToSubclass(method, context.origin().packageName());
  }

  private void checkAccessor(Candidate candidate) {
    ExecutableElement method = (ExecutableElement) candidate.element();
    DiagnosticSite site = context.siteOf(candidate);
    fault(method).ifPresent(fault -> site.report(Misuse.BAD_ACCESSOR, fault));
    if (candidate.hasBody()) {
      OptUsage.refuse(candidate.opt(), List.of("required"), "on a method with a body", site);
    }
  }

  private Optional<String> fault(ExecutableElement method) {
    if (Mirrors.is(method, Modifier.FINAL)) {
      return Optional.of("it is final; remove 'final'");
    }
    if (!method.getTypeParameters().isEmpty()) {
      return Optional.of("it has type parameters; move them to the type, or use wildcards");
    }
    if (context.jdk().throwsChecked(method)) {
      return Optional.of("it declares a checked exception; declare it without one");
    }
    TypeElement owner = context.origin().owner();
    if (isMasked(method, owner)) {
      return Optional.of(
          "a superclass has a method of that name that is not inherited, which the JVM would call; declare the accessor again in "
              + owner.getSimpleName());
    }
    boolean callable =
        Mirrors.isVisible(method, context.origin().packageName())
            && !Overrides.isCutOff(method, owner);
    // The check of all members reports an abstract method that is out of reach.
    return callable || (Mirrors.is(method, Modifier.ABSTRACT) && isOutOfReach(method))
        ? Optional.empty()
        : Optional.of(
            "it is not public, and is inherited through another package; make it public, or declare it again in "
                + owner.getSimpleName());
  }

  /**
   * The JVM looks for a method in the superclasses first, and stops even at one that it may not
   * call.
   */
  private boolean isMasked(ExecutableElement accessor, TypeElement owner) {
    Types types = context.types();
    TypeMirror result = types.erasure(accessor.getReturnType());
    return Mirrors.owner(accessor).getKind().isInterface()
        && Mirrors.lineage(owner).stream()
            .flatMap(type -> Mirrors.methodsOf(type).stream())
            .filter(each -> Mirrors.hasSignature(each, Mirrors.name(accessor)))
            .limit(1)
            .filter(
                first -> Mirrors.is(first, Modifier.PRIVATE) || Overrides.isCutOff(first, owner))
            .anyMatch(first -> types.isSameType(types.erasure(first.getReturnType()), result));
  }

  private void checkSeal(Origin origin) {
    // ecj leaves out a permitted class that does not exist yet.
    if (!Mirrors.is(origin.owner(), Modifier.SEALED)
        || Mirrors.isEclipse(context.compilation().elements())) {
      return;
    }
    String object = origin.optionsName() + "." + GeneratedNames.OBJECT;
    if (origin.owner().getPermittedSubclasses().stream()
        .map(Mirrors::className)
        .noneMatch(name -> name.isEmpty() || name.equals(origin.qualify(object)))) {
      context.site().report(Misuse.SEALED_AGAINST_OBJECT, object);
    }
  }
}
