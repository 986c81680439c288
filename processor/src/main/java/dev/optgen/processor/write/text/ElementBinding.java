package dev.optgen.processor.write.text;

import static dev.optgen.processor.write.text.BindingMethods.overriding;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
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
  /** Adds the methods that the type needs. One that cannot be a group gets no {@code build}. */
  void addMethods() {
    if (FixedMethod.DESCRIBE.isIn(type)) {
      addBuild();
      addReport();
    }
    if (type.copy()) {
      binding.add(overriding("copies", TypeName.BOOLEAN), Code.line("return true"));
    }
    if (type.readsBack()) {
      addValuesOf();
    }
  }

  private CodeBlock declareBuilt(String variable) {
    return symbols.line("$1T $2L = ($1T) #content", type.built().plain(), variable);
  }

  private void addValuesOf() {
    String object = symbols.object();
    binding.add(
        overriding("valuesOf", BindingMethods.VALUES)
            .addParameter(Object.class, symbols.local("content")),
        binding.values(any -> true).findAny().isEmpty() ? Code.NONE : declareBuilt(object),
        Code.line("return $L", binding.array(any -> true, each -> members.read(each, object))));
  }

  private void addBuild() {
    CodeBlock start =
        type.copy() && !type.values().isEmpty()
            ? Branch.either(
                symbols.code("#content != null"),
                Code.all(declareBuilt(symbols.local("base")), draft.copyValues()),
                draft.setDefaults())
            : draft.setDefaults();
    TypeName required = TypeNames.of(Map.class, TypeNames.STRING, ClassName.OBJECT);
    binding.add(
        overriding("build", ClassName.OBJECT)
            .addParameter(Object.class, symbols.local("content"))
            .addParameter(required, symbols.local("required"))
            .addParameter(TypeNames.of(List.class, type.option()), symbols.local("options"))
            .addExceptions(draft.thrown()),
        draft.open(),
        start,
        Code.each(type.required(), this::setRequired),
        Code.block(symbols.code("for ($T #option : #options)", type.option()), draft.applyOption()),
        draft.returnObject());
  }

  private CodeBlock setRequired(ValueSetting setting) {
    TypeName valueType = setting.plainType();
    CodeBlock given = symbols.code("#required.get($S)", setting.name());
    CodeBlock value = Code.cast(valueType, given);
    return Branch.either(
        valueType.isPrimitive()
            ? Code.of("$L != null", given)
            : symbols.code("#required.containsKey($S)", setting.name()),
        draft.setRequired(
            setting,
            setting.role() == ValueSetting.Role.NAMED
                ? Code.of("new $T($L)", type.recordOf(setting), value)
                : value),
        draft.rejectUnset(setting, MissingHints.REQUIRED));
  }

  private void addReport() {
    CodeBlock report =
        symbols.code(
            """
            #invalid.problems().forEach(#problem -> #sink.accept(#problem.option(), #problem.message()));
            return true;
            """);
    TypeName sink = TypeNames.of(BiConsumer.class, TypeNames.STRING, TypeNames.STRING);
    binding.add(
        overriding("report", TypeName.BOOLEAN)
            .addParameter(Throwable.class, symbols.local("thrown"))
            .addParameter(sink, symbols.local("sink")),
        dialect.ifInstance("thrown", type.names().exception(), "invalid", report).toCode(),
        Code.line("return false"));
  }
}
