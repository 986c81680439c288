package dev.optgen.processor.write.value;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.optgen.processor.write.code.Chunks;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.unit.SupportMethod;
import dev.optgen.processor.write.unit.Symbols;
import java.util.List;

/**
 * Writes a default with so many items that it might not fit into a JVM method. Each thousand of
 * them gets an anonymous class, which also has a constant pool of its own.
 *
 * @param throwing whether an item calls the user's code, which may have checked exceptions
 */
record LongLists(Symbols symbols, boolean throwing) {
  /**
   * The most items that are written in place, in a method that holds the defaults of up to fifty
   * options.
   */
  static final int MOST_IN_PLACE = 100;

  private static final int PER_CLASS = 1000;

  CodeBlock list(List<CodeBlock> items) {
    List<CodeBlock> parts = Chunks.of(items, PER_CLASS).stream().map(this::part).toList();
    return symbols.call(SupportMethod.JOINED, Code.list(parts));
  }

  CodeBlock array(TypeName component, List<CodeBlock> items) {
    return symbols.call(
        SupportMethod.FILLED, Code.of("new $T[$L]", component, items.size()), list(items));
  }

  private CodeBlock part(List<CodeBlock> items) {
    return Code.of(
        "new @Object() { @Object[] items()$L { return new @Object[] {$L}; } }.items()",
        throwing ? Code.of(" throws @Exception") : "",
        Code.list(items));
  }
}
