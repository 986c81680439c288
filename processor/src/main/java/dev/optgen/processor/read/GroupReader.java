package dev.optgen.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.optgen.processor.model.ApiStatus;
import dev.optgen.processor.model.Group;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.Parameter;
import dev.optgen.processor.model.Setting;
import dev.optgen.processor.model.TypeRef;
import dev.optgen.processor.model.Value;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.mirror.TypeUse;
import dev.optgen.processor.read.naming.ReadContext;
import dev.optgen.processor.read.origin.Candidate;
import dev.optgen.processor.read.origin.Candidates;
import dev.optgen.processor.read.origin.Layering;
import dev.optgen.processor.read.origin.Origin;
import dev.optgen.processor.read.origin.OriginReading;
import dev.optgen.processor.read.validate.CompiledTypes;
import dev.optgen.processor.read.validate.ParameterLimit;
import dev.optgen.processor.read.value.TextGroups;
import dev.optgen.processor.read.value.ValueReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Reads what an option needs to know of its type's own options class. */
record GroupReader(ReadContext context, ValueReader valueReader) {

  /** The group, or null if the option is a plain value. */
  @Nullable Group read(Candidate candidate, TypeUse declared, DiagnosticSite site) {
    TypeUse use = Layering.withoutOptional(declared);
    boolean optional = !use.equals(declared);
    TypeElement type = use.element();
    if (type == null
        || !Attributes.hasOptions(type)
        || !new Origin(type).isOpenTo(context.origin())
        || new Origin(type).defaultsFrom().isPresent()
        || use.isRaw()
        || use.arguments().stream().anyMatch(argument -> argument.kind() == TypeKind.WILDCARD)) {

      return null;
    }
    boolean layered = Layering.isLayered(new Origin(type), context.compilation());
    if (optional && !layered) {
      return null;
    }
    context.neighbours().noteGroup(candidate.name(), type);
    OriginReading reading = context.neighbours().outline(type).orElse(null);
    if (reading == null) {
      return null;
    }
    OptionsType group = reading.model();
    DiagnosticSite trial = site.muted();
    List<TypeName> arguments =
        use.arguments().stream().map(argument -> context.namer().plain(argument, trial)).toList();
    List<Parameter> required = required(reading, use, arguments, trial);
    Set<TypeName> thrown = new LinkedHashSet<>();
    collectThrown(reading, new HashSet<>(), thrown, trial);
    if (!trial.target().isClean()) {
      // Its constructor needs a type that cannot be named here.
      return null;
    }
    ParameterLimit.check(
        required.stream().map(each -> each.value().type()).toList(), ParameterLimit.IN_GROUP, site);
    // The group's options class records the order, and only its required values matter here.
    List<Candidate> ofGroup = context.candidatesOf(reading.origin());
    new CompiledTypes(context.compilation())
        .check(ofGroup.stream().filter(Candidate::required).toList(), false, site);
    context.neighbours().need(reading.origin());
    boolean showsValues = showsValues(reading.origin(), ofGroup);
    // Text reaches into an Optional group through the option's text form.
    boolean hasKeys = reading.hasKeys() && !optional && !candidate.opt().flag("internal");

    return new Group(
        group.names(),
        group.constructor(),
        arguments,
        required,
        List.copyOf(thrown),
        hasKeys,
        layered ? hasKeys : merges(candidate.opt(), reading, showsValues, site),
        layered,
        optional,
        group.copy(),
        group.internal(),
        showsValues && reading.hasKeys() ? components(group) : List.of());
  }

  /** Whether each value of the group has an accessor that this options class can call. */
  private boolean showsValues(Origin group, List<Candidate> values) {
    Predicate<Candidate> isPublic =
        each ->
            !each.opt().flag("internal")
                && (group.isRecord() || Mirrors.is(each.element(), Modifier.PUBLIC));
    return (group.isRecord() || group.isAbstractType())
        && (group.packageName().equals(context.origin().packageName())
            || values.stream().allMatch(isPublic));
  }

  private boolean merges(
      Attributes opt, OriginReading reading, boolean showsValues, DiagnosticSite site) {
    if (!opt.flag("merge") || !reading.hasKeys()) {
      return false;
    }
    String fault = TextGroups.whyNotMergeable(reading, showsValues);
    if (fault != null) {
      site.at(opt, "merge").report(Misuse.BAD_MERGE, fault);
    }
    return fault == null;
  }

  private List<Parameter> required(
      OriginReading reading, TypeUse use, List<TypeName> arguments, DiagnosticSite site) {
    Map<String, Candidate> candidates = new HashMap<>();
    for (Candidate each :
        Candidates.of(reading.origin(), use.argumentsByVariable(), context.compilation())) {
      candidates.put(each.name(), each);
    }
    List<Parameter> parameters = new ArrayList<>();
    for (ValueSetting setting : inConstructorOrder(reading)) {
      Value value;
      if (setting.role() == ValueSetting.Role.NAMED) {
        useRecord(setting);
        ClassName record = setting.info().record();
        TypeName type = TypeRef.parameterize(record, arguments);
        value = Value.of(new TypeRef(type, type, record, arguments.isEmpty()));
      } else {
        Candidate each = Objects.requireNonNull(candidates.get(setting.name()));
        value = valueReader.read(each, each.type(context.types()), site);
      }
      parameters.add(new Parameter(setting.name(), value, setting.info().doc()));
    }
    return parameters;
  }

  /**
   * The group's required values in the order of its constructor. ecj lists the fields of a class
   * file by name, so a compiled options class is asked for the order.
   */
  private List<ValueSetting> inConstructorOrder(OriginReading reading) {
    Origin group = reading.origin();
    List<ValueSetting> required = new ArrayList<>(reading.model().required());
    TypeElement compiled =
        context.compilation().isSource(group.element())
                || context.declarations().isFromSource(group.owner())
            ? null
            : context.compilation().beside(group, group.optionsName());
    if (compiled != null) {
      List<String> order =
          Attributes.of(compiled, Attributes.GENERATED).list("required", String.class);
      required.sort(Comparator.comparingInt(setting -> order.indexOf(setting.name())));
    }
    return required;
  }

  private void collectThrown(
      OriginReading reading, Set<Origin> seen, Set<TypeName> thrown, DiagnosticSite site) {
    if (!seen.add(reading.origin())) {
      return;
    }
    reading.thrown().forEach(type -> thrown.add(context.namer().erased(type, site)));
    for (TypeElement nested : new TreeMap<>(reading.groupTypes()).values()) {
      context
          .neighbours()
          .outline(nested)
          .ifPresent(each -> collectThrown(each, seen, thrown, site));
    }
  }

  private List<Group.Component> components(OptionsType group) {
    if (!context.origin().attributes().flag("text") || group.copy()) {
      return List.of();
    }
    List<Group.Component> components = new ArrayList<>();
    for (ValueSetting setting : group.values()) {
      useRecord(setting);
      String accessor = Objects.requireNonNull(setting.source()).name();
      components.add(new Group.Component(accessor, setting.info().record()));
    }
    return components;
  }

  private void useRecord(Setting setting) {
    ApiStatus.Deprecation deprecation = setting.info().status().deprecation();
    if (deprecation != null) {
      context.referenced().useDeprecated(deprecation.forRemoval());
    }
  }
}
