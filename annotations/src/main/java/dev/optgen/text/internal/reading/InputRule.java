package dev.optgen.text.internal.reading;

/**
 * The rules that {@code fromInput} has and the short forms lack. Each would change what a released
 * program reads with {@code fromEnv}, {@code fromMap} or {@code fromProperties}.
 */
public enum InputRule {
  /** The empty text makes an optional or nullable path or URI empty. */
  EMPTY_LOCATION_IS_NONE,
  /** A variable gives an element, an entry of a merging map, or a key inside a container. */
  VARIABLE_GIVES_PART,
  /** A variable for an option without a text form is a problem. */
  VARIABLE_WITHOUT_FORM_IS_PROBLEM,
  /** It is a problem if a backslash joins a known key to the line of another program's entry. */
  SWALLOWED_KEY_IS_PROBLEM
}
