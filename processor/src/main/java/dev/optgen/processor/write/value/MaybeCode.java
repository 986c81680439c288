package dev.optgen.processor.write.value;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.optgen.processor.model.Shape;
import dev.optgen.processor.model.TypeRef;
import dev.optgen.processor.model.Value;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.Identifiers;
import dev.optgen.processor.write.code.TypeNames;
import dev.optgen.processor.write.unit.SupportMethod;
import dev.optgen.processor.write.unit.Symbols;
import java.util.List;
import java.util.Optional;

/**
 * An {@code Optional}, for which null means empty.
 *
 * @param inner the code for its content
 */
record MaybeCode(Value value, Shape.Maybe shape, ShapeCode inner, Symbols symbols)
    implements ShapeCode {
  @Override
  public List<Signature> signatures(String parameter) {
    TypeRef content = shape.content().type();
    // A parameter that is called like a class would hide it.
    String name = symbols.local(Identifiers.lowerFirst(parameter));
    TypeName optional =
        TypeNames.of(Optional.class, TypeNames.below(content.annotated()))
            .annotated(value.type().annotated().annotations());
    Signature bare =
        Signature.converting(
            new Signature.Input(content.annotated(), name, Signature.NEW_VALUE),
            () -> Code.of("@Optional.ofNullable($L)", name));
    Signature wrapped =
        Signature.converting(
            new Signature.Input(optional, name, value.annotations(), Signature.NEW_OR_EMPTY),
            () -> wrap(contentOf(Code.name(name))));
    // For an Optional inside an Optional, the two factories would have the same erasure.
    boolean isNested = content.erased().equals(ClassName.get(Optional.class));
    return isNested ? List.of(wrapped) : List.of(bare, wrapped);
  }

  @Override
  public Optional<CodeBlock> copy(CodeBlock variable) {
    CodeBlock content = contentOf(variable);
    return Optional.of(wrap(inner.copy(content).orElse(content)));
  }

  private CodeBlock contentOf(CodeBlock variable) {
    return symbols.call(SupportMethod.CONTENT_OF, variable);
  }

  private CodeBlock wrap(CodeBlock content) {
    return Code.of("@Optional.<$T>ofNullable($L)", shape.content().type().plain(), content);
  }

  @Override
  public Optional<CodeBlock> empty() {
    return Optional.of(Code.of("@Optional.empty()"));
  }

  @Override
  public Optional<CodeBlock> content(String variable) {
    return Optional.of(Code.of("$L.get()", variable));
  }
}
