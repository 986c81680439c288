package dev.optgen.text.internal.output;

import dev.optgen.text.internal.support.Values;
import dev.optgen.text.internal.table.KeyPath;
import dev.optgen.text.internal.table.ReadValue;
import org.jspecify.annotations.Nullable;

/**
 * One key that options give, with its winning value.
 *
 * @param key the key that reads back
 * @param text null if the value has none
 * @param read the value, and where it came from
 */
record GivenKey(KeyPath path, String key, @Nullable String text, ReadValue read) {
  /** Whether the value is neither null nor an empty optional one. */
  boolean hasValue() {
    return Values.contentOf(read.value()) != null;
  }

  /** Whether {@code toMap} has it. */
  boolean isWritten() {
    return text != null && !path.secret() && !read.fromSecret();
  }
}
