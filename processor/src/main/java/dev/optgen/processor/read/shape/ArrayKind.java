package dev.optgen.processor.read.shape;

import dev.optgen.processor.model.Shape;
import dev.optgen.processor.model.TextForm;
import dev.optgen.processor.model.TypeRef;
import dev.optgen.processor.model.Value;
import dev.optgen.processor.read.mirror.TypeUse;
import dev.optgen.processor.read.naming.TypeNamer;
import java.util.List;
import java.util.Optional;
import javax.lang.model.type.TypeKind;

/** An array. */
record ArrayKind(TypeNamer namer) implements ShapeKind {
  @Override
  public boolean matches(TypeUse use) {
    return use.kind() == TypeKind.ARRAY;
  }

  @Override
  public List<TypeUse> parts(TypeUse use) {
    return List.of(use.component());
  }

  @Override
  public Shape shape(TypeUse use, List<Value> parts) {
    return new Shape.Array(parts.get(0));
  }

  @Override
  public Optional<TextForm> textForm(TypeUse use, PartForms forms) {
    TypeRef array = namer.ref(use);
    return forms
        .element(use.component())
        .filter(element -> array.plain().equals(array.erased()))
        .map(element -> new TextForm.Array(array.plain(), element));
  }

  @Override
  public boolean repeatsAnnotationsOnParts() {
    return true;
  }
}
