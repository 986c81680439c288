package dev.optgen.processor.read;

import dev.optgen.processor.model.Creation;
import dev.optgen.processor.model.Default;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.Setting;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.naming.ReadContext;
import dev.optgen.processor.read.origin.Candidate;
import dev.optgen.processor.read.origin.Origin;
import dev.optgen.processor.read.origin.OriginReading;
import dev.optgen.processor.read.validate.OptUsage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads {@code defaultsFrom}, which lets options start from the values of another object. */
record DefaultsFromReader(ReadContext context, ChecksAndDefaults checksAndDefaults) {

  /** The settings, with another default for each that is taken. They have the candidates' order. */
  List<Setting> apply(List<Candidate> candidates, List<Setting> settings) {
    TypeElement named = context.origin().defaultsFrom().flatMap(this::namedType).orElse(null);
    OptionsType other = named == null ? null : modelOf(named);
    if (named == null || other == null) {
      return settings;
    }
    context.referenced().include(other.surroundings());
    Default.Source source =
        new Default.Source(
            context.referenced().name(named, context.site()),
            Mirrors.isPublic(named),
            other.creation() instanceof Creation.Implemented ? other.names().object() : null,
            new Origin(named).defaultsFrom().isPresent());
    Map<String, ValueSetting> offered = new HashMap<>();
    other.values().forEach(each -> offered.put(each.name(), each));
    List<Setting> result = new ArrayList<>(settings);
    boolean takesAny = false;
    for (int i = 0; i < settings.size(); i++) {
      ValueSetting from = offered.get(settings.get(i).name());
      if (from != null && settings.get(i) instanceof ValueSetting own && !own.role().isRequired()) {
        check(candidates.get(i), own, from, named);
        result.set(i, own.withDefault(new Default.Taken(source, from)));
        takesAny = true;
      }
    }
    if (!takesAny) {
      refuse(
          named.getSimpleName(),
          "it has no value with the name of an option of this type; give both the same names, or remove defaultsFrom");
    }
    return result;
  }

  private Optional<TypeElement> namedType(TypeMirror named) {
    TypeElement type = Mirrors.classOf(named);
    String fault = fault(type);
    if (fault != null) {
      refuse(type == null ? named : type.getSimpleName(), fault);
      return Optional.empty();
    }
    String where = "with defaultsFrom, whose object only the constructor takes";
    OptUsage.refuse(context, where, "builder", "text");
    if (context.origin().builderClass().isPresent()) {
      OptUsage.refuse(context, where, "builderClass");
    }
    return Optional.ofNullable(type);
  }

  private @Nullable String fault(@Nullable TypeElement type) {
    if (context.origin().isShared()) {
      return "this type shares its options and has no constructor; move defaultsFrom to its subtypes";
    }
    if (type == null || !Attributes.hasOptions(type)) {
      return "it has no @Options on the type; add the annotation there";
    }
    if (!Mirrors.packageOf(type).equals(context.origin().packageName())) {
      return "it is in another package; move it into this one";
    }
    return Mirrors.isGeneric(type)
        ? "it is generic, so the types of its values are not known; name a type without type parameters"
        : null;
  }

  /** The model of the named type. It is null in an outline, and if that type is at fault itself. */
  private @Nullable OptionsType modelOf(TypeElement named) {
    Origin other = new Origin(named);
    OriginReading reading = context.neighbours().anyOutline(other).orElse(null);
    if (reading == null) {
      return null;
    }
    context.neighbours().need(other);
    if (!context.compilation().isSource(named)
        && (reading.type() == null || !context.neighbours().hasOptionsClass(other))) {
      refuse(
          named.getSimpleName(),
          "its options class is missing or out of date; compile both together");
    }
    return reading.type();
  }

  private void check(Candidate candidate, ValueSetting own, ValueSetting from, TypeElement named) {
    DiagnosticSite site = context.siteOf(candidate);
    if (!own.value().type().plain().equals(from.value().type().plain())) {
      site.report(Misuse.TAKEN_DIFFERS, "type", named.getSimpleName());
    } else if (own.info().secret() != from.info().secret()) {
      site.report(Misuse.TAKEN_DIFFERS, "value of secret", named.getSimpleName());
    }
    if (own.group() != null && !own.isLayered()) {
      site.report(Misuse.TAKEN_GROUP_REPLACED, named.getSimpleName());
    }
    // A default in a supertype of the named type is still that type's own.
    if (writesDefault(candidate, own) && !Mirrors.isSubtype(named, context.origin().owner())) {
      site.report(Misuse.TAKEN_DEFAULT_UNUSED, named.getSimpleName());
    }
  }

  /** Whether the type itself, as opposed to a supertype, gives the option a default. */
  private boolean writesDefault(Candidate candidate, ValueSetting own) {
    TypeElement type = context.origin().owner();
    if (Origin.in(type).size() == 1
        && checksAndDefaults.defaults(own.name()).stream()
            .anyMatch(each -> Mirrors.owner(each).equals(type))) {
      return true;
    }
    Attributes written =
        candidate.isAccessor()
            ? Attributes.of(candidate.element(), Attributes.OPT)
            : candidate.opt();
    return candidate.owner().type().equals(type)
        && (candidate.hasBody()
            || written.has("defaultValue")
            || (own.mayBeInitialized() && !own.defaultValue().text().isEmpty()));
  }

  private void refuse(Object named, String fault) {
    context.attribute("defaultsFrom").report(Misuse.BAD_DEFAULTS_FROM, named, fault);
  }
}
