package dev.optgen.processor.write.text;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.model.api.FixedMethod;
import dev.optgen.processor.write.code.Branch;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.TypeNames;
import dev.optgen.processor.write.construct.DraftClass;
import dev.optgen.processor.write.dialect.Dialect;
import dev.optgen.processor.write.member.MemberAccess;
import dev.optgen.processor.write.unit.Symbols;
import dev.optgen.text.internal.building.MissingHints;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** The methods by which the run time builds an object as a part of another, and reads it back. */
record ElementBinding(
    OptionsType type,
    Symbols symbols,
    Dialect dialect,
    MemberAccess members,
    DraftClass draft,
    BindingMethods binding) {
  /** The methods that the type needs. One that cannot be a group gets no {@code build}. */
  List<MethodSpec> methods() {
    List<MethodSpec> methods = new ArrayList<>();
    if (FixedMethod.DESCRIBE.isIn(type)) {
      methods.addAll(List.of(build(), report()));
    }
    if (type.copy()) {
      methods.add(
          BindingMethods.overriding("copies", TypeName.BOOLEAN)
              .addStatement("return true")
              .build());
    }
    if (type.readsBack()) {
      methods.add(valuesOf());
    }
    return methods;
  }

  private CodeBlock declareBuilt(String variable) {
    return symbols.line("$1T $2L = ($1T) #content", type.built().plain(), variable);
  }

  private MethodSpec valuesOf() {
    return BindingMethods.overriding("valuesOf", BindingMethods.VALUES)
        .addParameter(binding.parameter(ClassName.OBJECT, "content"))
        .addCode(
            binding.values(any -> true).findAny().isEmpty()
                ? Code.NONE
                : declareBuilt(symbols.object()))
        .addCode(
            Code.line(
                "return $L",
                binding.array(any -> true, each -> members.read(each, symbols.object()))))
        .build();
  }

  private MethodSpec build() {
    CodeBlock start =
        type.copy() && !type.values().isEmpty()
            ? Branch.either(
                symbols.code("#content != null"),
                Code.all(declareBuilt(symbols.local("base")), draft.copyValues()),
                draft.setDefaults())
            : draft.setDefaults();
    return BindingMethods.overriding("build", ClassName.OBJECT)
        .addParameter(binding.parameter(ClassName.OBJECT, "content"))
        .addParameter(
            binding.parameter(
                TypeNames.of(Map.class, TypeNames.STRING, ClassName.OBJECT), "required"))
        .addParameter(binding.parameter(TypeNames.of(List.class, type.option()), "options"))
        .addExceptions(draft.thrown())
        .addCode(Code.all(draft.open(), start))
        .addCode(Code.each(type.required(), this::setRequired))
        .addCode(
            Code.block(
                symbols.code("for ($T #option : #options)", type.option()), draft.applyOption()))
        .addCode(draft.returnObject())
        .build();
  }

  private CodeBlock setRequired(ValueSetting setting) {
    TypeName valueType = setting.value().type().plain();
    CodeBlock given = symbols.code("#required.get($S)", setting.name());
    CodeBlock value = Code.cast(valueType, given);
    return Branch.either(
        valueType.isPrimitive()
            ? Code.of("$L != null", given)
            : symbols.code("#required.containsKey($S)", setting.name()),
        draft.setRequired(
            setting,
            setting.role() == ValueSetting.Role.NAMED
                ? Code.of("new $T($L)", type.generic(setting.info().record()), value)
                : value),
        draft.rejectUnset(setting, MissingHints.REQUIRED));
  }

  private MethodSpec report() {
    CodeBlock each =
        symbols.line(
            "#invalid.problems().forEach(#problem -> #sink.accept(#problem.option(), #problem.message()))");
    Branch own =
        dialect.ifInstance(
            "thrown",
            type.names().exception(),
            "invalid",
            Code.all(each, Code.line("return true")));
    return BindingMethods.overriding("report", TypeName.BOOLEAN)
        .addParameter(binding.parameter(TypeNames.THROWABLE, "thrown"))
        .addParameter(
            binding.parameter(
                TypeNames.of(BiConsumer.class, TypeNames.STRING, TypeNames.STRING), "sink"))
        .addCode(own.toCode())
        .addStatement("return false")
        .build();
  }
}
