package dev.optgen.processor.write.unit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.TypeNames;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;

/** Support methods that reach a member by core reflection, for portable code. */
final class ReflectionSupport {
  static final TypeName ANY_CLASS = TypeNames.of(Class.class, TypeNames.ANY);

  private static final TypeName ANY_CONSTRUCTOR = TypeNames.of(Constructor.class, TypeNames.ANY);

  private ReflectionSupport() {}

  static void field(MethodSpec.Builder method) {
    method.addParameter(ANY_CLASS, "owner").addParameter(String.class, "name");
    find(method, ClassName.get(Field.class), "getDeclaredField(name)");
  }

  static void method(MethodSpec.Builder method) {
    method
        .addParameter(ANY_CLASS, "owner")
        .addParameter(String.class, "name")
        .addParameter(ArrayTypeName.of(ANY_CLASS), "types")
        .varargs();
    find(method, ClassName.get(Method.class), "getDeclaredMethod(name, types)");
  }

  static void constructor(MethodSpec.Builder method) {
    method
        .addParameter(ANY_CLASS, "owner")
        .addParameter(ArrayTypeName.of(ANY_CLASS), "types")
        .varargs();
    find(method, ANY_CONSTRUCTOR, "getDeclaredConstructor(types)");
  }

  private static void find(MethodSpec.Builder method, TypeName result, String call) {
    method
        .returns(result)
        .addCode(
            orLinkageError(
                Code.line(
                    "$T member = owner.$L;\nmember.setAccessible(true);\nreturn member",
                    result,
                    call)));
  }

  static void get(MethodSpec.Builder method) {
    method
        .returns(Object.class)
        .addParameter(Field.class, "field")
        .addParameter(Object.class, "target")
        .addCode(orLinkageError(Code.line("return field.get(target)")));
  }

  static void set(MethodSpec.Builder method) {
    method
        .addParameter(Field.class, "field")
        .addParameter(Object.class, "target")
        .addParameter(Object.class, "value")
        .addCode(orLinkageError(Code.line("field.set(target, value)")));
  }

  static void invoke(MethodSpec.Builder method) {
    method.addParameter(Method.class, "method").addParameter(Object.class, "target");
    unwrapping(method, "method.invoke(target, arguments)");
  }

  static void newInstance(MethodSpec.Builder method) {
    method.addParameter(ANY_CONSTRUCTOR, "constructor");
    unwrapping(method, "constructor.newInstance(arguments)");
  }

  private static void unwrapping(MethodSpec.Builder method, String call) {
    method
        .returns(Object.class)
        .addParameter(Object[].class, "arguments")
        .varargs()
        .addException(Throwable.class)
        .addCode(
            Code.attempt(
                Code.line("return $L", call),
                Code.of("$T wrapper", InvocationTargetException.class),
                Code.line("throw wrapper.getCause()")));
  }

  /**
   * Turns a failed look-up into a {@code LinkageError}: the user's class has changed since this
   * code was generated.
   */
  static CodeBlock orLinkageError(CodeBlock statements) {
    return Code.attempt(
        statements,
        Code.of("@ReflectiveOperationException missing"),
        Code.line("throw new @LinkageError(missing.getMessage(), missing)"));
  }
}
