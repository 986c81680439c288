package dev.optgen.processor.read;

import dev.optgen.processor.model.GeneratedNames;
import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.mirror.Ancestor;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.naming.OptionsClassNames;
import dev.optgen.processor.read.naming.ReadContext;
import dev.optgen.processor.read.naming.TypeNamer;
import dev.optgen.processor.read.origin.Candidate;
import dev.optgen.processor.read.origin.Candidates;
import dev.optgen.processor.read.origin.Family;
import dev.optgen.processor.read.origin.Origin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Reads {@code sharedBy}, from the side of the abstract class and from that of its subclasses. */
final class SharingReader {
  private final Origin origin;
  private final ReadContext context;
  private final List<TypeElement> serving = new ArrayList<>();
  private final Map<TypeElement, List<Candidate>> sharedCandidates = new HashMap<>();

  SharingReader(ReadContext context) {
    this.context = context;
    this.origin = context.origin();
    if (origin.isClass() || origin.isAbstractType()) {
      TypeElement type = origin.owner();
      origin.ancestry().stream()
          .filter(each -> !each.equals(type) && serves(each, type))
          .forEach(serving::add);
    }
  }

  /**
   * The subclasses that the type names in {@code sharedBy}. Other names there are reported when the
   * type itself is read.
   */
  private static List<TypeElement> listed(TypeElement type) {
    return named(type).stream()
        .filter(each -> !each.equals(type) && new Origin(each).ancestry().contains(type))
        .toList();
  }

  private static List<TypeElement> named(TypeElement type) {
    return Family.around(type)
        .map(family -> family.sharersOf(type))
        .orElseGet(() -> inSharedBy(type));
  }

