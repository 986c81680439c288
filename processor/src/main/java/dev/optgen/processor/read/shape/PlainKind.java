package dev.optgen.processor.read.shape;

import dev.optgen.processor.model.Shape;
import dev.optgen.processor.model.TextForm;
import dev.optgen.processor.model.Value;
import dev.optgen.processor.read.mirror.TypeUse;
import java.util.List;
import java.util.Optional;

/** A value that optgen does not look into. */
record PlainKind() implements ShapeKind {
  @Override
  public boolean matches(TypeUse use) {
    return true;
  }

  @Override
  public List<TypeUse> parts(TypeUse use) {
    return List.of();
  }

  @Override
  public Shape shape(TypeUse use, List<Value> parts) {
    return new Shape.Plain();
  }

  @Override
  public Optional<TextForm> textForm(TypeUse use, PartForms forms) {
    return forms.plain(use);
  }
}
