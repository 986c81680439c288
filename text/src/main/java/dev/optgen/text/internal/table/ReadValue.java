package dev.optgen.text.internal.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A finished value, which a source gave for a key, or code did.
 *
 * @param texts a list for each text that went into the value: the indexes and keys that lead to the
 *     text, and then the text itself
 * @param fromSecret whether a placeholder or an alias may have put a secret into it
 */
public record ReadValue(
    @Nullable Object value, List<List<String>> texts, String origin, boolean fromSecret)
    implements Tree {
  /** The origin of a value that came from code, not from a source. */
  public static final String CODE = "code";

  private static final String DEFAULT = "the default";

  /** A default that only shows {@code toMap} which entries or elements sources find in place. */
  public static ReadValue ofDefault(@Nullable Object value) {
    return new ReadValue(value, List.of(), DEFAULT, false);
  }

  public boolean isDefault() {
    return origin.equals(DEFAULT);
  }

  public static ReadValue ofCode(@Nullable Object value) {
    return new ReadValue(value, List.of(), CODE, false);
  }

  /**
   * Makes the value for one element or entry. It keeps all texts of the whole unless it has its
   * own.
   */
  public ReadValue forPart(@Nullable Object part, @Nullable List<String> ownText) {
    return new ReadValue(part, ownText == null ? texts : List.of(ownText), origin, fromSecret);
  }

  /** The text of each entry or element that was given alone, by its key or index. */
  Map<String, List<String>> textsByKey() {
    Map<String, List<String>> byKey = new HashMap<>();
    for (List<String> text : texts) {
      if (text.size() == 2) {
        byKey.put(text.get(0), text);
      }
    }
    return byKey;
  }

  public boolean mayHoldSecret(SecretNames secrets) {
    return fromSecret
        || texts.stream()
            .anyMatch(
                each ->
                    each.stream().anyMatch(secrets::isJoinedTo)
                        || each.subList(0, each.size() - 1).stream()
                            .anyMatch(secrets::endsInSecret));
  }
}
