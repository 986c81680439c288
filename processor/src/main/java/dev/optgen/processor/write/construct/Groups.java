package dev.optgen.processor.write.construct;

import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.optgen.processor.model.GeneratedNames;
import dev.optgen.processor.model.Group;
import dev.optgen.processor.model.Parameter;
import dev.optgen.processor.model.ProblemTexts;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.write.code.Branch;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.option.GroupVariant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Nested groups. The options of a group wait in a field, and the group is built with the checks.
 * Later options replace the waiting ones, unless the group is layered or they come from text: then
 * they are appended. An option method gets a preview, which changes nothing for later options.
 */
final class Groups extends DraftPart {

  private final List<ValueSetting> settings;
  private final boolean hasPreviews;

  Groups(DraftContext context) {
    super(context);
    settings = type.values(each -> each.group() != null);
    hasPreviews = !type.methods().isEmpty();
  }

  /** The checked exceptions of the groups' constructors. */
  Set<TypeName> thrown() {
    Set<TypeName> thrown = new LinkedHashSet<>();
    settings.forEach(each -> thrown.addAll(each.requireGroup().thrown()));
    return thrown;
  }

  /**
   * Whether some group appends the options of a text source, but lets other options replace the
   * waiting ones.
   */
  boolean appendOnlyText() {
    return settings.stream().anyMatch(each -> takesText(each) && !each.isLayered());
  }

  private boolean takesText(ValueSetting setting) {
    return type.text() && setting.isGroupWithKeys();
  }

  /** Whether the waiting options may change the value so far, in place of the type's defaults. */
  private boolean changesValue(ValueSetting setting) {
    return setting.isLayered() || mergesOnlyText(setting);
  }

  private boolean mergesOnlyText(ValueSetting setting) {
    return type.text() && setting.requireGroup().merges() && !setting.isLayered();
  }

  /**
   * Whether a change that an option method makes inside the group's value must be noticed, since
   * text would merge into that value.
   */
  private boolean comparesContent(ValueSetting setting) {
    return hasPreviews && changesValue(setting) && setting.requireGroup().copy();
  }

  /**
   * The field for the value that the waiting options change. The value's own field may hold a
   * preview by then.
   */
  private String base(ValueSetting setting) {
    return symbols.about(setting, "Base");
  }

  private String seen(ValueSetting setting) {
    return symbols.about(setting, "Seen");
  }

  private String contentSeen(ValueSetting setting) {
    return symbols.about(setting, "ContentSeen");
  }

  private String pending(ValueSetting setting) {
    return symbols.about(setting, "Pending");
  }

  private String built(ValueSetting setting) {
    return symbols.about(setting, "Built");
  }

  private String merging(ValueSetting setting) {
    return symbols.about(setting, "Merging");
  }

  private TypeName groupRecord(ValueSetting setting) {
    return type.generic(GroupVariant.className(setting));
  }

  @Override
  void addTo(TypeSpec.Builder draft) {
    for (ValueSetting setting : settings) {
      draft.addField(groupRecord(setting), pending(setting), PRIVATE);
      if (hasPreviews) {
        draft
            .addField(boolean.class, built(setting), PRIVATE)
            .addField(Object.class, seen(setting), PRIVATE);
        draft.addMethod(
            privateMethod(symbols.method("build", setting))
                .addExceptions(setting.requireGroup().thrown())
                .addCode(build(setting))
                .build());
      }
      if (hasPreviews && changesValue(setting)) {
        draft.addField(setting.plainType(), base(setting), PRIVATE);
      }
      if (comparesContent(setting)) {
        draft.addField(Object.class, contentSeen(setting), PRIVATE);
      }
      if (mergesOnlyText(setting)) {
        draft.addField(boolean.class, merging(setting), PRIVATE);
      }
    }
  }

  /** Drops the options given so far, as a built value takes their place. */
  CodeBlock discard(ValueSetting setting) {
    return setting.group() == null ? Code.NONE : Code.line("$L = null", pending(setting));
  }

