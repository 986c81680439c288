package dev.optgen.processor.write.construct;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.optgen.processor.model.MethodSetting;
import dev.optgen.processor.model.Parameter;
import dev.optgen.processor.model.Value;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.write.code.Chunks;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.option.MethodVariant;
import dev.optgen.processor.write.option.Variant;
import dev.optgen.processor.write.value.ValueRules;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** What each kind of option does to the draft, and the methods that call option methods. */
final class OptionEffects extends DraftPart implements Variant.Effects {

  OptionEffects(DraftContext context) {
    super(context);
  }

  @Override
  public CodeBlock replace(ValueSetting setting) {
    return replace(setting, symbols.code("#given.value()"));
  }

  /** Gives the setting a whole value. */
  CodeBlock replace(ValueSetting setting, CodeBlock value) {
    return Code.all(
        values.write(setting, value),
        context.groups.discard(setting),
        context.sourceBuiltValues.replace(setting),
        context.bodyDefaults.noteReplaced(setting),
        note(setting, false));
  }

  @Override
  public CodeBlock add(ValueSetting setting, List<CodeBlock> parts) {
    return Code.all(
        context.sourceBuiltValues.add(
            setting, parts, context.bodyDefaults.add(setting, context.buffers.add(setting, parts))),
        note(setting, true));
  }

  @Override
  public CodeBlock buildLater(ValueSetting group) {
    if (group.isLayered()) {
      return Code.all(
          context.sourceBuiltValues.addGroup(group, context.groups.keep(group)), note(group, true));
    }
    return Code.all(
        context.groups.keep(group),
        context.sourceBuiltValues.replace(group),
        context.bodyDefaults.noteGroup(group),
        note(group, false));
  }

  @Override
  public CodeBlock call(MethodSetting method) {
    List<CodeBlock> code = new ArrayList<>();
    String call = method.parameters().isEmpty() ? "$L()" : "$L(#given)";
    code.add(symbols.line(call, symbols.method("call", method)));
    code.add(context.combinationRules.note(method.name(), false));
    type.values(value -> value.name().equals(method.name()))
        .forEach(value -> code.add(context.defaultTracking.note(value)));
    return Code.all(code);
  }

  @Override
  public CodeBlock applyAs(CodeBlock current) {
    return Code.line("apply($L)", current);
  }

  private CodeBlock note(ValueSetting setting, boolean mayRepeat) {
    return Code.all(
        context.combinationRules.note(setting.name(), mayRepeat),
        context.defaultTracking.note(setting));
  }

  /** The checked exceptions of applying an option. */
  Set<TypeName> thrown() {
    return type.methods().isEmpty() ? Set.of() : context.groups.thrown();
  }

  @Override
  void addTo(TypeSpec.Builder draft) {
    if (type.methods().isEmpty()) {
      return;
    }
    List<CodeBlock> before = new ArrayList<>(context.sourceBuiltValues.buildEarly());
    before.addAll(context.buffers.takeOverAll());
    before.addAll(context.groups.buildEarly());
    List<CodeBlock> after = new ArrayList<>(context.defaultTracking.noteChanges());
    after.addAll(context.groups.noteChanges());
    after.addAll(context.sourceBuiltValues.noteChanges());
    for (MethodSetting method : type.methods()) {
      draft.addMethod(
          caller(
              method,
              before.isEmpty() ? Code.NONE : Code.line("prepare()"),
              after.isEmpty() ? Code.NONE : Code.line("noteChanges()")));
    }
    MethodSpec.Builder prepare =
        privateMethod("prepare")
            .addJavadoc(
                "Gives an option method collections that it may change, and the groups so far.\n")
            .addExceptions(thrown());
    MethodSpec.Builder noteChanges =
        privateMethod("noteChanges")
            .addJavadoc(
                "Notes the values that an option method has changed, which count as given.\n");
    draft.addMethods(Chunks.method(prepare.build(), before));
    draft.addMethods(Chunks.method(noteChanges.build(), after));
  }

  private MethodSpec caller(MethodSetting setting, CodeBlock before, CodeBlock after) {
    MethodSpec.Builder method =
        privateMethod(symbols.method("call", setting)).addExceptions(thrown());
    if (!setting.parameters().isEmpty()) {
      method.addParameter(
          type.generic(new MethodVariant(setting).record().className()), symbols.local("given"));
    }
    List<CodeBlock> arguments =
        symbols.variables(setting.parameters()).stream().map(Code::name).toList();
    return method
        .addCode(
            checkArguments(
                setting, message -> context.problemStore.reject(setting.name(), message.toCode())))
        .addCode(before)
        .addCode(
            context.failure.guardMethod(
                members.call(setting.method(), arguments), setting, arguments))
        .addCode(after)
        .build();
  }

  /** Puts the arguments in variables, and leaves the method if one breaks its rules. */
  CodeBlock checkArguments(MethodSetting setting, ValueRules.Complaints complaints) {
    CodeBlock.Builder code = CodeBlock.builder();
    List<String> variables = symbols.variables(setting.parameters());
    for (int i = 0; i < variables.size(); i++) {
      Parameter parameter = setting.parameters().get(i);
      Value value = parameter.value();
      String variable = variables.get(i);
      code.add(
          symbols.line("$T $L = #given.$L()", value.type().plain(), variable, parameter.name()));
      code.add(
          ValueRules.unlessNull(
              value,
              variable,
              context.valueRules.of(value, variable, parameter.name() + " ", complaints)));
    }
    return code.build();
  }
}
