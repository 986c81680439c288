package dev.optgen.processor.read;

import dev.optgen.processor.model.Default;
import dev.optgen.processor.model.Group;
import dev.optgen.processor.model.SettingInfo;
import dev.optgen.processor.model.TextForm;
import dev.optgen.processor.model.Value;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.model.ValueSetting.Role;
import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.JavaNames;
import dev.optgen.processor.read.mirror.TypeUse;
import dev.optgen.processor.read.naming.ReadContext;
import dev.optgen.processor.read.origin.Candidate;
import dev.optgen.processor.read.origin.Origin;
import dev.optgen.processor.read.shape.ShapeKinds;
import dev.optgen.processor.read.validate.OptUsage;
import dev.optgen.processor.read.value.TextFormReader;
import dev.optgen.processor.read.value.TextGroups;
import dev.optgen.processor.read.value.Units;
import dev.optgen.processor.read.value.ValueReader;
import java.util.List;

/** Reads a field, record component or parameter. */
record ValueSettingReader(
    ReadContext context,
    ShapeKinds shapes,
    ValueReader valueReader,
    TextFormReader textFormReader,
    DefaultReader defaultReader,
    CheckReader checkReader) {

  ValueSetting read(Candidate candidate, SettingInfo info, Origin host, DiagnosticSite site) {
    TypeUse use = candidate.type(context.types());
    Attributes opt = candidate.opt();
    if (opt.flag("nullable") && use.kind().isPrimitive()) {
      site.at(opt, "nullable").report(Misuse.NULLABLE_PRIMITIVE, context.namer().display(use));
    }
    if (candidate.owner().raw()) {
      context.referenced().suppress("unchecked");
    }
    Value value = valueReader.read(candidate, use, site);
    Units.check(opt, use, context.namer(), site);
    Role role = role(candidate, host);
    String singular = JavaNames.isWord(opt.text("singular")) ? opt.text("singular") : null;
    if (singular != null && !shapes.of(use).isCollection()) {
      site.at(opt, "singular").report(Misuse.SINGULAR_TYPE, context.namer().display(use));
    }
    TextGroups textGroups = new TextGroups(context);
    Group group =
        role == Role.OPTIONAL
            ? new GroupReader(context, valueReader).read(candidate, use, site)
            : null;
    boolean hasKey =
        context.origin().attributes().flag("text")
            && !info.internal()
            && role != Role.INTERNAL
            && (group == null || !group.hasKeys());
    TextForm key = hasKey ? textFormReader.ofKey(use, opt, textGroups).orElse(null) : null;
    if (hasKey
        && role == Role.OPTIONAL
        && key == null
        && !context.neighbours().groupTypes().containsKey(candidate.name())
        && !textGroups.isUndecided(use)) {
      OptUsage.refuse(opt, List.of("keys"), "on an option that has no text form", site);
    }
    boolean layered = group != null && group.layered();
    boolean merges =
        hasKey
            && role == Role.OPTIONAL
            && (textGroups.merges(opt, use, key, site)
                || (layered && key != null && key.group().isPresent()));
    Default start = defaultReader.read(candidate, value, site);
    if (layered && start instanceof Default.Derived) {
      site.report(Misuse.LAYERED_TOO_LATE);
    }
    if (start instanceof Default.EmptyGroup) {
      textGroups.checkEmptyDefault(opt, use, group, site);
    }
    return new ValueSetting(
        info,
        role,
        value,
        new SourceReader(context).read(candidate, site),
        start,
        defaultCheck(candidate, use, value),
        role == Role.OPTIONAL ? singular : null,
        checkReader.ofValue(candidate),
        group,
        key,
        merges);
  }

  private static ValueSetting.DefaultCheck defaultCheck(
      Candidate candidate, TypeUse use, Value value) {
    if (!candidate.checksDefault()) {
      return ValueSetting.DefaultCheck.NONE;
    }
    boolean byBoundAlone =
        value.nullable()
            && !candidate.opt().flag("nullable")
            && !ValueReader.isAnnotatedNullable(use, candidate.annotations());
    return byBoundAlone ? ValueSetting.DefaultCheck.NOT_NULL : ValueSetting.DefaultCheck.AS_GIVEN;
  }

  private static Role role(Candidate candidate, Origin host) {
    if (candidate.required()) {
      return host.attributes().flag("namedRequired") ? Role.NAMED : Role.POSITIONAL;
    }
    return candidate.isInternal() ? Role.INTERNAL : Role.OPTIONAL;
  }
}
