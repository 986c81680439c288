package dev.optgen.processor.read;

import com.palantir.javapoet.ClassName;
import dev.optgen.processor.model.provenance.Provenance;
import dev.optgen.processor.read.facts.FactSheet;
import dev.optgen.processor.read.facts.Signatures;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.KnownAnnotations;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.naming.OptionsClassNames;
import dev.optgen.processor.read.naming.ReadContext;
import dev.optgen.processor.read.origin.OptionsClasses;
import dev.optgen.processor.read.origin.Origin;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/**
 * Finds what an options class depends on without mentioning it in its code. Build tools follow only
 * what a class file mentions, so its annotation lists those classes.
 */
record ProvenanceReader(ReadContext context) {

  /** Reads the provenance, given the types that were searched for secrets. */
  Provenance read(Set<TypeElement> searched) {
    TypeElement owner = context.origin().owner();
    Set<TypeElement> consulted = new TreeSet<>(Comparator.comparing(Mirrors::qualifiedName));
    consulted.addAll(searched);
    context.origin().defaultsFrom().map(Mirrors::classOf).ifPresent(consulted::add);
    consulted.addAll(Mirrors.lineage(owner));
    consulted.addAll(Mirrors.supertypesFirst(context.origin().builtClass()));
    Set<ClassName> reads = new TreeSet<>();
    for (TypeElement type : consulted) {
      if (type.equals(owner)) {
        factsClass(type).ifPresent(reads::add);
      } else if (!Mirrors.isOfPlatform(type) && isInReach(type)) {
        if (KnownAnnotations.isAnnotated(type)) {
          generatedFor(type).ifPresent(reads::add);
        } else if (searched.contains(type)
            && Mirrors.isPublic(type)
            && !context.referenced().has(type)) {
          reads.add(context.referenced().name(type, context.site()));
        }
      }
    }
    reads.forEach(context.referenced()::note);
    Set<String> signatures = new TreeSet<>(context.referenced().signatures());
    // Other types look for secrets in this type's fields, and Gradle overlooks private fields.
    for (VariableElement field : Mirrors.fieldsOf(owner)) {
      if (!Mirrors.is(field, Modifier.STATIC)
          && !Attributes.hasOpt(field)
          && !field.asType().getKind().isPrimitive()) {
        signatures.add(Signatures.of(field));
      }
    }
    // ecj fails on generating a class that an annotation in a class file names. Gradle uses javac.
    return new Provenance(
        OptionsClasses.identify(context.origin()),
        Mirrors.isEclipse(context.compilation().elements()) ? List.of() : List.copyOf(reads),
        List.copyOf(signatures));
  }

  /** Whether the origin's module can see the type. */
  private boolean isInReach(TypeElement type) {
    String module = context.compilation().moduleOf(context.origin().owner());
    return context.compilation().moduleOf(type).equals(module)
        || context.compilation().find(module, Mirrors.qualifiedName(type)) != null;
  }

  /** A generated class that changes whenever the options or facts of the type do. */
  private Optional<ClassName> generatedFor(TypeElement type) {
    List<Origin> origins =
        Origin.in(type).stream().filter(each -> each.isOpenTo(context.origin())).toList();
    boolean samePackage = Mirrors.packageOf(type).equals(context.origin().packageName());
    if (origins.isEmpty()) {
      return samePackage || FactsReader.isPublic(type) ? factsClass(type) : Optional.empty();
    }
    Origin first = origins.get(0);
    if (first.element().equals(type) && !first.isShared()) {
      return context.neighbours().outline(type).map(outline -> need(first));
    }
    if (samePackage) {
      // A shared class is compiled with its subclasses, so a change of its source is seen anyway.
      return first.isShared()
              && Mirrors.lineage(context.origin().owner()).contains(type)
              && context.neighbours().needs().contains(first)
          ? Optional.empty()
          : factsClass(type);
    }
    return origins.stream()
        .filter(context.neighbours()::hasOptionsClass)
        .min(Comparator.comparing(Origin::optionsName))
        .map(this::need);
  }

  private ClassName need(Origin other) {
    context.neighbours().need(other);
    return OptionsClassNames.of(other, context.compilation()).className();
  }

  private Optional<ClassName> factsClass(TypeElement type) {
    boolean isRoot = context.compilation().isSource(type);
    boolean exists =
        (isRoot || context.declarations().factsClass(type) != null)
            && FactsReader.isNeededFor(type, context.compilation());
    return exists ? Optional.of(FactSheet.classOf(type)) : Optional.empty();
  }
}
