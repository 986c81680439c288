package dev.optgen.processor.write.code;

import com.palantir.javapoet.CodeBlock;
import java.util.List;

/** One arm of an {@code if}-{@code else} chain. */
public record Branch(CodeBlock condition, CodeBlock body) {
  /** The chain. Without an arm it is just {@code otherwise}, which may be empty. */
  public static CodeBlock chain(List<Branch> branches, CodeBlock otherwise) {
    if (branches.isEmpty()) {
      return otherwise;
    }
    CodeBlock.Builder chain = CodeBlock.builder();
    String opening = "if (";
    for (Branch branch : branches) {
      chain.add(opening).add(branch.condition).add(") {\n$>").add(branch.body);
      opening = "$<} else if (";
    }
    if (!otherwise.isEmpty()) {
      chain.add("$<} else {\n$>").add(otherwise);
    }
    return chain.add("$<}\n").build();
  }

  /** The chain without an {@code else} at its end. */
  public static CodeBlock chain(List<Branch> branches) {
    return chain(branches, Code.NONE);
  }

  /** This arm alone, as an {@code if} statement. */
  public CodeBlock toCode() {
    return chain(List.of(this));
  }

  /** {@code if} and {@code else}. */
  public static CodeBlock either(CodeBlock condition, CodeBlock body, CodeBlock otherwise) {
    return chain(List.of(new Branch(condition, body)), otherwise);
  }
}
