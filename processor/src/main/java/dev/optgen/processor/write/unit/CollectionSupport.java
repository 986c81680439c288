package dev.optgen.processor.write.unit;

import com.palantir.javapoet.ArrayTypeName;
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
        .addCode(
            Code.line(
                "return elements == null ? null : @Collections.unmodifiableList(new @ArrayList<T>(elements))"));
  }

  static void setOf(MethodSpec.Builder method) {
    ofElements(method, Set.class)
        .addCode(
            Code.line(
                "return elements == null ? null : @Collections.unmodifiableSet(new @LinkedHashSet<T>(elements))"));
  }

  static void mapOf(MethodSpec.Builder method) {
    ofEntries(method)
        .addCode(
            Code.line(
                "return entries == null ? null : @Collections.unmodifiableMap(new @LinkedHashMap<K, V>(entries))"));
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
        .addCode(
            Code.of(
                """
                @Map<K, V> entries = new @LinkedHashMap<>();
                for (int i = 0; i < keys.size(); i++) {
                  entries.put(keys.get(i), values.get(i));
                }
                return entries;
                """));
  }

  static void joined(MethodSpec.Builder method) {
    method
        .addAnnotation(Code.suppress(List.of("unchecked")))
        .addTypeVariable(T)
        .returns(TypeNames.of(List.class, T))
        .addParameter(Object[][].class, "parts")
        .varargs()
        .addCode(
            Code.of(
                """
                @List<T> all = new @ArrayList<>();
                for (@Object[] part : parts) {
                  all.addAll((@List<T>) @Arrays.asList(part));
                }
                return all;
                """));
  }

  static void filled(MethodSpec.Builder method) {
    method
        .addTypeVariable(T)
        .returns(T)
        .addParameter(T, "array")
        .addParameter(TypeNames.of(List.class, TypeName.get(Object.class)), "items")
        .addCode(
            Code.of(
                """
                for (int i = 0; i < items.size(); i++) {
                  $T.set(array, i, items.get(i));
                }
                return array;
                """,
                Array.class));
  }

  /**
   * Converts a collection to the list or set that an option's record takes. A view will do, since
   * the record makes its own copy.
   */
  private static void view(MethodSpec.Builder method, Class<?> kind, Class<?> implementation) {
    ofElements(method, kind)
        .addCode(
            Code.of(
                """
                if (elements instanceof $1T) {
                  return @Collections.<T>unmodifiable$2L(($1T<? extends T>) elements);
                }
                return elements == null ? null : new $3T<T>(elements);
                """,
                kind,
                kind.getSimpleName(),
                implementation));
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
