package dev.optgen.processor.read;

import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.diagnostic.Suggestions;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.naming.ReadContext;
import dev.optgen.processor.read.origin.Candidate;
import dev.optgen.processor.read.origin.Origin;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * The {@code @Check} and {@code @DefaultFor} members that bear on an origin: those of its type and
 * superclasses, and the checks of every type that the built object has.
 */
final class ChecksAndDefaults {
  private static final String WHOLE_OBJECT = "";

  private final Origin origin;
  private final ReadContext context;
  private final Map<String, List<Element>> checks = new LinkedHashMap<>();
  private final Map<String, List<Element>> defaults = new LinkedHashMap<>();

  ChecksAndDefaults(ReadContext context) {
    this.context = context;
    this.origin = context.origin();
    List<TypeElement> lineage = origin.ancestry();
    TypeElement built = origin.built();
    Set<TypeElement> types =
        new LinkedHashSet<>(built == null ? Set.of() : Mirrors.supertypesFirst(built));
    types.addAll(lineage);
    for (TypeElement type : types) {
      if (!Mirrors.qualifiedName(type).startsWith("java.")) {
        collect(type, lineage.contains(type));
      }
    }
  }

  private void collect(TypeElement type, boolean inLineage) {
    for (Element member : context.declarations().members(type)) {
      if (!member.getKind().isField() && member.getKind() != ElementKind.METHOD) {
        continue;
      }
      String checked = optionOf(member, Attributes.CHECK);
      if (checked != null) {
        if (inLineage || checked.equals(WHOLE_OBJECT) || leavesToFactories(type, checked)) {
          checks.computeIfAbsent(checked, name -> new ArrayList<>()).add(member);
        } else {
          refuseInInterface(member, "Check", checked);
        }
      }
      String provided = optionOf(member, Attributes.DEFAULT_FOR);
      if (provided != null) {
        if (inLineage) {
          defaults.computeIfAbsent(provided, name -> new ArrayList<>()).add(member);
        } else {
          refuseInInterface(member, "DefaultFor", provided);
        }
      }
    }
  }

  /** The name in the member's annotation, or null if it has no such annotation. */
  private @Nullable String optionOf(Element member, String annotation) {
    Attributes attributes = Attributes.of(member, annotation);
    if (attributes.isUnresolved()) {
      context.site().await();
    }
    return attributes.isPresent() ? attributes.text("value") : null;
  }

  /**
   * Whether a check in an abstract class names no option of that class, and so is meant for a
   * parameter of a factory method.
   */
  private boolean leavesToFactories(TypeElement type, String option) {
    return Mirrors.isAbstractClass(type)
        && Origin.in(type).isEmpty()
        && context.candidatesOf(new Origin(type)).stream()
            .noneMatch(candidate -> candidate.name().equals(option));
  }

  /**
   * Reports a check or default in an interface, unless a factory method of the interface or an
   * abstract subtype can use it.
   */
  private void refuseInInterface(Element member, String annotation, String option) {
    TypeElement type = Mirrors.owner(member);
    TypeElement built = origin.built();
    boolean hasOtherUse =
        Origin.in(type).stream().anyMatch(each -> !each.isAbstractType())
            || (built != null
                && Attributes.hasOptions(built)
                && new Origin(built).isAbstractType());
    if (type.getKind().isInterface() && !hasOtherUse) {
      context.siteOf(member).report(Misuse.NOT_INHERITED, annotation, option);
    }
  }

  /** The site of the option's name in a member's {@code @Check} or {@code @DefaultFor}. */
  DiagnosticSite siteOfName(Element member, String annotation) {
    return context.siteOf(member).at(Attributes.of(member, annotation), "value");
  }

  /** The checks of an option, inherited ones first. */
  List<ExecutableElement> checks(String option) {
    return ElementFilter.methodsIn(checks.getOrDefault(option, List.of()));
  }

  List<ExecutableElement> objectChecks() {
    return checks(WHOLE_OBJECT);
  }

  List<Element> defaults(String option) {
    return defaults.getOrDefault(option, List.of());
  }

  /**
   * Reports the checks and defaults that name no option, of this origin or of another one in the
   * same type.
   */
  void checkNames(List<Candidate> candidates) {
    if (checks.isEmpty() && defaults.isEmpty()) {
      return;
    }
    Set<String> known = new LinkedHashSet<>();
    candidates.forEach(candidate -> known.add(candidate.name()));
    for (Origin sibling : Origin.in(origin.owner())) {
      context.candidatesOf(sibling).forEach(candidate -> known.add(candidate.name()));
    }
    checks.forEach(
        (name, members) -> {
          if (!name.equals(WHOLE_OBJECT)) {
            checkName(name, members, Attributes.CHECK, known);
          }
        });
    defaults.forEach((name, members) -> checkName(name, members, Attributes.DEFAULT_FOR, known));
  }

  private void checkName(String name, List<Element> members, String annotation, Set<String> known) {
    String label = "@" + annotation.substring(annotation.lastIndexOf('.') + 1);
    for (Element member : members) {
      // An inherited member may be meant for a field, which a constructor's parameters need not
      // match.
      boolean applies =
          origin.isClass()
              || origin.isAbstractType()
              || Mirrors.owner(member).equals(origin.owner());
      if (applies && !known.contains(name)) {
        siteOfName(member, annotation)
            .report(Misuse.UNKNOWN_NAME, label, name, Suggestions.among(known, name));
      }
    }
  }
}
