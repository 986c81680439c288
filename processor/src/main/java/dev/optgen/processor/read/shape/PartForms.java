package dev.optgen.processor.read.shape;

import dev.optgen.processor.model.TextForm;
import dev.optgen.processor.read.mirror.TypeUse;
import java.util.Optional;

/** Gives a {@link ShapeKind} the text forms of the types inside it. */
public interface PartForms {
  /** The form of a type of any shape. */
  Optional<TextForm> of(TypeUse use);

  /** The form of an element, or of a map's value. */
  Optional<TextForm> element(TypeUse use);

  /** The form of a type that optgen does not look into, which may be a group. */
  Optional<TextForm> plain(TypeUse use);

  /** The form of a type that is one text. */
  Optional<TextForm> scalar(TypeUse use);
}
