package dev.optgen.processor.write.text;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.TypeNames;
import dev.optgen.processor.write.unit.Symbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Adds the methods that a table overrides to its class. */
record BindingMethods(Symbols symbols, List<TableRow> rows, TypeSpec.Builder table) {
  /** What a switch does for a row that it does not have. */
  static final String UNKNOWN = "throw unknown(#key)";

  static final TypeName VALUES = ArrayTypeName.of(ClassName.OBJECT);

  static MethodSpec.Builder overriding(String name, TypeName result) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(TypeNames.OVERRIDE)
        .addModifiers(Modifier.PROTECTED)
        .returns(result);
  }

  /** The values of the rows that meet a condition. */
  Stream<ValueSetting> values(Predicate<ValueSetting> condition) {
    return rows.stream().map(TableRow::value).filter(Objects::nonNull).filter(condition);
  }

  /** Starts a method whose first parameter is the number of a row. */
  MethodSpec.Builder aboutRow(String name, TypeName result) {
    return overriding(name, result).addParameter(int.class, symbols.local("key"));
  }

  /** Adds a method that switches over the rows which meet a condition, unless no row does. */
  void addSwitch(
      MethodSpec.Builder head,
      Predicate<ValueSetting> condition,
      Function<ValueSetting, CodeBlock> expression,
      String otherwise) {
    CodeBlock.Builder cases = CodeBlock.builder();
    for (TableRow row : rows) {
      if (row.value() != null && condition.test(row.value())) {
        cases.add("case $L -> $L;\n", row.key(), expression.apply(row.value()));
      }
    }
    if (!cases.isEmpty()) {
      String body = "return switch (#key) {\n  $L\n  default -> $L;\n}";
      add(head, symbols.line(body, cases.build(), symbols.code(otherwise)));
    }
  }

  void add(MethodSpec.Builder head, CodeBlock... body) {
    table.addMethod(head.addCode(Code.all(body)).build());
  }

  /** An array with an element for each row: null, unless its value meets the condition. */
  CodeBlock array(Predicate<ValueSetting> condition, Function<ValueSetting, CodeBlock> element) {
    List<CodeBlock> elements = new ArrayList<>();
    for (TableRow row : rows) {
      ValueSetting value = row.value();
      elements.add(
          value != null && condition.test(value) ? element.apply(value) : Code.name("null"));
    }
    return Code.of("new $T {$L}", VALUES, Code.list(elements));
  }
}
