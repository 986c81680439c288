package dev.optgen.processor.read.origin;

import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.Mirrors;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/**
 * All the declarations of one accessor in a type and its supertypes, and the {@code @Opt} that they
 * add up to. An override replaces the attributes that it writes. Unrelated supertypes cannot
 * replace each other's rules, so all their limits apply, and one {@code secret} is enough.
 *
 * @param declarations each after those that it overrides
 */
record DeclaredAccessor(List<ExecutableElement> declarations) {
  private static final List<String> LIMITS = List.of("min", "max", "minSize", "maxSize", "pattern");

  /** The declarations that no other overrides. Several come from unrelated supertypes. */
  List<ExecutableElement> lowest() {
    return declarations.stream()
        .filter(each -> declarations.stream().noneMatch(other -> overrides(other, each)))
        .toList();
  }

  /** The accessor as the type that holds this declaration sees it. */
  DeclaredAccessor upTo(ExecutableElement declaration) {
    return new DeclaredAccessor(
        declarations.stream()
            .filter(each -> each.equals(declaration) || overrides(declaration, each))
            .toList());
  }

  /** The attributes that hold. Of two supertypes that write another attribute, the later wins. */
  Attributes opt() {
    Attributes opt = Attributes.ABSENT;
    for (ExecutableElement each : declarations) {
      opt = written(each).over(opt);
    }
    for (ExecutableElement each : writing("secret")) {
      opt = opt.inherit(written(each), "secret");
    }
    return writing("nullable").stream().allMatch(each -> written(each).flag("nullable"))
        ? opt
        : opt.without("nullable");
  }

  /** Each limit that applies, as an annotation that has only that limit and its unit. */
  List<Attributes> limits() {
    List<Attributes> limits = new ArrayList<>();
    for (String limit : LIMITS) {
      for (ExecutableElement writer : writing(limit)) {
        // A unit from an unrelated supertype must not change what the limit means.
        Attributes related =
            new DeclaredAccessor(
                    declarations.stream().filter(each -> !isUnrelated(each, writer)).toList())
                .opt();
        limits.add(written(writer).only(limit).over(related.over(opt()).only("unit")));
      }
    }
    return limits;
  }

  /** The declarations that write the attribute, where no override on the way down replaces it. */
  private Set<ExecutableElement> writing(String attribute) {
    Set<ExecutableElement> found = new LinkedHashSet<>();
    if (declarations.stream().anyMatch(each -> written(each).has(attribute))) {
      for (ExecutableElement low : lowest()) {
        if (written(low).has(attribute)) {
          found.add(low);
        } else {
          List<ExecutableElement> above =
              declarations.stream().filter(each -> overrides(low, each)).toList();
          found.addAll(new DeclaredAccessor(above).writing(attribute));
        }
      }
    }
    return found;
  }

  private static Attributes written(ExecutableElement declaration) {
    return Attributes.of(declaration, Attributes.OPT);
  }

  private static boolean isUnrelated(ExecutableElement one, ExecutableElement other) {
    return !one.equals(other) && !overrides(one, other) && !overrides(other, one);
  }

  private static boolean overrides(ExecutableElement below, ExecutableElement above) {
    TypeElement lower = Mirrors.owner(below);
    TypeElement upper = Mirrors.owner(above);
    return !lower.equals(upper) && Mirrors.isSubtype(lower, upper);
  }
}
