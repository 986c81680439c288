package dev.optgen.processor.read.origin;

import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.mirror.TypeUse;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.TypeElement;

/** Tells which types are layered, from their annotations alone. */
public final class Layering {
  private Layering() {}

  /** Whether the options of this type change the value so far, wherever the type is a group. */
  public static boolean isLayered(Origin origin, Compilation compilation) {
    if (origin.attributes().has("layered")) {
      return origin.attributes().flag("layered");
    }
    Family family = Family.around(origin.element()).orElse(null);
    return family != null
        && compilation
            .layeredIn(family, () -> groupsIn(family, compilation))
            .contains(origin.owner());
  }

  /** The content of an {@code Optional}, or else the type itself. */
  public static TypeUse withoutOptional(TypeUse use) {
    return Mirrors.className(use.mirror()).equals("java.util.Optional")
            && use.arguments().size() == 1
        ? use.arguments().get(0)
        : use;
  }

  /** The members without required values that another member has as a group. */
  private static Set<TypeElement> groupsIn(Family family, Compilation compilation) {
    Set<TypeElement> held = new HashSet<>();
    Set<TypeElement> possible = new HashSet<>();
    for (TypeElement member : family.members(compilation.declarations())) {
      Origin origin = new Origin(member);
      List<Candidate> candidates = Candidates.of(origin, compilation);
      if (candidates.stream().noneMatch(Candidate::required)
          && !origin.isShared()
          && origin.defaultsFrom().isEmpty()) {
        possible.add(member);
      }
      for (Candidate candidate : candidates) {
        if (!candidate.required() && !candidate.isMethod() && !candidate.isInternal()) {
          TypeElement type = withoutOptional(candidate.type(compilation.types())).element();
          if (type != null && !type.equals(member)) {
            held.add(type);
          }
        }
      }
    }
    held.retainAll(possible);
    return held;
  }
}