  /** The waiting option of a layered group, which the run time takes over when text follows it. */
  CodeBlock waiting(ValueSetting setting) {
    return Code.name(pending(setting));
  }

  /** Hands the waiting options over: drops them, and any preview that they have given. */
  CodeBlock handOver(ValueSetting setting) {
    return Code.all(
        hasPreviews && setting.isLayered()
            ? Code.when(
                Code.of("$L != null", pending(setting)),
                values.write(setting, Code.name(base(setting))))
            : Code.NONE,
        discard(setting));
  }

  /** Makes the group's constructor with no options its default. */
  CodeBlock startEmpty(ValueSetting setting) {
    // A layer must not find the field's initialiser, which this default replaces.
    boolean mayBeInitialized = setting.isLayered() && values.areInObject();
    return Code.all(
        mayBeInitialized ? values.write(setting, Code.name("null")) : Code.NONE,
        Code.line("$L = new $T(@Collections.emptyList())", pending(setting), groupRecord(setting)));
  }

  /**
   * Applies an empty map, such as YAML's {@code tls: {}}, that the latest source has for a group
   * without a value. That builds the group from its defaults.
   */
  List<CodeBlock> takeEmptyMaps() {
    List<CodeBlock> statements = new ArrayList<>();
    for (ValueSetting setting : settings) {
      if (takesText(setting) && !setting.hasLateDefault()) {
        statements.add(
            Code.when(
                Code.of("$L == null || $L != null", values.read(setting), pending(setting)),
                symbols.line("apply(#sources.emptyGroup($S))", setting.name())));
      }
    }
    return statements;
  }

  /** Remembers the group option in the variable {@code given}. */
  CodeBlock keep(ValueSetting setting) {
    String pending = pending(setting);
    CodeBlock keep =
        Code.all(
            symbols.line("$L = #given", pending),
            mergesOnlyText(setting) ? symbols.line("$L = #inSource", merging(setting)) : Code.NONE,
            hasPreviews && changesValue(setting)
                ? Code.line("$L = $L", base(setting), values.read(setting))
                : Code.NONE);
    if (takesText(setting) || setting.isLayered()) {
      Group group = setting.requireGroup();
      CodeBlock both =
          GroupVariant.call(
              group, "flatten", bundle(group, pending), bundle(group, symbols.local("given")));
      keep =
          Branch.either(
              symbols.code(setting.isLayered() ? "$L != null" : "#inSource && $L != null", pending),
              Code.line("$L = new $T($L)", pending, groupRecord(setting), both),
              keep);
    }
    return hasPreviews ? Code.all(keep, Code.line("$L = false", built(setting))) : keep;
  }

  private static CodeBlock bundle(Group group, String option) {
    return GroupVariant.call(group, "allOf", Code.of("$L.options()", option));
  }

  /** Builds the groups given so far, for an option method. One that fails keeps its last value. */
  List<CodeBlock> buildEarly() {
    return settings.stream().map(this::preview).toList();
  }

  private CodeBlock preview(ValueSetting setting) {
    String comment =
        "// Later options may complete or replace it, and otherwise the checks report it.\n";
    return Code.all(
        Code.attempt(buildOnce(setting), symbols.code("@Exception #invalid"), Code.of(comment)),
        Code.line("$L = $L", seen(setting), values.read(setting)),
        comparesContent(setting)
            ? Code.line("$L = $L", contentSeen(setting), content(setting))
            : Code.NONE);
  }

  /**
   * After an option method, drops the waiting options of each group whose value the method has
   * changed. Options that gave no valid preview stay, to be completed or reported.
   */
  List<CodeBlock> noteChanges() {
    List<CodeBlock> notes = new ArrayList<>();
    for (ValueSetting setting : settings) {
      CodeBlock changed = isOtherThan(values.read(setting), seen(setting));
      if (comparesContent(setting)) {
        changed =
            Code.of(
                "($L$W|| !@Objects.equals($L, $L))",
                changed,
                contentSeen(setting),
                content(setting));
      }
      notes.add(Code.when(Code.of("$L && $L", built(setting), changed), discard(setting)));
    }
    return notes;
  }

