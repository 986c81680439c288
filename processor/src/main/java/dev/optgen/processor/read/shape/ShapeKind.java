package dev.optgen.processor.read.shape;

import dev.optgen.processor.model.Shape;
import dev.optgen.processor.model.TextForm;
import dev.optgen.processor.model.Value;
import dev.optgen.processor.read.mirror.TypeUse;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** How one kind of type is read. {@code ShapeKinds} lists the kinds. */
public interface ShapeKind {
  boolean matches(TypeUse use);

  /** The types of the values inside: the elements, the keys and values, or the content. */
  default List<TypeUse> parts(TypeUse use) {
    return List.of();
  }

  /**
   * Makes the shape. A kind that has parts overrides this too.
   *
   * @param parts what was read for each of {@link #parts}
   */
  default Shape shape(TypeUse use, List<Value> parts) {
    return new Shape.Plain();
  }

  /** The text form, if the type has one. */
  Optional<TextForm> textForm(TypeUse use, PartForms forms);

  /** The erased parameter type of each factory that sets the whole value. */
  default List<String> factoryParameters(TypeUse use, Function<TypeUse, String> erasure) {
    return isWrapper()
        ? List.of(erasure.apply(use), erasure.apply(parts(use).get(0)))
        : List.of(erasure.apply(use));
  }

  /**
   * Whether it wraps one value, as {@code Optional} does. The limits and checks on the declaration
   * then apply to that value.
   */
  default boolean isWrapper() {
    return false;
  }

  /**
   * Whether it is a collection or map. Those can have adders, and are copied and checked inside an
   * {@code Optional} too.
   */
  default boolean isCollection() {
    return false;
  }

  /** Whether the compiler repeats the type annotations of the declaration on the parts. */
  default boolean repeatsAnnotationsOnParts() {
    return false;
  }
}
