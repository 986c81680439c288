package dev.optgen.processor.model;

import com.palantir.javapoet.AnnotationSpec;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Whether an option is deprecated, new or unstable. Its factories and builder methods say the same.
 *
 * @param since the text of the member's {@code @since} tag
 * @param annotations such as {@code @Beta}
 */
public record ApiStatus(
    @Nullable Deprecation deprecation, Doc since, List<AnnotationSpec> annotations) {
  /** The member's {@code @Deprecated} annotation and {@code @deprecated} tag. */
  public record Deprecation(String since, boolean forRemoval, Doc reason) {}
}
