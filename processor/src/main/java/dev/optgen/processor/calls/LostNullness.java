package dev.optgen.processor.calls;

import com.palantir.javapoet.ClassName;
import dev.optgen.processor.read.facts.Declarations;
import dev.optgen.processor.read.facts.FactSheet;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.origin.Candidates;
import dev.optgen.processor.read.origin.Compilation;
import dev.optgen.processor.read.origin.Origin;
import javax.lang.model.element.TypeElement;

/**
 * Tells whether the plug-in may have missed a {@code @Nullable}, and so must not refuse a null.
 * Class files lack annotations with source retention, and before JDK 22 javac shows none of their
 * type annotations. Facts classes make up for that, unless they or the annotations' own classes are
 * missing.
 */
final class LostNullness {

  private LostNullness() {}

  static boolean isPossible(Origin origin, TypeElement optionsClass, Compilation compilation) {

    Declarations declarations = compilation.declarations();
    return Candidates.of(origin, compilation).stream()
        .map(candidate -> candidate.owner().type())
        .distinct()
        .anyMatch(
            type ->
                declarations.hasFacts(type)
                    ? !declarations.missingAnnotations(type).isEmpty()
                        || declarations.losesNullable(type)
                    : !type.equals(origin.owner()) || names(optionsClass, FactSheet.classOf(type)));
  }

  /**
   * Whether the options class names this facts class, as it does if there was anything to record.
   */
  private static boolean names(TypeElement optionsClass, ClassName factsClass) {
    return Attributes.of(optionsClass, Attributes.GENERATED).list("reads", Object.class).stream()
        .anyMatch(each -> each.toString().equals(factsClass.canonicalName()));
  }
}
