package dev.optgen.processor.write.dialect;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.optgen.processor.write.code.Branch;
import dev.optgen.processor.write.code.Code;
import java.util.List;

/** Writes the statements whose syntax differs between Java 8 and Java 17. */
public enum SourceLevel {
  JAVA_8 {
    @Override
    Branch ifInstance(String subject, TypeName type, String variable, CodeBlock body) {
      TypeName raw = type instanceof ParameterizedTypeName generic ? generic.rawType() : type;
      return new Branch(
          Code.of("$L instanceof $T", subject, raw),
          Code.all(Code.line("$1T $2L = ($1T) $3L", type, variable, subject), body));
    }

    @Override
    public CodeBlock returnByIndex(CodeBlock index, List<CodeBlock> results, CodeBlock otherwise) {
      CodeBlock cases = cases("case $L:\n$>return $L;\n$<", results);
      return Code.block(
          Code.of("switch ($L)", index), cases, Code.of("default:\n$>return $L;\n$<", otherwise));
    }
  },

  JAVA_17 {
    @Override
    Branch ifInstance(String subject, TypeName type, String variable, CodeBlock body) {
      return new Branch(Code.of("$L instanceof $T $L", subject, type, variable), body);
    }

    @Override
    public CodeBlock returnByIndex(CodeBlock index, List<CodeBlock> results, CodeBlock otherwise) {
      return Code.line(
          "return switch ($L) {\n$>$Ldefault -> $L;\n$<}",
          index,
          cases("case $L -> $L;\n", results),
          otherwise);
    }
  };

  /** See {@link Dialect#ifInstance}. The names are taken as they are. */
  abstract Branch ifInstance(String subject, TypeName type, String variable, CodeBlock body);

  /** A {@code switch} that returns the result with the given index. */
  public abstract CodeBlock returnByIndex(
      CodeBlock index, List<CodeBlock> results, CodeBlock otherwise);

  private static CodeBlock cases(String format, List<CodeBlock> results) {
    CodeBlock.Builder cases = CodeBlock.builder();
    for (int i = 0; i < results.size(); i++) {
      cases.add(format, i, results.get(i));
    }
    return cases.build();
  }
}
