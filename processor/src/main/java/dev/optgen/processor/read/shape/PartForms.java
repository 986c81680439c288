package dev.optgen.processor.read.shape;

import dev.optgen.processor.model.TextForm;
import dev.optgen.processor.read.mirror.TypeUse;
import java.util.Optional;

/** The text forms that a kind of shape makes its own from. */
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
