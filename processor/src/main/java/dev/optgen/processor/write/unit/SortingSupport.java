package dev.optgen.processor.write.unit;

import static dev.optgen.processor.write.unit.CollectionSupport.K;
import static dev.optgen.processor.write.unit.CollectionSupport.T;
import static dev.optgen.processor.write.unit.CollectionSupport.V;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.TypeNames;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;

/**
 * Support methods for sets and maps whose default may be sorted. What the order cannot hold ends up
 * in a collection that is not sorted, and the checks report that.
 */
final class SortingSupport {

  private static final TypeName SET = TypeNames.of(Set.class, T);
  private static final TypeName MAP = TypeNames.of(Map.class, K, V);

  private SortingSupport() {}

  static void setLike(MethodSpec.Builder method) {
    method
        .addTypeVariable(T)
        .returns(SET)
        .addParameter(TypeNames.of(Set.class, TypeNames.ANY), "model")
        .addParameter(TypeNames.of(Set.class, TypeNames.below(T)), "content");
    like(
        method,
        SortedSet.class,
        "@Set<T> sorted = new @TreeSet<>(((@SortedSet<T>) model).comparator())",
        "addAll");
    method.addCode(Code.line("return new @LinkedHashSet<T>(content)"));
  }

  static void mapLike(MethodSpec.Builder method) {
    method
        .addTypeVariables(List.of(K, V))
        .returns(MAP)
        .addParameter(TypeNames.of(Map.class, TypeNames.ANY, TypeNames.ANY), "model")
        .addParameter(TypeNames.of(Map.class, TypeNames.below(K), TypeNames.below(V)), "content");
    like(
        method,
        SortedMap.class,
        "@Map<K, V> sorted = new @TreeMap<>(((@SortedMap<K, ?>) model).comparator())",
        "putAll");
    method.addCode(Code.line("return new @LinkedHashMap<K, V>(content)"));
  }

  private static void like(
      MethodSpec.Builder method, Class<?> sorted, String declare, String fill) {
    method
        .addJavadoc(
            "Copies the content, in the model's order if it has one that can hold it all.\n")
        .addAnnotation(Code.suppress(List.of("unchecked")))
        .addCode(
            Code.of(
                """
                if (model instanceof $T) {
                  try {
                    $L
                    sorted.$L(content);
                    if (sorted.size() == content.size()) {
                      return sorted;
                    }
                  } catch (@RuntimeException refused) {
                    // The checks report a copy that is not sorted.
                  }
                }
                """,
                sorted,
                Code.line(declare),
                fill));
  }

  static void frozenSet(MethodSpec.Builder method) {
    frozen(method.addTypeVariable(T), SET, "Set", SortedSet.class, "<T>");
  }

  static void frozenMap(MethodSpec.Builder method) {
    frozen(method.addTypeVariables(List.of(K, V)), MAP, "Map", SortedMap.class, "<K, V>");
  }

  private static void frozen(
      MethodSpec.Builder method, TypeName type, String kind, Class<?> sorted, String variables) {
    method
        .returns(type)
        .addParameter(type, "content")
        .addCode(
            Code.of(
                """
                if (content instanceof $1T) {
                  return @Collections.unmodifiableSorted$2L(($1T$3L) content);
                }
                return @Collections.unmodifiable$2L(content);
                """,
                sorted,
                kind,
                variables));
  }

  static void plusElement(MethodSpec.Builder method) {
    method.addTypeVariable(T).addParameter(SET, "content").addParameter(T, "element");
    plus(method, SET, LinkedHashSet.class, "add(element)");
  }

  static void plusEntry(MethodSpec.Builder method) {
    method
        .addTypeVariables(List.of(K, V))
        .addParameter(MAP, "content")
        .addParameter(K, "key")
        .addParameter(V, "value");
    plus(method, MAP, LinkedHashMap.class, "put(key, value)");
  }

  private static void plus(
      MethodSpec.Builder method, TypeName type, Class<?> unsorted, String add) {
    method
        .addJavadoc("Adds to the content, or to a copy that is not sorted if its order refuses.\n")
        .returns(type)
        .addCode(
            Code.attempt(
                Code.line("content.$L;\nreturn content", add),
                Code.of("@RuntimeException refused"),
                Code.line("$T unsorted = new $T<>(content)", type, unsorted),
                Code.line("unsorted.$L;\nreturn unsorted", add)));
  }
}
