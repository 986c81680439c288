package dev.optgen.processor.write.code;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Keeps methods far from the JVM's limit on their size, however many options there are. */
public final class Chunks {
  private static final int STATEMENTS = 50;

  private Chunks() {}

  /** Whether one method can hold a statement for each item. */
  public static boolean fitInOne(List<?> items) {
    return items.size() <= STATEMENTS;
  }

  public static <T> List<List<T>> of(List<T> items) {
    return of(items, STATEMENTS);
  }

  public static <T> List<List<T>> of(List<T> items, int size) {
    List<List<T>> chunks = new ArrayList<>();
    for (int start = 0; start < items.size(); start += size) {
      chunks.add(items.subList(start, Math.min(items.size(), start + size)));
    }
    return chunks;
  }

  /**
   * A void method with these statements. If they are many, it calls numbered methods that hold
   * them, which follow it in the list. If there are none, the list is empty.
   */
  public static List<MethodSpec> method(MethodSpec signature, List<CodeBlock> statements) {
    List<List<CodeBlock>> chunks = of(statements.stream().filter(each -> !each.isEmpty()).toList());
    if (chunks.size() <= 1) {
      return chunks.isEmpty()
          ? List.of()
          : List.of(signature.toBuilder().addCode(Code.all(chunks.get(0))).build());
    }
    String arguments =
        signature.parameters().stream().map(ParameterSpec::name).collect(Collectors.joining(", "));
    MethodSpec.Builder first = signature.toBuilder();
    List<MethodSpec> methods = new ArrayList<>();
    for (List<CodeBlock> chunk : chunks) {
      String name = signature.name() + (methods.size() + 1);
      first.addStatement("$L($L)", name, arguments);
      methods.add(
          MethodSpec.methodBuilder(name)
              .addModifiers(signature.modifiers())
              .addTypeVariables(signature.typeVariables())
              .addParameters(signature.parameters())
              .addExceptions(signature.exceptions())
              .addCode(Code.all(chunk))
              .build());
    }
    methods.add(0, first.build());
    return methods;
  }
}
