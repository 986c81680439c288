package dev.optgen.processor.read.validate;

import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.facts.PrivateRole;
import dev.optgen.processor.read.mirror.ClassFile;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.origin.Candidate;
import dev.optgen.processor.read.origin.Candidates;
import dev.optgen.processor.read.origin.Compilation;
import dev.optgen.processor.read.origin.Origin;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;

/**
 * Refuses to build on a class whose private members matter and are not there. A header jar, which
 * Bazel compiles against, has none, but the facts class in it still lists them.
 */
public record HeaderJars(Compilation compilation) {
  /** Checks the supertypes of an origin, and the types that its values hold. */
  public void check(Origin origin, Collection<TypeElement> held, DiagnosticSite site) {
    if (!compilation.isSource(origin.element())) {
      return;
    }
    for (TypeElement type : Mirrors.supertypesFirst(origin.owner())) {
      report(type, lackedAbove(origin, type), site);
    }
    held.stream()
        .sorted(Comparator.comparing(Mirrors::qualifiedName))
        .forEach(type -> report(type, lackedInside(type), site));
  }

  /** Whether the origin has all the members that its options class was generated from. */
  public boolean isWhole(Origin origin) {
    return Mirrors.supertypesFirst(origin.owner()).stream()
        .allMatch(type -> lackedAbove(origin, type).isEmpty());
  }

  private List<String> lackedAbove(Origin origin, TypeElement type) {
    boolean all = origin.isClass() && Candidates.takesAllOf(origin.owner(), type);
    return lacked(type, all ? PrivateRole.PLAIN : PrivateRole.ANNOTATED);
  }

  private List<String> lackedInside(TypeElement type) {
    List<String> secrets = lacked(type, PrivateRole.SECRET);
    return secrets.isEmpty() && lacksRequiredValue(new Origin(type))
        ? List.of("a required value")
        : secrets;
  }

  /**
   * Whether a header jar hides a required value of a group. The group may have no facts, but its
   * constructor shows how many there are.
   */
  private boolean lacksRequiredValue(Origin group) {
    if (!group.isClass()
        || !group.attributes().isPresent()
        || compilation.isSource(group.element())
        || compilation.classFile(group.owner()).filter(file -> !hasCode(file)).isEmpty()) {
      return false;
    }
    long required = Candidates.of(group, compilation).stream().filter(Candidate::required).count();
    return Stream.ofNullable(compilation.beside(group, group.optionsName()))
        .flatMap(options -> Mirrors.methodsOf(options).stream())
        .filter(method -> Mirrors.name(method).equals(group.constructorName()))
        .anyMatch(constructor -> constructor.getParameters().size() > required + 1);
  }

  private static boolean hasCode(ClassFile file) {
    return file.texts().contains("Code");
  }

  private List<String> lacked(TypeElement type, PrivateRole least) {
    List<String> lacked = new ArrayList<>(compilation.declarations().lackedMembers(type, least));
    // A class with code is not from a header jar, so its facts are left over from an earlier build.
    if (!lacked.isEmpty() && compilation.classFile(type).filter(HeaderJars::hasCode).isPresent()) {
      lacked.clear();
    }
    return lacked;
  }

  private static void report(TypeElement type, List<String> lacked, DiagnosticSite site) {
    if (!lacked.isEmpty()) {
      site.report(Misuse.HEADER_JAR, type.getSimpleName(), String.join(", ", lacked));
    }
  }
}
