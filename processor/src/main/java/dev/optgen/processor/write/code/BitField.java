package dev.optgen.processor.write.code;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import java.util.BitSet;

/**
 * A field of the draft that holds a set of small numbers. It is an {@code int} or a {@code long}
 * where they fit, so that a call allocates nothing for it, and otherwise a {@code BitSet}.
 *
 * @param size how many numbers there can be, from 0
 */
public record BitField(String name, int size) {
  private boolean isObject() {
    return size > Long.SIZE;
  }

  public FieldSpec declare(String doc) {
    FieldSpec.Builder field =
        isObject()
            ? FieldSpec.builder(BitSet.class, name, PRIVATE, FINAL)
                .initializer("new $T($L)", BitSet.class, size)
            : FieldSpec.builder(size > Integer.SIZE ? long.class : int.class, name, PRIVATE);
    return field.addJavadoc(doc + "\n").build();
  }

  private CodeBlock bit(CodeBlock number) {
    return Code.of(size > Integer.SIZE ? "1L << $L" : "1 << $L", number);
  }

  public CodeBlock has(CodeBlock number) {
    return isObject()
        ? Code.of("$L.get($L)", name, number)
        : Code.of("($L & ($L)) != 0", name, bit(number));
  }

  public CodeBlock lacks(CodeBlock number) {
    return isObject()
        ? Code.of("!$L", has(number))
        : Code.of("($L & ($L)) == 0", name, bit(number));
  }

  public CodeBlock hasAny() {
    return Code.of(isObject() ? "!$L.isEmpty()" : "$L != 0", name);
  }

  public CodeBlock isEmpty() {
    return Code.of(isObject() ? "$L.isEmpty()" : "$L == 0", name);
  }

  public CodeBlock add(CodeBlock number) {
    return isObject()
        ? Code.line("$L.set($L)", name, number)
        : Code.line("$L |= $L", name, bit(number));
  }

  /** Adds the number if another field of the same size has it. */
  public CodeBlock addIfIn(BitField other, CodeBlock number) {
    return isObject()
        ? Code.when(other.has(number), add(number))
        : Code.line("$L |= $L & ($L)", name, other.name, bit(number));
  }

  public CodeBlock clear() {
    return Code.line(isObject() ? "$L.clear()" : "$L = 0", name);
  }
}
