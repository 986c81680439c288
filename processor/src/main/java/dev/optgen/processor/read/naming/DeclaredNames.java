package dev.optgen.processor.read.naming;

import com.palantir.javapoet.ClassName;
import dev.optgen.processor.model.BuilderFace;
import dev.optgen.processor.model.GeneratedNames;
import dev.optgen.processor.model.api.FixedMethod;
import dev.optgen.processor.model.provenance.Placeholder;
import dev.optgen.processor.model.provenance.Provenance;
import dev.optgen.processor.read.mirror.JavaNames;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.origin.Candidate;
import dev.optgen.processor.read.origin.Candidates;
import dev.optgen.processor.read.origin.Compilation;
import dev.optgen.processor.read.origin.Family;
import dev.optgen.processor.read.origin.OptionsClasses;
import dev.optgen.processor.read.origin.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/**
 * The public names that a generated class is going to have, as far as the annotations tell before
 * anything has been read or checked.
 */
public record DeclaredNames(Origin origin, Compilation compilation) {
  /** The simple names of its nested types. */
  public Set<String> types() {
    Set<String> types = fixedTypes();
    GeneratedNames names = OptionsClassNames.of(origin, compilation);
    for (String word : words()) {
      types.add(names.record(word).simpleName());
      if (names.isFamily()) {
        types.add(GeneratedNames.groupName(word));
      }
    }
    return types;
  }

  /** Those that do not come from an option. */
  public Set<String> fixedTypes() {
    if (origin.isFamily()) {
      return new TreeSet<>(
          Set.of(GeneratedNames.PROBLEM, GeneratedNames.EXCEPTION, GeneratedNames.NO_OPTION));
    }
    Set<String> types =
        new TreeSet<>(
            origin.family().isPresent()
                ? List.of(GeneratedNames.OPTION)
                : GeneratedNames.FIXED_TYPES);
    if (origin.isAbstractType() && !origin.isShared()) {
      types.add(GeneratedNames.OBJECT);
    }
    if (origin.hasBuilder()) {
      types.add(BuilderFace.CLASS);
    }
    return types;
  }

  /** What stands in for the class of a family or of a member, if it cannot be generated. */
  public Placeholder placeholder() {
    GeneratedNames names = OptionsClassNames.of(origin, compilation);
    Map<String, Optional<ClassName>> methods = new TreeMap<>();
    for (String word : words()) {
      methods.put(names.factory(word), Optional.empty());
      names.negatedFactory(word).ifPresent(negated -> methods.put(negated, Optional.empty()));
    }
    if (origin.isFamily()) {
      methods.put(GeneratedNames.NONE, Optional.empty());
    } else {
      Stream.of(FixedMethod.values())
          .forEach(each -> methods.put(each.identifier(), Optional.empty()));
      methods.put(
          origin.constructorName(),
          Optional.of(origin.owner())
              .filter(type -> Mirrors.isNameable(type, origin.packageName()))
              .map(Mirrors::nameOf));
    }
    methods.keySet().removeIf(name -> !JavaNames.isWord(name) || SourceVersion.isKeyword(name));
    Set<String> types = types();
    types.remove(names.className().simpleName());
    return new Placeholder(
        names.className(),
        new Provenance(OptionsClasses.identify(origin), List.of(), List.of()),
        types,
        methods);
  }

  /** The words that the names of its factories and records are made from. */
  private List<String> words() {
    Stream<Origin> owners =
        Family.of(origin.element())
            .map(family -> family.members(compilation.declarations()).stream().map(Origin::new))
            .orElseGet(() -> Stream.of(origin).filter(each -> each.family().isEmpty()));
    List<String> words = new ArrayList<>();
    for (Candidate each :
        owners.flatMap(one -> Candidates.of(one, compilation).stream()).toList()) {
      if (!each.isInternal() && (!each.required() || origin.attributes().flag("namedRequired"))) {
        words.addAll(List.of(each.name(), each.opt().text("singular")));
        words.addAll(each.formerNames());
      }
    }
    return words.stream().filter(JavaNames::isWord).toList();
  }
}
