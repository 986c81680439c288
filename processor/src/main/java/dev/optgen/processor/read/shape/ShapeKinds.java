package dev.optgen.processor.read.shape;

import dev.optgen.processor.read.mirror.JdkTypes;
import dev.optgen.processor.read.mirror.TypeUse;
import dev.optgen.processor.read.naming.TypeNamer;
import java.util.List;
import javax.lang.model.util.Types;

/**
 * Finds the kind of shape that a type has. A subtype of a listed type, such as {@code ArrayList},
 * is a plain value.
 */
public final class ShapeKinds {
  private final List<ShapeKind> kinds;
  private final ShapeKind plain = new PlainKind();

  public ShapeKinds(Types types, JdkTypes jdk, TypeNamer namer) {
    kinds =
        List.of(
            new ArrayKind(namer),
            new SequenceKind(jdk),
            new MapKind(jdk),
            new OptionalKind(jdk),
            new OptionalNumberKind(types),
            new OrderedKind(jdk),
            plain);
  }

  public ShapeKind of(TypeUse use) {
    return kinds.stream().filter(kind -> kind.matches(use)).findFirst().orElseThrow();
  }

  /** The kind of a value that is not looked into, whatever its type. */
  public ShapeKind plain() {
    return plain;
  }
}
