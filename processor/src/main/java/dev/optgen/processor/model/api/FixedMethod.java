package dev.optgen.processor.model.api;

import dev.optgen.processor.model.Creation;
import dev.optgen.processor.model.OptionsType;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A static method of the options class whose name does not come from the user. */
public enum FixedMethod {
  ALL_OF("allOf", Feature.ALWAYS),
  FLATTEN("flatten", Feature.ALWAYS),
  DESCRIBE("describe", Feature.READABLE),
  BUILDER("builder", Feature.BUILDER),
  COPY_OF("copyOf", Feature.COPY),
  OPTIONS_OF("optionsOf", Feature.COPY),
  FROM_MAP("fromMap", Feature.TEXT),
  FROM_PROPERTIES("fromProperties", Feature.TEXT),
  FROM_ENV("fromEnv", Feature.TEXT),
  FROM_ARGS("fromArgs", Feature.TEXT),
  TO_MAP("toMap", Feature.TEXT),
  HELP("help", Feature.TEXT),
  FROM_INPUT("fromInput", Feature.TEXT),
  EXPLAIN("explain", Feature.TEXT),
  SCHEMA("schema", Feature.TEXT);

  /** The feature that a type needs in order to get a method. */
  public enum Feature {
    ALWAYS,
    /** The annotation stands on the type that is built, so its values can be read. */
    READABLE,
    BUILDER,
    COPY,
    TEXT
  }

  private final String identifier;
  private final Feature feature;

  FixedMethod(String identifier, Feature feature) {
    this.identifier = identifier;
    this.feature = feature;
  }

  /** The methods of a type that has these features. */
  public static List<FixedMethod> of(Predicate<Feature> has) {
    return Stream.of(values()).filter(each -> has.test(each.feature)).toList();
  }

  public String identifier() {
    return identifier;
  }

  /**
   * Whether a factory must not have this name. The methods that came after release 0.1.0 reserve no
   * name, since valid types may already use it.
   */
  public boolean isReserved() {
    return compareTo(FROM_INPUT) < 0;
  }

  public boolean isIn(OptionsType type) {
    return switch (feature) {
      case ALWAYS -> true;
      case READABLE ->
          !type.isShared()
              && !(type.creation() instanceof Creation.Arguments arguments
                  && !arguments.isRecord());
      case BUILDER -> type.builder() != null;
      case COPY -> type.copy();
      case TEXT -> type.text();
    };
  }
}
