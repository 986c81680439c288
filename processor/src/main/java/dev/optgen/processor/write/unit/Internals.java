package dev.optgen.processor.write.unit;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.optgen.processor.model.OptionsType;

/**
 * Starts the declarations that users do not see. They handle values before the null rule has been
 * checked, so they are not null-marked.
 */
public final class Internals {
  private Internals() {}

  public static MethodSpec.Builder method(OptionsType type, String name) {
    return MethodSpec.methodBuilder(name)
        .addAnnotations(NullMarks.of(type).unmarked())
        .addModifiers(PRIVATE);
  }

  /** A private static method, with the type variables of the user's type. */
  public static MethodSpec.Builder staticMethod(OptionsType type, String name) {
    return method(type, name).addModifiers(STATIC).addTypeVariables(type.typeVariables());
  }

  /** A static nested class, with the type variables of the user's type. */
  public static TypeSpec.Builder nestedClass(OptionsType type, ClassName name) {
    return TypeSpec.classBuilder(name)
        .addAnnotations(NullMarks.of(type).unmarked())
        .addModifiers(STATIC)
        .addTypeVariables(type.typeVariables());
  }
}
