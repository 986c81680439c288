package dev.optgen.processor.read.shape;

import dev.optgen.processor.model.TextForm;
import dev.optgen.processor.read.mirror.TypeUse;
import java.util.Optional;

/** A value that optgen does not look into. */
record PlainKind() implements ShapeKind {
  @Override
  public boolean matches(TypeUse use) {
    return true;
  }

  @Override
  public Optional<TextForm> textForm(TypeUse use, PartForms forms) {
    return forms.plain(use);
  }
}
