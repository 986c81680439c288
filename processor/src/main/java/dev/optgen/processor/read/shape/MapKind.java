package dev.optgen.processor.read.shape;

import dev.optgen.processor.model.Shape;
import dev.optgen.processor.model.TextForm;
import dev.optgen.processor.model.Value;
import dev.optgen.processor.read.mirror.JdkTypes;
import dev.optgen.processor.read.mirror.TypeUse;
import java.util.List;
import java.util.Optional;

/** A {@code Map}. */
record MapKind(JdkTypes jdk) implements ShapeKind {
  @Override
  public boolean matches(TypeUse use) {
    return use.className().equals("java.util.Map");
  }

  @Override
  public List<TypeUse> parts(TypeUse use) {
    return List.of(jdk.upperBound(use, 0), jdk.upperBound(use, 1));
  }

  @Override
  public Shape shape(TypeUse use, List<Value> parts) {
    return new Shape.Mapping(parts.get(0), parts.get(1));
  }

  @Override
  public Optional<TextForm> textForm(TypeUse use, PartForms forms) {
    List<TypeUse> parts = parts(use);
    return forms
        .scalar(parts.get(0))
        .filter(TextForm::canBeHashed)
        .flatMap(key -> forms.element(parts.get(1)).map(value -> new TextForm.Mapping(key, value)));
  }

  @Override
  public boolean isCollection() {
    return true;
  }
}
