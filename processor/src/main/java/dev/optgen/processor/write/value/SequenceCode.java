package dev.optgen.processor.write.value;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.optgen.processor.model.Shape;
import dev.optgen.processor.model.Value;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.TypeNames;
import dev.optgen.processor.write.unit.SupportMethod;
import dev.optgen.processor.write.unit.Symbols;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.Supplier;

/** The code for a list, set or collection. */
record SequenceCode(Value value, Shape.Sequence shape, Symbols symbols) implements ShapeCode {
  private static final String ELEMENTS = "the elements, which replace those that are there";

  @Override
  public List<Signature> signatures(String parameter) {
    TypeName element = shape.element().type().annotated();
    TypeName collection =
        TypeNames.of(Collection.class, TypeNames.below(element))
            .annotated(value.type().annotated().annotations());
    CodeBlock given = Code.name(parameter);
    Signature whole =
        Signature.converting(
            new Signature.Input(collection, parameter, value.annotations(), ELEMENTS),
            () ->
                symbols.call(shape.isSet() ? SupportMethod.AS_SET : SupportMethod.AS_LIST, given));
    Supplier<CodeBlock> list = () -> symbols.call(SupportMethod.ELEMENTS, given);
    Signature oneByOne =
        new Signature(
            List.of(new Signature.Input(ArrayTypeName.of(element), parameter, ELEMENTS)),
            Signature.Arity.VARARGS,
            shape.isSet() ? () -> symbols.call(SupportMethod.AS_SET, list.get()) : list);
    return shape.varargs() ? List.of(whole, oneByOne) : List.of(whole);
  }

  @Override
  public Optional<CodeBlock> copy(CodeBlock variable) {
    return Optional.of(
        symbols.call(shape.isSet() ? SupportMethod.SET_OF : SupportMethod.LIST_OF, variable));
  }

  @Override
  public Optional<CodeBlock> empty() {
    return Optional.of(
        Code.of(shape.isSet() ? "$T.emptySet()" : "$T.emptyList()", Collections.class));
  }

  @Override
  public Optional<Buffer> buffer() {
    Class<?> implementation = shape.isSet() ? LinkedHashSet.class : ArrayList.class;
    return Optional.of(
        new Buffer(
            TypeNames.of(shape.isSet() ? Set.class : List.class, shape.element().type().plain()),
            variable -> Code.of("new $T<>($L)", implementation, variable)));
  }

  @Override
  public Optional<Sorting> sorting() {
    return shape.isSet()
        ? Optional.of(
            new Sorting(
                SortedSet.class,
                "element",
                SupportMethod.SET_LIKE,
                SupportMethod.PLUS_ELEMENT,
                SupportMethod.FROZEN_SET))
        : Optional.empty();
  }

  @Override
  public Map<Shape.Part, CodeBlock> loops(String variable) {
    return Map.of(Shape.Part.ELEMENT, Code.name(variable));
  }
}
