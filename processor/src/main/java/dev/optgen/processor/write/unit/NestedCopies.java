package dev.optgen.processor.write.unit;

import static dev.optgen.processor.write.unit.CollectionSupport.T;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.optgen.processor.write.code.Branch;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.TypeNames;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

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
    String self = method.build().name();
    TypeName objects = TypeNames.of(Collection.class, ClassName.OBJECT);
    TypeName entries = TypeNames.of(Map.class, ClassName.OBJECT, ClassName.OBJECT);
    CodeBlock ofMap =
        Code.all(
            Code.line(
                "$T copy = value instanceof $T$W? new $T<>((($T) value).comparator())$W: new $T<>()",
                entries,
                SortedMap.class,
                TreeMap.class,
                TypeNames.of(SortedMap.class, ClassName.OBJECT, TypeNames.ANY),
                LinkedHashMap.class),
            Code.when(
                CodeBlock.of("value instanceof $T", EnumMap.class),
                Code.line(
                    "copy = ($T) ($T) (($T) value).clone()",
                    entries,
                    Object.class,
                    TypeNames.of(EnumMap.class, TypeNames.ANY, TypeNames.ANY))),
            Code.forEach(
                TypeNames.of(Map.Entry.class, ClassName.OBJECT, ClassName.OBJECT),
                "entry",
                CodeBlock.of("(($T) value).entrySet()", entries),
                Code.line("copy.put(entry.getKey(), $L(entry.getValue(), depth - 1))", self)),
            Code.line("return (T) copy"));
    method
        .addJavadoc(
            "A copy that may be changed, of as many levels of collections as the depth says.\n")
        .addAnnotation(Code.suppress(List.of("unchecked", "JdkObsolete", "all")))
        .addTypeVariable(T)
        .returns(T)
        .addParameter(T, "value")
        .addParameter(int.class, "depth")
        .addCode(
            Branch.chain(
                List.of(
                    new Branch(
                        CodeBlock.of("value == null || depth == 0"), Code.line("return value")),
                    whenA(
                        Optional.class,
                        Code.line(
                            "return (T) $T.ofNullable($L((($T) value).orElse(null), depth - 1))",
                            Optional.class,
                            self,
                            TypeNames.of(Optional.class, TypeNames.ANY))),
                    whenA(
                        EnumSet.class,
                        Code.line(
                            "return (T) (($T) value).clone()",
                            TypeNames.of(EnumSet.class, TypeNames.ANY))),
                    whenA(Map.class, ofMap)),
                Code.NONE))
        .addCode(
            Code.line(
                "$T copy = value instanceof $T$W? new $T<>((($T) value).comparator())$W: value instanceof $T$W? new $T<>()$W: value instanceof $T$W? new $T<>()$W: new $T<>()",
                objects,
                SortedSet.class,
                TreeSet.class,
                TypeNames.of(SortedSet.class, ClassName.OBJECT),
                Set.class,
                LinkedHashSet.class,
                LinkedList.class,
                LinkedList.class,
                ArrayList.class))
        .addCode(
            Code.forEach(
                ClassName.OBJECT,
                "element",
                CodeBlock.of("($T) value", objects),
                Code.line("copy.add($L(element, depth - 1))", self)))
        .addStatement("return (T) copy");
  }

  private static Branch whenA(Class<?> kind, CodeBlock body) {
    return new Branch(CodeBlock.of("value instanceof $T", kind), body);
  }
}
