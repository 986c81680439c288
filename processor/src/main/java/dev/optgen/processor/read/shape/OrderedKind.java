package dev.optgen.processor.read.shape;

import dev.optgen.processor.model.TextForm;
import dev.optgen.processor.read.mirror.JdkTypes;
import dev.optgen.processor.read.mirror.TypeUse;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** An {@code EnumSet}, {@code SortedSet} or {@code SortedMap}: a plain value with a text form. */
record OrderedKind(JdkTypes jdk) implements ShapeKind {
  private static final String ENUM_SET = "java.util.EnumSet";
  private static final Set<String> CLASSES =
      Set.of(ENUM_SET, "java.util.SortedSet", "java.util.SortedMap");

  @Override
  public boolean matches(TypeUse use) {
    return CLASSES.contains(use.className());
  }

  @Override
  public Optional<TextForm> textForm(TypeUse use, PartForms forms) {
    List<TypeUse> arguments = use.arguments();
    if (arguments.isEmpty() || !jdk.isA(arguments.get(0).mirror(), "java.lang.Comparable")) {
      return Optional.empty();
    }
    Optional<TextForm> first = forms.scalar(arguments.get(0));
    if (use.className().equals(ENUM_SET)) {
      return first
          .filter(TextForm.Enumerated.class::isInstance)
          .map(constants -> new TextForm.EnumSetOf((TextForm.Enumerated) constants));
    }
    if (arguments.size() == 1) {
      return first.map(element -> new TextForm.Sorted(new TextForm.Sequence(element, true)));
    }
    return first
        .flatMap(
            key -> forms.element(arguments.get(1)).map(value -> new TextForm.Mapping(key, value)))
        .map(TextForm.Sorted::new);
  }
}
