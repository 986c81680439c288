package dev.optgen.processor.read.shape;

import com.palantir.javapoet.ClassName;
import dev.optgen.processor.model.Shape;
import dev.optgen.processor.model.TextForm;
import dev.optgen.processor.model.Value;
import dev.optgen.processor.read.mirror.TypeUse;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.Types;

/** An {@code OptionalInt}, {@code OptionalLong} or {@code OptionalDouble}. */
record OptionalNumberKind(Types types) implements ShapeKind {
  private static final Map<String, TypeKind> CONTENTS =
      Map.of(
          "java.util.OptionalInt", TypeKind.INT,
          "java.util.OptionalLong", TypeKind.LONG,
          "java.util.OptionalDouble", TypeKind.DOUBLE);

  @Override
  public boolean matches(TypeUse use) {
    return CONTENTS.containsKey(use.className());
  }

  @Override
  public List<TypeUse> parts(TypeUse use) {
    return List.of(
        TypeUse.of(types.getPrimitiveType(Objects.requireNonNull(CONTENTS.get(use.className())))));
  }

  @Override
  public Shape shape(TypeUse use, List<Value> parts) {
    return new Shape.MaybeNumber(parts.get(0));
  }

  @Override
  public Optional<TextForm> textForm(TypeUse use, PartForms forms) {
    return forms
        .scalar(parts(use).get(0))
        .map(content -> new TextForm.MaybeNumber(ClassName.bestGuess(use.className()), content));
  }

  @Override
  public boolean isWrapper() {
    return true;
  }
}