  private static List<TypeElement> inSharedBy(TypeElement type) {
    return Attributes.of(type, Attributes.OPTIONS).list("sharedBy", TypeMirror.class).stream()
        .map(Mirrors::classOf)
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  /** Whether every constructor that takes the options of {@code type} takes those of the base. */
  private static boolean serves(TypeElement base, TypeElement type) {
    List<TypeElement> sharers = listed(type);
    return reaches(base, type)
        || (!sharers.isEmpty() && sharers.stream().allMatch(sharer -> serves(base, sharer)));
  }

  private static boolean reaches(TypeElement base, TypeElement type) {
    return listed(base).stream()
        .filter(each -> Mirrors.isSubtype(type, each))
        .anyMatch(each -> each.equals(type) || reaches(each, type));
  }

  /** The origin whose options class has the candidate's factories. */
  Origin host(Candidate candidate) {
    if (candidate.isAccessor()) {
      return serving.stream()
          .filter(base -> sharedBy(base, candidate).isPresent())
          .map(Origin::new)
          .findFirst()
          .orElse(origin);
    }
    for (TypeElement base : serving) {
      Origin shared = new Origin(base);
      TypeElement owner = candidate.owner().type();
      if (Mirrors.lineage(base).contains(owner)
          && (candidate.opt().isPresent() || Candidates.takesAllOf(base, owner))
          && (!candidate.required() || shared.attributes().flag("namedRequired"))) {
        return shared;
      }
    }
    return origin;
  }

  /** The shared type's own candidate for an accessor, if it gives that accessor a factory. */
  private Optional<Candidate> sharedBy(TypeElement base, Candidate accessor) {
    return sharedCandidates.computeIfAbsent(base, this::candidatesOf).stream()
        .filter(each -> each.element().getSimpleName().equals(accessor.element().getSimpleName()))
        .filter(each -> !each.required() || new Origin(base).attributes().flag("namedRequired"))
        .findFirst();
  }

  /** The candidates of a supertype, with the type arguments that this type gives it. */
  private List<Candidate> candidatesOf(TypeElement base) {
    return Ancestor.withInterfaces(origin.owner()).stream()
        .filter(each -> each.type().equals(base))
        .flatMap(
            each ->
                Candidates.of(new Origin(base), each.bindings(), context.compilation()).stream())
        .toList();
  }

  /** An override may change a shared accessor's default and limits, but not its factories. */
  void checkOverride(Candidate accessor, TypeElement host, DiagnosticSite site) {
    if (!accessor.isAccessor() || host.equals(origin.owner())) {
      return;
    }
    compareWithShared(host, accessor, site);
    for (TypeElement other : serving) {
      if (Mirrors.isSubtype(other, host) || sharedBy(other, accessor).isEmpty()) {
        continue;
      }
      if (origin.family().isPresent()) {
        compareWithShared(other, accessor, site);
      } else {
        String rival = "the option that " + Mirrors.name(other) + " shares";
        site.report(Misuse.NAME_CLASH, accessor.name(), rival, "name");
      }
    }
  }

  private void compareWithShared(TypeElement host, Candidate accessor, DiagnosticSite site) {
    Candidate shared = sharedBy(host, accessor).orElseThrow();
    Types types = context.types();
    List<String> changed = new ArrayList<>();
    TypeNamer namer = context.aside(origin).namer();
    if (!namer.plain(shared.type(types)).equals(namer.plain(accessor.type(types)))) {
      changed.add("type");
    }
    for (String attribute : List.of("name", "singular", "secret", "internal", "formerly")) {
      String inShared = shared.opt().only(attribute).toString();
      if (!inShared.equals(accessor.opt().only(attribute).toString())) {
        changed.add(attribute);
      }
    }
    if (shared.required() != accessor.required()) {
      changed.add("value of required");
    }
    changed.forEach(each -> site.report(Misuse.SHARED_OVERRIDE, each, host.getSimpleName()));
  }

  /** The options classes of the superclasses that name this type in {@code sharedBy}. */
  List<GeneratedNames> bases() {
    List<GeneratedNames> bases = new ArrayList<>();
    for (int i = 0; i < serving.size(); i++) {
      TypeElement base = serving.get(i);
      for (TypeElement below : serving.subList(i + 1, serving.size())) {
        if (Mirrors.isSubtype(below, base) && !serves(base, below)) {
          context.site().report(Misuse.SHARED_TWICE, base.getSimpleName(), below.getSimpleName());
        }
      }
      GeneratedNames names = need(base);
      if (listed(base).contains(origin.owner())) {
        bases.add(names);
      }
    }
    return bases;
  }

  /** The options classes of the subclasses that this type names in {@code sharedBy}. */
  List<GeneratedNames> sharers() {
    TypeElement type = origin.owner();
    if (origin.family().isPresent()) {
      return listed(type).stream().map(this::need).toList();
    }
    for (TypeMirror each : origin.attributes().list("sharedBy", TypeMirror.class)) {
      if (Mirrors.classOf(each) == null) {
        refuseSharer(each, "that is not a class; remove it");
      }
    }
    List<GeneratedNames> sharers = new ArrayList<>();
    for (TypeElement sharer : named(type)) {
      String fault = fault(sharer, type);
      if (fault == null) {
        sharers.add(need(sharer));
      } else {
        refuseSharer(sharer.getSimpleName(), fault);
      }
    }
    return sharers;
  }

  private void refuseSharer(Object sharer, String fault) {
    context.attribute("sharedBy").report(Misuse.BAD_SHARER, sharer, fault);
  }

  private @Nullable String fault(TypeElement sharer, TypeElement base) {
    if (!listed(base).contains(sharer)) {
      List<TypeElement> lineage = Mirrors.lineage(sharer);
      if (lineage.get(lineage.size() - 1).getSuperclass().getKind() == TypeKind.ERROR) {
        context.site().await();
      }
      if (Mirrors.isSubtype(sharer, base) && !sharer.equals(base)) {
        return "that does not take options from an interface; make it an interface or an abstract class with @Options, or remove it";
      }
      return "that does not extend " + base.getSimpleName() + "; make it a subclass, or remove it";
    }
    if (!Mirrors.packageOf(sharer).equals(Mirrors.packageOf(base))) {
      return "that is in another package; move it into this one";
    }
    if (!Attributes.hasOptions(sharer)) {
      return "that has no @Options; add the annotation there";
    }
    if (Family.around(sharer).isPresent()) {
      return "that is a member of a family, whose class has all its factories; move "
          + base.getSimpleName()
          + " into the family, and remove sharedBy";
    }
    if (!passesOnItsVariables(sharer, base)) {
      return "one option cannot fit generic types that differ; give both the same type parameters"
          + " and bounds, and pass them on in order";
    }
    return null;
  }

  private boolean passesOnItsVariables(TypeElement sharer, TypeElement base) {
    TypeNamer namer = context.aside(origin).namer();
    return Ancestor.withInterfaces(sharer).stream()
            .anyMatch(each -> each.type().equals(base) && each.takesVariablesOf(sharer))
        && namer.haveSameBounds(sharer.getTypeParameters(), base.getTypeParameters());
  }

  private GeneratedNames need(TypeElement relative) {
    Origin other = new Origin(relative);
    context.neighbours().need(other);
    if (!context.neighbours().hasOptionsClass(other)) {
      context.site().report(Misuse.SHARED_APART, relative.getSimpleName());
    }
    return OptionsClassNames.of(other, context.compilation());
  }
}
