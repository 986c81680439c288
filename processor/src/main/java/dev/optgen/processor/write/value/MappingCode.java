package dev.optgen.processor.write.value;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.optgen.processor.model.Shape;
import dev.optgen.processor.model.Value;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.TypeNames;
import dev.optgen.processor.write.unit.SupportMethod;
import dev.optgen.processor.write.unit.Symbols;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;

/** The code for a map. */
record MappingCode(Value value, Shape.Mapping shape, Symbols symbols) implements ShapeCode {
  @Override
  public List<Signature> signatures(String parameter) {
    TypeName map =
        TypeNames.of(
                Map.class,
                TypeNames.below(shape.key().type().annotated()),
                TypeNames.below(shape.value().type().annotated()))
            .annotated(value.type().annotated().annotations());
    String doc = "the entries, which replace those that are there";
    return List.of(
        Signature.converting(
            new Signature.Input(map, parameter, value.annotations(), doc),
            () -> symbols.call(SupportMethod.AS_MAP, Code.name(parameter))));
  }

  @Override
  public Optional<CodeBlock> copy(CodeBlock variable) {
    return Optional.of(symbols.call(SupportMethod.MAP_OF, variable));
  }

  @Override
  public Optional<CodeBlock> empty() {
    return Optional.of(Code.of("@Collections.emptyMap()"));
  }

  @Override
  public Optional<Buffer> buffer() {
    return Optional.of(
        new Buffer(
            TypeNames.of(Map.class, shape.key().type().plain(), shape.value().type().plain()),
            variable -> Code.of("new @LinkedHashMap<>($L)", variable)));
  }

  @Override
  public Optional<Sorting> sorting() {
    return Optional.of(
        new Sorting(
            SortedMap.class,
            "key",
            SupportMethod.MAP_LIKE,
            SupportMethod.PLUS_ENTRY,
            SupportMethod.FROZEN_MAP));
  }

  @Override
  public Map<Shape.Part, CodeBlock> loops(String variable) {
    return Map.of(
        Shape.Part.KEY,
        Code.of("$L.keySet()", variable),
        Shape.Part.VALUE,
        Code.of("$L.values()", variable));
  }
}
