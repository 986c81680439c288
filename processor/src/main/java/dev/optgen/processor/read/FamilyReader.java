package dev.optgen.processor.read;

import com.palantir.javapoet.ClassName;
import dev.optgen.processor.model.Creation;
import dev.optgen.processor.model.GeneratedNames;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.Setting;
import dev.optgen.processor.model.Surroundings;
import dev.optgen.processor.model.TypeRef;
import dev.optgen.processor.model.api.SettingMethod;
import dev.optgen.processor.model.provenance.Provenance;
import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.naming.DeclaredNames;
import dev.optgen.processor.read.naming.OptionsClassNames;
import dev.optgen.processor.read.naming.ReadContext;
import dev.optgen.processor.read.origin.Candidate;
import dev.optgen.processor.read.origin.Origin;
import dev.optgen.processor.read.origin.OriginReading;
import dev.optgen.processor.read.validate.FactoryNames;
import dev.optgen.processor.read.validate.Placement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Puts the model of a family's class together from the models of its members. */
final class FamilyReader {
  private final ReadContext context;
  private final Origin origin;
  private final GeneratedNames names;
  private final FactoryNames factoryNames;
  private final Map<String, FamilyOption> options = new LinkedHashMap<>();
  private final Set<String> withFactories = new HashSet<>();
  private final Set<List<Object>> seenDeclarations = new HashSet<>();

  FamilyReader(ReadContext context) {
    this.context = context;
    this.origin = context.origin();
    this.names = OptionsClassNames.of(origin, context.compilation());
    this.factoryNames = new FactoryNames(names);
  }

  /** Takes the readings of the members, in order. Those with errors are left out of the checks. */
  OriginReading read(List<OriginReading> readings) {
    DiagnosticSite site = context.site();
    new Placement(context).checkFamily();
    if (readings.isEmpty()) {
      site.report(Misuse.FAMILY_EMPTY);
    }

    ClassName exception = new ExceptionReader(context).read();
    List<OptionsType> members = new ArrayList<>();
    for (OriginReading reading : readings) {
      context.neighbours().need(reading.origin());
      if (reading.type() != null) {
        members.add(reading.type());
        addOptions(reading.origin(), reading.type());
      }
    }
    OptionsType type = model(members, exception);
    refuseHiddenTypes(type.surroundings(), site);
    OriginReading family = context.outcome(type);
    return readings.stream()
        .filter(member -> member.type() == null && family.type() != null)
        .min(Comparator.comparing(OriginReading::waiting))
        .map(family::blockedBy)
        .orElse(family);
  }

  private void addOptions(Origin member, OptionsType type) {
    ReadContext ofMember = context.aside(member);
    List<Candidate> candidates = context.candidatesOf(member);
    for (int i = 0; i < candidates.size(); i++) {
      Candidate candidate = candidates.get(i);
      if (candidate.required()) {
        continue;
      }
      Setting setting = type.settings().get(i);
      DiagnosticSite site = ofMember.siteOf(candidate);
      Creation.Family.Use use = new Creation.Family.Use(type, setting);
      // A declaration that several members inherit is at fault only once.
      boolean isNew =
          seenDeclarations.add(List.of(candidate.element(), FamilyOption.shapeOf(setting)));
      FamilyOption option = options.get(setting.name());
      if (option == null) {
        options.put(setting.name(), new FamilyOption(use));
      } else {
        option.add(use, isNew ? site : site.muted());
      }
      if (!SettingMethod.of(setting).isEmpty() && withFactories.add(setting.name())) {
        factoryNames.add(setting, candidate.opt(), site);
      }
    }
  }

  private OptionsType model(List<OptionsType> members, ClassName exception) {
    Map<String, List<Creation.Family.Use>> uses = new HashMap<>();
    List<Setting> settings = new ArrayList<>();
    options.forEach(
        (name, option) -> {
          if (!option.uses().isEmpty()) {
            uses.put(name, option.uses());
            settings.add(option.merged());
          }
        });
    Provenance own = new ProvenanceReader(context).read(Set.of());
    // A build tool must generate this class again whenever it does so for a member.
    Set<ClassName> reads = new TreeSet<>(own.reads());
    Surroundings surroundings = context.referenced().surroundings(Surroundings.NullMarking.OWN);
    for (OptionsType member : members) {
      reads.addAll(member.provenance().reads());
      surroundings = surroundings.plus(member.surroundings());
    }
    return new OptionsType(
        names,
        TypeRef.of(Mirrors.nameOf(origin.owner())),
        GeneratedNames.NONE,
        true,
        false,
        List.of(),
        new Creation.Family(members, uses),
        settings,
        List.of(),
        false,
        false,
        null,
        List.of(),
        exception,
        new Provenance(own.origin(), List.copyOf(reads), own.signatures()),
        surroundings);
  }

  /** A type of the unnamed package has no qualified name, so a nested type may not hide it. */
  private void refuseHiddenTypes(Surroundings surroundings, DiagnosticSite site) {
    if (origin.packageName().isEmpty()) {
      for (String name : new DeclaredNames(origin, context.compilation()).types()) {
        if (surroundings.takenNames().contains(name)
            && context.compilation().hasBeside(origin, name)) {
          site.report(Misuse.SHADOWED_TYPE, name);
        }
      }
    }
  }
}
