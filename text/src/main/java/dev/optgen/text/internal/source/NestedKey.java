package dev.optgen.text.internal.source;

import dev.optgen.text.internal.support.MessageText;
import dev.optgen.text.internal.support.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * The keys that lead to a value in nested maps, joined by dots, with indexes in brackets. It links
 * to the key above it, so that many values under one long key do not each hold a copy of that.
 *
 * @param step the last key with its dot, or the last index with its brackets
 */
record NestedKey(@Nullable NestedKey parent, String step, int length) {
  private static final int MAX_LENGTH = 1_000;

  static NestedKey of(String key) {
    return new NestedKey(null, key, key.length());
  }

  NestedKey entry(String name) throws Refusal {
    return new NestedKey(this, "." + name, length + 1 + name.length()).bounded();
  }

  /** The key of a list's item. Only one that holds further keys needs to be {@link #bounded}. */
  NestedKey item(int index) {
    String brackets = "[" + index + "]";
    return new NestedKey(this, brackets, length + brackets.length());
  }

  /** Returns this key, unless nesting has made it too long. */
  NestedKey bounded() throws Refusal {
    if (parent != null && length > MAX_LENGTH) {
      throw new Refusal(
          "nested maps make a key of more than "
              + MAX_LENGTH
              + " characters, under key "
              + MessageText.name(parent.from(0)));
    }
    return this;
  }

  /** The text of the key from an offset on. */
  String from(int start) {
    int ownStart = length - step.length();
    return parent == null || start >= ownStart
        ? step.substring(start - ownStart)
        : parent.from(start) + step;
  }
}
