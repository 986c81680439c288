package dev.optgen.processor.write.value;

import com.palantir.javapoet.CodeBlock;
import dev.optgen.processor.model.GeneratedNames;
import dev.optgen.processor.model.Shape;
import dev.optgen.processor.model.Value;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.Identifiers;
import dev.optgen.processor.write.unit.Symbols;
import java.util.List;
import java.util.Optional;

/** An {@code OptionalInt} or one of its kin, for which null means empty unless it is nullable. */
record MaybeNumberCode(Value value, Shape.MaybeNumber shape, Symbols symbols) implements ShapeCode {
  @Override
  public List<Signature> signatures(String parameter) {
    // A parameter that is called like the class would hide it.
    String name = symbols.local(Identifiers.lowerFirst(parameter));
    Signature.Input number = Signature.Input.of(shape.content(), name, Signature.NEW_VALUE);
    Signature.Input whole = Signature.Input.of(value, name, Signature.NEW_OR_EMPTY);
    return List.of(
        Signature.converting(number, () -> Code.of("$T.of($L)", value.type().plain(), name)),
        Signature.passing(whole));
  }

  @Override
  public Optional<CodeBlock> copy(CodeBlock variable) {
    return value.nullable()
        ? Optional.empty()
        : Optional.of(Code.of("$1L == null ? $2T.empty() : $1L", variable, value.type().plain()));
  }

  @Override
  public Optional<CodeBlock> empty() {
    return Optional.of(Code.of("$T.empty()", value.type().plain()));
  }

  @Override
  public Optional<CodeBlock> content(String variable) {
    String kind = GeneratedNames.capitalize(shape.content().type().plain().toString());
    return Optional.of(Code.of("$L.getAs$L()", variable, kind));
  }
}
