package dev.optgen.text.internal.table;

import java.util.List;

/**
 * The call that made a source.
 *
 * @param text the call without any value, such as {@code fromEnv(APP)}
 * @param prefix what its keys or variables start with, as it was given
 * @param root the table of the outermost class
 * @param unknownVariables the first variables that have the prefix and name no option
 * @param blankKeys the origins of the first keys that have nothing after them
 */
public record SourceCall(
    String text,
    Naming naming,
    String prefix,
    Table<?> root,
    List<String> unknownVariables,
    List<String> blankKeys) {
  public static final String FROM_ARGS = "fromArgs(...)";

  /** How a source names an option. */
  public enum Naming {
    KEYS,
    FLAGS,
    /** The variables of {@code fromEnv}, which do not reach into containers. */
    PLAIN_VARIABLES,
    VARIABLES
  }
}
