package dev.optgen.processor.write.code;

import com.palantir.javapoet.CodeBlock;
import dev.optgen.processor.model.Printing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A string expression of texts and printed values, with neighbouring texts joined. */
public final class Concatenation {
  private final List<CodeBlock> parts = new ArrayList<>();
  private final StringBuilder pending = new StringBuilder();

  public Concatenation text(String text) {
    pending.append(text);
    return this;
  }

  /** Appends a value as it prints. Some text must come first, so that {@code +} joins strings. */
  public Concatenation value(Printing printing, CodeBlock value) {
    if (printing instanceof Printing.Masked) {
      return text(Printing.MASK);
    }
    if (printing instanceof Printing.Contents contents) {
      return code(
          Code.of(
              contents.deep() ? "$T.deepToString($L)" : "$T.toString($L)", Arrays.class, value));
    }
    if (printing instanceof Printing.Described described) {
      return code(
          Code.of("($2L == null ? null : $1T.describe($2L))", described.optionsClass(), value));
    }
    return code(value);
  }

  public Concatenation code(CodeBlock expression) {
    flush();
    parts.add(expression);
    return this;
  }

  public CodeBlock toCode() {
    flush();
    return CodeBlock.join(parts, "$W+ ");
  }

  private void flush() {
    if (!pending.isEmpty()) {
      parts.add(Code.text(pending.toString()));
      pending.setLength(0);
    }
  }
}
