package dev.optgen.processor.read.validate;

import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.mirror.Accessors;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.mirror.Records;
import dev.optgen.processor.read.mirror.TypeUse;
import dev.optgen.processor.read.naming.ReadContext;
import dev.optgen.processor.read.origin.Candidate;
import dev.optgen.processor.read.value.JakartaConstraint;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Warns of the constraints that a validator would apply to the built object, and that optgen does
 * not, as they stand on no option.
 */
public record StrayConstraints(ReadContext context) {
  public void check(List<Candidate> candidates) {
    if (context.origin().isShared()) {
      // Its subclasses may take more of its fields for options, and warn of the rest.
      return;
    }
    TypeElement built = context.origin().builtClass();
    for (TypeElement type : Mirrors.supertypesFirst(built)) {
      for (JakartaConstraint each : declaredOn(type)) {
        context.siteOf(type).report(Misuse.NOT_ENFORCED, each.name(), " on the whole type");
      }
    }
    if (context.origin().element() instanceof ExecutableElement maker) {
      for (JakartaConstraint each : declaredOn(maker)) {
        context.site().report(Misuse.NOT_ENFORCED, each.name(), " on itself and not a parameter");
      }
    }
    // A record repeats a component's constraints on its field, accessor and parameter.
    Set<List<Object>> warned = new HashSet<>();
    for (Element member : valueHolders(built)) {
      for (JakartaConstraint each : on(member)) {
        if (warned.add(List.of(Mirrors.name(member), each))) {
          check(member, each, built, candidates);
        }
      }
    }
  }

  private void check(
      Element member, JakartaConstraint constraint, TypeElement built, List<Candidate> candidates) {
    if (candidates.stream().anyMatch(each -> each.element().equals(member))) {
      return;
    }
    Candidate option =
        candidates.stream().filter(each -> holds(member, each, built)).findFirst().orElse(null);
    if (option == null) {
      context.siteOf(member).report(Misuse.NOT_ENFORCED, constraint.name(), " but is no option");
    } else if (!enforces(option, constraint)) {
      String kind =
          member.getKind() == ElementKind.METHOD
              ? "getter"
              : member.getKind().isField() ? "field" : "parameter";
      String where = " on the " + kind + " and not on option '" + option.name() + "'";
      context.siteOf(member).report(Misuse.NOT_ENFORCED, constraint.name(), where);
    }
  }

  private boolean enforces(Candidate option, JakartaConstraint constraint) {
    return !option.isMethod()
        && in(option.annotations(), option.type(context.types())).contains(constraint);
  }

  private static boolean holds(Element member, Candidate option, TypeElement built) {
    return !option.isMethod()
        && List.of(option.declaration().name(), option.name()).stream()
            .anyMatch(
                name ->
                    name.equals(Mirrors.name(member))
                        || Accessors.getters(built, name).contains(member));
  }

  /** Fields, methods without parameters, and the parameters of a canonical constructor. */
  private List<Element> valueHolders(TypeElement built) {
    List<Element> members = Accessors.instanceMembers(built);
    List<Element> holders = new ArrayList<>(ElementFilter.fieldsIn(members));
    ElementFilter.methodsIn(members).stream()
        .filter(each -> each.getParameters().isEmpty())
        .forEach(holders::add);
    Records.canonicalOf(built, context.types()).stream()
        .flatMap(each -> each.getParameters().stream())
        .filter(each -> !Mirrors.isAdrift(each))
        .forEach(holders::add);
    return holders;
  }

  private static List<JakartaConstraint> declaredOn(Element element) {
    return JakartaConstraint.in(List.copyOf(element.getAnnotationMirrors()), List.of());
  }

  private static Set<JakartaConstraint> on(Element member) {
    return in(List.copyOf(member.getAnnotationMirrors()), TypeUse.of(Mirrors.valueType(member)));
  }

  private static Set<JakartaConstraint> in(List<AnnotationMirror> declared, TypeUse type) {
    Set<JakartaConstraint> all =
        new LinkedHashSet<>(JakartaConstraint.in(declared, type.annotations()));
    type.children().forEach(child -> all.addAll(in(List.of(), child)));
    return all;
  }
}
