package dev.optgen.processor.model;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A type, with the rules for its values.
 *
 * @param nullMessage the user's own words for a null
 * @param holdsSecret whether it is secret or has a secret inside, so that its text must not show
 * @param annotations the nullness annotations of the declaration, as opposed to those of its type
 */
public record Value(
    TypeRef type,
    Shape shape,
    boolean nullable,
    @Nullable String nullMessage,
    List<ValueLimit> limits,
    Printing printing,
    boolean holdsSecret,
    List<ClassName> annotations) {

  /** A value without rules, which prints itself. */
  public static Value of(TypeRef type) {
    return new Value(
        type, new Shape.Plain(), true, null, List.of(), new Printing.Itself(), false, List.of());
  }

  /**
   * This element or content as a value of its own, so that an array is copied and compared by
   * content.
   */
  public Value standingAlone() {
    if (!(type.plain() instanceof ArrayTypeName array)) {
      return this;
    }
    Shape whole = new Shape.Array(of(TypeRef.of(array.componentType())));
    return new Value(
        type, whole, nullable, nullMessage, limits, printing, holdsSecret, annotations);
  }

  /** This value, and those inside it at any depth. */
  public List<Value> withParts() {
    List<Value> all = new ArrayList<>(List.of(this));
    shape.parts().values().forEach(part -> all.addAll(part.withParts()));
    return all;
  }

  /** This value without its null rule. */
  public Value allowingNull() {
    return new Value(type, shape, true, null, limits, printing, holdsSecret, annotations);
  }

  /** Whether it is an {@code Optional} or one of its kin, for which null stands for empty. */
  public boolean isWrapper() {
    return shape.parts().containsKey(Shape.Part.CONTENT);
  }

  public boolean rejectsNull() {
    return !nullable && !type.isPrimitive();
  }

  /** The limits in words, those of the parts included, or empty. */
  public String limitsInWords() {
    StringJoiner words = new StringJoiner(", ");
    limits.forEach(limit -> words.add(limit.constraint().phrase()));
    shape
        .parts()
        .forEach(
            (place, part) -> {
              String ofPart = part.limitsInWords();
              if (!ofPart.isEmpty()) {
                words.add(ProblemTexts.each(place, "") + ofPart);
              }
            });
    return words.toString();
  }
}
