package dev.optgen.processor.read;

import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.origin.Candidate;
import dev.optgen.processor.read.origin.Origin;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;

/** The candidates that share a name: at most one value, and any number of option methods. */
final class Overloads {
  private final Map<String, List<Candidate>> byName = new LinkedHashMap<>();
  private final Function<Candidate, Origin> hosts;

  /** Takes a function that gives the origin whose options class has a candidate's factories. */
  Overloads(List<Candidate> candidates, Function<Candidate, Origin> hosts) {
    this.hosts = hosts;
    candidates.forEach(
        each -> byName.computeIfAbsent(each.name(), name -> new ArrayList<>()).add(each));
  }

  /** For each name, the candidate that rules refer to: one that a caller can give, if any. */
  Map<String, Candidate> targets() {
    Map<String, Candidate> targets = new LinkedHashMap<>();
    byName.forEach(
        (name, all) ->
            targets.put(name, Collections.min(all, Comparator.comparing(Candidate::isInternal))));
    return targets;
  }

  /** Whether a field has the name of this option method. */
  boolean hasValue(Candidate method) {
    return namesakes(method).stream().anyMatch(each -> !each.isMethod());
  }

  /** The candidate, made secret if another one of its name is. */
  Candidate withSecrecy(Candidate candidate, DiagnosticSite site) {
    if (namesakes(candidate).size() == 1) {
      return candidate;
    }
    if (isSecret(candidate)) {
      namesakes(candidate).stream()
          .filter(other -> visibleFrom(other).noneMatch(Overloads::isSecret))
          .map(other -> Mirrors.name(other.owner().type()))
          .findFirst()
          .ifPresent(
              type -> site.at(candidate.opt(), "secret").report(Misuse.SECRET_OVERLOAD, type));
    }
    return visibleFrom(candidate)
        .filter(Overloads::isSecret)
        .findFirst()
        .map(candidate::withSecrecyOf)
        .orElse(candidate);
  }

  /** The number of an overload: 0 if it has the public record of its name, and otherwise from 1. */
  int number(Candidate method) {
    List<Candidate> withFactories = visibleFrom(method).filter(each -> !each.isInternal()).toList();
    int index =
        withFactories.stream()
            .filter(Candidate::isMethod)
            .map(Candidate::element)
            .toList()
            .indexOf(method.element());
    return withFactories.stream().allMatch(Candidate::isMethod) ? index : index + 1;
  }

  /**
   * The candidates of this one's name that its options class knows of. A shared class knows none of
   * its subclasses'.
   */
  private Stream<Candidate> visibleFrom(Candidate candidate) {
    List<TypeElement> lineage = Mirrors.lineage(hosts.apply(candidate).owner());
    return namesakes(candidate).stream()
        .filter(each -> lineage.contains(hosts.apply(each).owner()));
  }

  private List<Candidate> namesakes(Candidate candidate) {
    return Objects.requireNonNull(byName.get(candidate.name()));
  }

  private static boolean isSecret(Candidate candidate) {
    return candidate.opt().flag("secret");
  }
}
