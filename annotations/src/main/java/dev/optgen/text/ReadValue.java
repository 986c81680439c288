package dev.optgen.text;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The value that a source gave for a key.
 *
 * @param texts each text that went into it, after its index or entry's key if it has one
 * @param fromSecret whether a placeholder, or an entry that is named like a secret, may have put
 *     one in
 */
record ReadValue(
    @Nullable Object value, List<List<String>> texts, String origin, boolean fromSecret) {}
