package dev.optgen.processor.write.unit;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.Surroundings;
import java.util.List;

/** JSpecify's annotations, which generated code has only where the user's code is null-marked. */
public record NullMarks(Surroundings.NullMarking marking) {
  private static final String PACKAGE = "org.jspecify.annotations";

  public static NullMarks of(OptionsType type) {
    return new NullMarks(type.surroundings().nullMarking());
  }

  /**
   * {@code @NullMarked} for the options class, if it stands on the user's type and not on its
   * package.
   */
  public List<AnnotationSpec> onOptionsClass() {
    return marking == Surroundings.NullMarking.OWN ? named("NullMarked") : List.of();
  }

  /**
   * {@code @NullUnmarked}, for private code that handles values before their null rule has been
   * checked.
   */
  public List<AnnotationSpec> unmarked() {
    return marking == Surroundings.NullMarking.NONE ? List.of() : named("NullUnmarked");
  }

  /**
   * The type with {@code @Nullable}, if the code is null-marked. It must have no annotation yet.
   */
  public TypeName nullable(TypeName type) {
    return marking == Surroundings.NullMarking.NONE || type.isPrimitive()
        ? type
        : type.annotated(named("Nullable"));
  }

  private static List<AnnotationSpec> named(String annotation) {
    return List.of(AnnotationSpec.builder(ClassName.get(PACKAGE, annotation)).build());
  }
}
