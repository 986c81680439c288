package dev.optgen.processor.write.construct;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import java.util.List;

/** One concern of the draft, with the members that the model calls for. */
interface DraftPart {
  default List<FieldSpec> fields() {
    return List.of();
  }

  default List<MethodSpec> methods() {
    return List.of();
  }

  static FieldSpec field(TypeName type, String name) {
    return FieldSpec.builder(type, name, PRIVATE).build();
  }

  /** A final field that starts as an empty collection of a class. */
  static FieldSpec.Builder collection(TypeName type, String name, Class<?> implementation) {
    return FieldSpec.builder(type, name, PRIVATE, FINAL).initializer("new $T<>()", implementation);
  }

  static MethodSpec.Builder privateMethod(String name) {
    return MethodSpec.methodBuilder(name).addModifiers(PRIVATE);
  }
}
