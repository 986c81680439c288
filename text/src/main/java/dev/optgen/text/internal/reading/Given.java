package dev.optgen.text.internal.reading;

import java.util.List;

/**
 * What a source holds for one key. Its origin says where: {@code variable APP_PORT}, {@code flag
 * --port}, {@code key port in app.properties, line 3}.
 */
public sealed interface Given {
  String origin();

  default boolean hasValue() {
    return true;
  }

  /**
   * Text.
   *
   * @param fromSecret whether a placeholder or an alias may have put a secret into it
   */
  record Text(String origin, String text, boolean fromSecret) implements Given {
    public Text(String origin, String text) {
      this(origin, text, false);
    }
  }

  /** Anything else that a parser of YAML or the like has made, such as a number. */
  record Parsed(String origin, Object value) implements Given {}

  /** The items of a list, which are not split any further. */
  record Items(String origin, List<Given> items) implements Given {}

  /** A nested map. Its entries are given one by one. */
  record NestedMap(String origin) implements Given {}

  /** What the source could not make a value of, with the whole message. */
  record Fault(String origin, String message) implements Given {}

  /** A second mention of a key, which is refused whatever its value is. */
  record Repeat(String origin) implements Given {
    @Override
    public boolean hasValue() {
      return false;
    }
  }
}
