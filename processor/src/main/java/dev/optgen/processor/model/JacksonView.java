package dev.optgen.processor.model;

import com.palantir.javapoet.AnnotationSpec;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a builder needs so that Jackson reads through it as it would read into a record.
 *
 * @param annotations those for the class of the builder
 * @param marks the annotations for the builder's public methods, by the setting that they give
 * @param inlets private members that only Jackson uses, where a public method will not do
 */
public record JacksonView(
    List<AnnotationSpec> annotations, Map<Setting, Marks> marks, List<Inlet> inlets) {
  /** For a builder that Jackson does not use. */
  public static final JacksonView NONE = new JacksonView(List.of(), Map.of(), List.of());

  /** The annotations for some of the builder's methods for one setting. */
  public record Marks(List<AnnotationSpec> annotations, Place place) {}

  /** Which methods of a setting get annotations. */
  public enum Place {
    /** The setter that takes the value, or the content of an {@code Optional}. */
    SETTER,
    /** The setter that takes the value, an {@code Optional} as a whole. */
    WHOLE_SETTER,
    /** Every method, with overloads and adders. */
    ALL
  }

  /**
   * A private member of the builder.
   *
   * @param setting the value that it gives, which only {@link Kind#DISCARDS} lacks
   */
  public record Inlet(
      Kind kind, String name, List<AnnotationSpec> annotations, @Nullable ValueSetting setting) {}

  /** What an inlet does. */
  public enum Kind {
    /** A method that passes its argument to the setter. */
    FORWARDS,
    /** A method that takes the content of an optional value, or null, and passes it on wrapped. */
    WRAPS,
    /** A method that accepts a key and does nothing. */
    DISCARDS,
    /** A map that collects the unknown keys, which {@code build} passes to the setter. */
    COLLECTS
  }
}
