package dev.optgen.processor.model;

import com.palantir.javapoet.ClassName;
import org.jspecify.annotations.Nullable;

/**
 * The builder that stands beside the options.
 *
 * @param prefix what the names of its methods start with
 * @param own the user's subclass of it, if there is one
 * @param failFast whether its methods check what they are given
 * @param jackson what Jackson needs to read through it
 */
public record BuilderFace(
    String prefix, @Nullable ClassName own, boolean failFast, JacksonView jackson) {

  /** The simple name of the generated class. */
  public static final String CLASS = "Builder";

  /** The method for an option or a required value. */
  public String setter(String option) {
    return prefix.isEmpty() ? option : prefix + GeneratedNames.capitalize(option);
  }

  /** The method that adds one element or entry. */
  public String adder(String singular) {
    return prefix.isEmpty() ? singular : "add" + GeneratedNames.capitalize(singular);
  }
}
