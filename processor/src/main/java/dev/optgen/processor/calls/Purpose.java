package dev.optgen.processor.calls;

import dev.optgen.processor.model.Setting;
import dev.optgen.processor.model.ValueSetting;

/** What a generated method does with its arguments. */
sealed interface Purpose {
  /**
   * A factory, or the builder's method for one or for a required value.
   *
   * @param makesOption whether it is a factory, whose result is all that it does
   */
  record Gives(Setting setting, Form form, boolean makesOption) implements Purpose {
    /** Whether it is an adder or a layer of a group, which may repeat. */
    boolean addsToValue() {
      return form == Form.ADDITION || (form == Form.GROUP && ((ValueSetting) setting).isLayered());
    }
  }

  /** The factory {@code none()} of a family. */
  record GivesNothing() implements Purpose {}

  /** The ways to give a setting. */
  enum Form {
    VALUE,
    TRUE,
    FALSE,
    ADDITION,
    GROUP,
    METHOD
  }

  /** A method whose last parameter takes options. */
  enum Takes implements Purpose {
    /** The constructor, which takes the required values first. */
    CONSTRUCTOR,
    /** {@code copyOf}, whose base may hold any value already. */
    COPY,
    /** {@code allOf} and the builder's {@code with}, whose options are joined by others. */
    SOME
  }

  /** Any other method, such as a text source. */
  record Other() implements Purpose {}
}
