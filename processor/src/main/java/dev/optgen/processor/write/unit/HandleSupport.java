package dev.optgen.processor.write.unit;

import com.palantir.javapoet.MethodSpec;
import dev.optgen.processor.write.code.Code;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.VarHandle;

/** Support methods that find a handle for a member that generated code cannot see. */
final class HandleSupport {
  private HandleSupport() {}

  static void field(MethodSpec.Builder method) {
    named(method).addParameter(ReflectionSupport.ANY_CLASS, "type");
    find(method, VarHandle.class, "findVarHandle(owner, name, type)");
  }

  /**
   * Finds a getter and not a {@code VarHandle}, which would initialise the owner. The owner's
   * static initialiser may be building an instance, and so be waiting for this class.
   */
  static void staticField(MethodSpec.Builder method) {
    named(method).addParameter(ReflectionSupport.ANY_CLASS, "type");
    find(method, MethodHandle.class, "findStaticGetter(owner, name, type)");
  }

  static void method(MethodSpec.Builder method) {
    named(method).addParameter(MethodType.class, "type");
    find(method, MethodHandle.class, "findVirtual(owner, name, type)");
  }

  static void staticMethod(MethodSpec.Builder method) {
    named(method).addParameter(MethodType.class, "type");
    find(method, MethodHandle.class, "findStatic(owner, name, type)");
  }

  static void constructor(MethodSpec.Builder method) {
    method
        .addParameter(ReflectionSupport.ANY_CLASS, "owner")
        .addParameter(MethodType.class, "type");
    find(method, MethodHandle.class, "findConstructor(owner, type)");
  }

  private static MethodSpec.Builder named(MethodSpec.Builder method) {
    return method
        .addParameter(ReflectionSupport.ANY_CLASS, "owner")
        .addParameter(String.class, "name");
  }

  private static void find(MethodSpec.Builder method, Class<?> result, String call) {
    method
        .returns(result)
        .addCode(
            ReflectionSupport.orLinkageError(
                Code.line(
                    "return $1T.privateLookupIn(owner, $1T.lookup())\n    .$2L",
                    MethodHandles.class,
                    call)));
  }
}
