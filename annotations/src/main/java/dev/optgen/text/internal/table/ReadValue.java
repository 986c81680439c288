package dev.optgen.text.internal.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The value that a source gave for a key.
 *
 * @param texts each text that went into it, after the indexes and entries' keys that lead to it
 * @param fromSecret whether a placeholder may have put a secret into it
 */
public record ReadValue(
    @Nullable Object value, List<List<String>> texts, String origin, boolean fromSecret) {
  /** The origin of what no source gave. */
  public static final String CODE = "code";

  /** One of its parts, which has the same origin. */
  public ReadValue of(@Nullable Object part) {
    return new ReadValue(part, texts, origin, fromSecret);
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
