package dev.optgen.processor.model;

import dev.optgen.text.internal.building.MissingHints;
import dev.optgen.text.internal.support.KeySpelling;
import java.util.Objects;

/**
 * The words of problems, which generated code and the check of calls share.
 *
 * <p>A <em>subject</em> is what a message starts with: nothing, or words that end in a blank.
 */
public final class ProblemTexts {
  public static final String NULL = "must not be null";
  public static final String REPEATED = "is given more than once";
  public static final String SECRET_GROUP =
      "is not valid; the reason is left out, as the value is secret";
  public static final String SECRET_COMPLAINT =
      "is not valid; the reason is left out, as it may show a secret";

  /** Stands between a rule and the value that breaks it. */
  public static final String GOT = ", got ";

  private ProblemTexts() {}

  public static String nullValue(Value value, String subject) {
    return Objects.requireNonNullElse(value.nullMessage(), subject + NULL);
  }

  public static String nullPart(Value part, Shape.Part place, String subject) {
    return Objects.requireNonNullElse(
        part.nullMessage(), subject + "must not contain a null " + place.noun());
  }

  public static String absent(Value content, String subject) {
    return Objects.requireNonNullElse(content.nullMessage(), subject + "must be present");
  }

  /**
   * The subject for a message about the parts of a value, such as "each key ". The content of an
   * {@code Optional} has none of its own.
   */
  public static String each(Shape.Part place, String subject) {
    return place == Shape.Part.CONTENT ? subject : subject + "each " + place.noun() + " ";
  }

  public static String conflict(String other) {
    return "conflicts with " + other + ", which is also given";
  }

  public static String unmet(String other) {
    return "requires " + other + ", which is not given";
  }

  /** For a required value that a builder was not given. */
  public static String unset(String setter) {
    return "is required; give it by calling " + setter;
  }

  /**
   * The message for an option that must be given and is not. If the call has text sources, the run
   * time replaces the flag in it with their keys or variables.
   */
  public static String missing(OptionsType type, ValueSetting setting) {
    String start = MissingHints.NULL + setting.info().factory();
    String flag = KeySpelling.flag(setting.name());
    if (setting.key() != null && !setting.key().isNested()) {
      return start + ", or with the flag " + flag;
    }
    return type.text() && setting.isGroupWithKeys()
        ? start + ", or with the flags " + flag + ".*"
        : start;
  }
}
