package dev.optgen.processor.write.value;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.optgen.processor.model.Shape;
import dev.optgen.processor.write.unit.SupportMethod;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The code that depends on what a value is made of. There is one kind for each {@link Shape}. */
public interface ShapeCode {
  /** The ways to give the whole value, through a parameter of this name. */
  List<Signature> signatures(String parameter);

  /** A copy of the variable, which may hold null. It is absent for a shape that needs no copy. */
  default Optional<CodeBlock> copy(CodeBlock variable) {
    return Optional.empty();
  }

  /** The value that has nothing in it. Each shape that starts empty has one. */
  default Optional<CodeBlock> empty() {
    return Optional.empty();
  }

  /** How to hold the value while adders and option methods may change it. */
  default Optional<Buffer> buffer() {
    return Optional.empty();
  }

  /** How to keep the order of a sorted default, if the shape can have one. */
  default Optional<Sorting> sorting() {
    return Optional.empty();
  }

  /** For elements, keys and map values, the expression that a loop over them iterates. */
  default Map<Shape.Part, CodeBlock> loops(String variable) {
    return Map.of();
  }

  /**
   * For an {@code Optional} or one of its kin, the expression that gets the content if it is
   * present.
   */
  default Optional<CodeBlock> content(String variable) {
    return Optional.empty();
  }

  /** A type for a value that may be changed, and how to copy a variable into one. */
  record Buffer(TypeName type, Function<String, CodeBlock> copy) {}

  /**
   * The support methods for a value that may be sorted.
   *
   * @param sortedType what such a value is an instance of
   * @param noun what the order compares
   */
  record Sorting(
      Class<?> sortedType,
      String noun,
      SupportMethod copyLike,
      SupportMethod plus,
      SupportMethod frozen) {}
}
