package dev.optgen.processor.read.origin;

import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.read.diagnostic.Finding;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of reading one origin.
 *
 * @param type the model, unless there are errors or something is missing
 * @param waiting whether a later round may bring what is missing
 * @param needs the origins whose options classes the generated code mentions
 * @param groupTypes for each option that may be a nested group, its class
 * @param thrown the checked exceptions of the user's own constructor and defaults
 */
public record OriginReading(
    Origin origin,
    @Nullable OptionsType type,
    List<Finding> findings,
    boolean waiting,
    Set<Origin> needs,
    Map<String, TypeElement> groupTypes,
    List<TypeMirror> thrown) {

  public static OriginReading failed(Origin origin, Finding finding) {
    return new OriginReading(origin, null, List.of(finding), false, Set.of(), Map.of(), List.of());
  }

  /** The model of a reading that is known to have one. */
  public OptionsType model() {
    return Objects.requireNonNull(type);
  }

  /** Whether text sources reach into a group of this type. */
  public boolean hasKeys() {
    return type != null && type.text() && type.required().isEmpty();
  }

  /**
   * This reading without its model, since an options class that it needs cannot be generated yet.
   */
  public OriginReading blockedBy(OriginReading needed) {
    return new OriginReading(origin, null, findings, needed.waiting, needs, groupTypes, thrown);
  }
}
