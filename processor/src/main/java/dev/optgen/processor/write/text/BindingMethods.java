package dev.optgen.processor.write.text;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.TypeNames;
import dev.optgen.processor.write.unit.Symbols;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Helps to write the methods that a table overrides. */
record BindingMethods(OptionsType type, Symbols symbols, List<TableRow> rows) {
  static final TypeName VALUES = ArrayTypeName.of(ClassName.OBJECT);

  static MethodSpec.Builder overriding(String name, TypeName result) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(TypeNames.OVERRIDE)
        .addModifiers(Modifier.PROTECTED)
        .returns(result);
  }

  ParameterSpec parameter(TypeName of, String name) {
    return ParameterSpec.builder(of, symbols.local(name)).build();
  }

  /** The values of the rows that meet a condition. */
  Stream<ValueSetting> values(Predicate<ValueSetting> condition) {
    return rows.stream().map(TableRow::value).filter(Objects::nonNull).filter(condition);
  }

  /** A method that switches over the rows which meet a condition, or none if no row does. */
  List<MethodSpec> switching(
      String name,
      TypeName result,
      List<ParameterSpec> parameters,
      Predicate<ValueSetting> condition,
      Function<ValueSetting, CodeBlock> expression,
      String otherwise) {
    CodeBlock.Builder cases = CodeBlock.builder();
    for (TableRow row : rows) {
      if (row.value() != null && condition.test(row.value())) {
        cases.add("case $L -> $L;\n", row.key(), expression.apply(row.value()));
      }
    }
    return cases.isEmpty()
        ? List.of()
        : List.of(
            overriding(name, result)
                .addParameter(parameter(TypeName.INT, "key"))
                .addParameters(parameters)
                .addCode(
                    symbols.line(
                        "return switch (#key) {\n$>$Ldefault -> " + otherwise + ";\n$<}",
                        cases.build()))
                .build());
  }

  /** An array with an element for each row: null, unless its value meets the condition. */
  CodeBlock array(Predicate<ValueSetting> condition, Function<ValueSetting, CodeBlock> element) {
    return Code.of(
        "new $T {$L}",
        VALUES,
        Code.list(
            rows.stream()
                .map(TableRow::value)
                .map(
                    each ->
                        each != null && condition.test(each)
                            ? element.apply(each)
                            : Code.name("null"))
                .toList()));
  }
}