  private CodeBlock content(ValueSetting setting) {
    CodeBlock value = values.operand(setting);
    return Code.of(
        "$L$W? $L$W: null",
        isPresent(setting, value),
        GroupVariant.call(setting.requireGroup(), "optionsOf", unwrapped(setting, value)));
  }

  private static CodeBlock isPresent(ValueSetting setting, CodeBlock value) {
    return Code.of(
        setting.requireGroup().optional() ? "$1L != null && $1L.isPresent()" : "$1L != null",
        value);
  }

  private static CodeBlock unwrapped(ValueSetting setting, CodeBlock value) {
    return setting.requireGroup().optional() ? Code.of("$L.get()", value) : value;
  }

  private CodeBlock store(ValueSetting setting, CodeBlock built) {
    return values.write(
        setting, setting.requireGroup().optional() ? Code.of("@Optional.of($L)", built) : built);
  }

  /** Builds the group if there is one, or reports its problems and leaves the method. */
  CodeBlock buildOrReject(ValueSetting setting) {
    if (setting.group() == null) {
      return Code.NONE;
    }
    String name = setting.name();
    boolean secret = setting.info().secret();
    GeneratedNames names = setting.requireGroup().names();
    CodeBlock path =
        symbols.code("#problem.option().isEmpty() ? $S : $S + #problem.option()", name, name + ".");
    CodeBlock message =
        secret ? Code.text(ProblemTexts.SECRET_GROUP) : symbols.code("#problem.message()");
    return Code.attempt(
        hasPreviews ? buildOnce(setting) : build(setting),
        symbols.code("$T #invalid", names.exception()),
        Code.block(
            symbols.code("for ($T #problem : #invalid.problems())", names.problem()),
            context.problemStore.reportPart(name, path, message)),
        secret ? Code.NONE : symbols.line("@Collections.addAll(#causes, #invalid.getSuppressed())"),
        Code.RETURN);
  }

  private CodeBlock buildOnce(ValueSetting setting) {
    return Code.line("$L()", symbols.method("build", setting));
  }

  private CodeBlock build(ValueSetting setting) {
    Group group = setting.requireGroup();
    String pending = pending(setting);
    CodeBlock[] arguments =
        Stream.concat(
                GroupVariant.required(group).stream().map(Parameter::name), Stream.of("options"))
            .map(component -> Code.of("$L.$L()", pending, component))
            .toArray(CodeBlock[]::new);
    CodeBlock build = store(setting, GroupVariant.call(group, group.constructor(), arguments));
    if (changesValue(setting)) {
      CodeBlock hasBase = isPresent(setting, symbols.code("#base"));
      build =
          Code.all(
              symbols.line(
                  "$T #base = $L",
                  setting.plainType(),
                  hasPreviews ? Code.name(base(setting)) : values.read(setting)),
              Branch.either(
                  setting.isLayered() ? hasBase : Code.of("$L && $L", merging(setting), hasBase),
                  store(setting, merged(group, unwrapped(setting, symbols.code("#base")), pending)),
                  build));
    }
    return hasPreviews
        ? Code.when(
            Code.of("$L != null && !$L", pending, built(setting)),
            build,
            Code.line("$L = true", built(setting)))
        : Code.when(Code.of("$L != null", pending), build);
  }

  /** A built value, changed by the pending options. */
  private static CodeBlock merged(Group group, CodeBlock base, String pending) {
    return group.copy()
        ? GroupVariant.call(group, "copyOf", base, Code.of("$L.options()", pending))
        : GroupVariant.call(
            group,
            group.constructor(),
            GroupVariant.call(group, "allOf", GroupVariant.componentsOf(group, base)),
            bundle(group, pending));
  }
}
