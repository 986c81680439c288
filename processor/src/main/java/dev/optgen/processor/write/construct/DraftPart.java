package dev.optgen.processor.write.construct;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.write.unit.Symbols;
import java.util.List;

/**
 * Writes the fields, methods and statements for one concern of the draft. A part writes nothing for
 * a type that does not use its feature.
 */
abstract class DraftPart {
  final DraftContext context;
  final OptionsType type;
  final Symbols symbols;

  DraftPart(DraftContext context) {
    this.context = context;
    this.type = context.type;
    this.symbols = context.symbols;
  }

  List<FieldSpec> fields() {
    return List.of();
  }

  List<MethodSpec> methods() {
    return List.of();
  }

  static FieldSpec field(TypeName type, String name) {
    return FieldSpec.builder(type, name, PRIVATE).build();
  }

  static FieldSpec field(TypeName type, String name, String doc) {
    return FieldSpec.builder(type, name, PRIVATE).addJavadoc(doc + "\n").build();
  }

  /** A final field that starts as an empty collection of a class. */
  static FieldSpec.Builder collection(TypeName type, String name, Class<?> implementation) {
    return FieldSpec.builder(type, name, PRIVATE, FINAL).initializer("new $T<>()", implementation);
  }

  static MethodSpec.Builder privateMethod(String name) {
    return MethodSpec.methodBuilder(name).addModifiers(PRIVATE);
  }
}
