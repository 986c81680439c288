package dev.optgen.processor.calls;

import dev.optgen.processor.model.BuilderFace;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.read.mirror.Mirrors;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/**
 * The methods of one options class and its builder, each with its meaning in the model.
 *
 * @param knowsNullness whether the model is sure to have seen every {@code @Nullable}
 */
record Api(OptionsType type, boolean knowsNullness, Map<ExecutableElement, Purpose> purposes) {
  /**
   * Matches a model with the class that was generated from it.
   *
   * @return nothing if the class lacks a method of the model, which means that it was generated
   *     from another version of the source
   */
  static Optional<Api> of(
      OptionsType type, boolean knowsNullness, TypeElement optionsClass, Elements elements) {
    ExpectedMethods expected = new ExpectedMethods(type);
    Map<ExecutableElement, Purpose> purposes = new HashMap<>();
    if (!match(expected.ofClass(), optionsClass, purposes)) {
      return Optional.empty();
    }
    if (type.builder() != null) {
      Optional<TypeElement> builder =
          Mirrors.typesIn(optionsClass).stream()
              .filter(each -> Mirrors.name(each).equals(BuilderFace.CLASS))
              .findFirst();
      if (builder.isEmpty() || !match(expected.ofBuilder(), builder.get(), purposes)) {
        return Optional.empty();
      }
      purposes.keySet().removeIf(method -> isOverridden(method, elements));
    }
    return Optional.of(new Api(type, knowsNullness, purposes));
  }

  Purpose purposeOf(ExecutableElement method) {
    return purposes.getOrDefault(method, new Purpose.Other());
  }

  /** Whether the method makes an option and does nothing else, unlike one that reads a file. */
  boolean onlyMakesOption(ExecutableElement method) {
    if (purposeOf(method) instanceof Purpose.Gives gives) {
      return gives.makesOption();
    }
    if (purposeOf(method) instanceof Purpose.GivesNothing) {
      return true;
    }
    return method.getThrownTypes().isEmpty()
        && Mirrors.className(method.getReturnType()).equals(type.names().option().canonicalName());
  }

  private static boolean match(
      Map<String, Purpose> expected, TypeElement owner, Map<ExecutableElement, Purpose> purposes) {
    int found = 0;
    for (ExecutableElement method : Mirrors.methodsOf(owner)) {
      Purpose purpose = expected.get(ExpectedMethods.keyOf(method));
      if (purpose != null) {
        purposes.put(method, purpose);
        found++;
      }
    }
    return found == expected.size();
  }

  /**
   * Whether the user's own builder, which is the result of a chained method, overrides the method.
   */
  private static boolean isOverridden(ExecutableElement method, Elements elements) {
    TypeElement own = Mirrors.classOf(method.getReturnType());
    return own != null
        && !Mirrors.is(method, Modifier.STATIC)
        && Mirrors.lineage(own).stream()
            .takeWhile(each -> !each.equals(method.getEnclosingElement()))
            .flatMap(each -> Mirrors.methodsOf(each).stream())
            .anyMatch(each -> elements.overrides(each, method, own));
  }
}
