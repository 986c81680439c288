package dev.optgen.processor.write.option;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.MethodSpec;
import dev.optgen.processor.model.ApiStatus;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.Javadoc;
import java.util.Optional;

/** Carries a member's API status over to what is generated for it. */
public final class StatusMarks {
  private StatusMarks() {}

  /** Ends the comment with the status's tags, and gives the method that and the annotations. */
  public static MethodSpec.Builder addTo(MethodSpec.Builder method, Javadoc doc, ApiStatus status) {
    if (!status.since().isEmpty()) {
      doc.tag("@since " + Javadoc.inline(status.since(), ""));
    }
    deprecate(doc, status).ifPresent(method::addAnnotation);
    return method.addAnnotations(status.annotations()).addJavadoc("$L", doc);
  }

  /** Adds the tag to the comment, and gives the annotation, if the setting is deprecated. */
  static Optional<AnnotationSpec> deprecate(Javadoc doc, ApiStatus status) {
    ApiStatus.Deprecation deprecation = status.deprecation();
    if (deprecation == null) {
      return Optional.empty();
    }
    doc.tag("@deprecated " + Javadoc.inline(deprecation.reason(), "This option is deprecated."));
    AnnotationSpec.Builder annotation = AnnotationSpec.builder(Deprecated.class);
    if (!deprecation.since().isEmpty()) {
      annotation.addMember("since", Code.text(deprecation.since()));
    }
    if (deprecation.forRemoval()) {
      annotation.addMember("forRemoval", "true");
    }
    return Optional.of(annotation.build());
  }
}
