package dev.optgen.processor.write.construct;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.optgen.processor.model.MethodSetting;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.Parameter;
import dev.optgen.processor.model.ProblemTexts;
import dev.optgen.processor.model.Value;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.write.code.Chunks;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.option.MethodVariant;
import dev.optgen.processor.write.option.Variant;
import dev.optgen.processor.write.unit.Symbols;
import dev.optgen.processor.write.value.ValueRules;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What each kind of option does to the draft, and the methods that call option methods. */
record OptionEffects(
    OptionsType type,
    Symbols symbols,
    MemberAccess members,
    ValueRules rules,
    DraftValues slots,
    Buffers buffers,
    Groups groups,
    LayeredValues layered,
    CombinationRules given,
    DefaultTracking chosen,
    BodyDefaults bodies,
    Problems problems,
    Failure failure)
    implements Variant.Effects, DraftPart {

  @Override
  public CodeBlock replace(ValueSetting setting) {
    return Code.all(
        slots.write(setting, symbols.code("#given.value()")),
        groups.discard(setting),
        layered.replace(setting),
        bodies.noteReplaced(setting),
        note(setting, false));
  }

  @Override
  public CodeBlock add(ValueSetting setting, List<CodeBlock> parts) {
    return Code.all(
        layered.add(setting, parts, bodies.add(setting, buffers.add(setting, parts))),
        note(setting, true));
  }

  @Override
  public CodeBlock buildLater(ValueSetting group) {
    return Code.all(
        groups.keep(group), layered.replace(group), bodies.noteGroup(group), note(group, false));
  }

  @Override
  public CodeBlock call(MethodSetting method) {
    List<CodeBlock> code = new ArrayList<>();
    code.add(
        Code.line(
            "$L($L)",
            symbols.method("call", method.name()),
            method.parameters().isEmpty() ? "" : symbols.local("given")));
    code.add(given.note(method.name(), false));
    type.values().stream()
        .filter(value -> value.name().equals(method.name()))
        .forEach(value -> code.add(chosen.note(value)));
    return Code.all(code);
  }

  CodeBlock note(ValueSetting setting, boolean mayRepeat) {
    return Code.all(given.note(setting.name(), mayRepeat), chosen.note(setting));
  }

  /** The checked exceptions of applying an option. */
  Set<TypeName> thrown() {
    return type.methods().isEmpty() ? Set.of() : groups.thrown();
  }

  @Override
  public List<MethodSpec> methods() {
    if (type.methods().isEmpty()) {
      return List.of();
    }
    List<CodeBlock> preparations = new ArrayList<>(layered.buildEarly());
    preparations.addAll(buffers.takeOverAll());
    preparations.addAll(groups.buildEarly());
    List<MethodSpec> prepare =
        Chunks.method(
            DraftPart.privateMethod("prepare")
                .addJavadoc(
                    "Gives an option method collections that it may change, and the groups so far.\n")
                .addExceptions(thrown())
                .build(),
            preparations);
    List<MethodSpec> noteChanges =
        Chunks.method(
            DraftPart.privateMethod("noteChanges")
                .addJavadoc("What an option method has changed counts as given.\n")
                .build(),
            Stream.of(chosen.noteChanges(buffers), groups.noteChanges(), layered.noteChanges())
                .flatMap(List::stream)
                .toList());
    List<MethodSpec> methods = new ArrayList<>();
    for (MethodSetting method : type.methods()) {
      methods.add(
          caller(
              method,
              prepare.isEmpty() ? Code.NONE : Code.line("prepare()"),
              noteChanges.isEmpty() ? Code.NONE : Code.line("noteChanges()")));
    }
    methods.addAll(prepare);
    methods.addAll(noteChanges);
    return methods;
  }

  private MethodSpec caller(MethodSetting setting, CodeBlock before, CodeBlock after) {
    MethodSpec.Builder method =
        DraftPart.privateMethod(symbols.method("call", setting.name())).addExceptions(thrown());
    if (!setting.parameters().isEmpty()) {
      method.addParameter(
          type.generic(new MethodVariant(setting).record().className()), symbols.local("given"));
    }
    List<CodeBlock> arguments =
        symbols.variables(setting.parameters()).stream().map(Code::name).toList();
    return method
        .addCode(checkArguments(setting))
        .addCode(before)
        .addCode(failure.guardMethod(members.call(setting.method(), arguments), setting, arguments))
        .addCode(after)
        .build();
  }

  /** Puts the arguments in variables, and leaves the method if one breaks its rules. */
  CodeBlock checkArguments(MethodSetting setting) {
    CodeBlock.Builder code = CodeBlock.builder();
    ValueRules.Complaints complaints = message -> problems.reject(setting.name(), message.toCode());
    List<String> variables = symbols.variables(setting.parameters());
    for (int i = 0; i < variables.size(); i++) {
      Parameter parameter = setting.parameters().get(i);
      Value value = parameter.value();
      String subject = parameter.name() + " ";
      CodeBlock ifNull =
          complaints.reject(ValueRules.words(ProblemTexts.nullValue(value, subject)));
      code.add(
              symbols.line(
                  "$T $L = #given.$L()", value.type().plain(), variables.get(i), parameter.name()))
          .add(
              ValueRules.unlessNull(
                  value,
                  variables.get(i),
                  rules.of(value, variables.get(i), subject, ifNull, true, complaints)));
    }
    return code.build();
  }
}
