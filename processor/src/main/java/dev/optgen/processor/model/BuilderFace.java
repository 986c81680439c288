package dev.optgen.processor.model;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The builder that stands beside the options.
 *
 * @param prefix what the names of its methods start with
 * @param own the user's subclass of it, if there is one
 * @param failFast whether its methods check what they are given
 * @param annotations those that a framework needs on the class
 * @param marks likewise for the setters, by option
 */
public record BuilderFace(
    String prefix,
    @Nullable ClassName own,
    boolean failFast,
    List<AnnotationSpec> annotations,
    Map<String, Marks> marks) {
  /** The simple name of the generated class. */
  public static final String CLASS = "Builder";

  /**
   * The annotations for one of an option's setters.
   *
   * @param onWrapper whether, for an {@code Optional}, that is the one that takes it whole
   */
  public record Marks(List<AnnotationSpec> annotations, boolean onWrapper) {}

  /** The method for an option or a required value. */
  public String setter(String option) {
    return prefix.isEmpty() ? option : prefix + GeneratedNames.capitalize(option);
  }

  /** The method that adds one element or entry. */
  public String adder(String singular) {
    return prefix.isEmpty() ? singular : "add" + GeneratedNames.capitalize(singular);
  }
}
