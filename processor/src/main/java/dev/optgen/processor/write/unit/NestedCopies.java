package dev.optgen.processor.write.unit;

import static dev.optgen.processor.write.unit.CollectionSupport.T;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.optgen.processor.write.code.Code;
import java.util.List;
import java.util.Set;

/** Copies the JDK's lists, sets and maps as deep as a declared type says that they go. */
public final class NestedCopies {
  /**
   * The declared types of {@code java.util} whose values are copied. The copy is sure to be an
   * instance of each.
   */
  private static final Set<String> COPIED =
      Set.of(
          "Optional",
          "Collection",
          "List",
          "ArrayList",
          "LinkedList",
          "Set",
          "HashSet",
          "LinkedHashSet",
          "SortedSet",
          "NavigableSet",
          "TreeSet",
          "EnumSet",
          "Map",
          "HashMap",
          "LinkedHashMap",
          "SortedMap",
          "NavigableMap",
          "TreeMap",
          "EnumMap");

  private NestedCopies() {}

  /** How many levels of a type are copied: 2 for a map of lists, and 0 for a string. */
  public static int depthOf(TypeName type) {
    if (type instanceof WildcardTypeName wildcard) {
      return depthOf(wildcard.upperBounds().get(0));
    }
    if (!(type instanceof ParameterizedTypeName generic)
        || !generic.rawType().packageName().equals("java.util")
        || !COPIED.contains(generic.rawType().simpleName())) {
      return 0;
    }
    int inside = depthOf(generic.typeArguments().get(generic.typeArguments().size() - 1));
    return inside == 0 && generic.rawType().simpleName().equals("Optional") ? 0 : inside + 1;
  }

  static void declare(MethodSpec.Builder method) {
    method
        .addJavadoc(
            "A copy that may be changed, of as many levels of collections as the depth says.\n")
        .addAnnotation(Code.suppress(List.of("unchecked", "JdkObsolete", "all")))
        .addTypeVariable(T)
        .returns(T)
        .addParameter(T, "value")
        .addParameter(int.class, "depth")
        .addCode(
            Code.of(
                """
                if (value == null || depth == 0) {
                  return value;
                } else if (value instanceof @Optional) {
                  return (T) @Optional.ofNullable($1L(((@Optional<?>) value).orElse(null), depth - 1));
                } else if (value instanceof @EnumSet) {
                  return (T) ((@EnumSet<?>) value).clone();
                } else if (value instanceof @Map) {
                  @Map<@Object, @Object> copy = value instanceof @SortedMap
                      $W? new @TreeMap<>(((@SortedMap<@Object, ?>) value).comparator())
                      $W: new @LinkedHashMap<>();
                  if (value instanceof @EnumMap) {
                    copy = (@Map<@Object, @Object>) (@Object) ((@EnumMap<?, ?>) value).clone();
                  }
                  for (@Map.Entry<@Object, @Object> entry : ((@Map<@Object, @Object>) value).entrySet()) {
                    copy.put(entry.getKey(), $1L(entry.getValue(), depth - 1));
                  }
                  return (T) copy;
                }
                @Collection<@Object> copy = value instanceof @SortedSet
                    $W? new @TreeSet<>(((@SortedSet<@Object>) value).comparator())
                    $W: value instanceof @Set$W? new @LinkedHashSet<>()
                    $W: value instanceof @LinkedList$W? new @LinkedList<>()$W: new @ArrayList<>();
                for (@Object element : (@Collection<@Object>) value) {
                  copy.add($1L(element, depth - 1));
                }
                return (T) copy;
                """,
                method.build().name()));
  }
}
