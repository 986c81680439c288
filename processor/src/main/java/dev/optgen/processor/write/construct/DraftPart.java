package dev.optgen.processor.write.construct;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.TypeNames;
import dev.optgen.processor.write.dialect.Dialect;
import dev.optgen.processor.write.member.MemberAccess;
import dev.optgen.processor.write.unit.SupportMethod;
import dev.optgen.processor.write.unit.Symbols;
import dev.optgen.processor.write.value.ShapeCode;
import dev.optgen.processor.write.value.ShapeCodes;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes the fields, methods and statements for one concern of the draft. A part writes nothing for
 * a type that does not use its feature.
 */
abstract class DraftPart {
  final DraftContext context;
  final OptionsType type;
  final Symbols symbols;
  final Dialect dialect;
  final MemberAccess members;
  final DraftValues values;

  DraftPart(DraftContext context) {
    this.context = context;
    this.type = context.type;
    this.symbols = context.symbols;
    this.dialect = context.dialect;
    this.members = context.members;
    this.values = new DraftValues(type, symbols, members);
  }

  /** Adds the fields and methods of this part, if it has any. */
  void addTo(TypeSpec.Builder draft) {}

  static FieldSpec field(TypeName type, String name, String doc) {
    return FieldSpec.builder(type, name, PRIVATE).addJavadoc(doc + "\n").build();
  }

  /** A final field that starts as an empty list. */
  static FieldSpec list(TypeName element, String name) {
    return FieldSpec.builder(TypeNames.of(List.class, element), name, PRIVATE, FINAL)
        .initializer("new $T<>()", ArrayList.class)
        .build();
  }

  static MethodSpec.Builder privateMethod(String name) {
    return MethodSpec.methodBuilder(name).addModifiers(PRIVATE);
  }

  /** Starts a private method whose first parameter, "option", is the name of an option. */
  MethodSpec.Builder aboutOption(String name) {
    return privateMethod(name).addParameter(TypeNames.STRING, symbols.local("option"));
  }

  ShapeCode shape(ValueSetting setting) {
    return ShapeCodes.of(setting.value(), symbols);
  }

  /** The test that a value is another object than the one in a field. */
  CodeBlock isOtherThan(CodeBlock value, String field) {
    return Code.of("!$L", symbols.call(SupportMethod.SAME, value, Code.name(field)));
  }
}
