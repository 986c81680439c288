package dev.optgen.text;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The value that a source gave for a key.
 *
 * @param texts each text that went into it, after its index or entry's key if it has one
 * @param fromSecret whether a placeholder may have put a secret into it
 */
record ReadValue(
    @Nullable Object value, List<List<String>> texts, String origin, boolean fromSecret) {
  boolean mayHoldSecret(SecretNames secrets) {
    return fromSecret
        || texts.stream()
            .anyMatch(
                each ->
                    each.stream().anyMatch(secrets::isJoinedTo)
                        || (each.size() > 1 && secrets.endsInSecret(each.get(0))));
  }
}
