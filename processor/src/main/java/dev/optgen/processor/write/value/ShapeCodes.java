package dev.optgen.processor.write.value;

import dev.optgen.processor.model.Shape;
import dev.optgen.processor.model.Value;
import dev.optgen.processor.write.unit.Symbols;

/** Finds the {@link ShapeCode} of a value. */
public record ShapeCodes(Value value, Symbols symbols) implements Shape.Visitor<ShapeCode> {

  public static ShapeCode of(Value value, Symbols symbols) {
    return value.shape().accept(new ShapeCodes(value, symbols));
  }

  @Override
  public ShapeCode plain(Shape.Plain shape) {
    return new PlainCode(value);
  }

  @Override
  public ShapeCode sequence(Shape.Sequence shape) {
    return new SequenceCode(value, shape, symbols);
  }

  @Override
  public ShapeCode mapping(Shape.Mapping shape) {
    return new MappingCode(value, shape, symbols);
  }

  @Override
  public ShapeCode array(Shape.Array shape) {
    return new ArrayCode(value);
  }

  @Override
  public ShapeCode maybe(Shape.Maybe shape) {
    return new MaybeCode(value, shape, of(shape.content(), symbols), symbols);
  }

  @Override
  public ShapeCode maybeNumber(Shape.MaybeNumber shape) {
    return new MaybeNumberCode(value, shape, symbols);
  }
}
