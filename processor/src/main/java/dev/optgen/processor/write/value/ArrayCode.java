package dev.optgen.processor.write.value;

import com.palantir.javapoet.CodeBlock;
import dev.optgen.processor.model.Shape;
import dev.optgen.processor.model.Value;
import dev.optgen.processor.write.code.Code;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The code for an array. */
record ArrayCode(Value value) implements ShapeCode {
  @Override
  public List<Signature> signatures(String parameter) {
    return List.of(
        Signature.passing(
            List.of(Signature.Input.of(value, parameter, "the elements")),
            Signature.Arity.varargs(value.type().reifiable())));
  }

  @Override
  public Optional<CodeBlock> copy(CodeBlock variable) {
    return Optional.of(Code.of("$1L == null ? $1L : $1L.clone()", variable));
  }

  @Override
  public Optional<Buffer> buffer() {
    return Optional.of(
        new Buffer(value.type().plain(), variable -> Code.of("$L.clone()", variable)));
  }

  @Override
  public Map<Shape.Part, CodeBlock> loops(String variable) {
    return Map.of(Shape.Part.ELEMENT, Code.name(variable));
  }
}
