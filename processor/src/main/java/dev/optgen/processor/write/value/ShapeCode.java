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

  /** A copy that shares nothing mutable with the variable, which may be null, if one is needed. */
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

  /** For each part that there are many of, what a loop over them runs through. */
  default Map<Shape.Part, CodeBlock> loops(String variable) {
    return Map.of();
  }

  /** If the value is like an {@code Optional}, what one that is present holds. */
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
