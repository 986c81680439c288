package dev.optgen.processor.read.shape;

import dev.optgen.processor.model.Shape;
import dev.optgen.processor.model.TextForm;
import dev.optgen.processor.model.Value;
import dev.optgen.processor.read.mirror.JdkTypes;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.mirror.TypeUse;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/** A {@code List}, {@code Set} or {@code Collection}. */
record SequenceKind(JdkTypes jdk) implements ShapeKind {
  private static final Set<String> CLASSES =
      Set.of("java.util.List", "java.util.Set", "java.util.Collection");

  @Override
  public boolean matches(TypeUse use) {
    return CLASSES.contains(use.className());
  }

  @Override
  public List<TypeUse> parts(TypeUse use) {
    return List.of(jdk.upperBound(use, 0));
  }

  @Override
  public Shape shape(TypeUse use, List<Value> parts) {

    return new Shape.Sequence(
        Mirrors.nameOf(Objects.requireNonNull(use.element())), parts.get(0), takesVarargs(use));
  }

  private boolean takesVarargs(TypeUse use) {
    TypeUse element = jdk.upperBound(use, 0);
    TypeElement elementClass = element.element();
    return elementClass == null
        ? element.kind() == TypeKind.ERROR
        : !Mirrors.isGeneric(elementClass) && !element.className().equals("java.lang.Object");
  }

  @Override
  public List<String> factoryParameters(TypeUse use, Function<TypeUse, String> erasure) {
    String collection = "java.util.Collection";
    return takesVarargs(use)
        ? List.of(collection, erasure.apply(jdk.upperBound(use, 0)) + "[]")
        : List.of(collection);
  }

  @Override
  public Optional<TextForm> textForm(TypeUse use, PartForms forms) {
    boolean isSet = use.className().equals("java.util.Set");
    return forms
        .element(jdk.upperBound(use, 0))
        .filter(element -> !isSet || element.canBeHashed())
        .map(element -> new TextForm.Sequence(element, isSet));
  }

  @Override
  public boolean isCollection() {
    return true;
  }
}
