package dev.optgen.processor.write.construct;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.optgen.processor.model.Default;
import dev.optgen.processor.model.Printing;
import dev.optgen.processor.model.ProblemTexts;
import dev.optgen.processor.model.Setting;
import dev.optgen.processor.model.UserMember;
import dev.optgen.processor.model.Value;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.write.code.Chunks;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.Concatenation;
import dev.optgen.processor.write.member.UsedMembers;
import dev.optgen.processor.write.value.KubernetesVariables;
import dev.optgen.processor.write.value.ValueRules;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Writes the methods {@code check} and {@code build}. The first builds the groups, makes the final
 * copy of each value, and checks it against its rules. The second calls it, and makes the object.
 */
final class Checks extends DraftPart {

  Checks(DraftContext context) {
    super(context);
  }

  /** The checked exceptions of building the groups and working out the derived defaults. */
  Set<TypeName> thrown() {
    Set<TypeName> thrown = context.groups.thrown();
    thrown.addAll(context.startingValues.thrownBy(Default.Derived.class));
    return thrown;
  }

  /** The same, with those of making the object. */
  Set<TypeName> thrownWithObject() {
    Set<TypeName> thrown = new LinkedHashSet<>(UsedMembers.maker(type).thrown());
    thrown.addAll(thrown());
    return thrown;
  }

  @Override
  void addTo(TypeSpec.Builder draft) {
    List<MethodSpec> methods = methods();
    draft.addMethod(build(!methods.isEmpty())).addMethods(methods);
  }

  private MethodSpec build(boolean hasChecks) {
    List<CodeBlock> code = new ArrayList<>();
    code.add(hasChecks ? Code.line("check()") : Code.NONE);
    code.add(context.failure.throwIfAny());
    if (!values.areInObject() && type.checks().isEmpty()) {
      code.add(Code.line("return $L", values.create()));
    } else {
      if (!values.areInObject()) {
        code.add(Code.line("$T $L = $L", type.built().plain(), symbols.object(), values.create()));
      }
      for (UserMember check : type.checks()) {
        code.add(context.failure.guard(members.call(check, List.of()), ""));
      }
      code.add(type.checks().isEmpty() ? Code.NONE : context.failure.throwIfAny());
      code.add(Code.line("return $L", symbols.object()));
    }
    return MethodSpec.methodBuilder("build")
        .returns(type.built().plain())
        .addExceptions(values.areInObject() ? thrown() : thrownWithObject())
        .addCode(Code.all(code))
        .build();
  }

  /** The method {@code check} and those that it calls, or none if there is nothing to check. */
  private List<MethodSpec> methods() {
    List<CodeBlock> statements = new ArrayList<>();
    List<CodeBlock> lateSteps = new ArrayList<>();
    List<MethodSpec> parts = new ArrayList<>();
    for (List<Setting> settings : inOrder().values()) {
      String name = settings.get(0).name();
      CodeBlock.Builder code = CodeBlock.builder();
      for (Setting setting : settings) {
        if (setting instanceof ValueSetting value) {
          code.add(ofValue(value, parts));
        }
      }
      code.add(context.repeats.reportInTurn(name));
      code.add(context.combinationRules.check(name, settings));
      if (settings.get(0) instanceof ValueSetting value && context.lateValues.has(value)) {
        lateSteps.add(context.lateValues.step(value, code.build()));
      } else {
        statements.add(code.build());
      }
    }
    statements.add(context.lateValues.finishAll());
    statements.add(context.repeats.reportLast());
    MethodSpec check = privateMethod("check").addExceptions(thrown()).build();
    List<MethodSpec> methods = new ArrayList<>(Chunks.method(check, statements));
    methods.addAll(context.lateValues.finishers(lateSteps, thrown()));
    methods.addAll(parts);
    return methods;
  }

  /** Declaration order, except that a value comes after those that its default is made from. */
  private Map<String, List<Setting>> inOrder() {
    Map<String, List<Setting>> byName = type.byName();
    Map<String, List<Setting>> ordered = new LinkedHashMap<>();
    byName.keySet().forEach(name -> addAfterInputs(name, byName, ordered));
    return ordered;
  }

  private static void addAfterInputs(
      String name, Map<String, List<Setting>> byName, Map<String, List<Setting>> ordered) {
    if (ordered.containsKey(name)) {
      return;
    }
    List<Setting> settings = Objects.requireNonNull(byName.get(name));
    for (Setting setting : settings) {
      if (setting instanceof ValueSetting value) {
        value.defaultValue().inputs().forEach(input -> addAfterInputs(input, byName, ordered));
      }
    }
    ordered.put(name, settings);
  }

  /** The statements for one value: its rules if they are few, or a call to a method of its own. */
  private CodeBlock ofValue(ValueSetting setting, List<MethodSpec> parts) {
    CodeBlock finish =
        Code.all(
            context.groups.buildOrReject(setting),
            context.sourceBuiltValues.buildOrReject(setting),
            context.lateValues.has(setting) ? Code.NONE : context.defaultTracking.derive(setting));
    CodeBlock settle =
        context.buffers.settle(setting, context.combinationRules.flag(setting.name()));
    boolean inline =
        finish.isEmpty() && setting.checks().isEmpty() && setting.value().shape().parts().isEmpty();
    CodeBlock judge = judge(setting);
    List<MethodSpec> more = new ArrayList<>();
    boolean spared = DefaultTracking.sparesDefault(setting);
    boolean isCheckedElsewhere =
        (spared && type.copy() && setting.role() == ValueSetting.Role.OPTIONAL)
            || (type.text() && KubernetesVariables.areJudgedBy(setting));
    if (isCheckedElsewhere) {
      more.addAll(validators(setting, judge));
      judge = Code.line("$L($L)", symbols.method("validate", setting), symbols.value(setting));
    }
    if (spared) {
      judge = Code.when(Code.name(context.defaultTracking.flag(setting)), judge);
    }
    CodeBlock body =
        settle.isEmpty() && judge.isEmpty()
            ? finish
            : Code.all(finish, values.load(setting), settle, judge);
    if (!inline && !body.isEmpty()) {
      String name = symbols.method("check", setting);
      parts.add(
          privateMethod(name)
              .addExceptions(finish.isEmpty() ? Set.of() : thrown())
              .addCode(body)
              .build());
      body = Code.line("$L()", name);
    }
    parts.addAll(more);
    return body;
  }

