package dev.optgen.processor.write.option;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.MethodSpec;
import dev.optgen.processor.model.ApiStatus;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.Javadoc;

/** Carries a member's API status over to what is generated for it. */
public final class StatusMarks {
  private StatusMarks() {}

  /** Ends the method's comment with the status's tags, and gives it the annotations. */
  public static MethodSpec.Builder addTo(MethodSpec.Builder method, ApiStatus status) {
    if (!status.since().isEmpty()) {
      method.addJavadoc(Javadoc.blockTag("@since " + Javadoc.inline(status.since(), "")));
    }
    ApiStatus.Deprecation deprecation = status.deprecation();
    if (deprecation != null) {
      method.addJavadoc(Javadoc.blockTag(tag(deprecation))).addAnnotation(annotation(deprecation));
    }
    return method.addAnnotations(status.annotations());
  }

  /** The tag {@code @deprecated}. */
  static String tag(ApiStatus.Deprecation deprecation) {
    return "@deprecated " + Javadoc.inline(deprecation.reason(), "This option is deprecated.");
  }

  static AnnotationSpec annotation(ApiStatus.Deprecation deprecation) {
    AnnotationSpec.Builder annotation = AnnotationSpec.builder(Deprecated.class);
    if (!deprecation.since().isEmpty()) {
      annotation.addMember("since", Code.text(deprecation.since()));
    }
    if (deprecation.forRemoval()) {
      annotation.addMember("forRemoval", "true");
    }
    return annotation.build();
  }
}
