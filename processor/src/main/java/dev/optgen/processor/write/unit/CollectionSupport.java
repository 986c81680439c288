package dev.optgen.processor.write.unit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.TypeNames;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Support methods that copy and convert collections. They return null for null, so that the checks
 * can report it.
 */
final class CollectionSupport {
  static final TypeVariableName T = TypeVariableName.get("T");
  static final TypeVariableName K = TypeVariableName.get("K");
  static final TypeVariableName V = TypeVariableName.get("V");

  private CollectionSupport() {}

  static void listOf(MethodSpec.Builder method) {
    ofElements(method, List.class)
        .addStatement(
            "return elements == null ? null : $T.unmodifiableList(new $T<T>(elements))",
            Collections.class,
            ArrayList.class);
  }

  static void setOf(MethodSpec.Builder method) {
    ofElements(method, Set.class)
        .addStatement(
            "return elements == null ? null : $T.unmodifiableSet(new $T<T>(elements))",
            Collections.class,
            LinkedHashSet.class);
  }

  static void mapOf(MethodSpec.Builder method) {
    ofEntries(method)
        .addStatement(
            "return entries == null ? null : $T.unmodifiableMap(new $T<K, V>(entries))",
            Collections.class,
            LinkedHashMap.class);
  }

  static void asList(MethodSpec.Builder method) {
    view(method, List.class, ArrayList.class);
  }

  static void asSet(MethodSpec.Builder method) {
    view(method, Set.class, LinkedHashSet.class);
  }

  static void asMap(MethodSpec.Builder method) {
    ofEntries(method)
        .addStatement(
            "return entries == null ? null : $T.<K, V>unmodifiableMap(entries)", Collections.class);
  }

  static void elements(MethodSpec.Builder method) {
    method
        .addTypeVariable(T)
        .returns(TypeNames.of(List.class, T))
        .addParameter(ArrayTypeName.of(T), "array")
        .addStatement("return array == null ? null : $T.asList(array)", Arrays.class);
  }

  /** Makes an array of a generic type, which {@code new} cannot. */
  static void arrayOf(MethodSpec.Builder method) {
    method
        .addAnnotation(SafeVarargs.class)
        .addTypeVariable(T)
        .returns(ArrayTypeName.of(T))
        .addParameter(ArrayTypeName.of(T), "elements")
        .varargs()
        .addStatement("return elements");
  }

  static void entries(MethodSpec.Builder method) {
    method
        .addTypeVariables(List.of(K, V))
        .returns(TypeNames.of(Map.class, K, V))
        .addParameter(TypeNames.of(List.class, K), "keys")
        .addParameter(TypeNames.of(List.class, V), "values")
        .addStatement("$T entries = new $T<>()", TypeNames.of(Map.class, K, V), LinkedHashMap.class)
        .addCode(
            Code.block(
                CodeBlock.of("for (int i = 0; i < keys.size(); i++)"),
                Code.line("entries.put(keys.get(i), values.get(i))")))
        .addStatement("return entries");
  }

  static void joined(MethodSpec.Builder method) {
    method
        .addAnnotation(Code.suppress(List.of("unchecked")))
        .addTypeVariable(T)
        .returns(TypeNames.of(List.class, T))
        .addParameter(Object[][].class, "parts")
        .varargs()
        .addStatement("$T all = new $T<>()", TypeNames.of(List.class, T), ArrayList.class)
        .addCode(
            Code.forEach(
                TypeName.get(Object[].class),
                "part",
                Code.name("parts"),
                Code.line(
                    "all.addAll(($T) $T.asList(part))", TypeNames.of(List.class, T), Arrays.class)))
        .addStatement("return all");
  }

  static void filled(MethodSpec.Builder method) {
    method
        .addTypeVariable(T)
        .returns(T)
        .addParameter(T, "array")
        .addParameter(TypeNames.of(List.class, TypeName.get(Object.class)), "items")
        .addCode(
            Code.block(
                CodeBlock.of("for (int i = 0; i < items.size(); i++)"),
                Code.line("$T.set(array, i, items.get(i))", Array.class)))
        .addStatement("return array");
  }

  /**
   * Converts a collection to the list or set that an option's record takes. A view will do, since
   * the record makes its own copy.
   */
  private static void view(MethodSpec.Builder method, Class<?> kind, Class<?> implementation) {
    ofElements(method, kind)
        .addCode(
            Code.when(
                CodeBlock.of("elements instanceof $T", kind),
                Code.line(
                    "return $T.<T>unmodifiable$L(($T) elements)",
                    Collections.class,
                    kind.getSimpleName(),
                    TypeNames.of(kind, TypeNames.below(T)))))
        .addStatement("return elements == null ? null : new $T<T>(elements)", implementation);
  }

  private static MethodSpec.Builder ofElements(MethodSpec.Builder method, Class<?> result) {
    return method
        .addTypeVariable(T)
        .returns(TypeNames.of(result, T))
        .addParameter(TypeNames.of(Collection.class, TypeNames.below(T)), "elements");
  }

  private static MethodSpec.Builder ofEntries(MethodSpec.Builder method) {
    return method
        .addTypeVariables(List.of(K, V))
        .returns(TypeNames.of(Map.class, K, V))
        .addParameter(TypeNames.of(Map.class, TypeNames.below(K), TypeNames.below(V)), "entries");
  }
}