  /**
   * The method {@code validateX} with the rules of one value, and {@code allowsX}, which tells
   * whether a value meets them.
   */
  private List<MethodSpec> validators(ValueSetting setting, CodeBlock judge) {
    ParameterSpec value =
        ParameterSpec.builder(setting.plainType(), symbols.value(setting)).build();
    String validate = symbols.method("validate", setting);
    return List.of(
        privateMethod(validate).addParameter(value).addCode(judge).build(),
        MethodSpec.methodBuilder(symbols.method("allows", setting))
            .returns(boolean.class)
            .addParameter(value)
            .addStatement("$L($N)", validate, value)
            .addStatement("return $L", context.problemStore.none())
            .build());
  }

  /**
   * Checks the value in its variable: reports the first null rule or limit that it breaks, and if
   * there is none, runs the user's checks.
   */
  private CodeBlock judge(ValueSetting setting) {
    Value value = setting.value();
    String variable = symbols.value(setting);
    Optional<CodeBlock> shownIf = shownIf(setting);
    ValueRules.Complaints complaints = new SettingComplaints(setting, context, shownIf);
    CodeBlock userChecks =
        userChecks(setting, call -> context.failure.guardCheck(call, setting, shownIf));
    CodeBlock leave = userChecks.isEmpty() ? Code.NONE : Code.RETURN;
    CodeBlock rest =
        Code.all(
            context.sortedDefaults.check(
                setting, message -> Code.all(complaints.reject(ValueRules.words(message)), leave)),
            userChecks);
    boolean isShort =
        ValueRules.areShort(value)
            && rest.isEmpty()
            && !setting.mayBeMissing()
            && value.nullMessage() == null;
    CodeBlock own =
        isShort
            ? context.problemStore.rejectNullOr(
                setting.name(), variable, context.valueRules.onlyLimit(value, variable, complaints))
            : Code.all(
                context.valueRules.of(
                    value, variable, "", rejectNull(setting), !rest.isEmpty(), complaints),
                rest);
    CodeBlock missing =
        DefaultTracking.needsChosenNull(setting)
            ? Code.when(
                Code.of("$L == null && !$L", variable, context.defaultTracking.flag(setting)),
                context.problemStore.reject(
                    setting.name(), Code.text(ProblemTexts.missing(type, setting))))
            : Code.NONE;
    return Code.all(missing, ValueRules.unlessNull(value, variable, own));
  }

  /**
   * If the setting's default may be made from a secret, the test that a message may show the value.
   */
  private Optional<CodeBlock> shownIf(ValueSetting setting) {
    return type.isMadeFromSecret(setting)
        ? Optional.of(
            context.lateValues.has(setting)
                ? context.lateValues.isFreeOfSecrets(setting)
                : Code.name(context.defaultTracking.flag(setting)))
        : Optional.empty();
  }

  private record SettingComplaints(
      ValueSetting setting, DraftContext context, Optional<CodeBlock> shownIf)
      implements ValueRules.Complaints {
    @Override
    public CodeBlock reject(Concatenation message) {
      context.sourcePlaces.of(setting).ifPresent(message::code);
      return context.problemStore.reject(setting.name(), message.toCode());
    }

    @Override
    public CodeBlock rejectQuoting(String rule, CodeBlock value) {
      boolean isWhole = value.equals(context.symbols.variable(setting));
      if (isWhole && setting.key() != null && !setting.hasLateDefault()) {
        return context.sourcePlaces.reject(setting, rule);
      }
      CodeBlock shown = context.sourcePlaces.shown(setting, value);
      CodeBlock masked =
          shownIf.map(flag -> Code.of("($L ? $L : $S)", flag, shown, Printing.MASK)).orElse(shown);
      return reject(ValueRules.words(rule + ProblemTexts.GOT).code(masked));
    }
  }

  private CodeBlock rejectNull(ValueSetting setting) {
    CodeBlock message = ValueRules.words(ProblemTexts.nullValue(setting.value(), "")).toCode();
    if (setting.mayBeMissing()) {
      String given = context.combinationRules.flag(setting.name());
      message =
          Code.of("$L$W? $L$W: $L", given, message, Code.text(ProblemTexts.missing(type, setting)));
    }
    return context.problemStore.reject(setting.name(), message);
  }

  /**
   * Runs the user's checks of the value in its variable.
   *
   * @param guard makes a statement of each call, which catches what the check throws
   */
  CodeBlock userChecks(ValueSetting setting, UnaryOperator<CodeBlock> guard) {
    String variable = symbols.value(setting);
    List<CodeBlock> code = new ArrayList<>();
    for (ValueSetting.ValueCheck check : setting.checks()) {
      CodeBlock argument =
          check.takesContent()
              ? shape(setting).content(variable).orElseThrow()
              : Code.name(variable);
      CodeBlock guarded = guard.apply(members.call(check.method(), List.of(argument)));
      code.add(
          check.takesContent() ? Code.when(Code.of("$L.isPresent()", variable), guarded) : guarded);
    }
    return Code.all(code);
  }
}
