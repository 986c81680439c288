package dev.optgen.processor.read.shape;

import dev.optgen.processor.read.mirror.JdkTypes;
import dev.optgen.processor.read.mirror.TypeUse;
import dev.optgen.processor.read.naming.ReadContext;
import java.util.List;

/**
 * Finds the kind of shape that a type has. A subtype of a listed type, such as {@code ArrayList},
 * is a plain value.
 */
public final class ShapeKinds {
  private final List<ShapeKind> kinds;
  private final ShapeKind plain = new PlainKind();

  public ShapeKinds(ReadContext context) {
    JdkTypes jdk = context.jdk();
    kinds =
        List.of(
            new ArrayKind(context.namer()),
            new SequenceKind(jdk),
            new MapKind(jdk),
            new OptionalKind(jdk),
            new OptionalNumberKind(context.types()),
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
