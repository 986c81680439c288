package dev.optgen.processor.model;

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

  public static final String OR_FLAG = ", or with the flag ";

  /** The same for a group that text reaches into. Its flag and {@link #ANY_KEY} follow. */
  public static final String OR_GROUP_FLAGS = ", or with the flags ";

  public static final String ANY_KEY = ".*";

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

  /** The subject for the parts of another. The content of an {@code Optional} goes unnamed. */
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

  /** For an option that must be given and is not. Its flag may follow. */
  public static String missing(ValueSetting setting) {
    return NULL + "; give it by calling " + setting.info().factory();
  }
}
