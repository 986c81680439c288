package dev.optgen.text;

import dev.optgen.text.internal.support.MessageText;
import dev.optgen.text.internal.syntax.Container;
import dev.optgen.text.internal.syntax.Numbers;
import dev.optgen.text.internal.syntax.Syntax;
import dev.optgen.text.internal.syntax.TextKind;
import org.jspecify.annotations.Nullable;

/**
 * What a key, flag or variable sets.
 *
 * @param part the key of a map's entry or the index of an element, as spelt; null for the whole
 */
record KeyMatch(KeyPath path, @Nullable String part) {
  /** The syntax of the value that goes with the key. */
  Syntax<?> syntax() {
    Container<?> container = path.syntax().container();
    return part == null || container == null ? path.syntax() : container.values();
  }

  /** The key that matched, fit for a message. The keys of a secret map are part of the secret. */
  String shown(String key) {
    Container<?> container = path.syntax().container();
    if (part == null
        || !path.secret()
        || (container != null && !container.isMap() && Numbers.isDigits(part))) {
      return MessageText.plain(key);
    }
    int start = Math.max(0, key.lastIndexOf(part));
    return MessageText.plain(
        key.substring(0, start) + MessageText.SECRET + (key.startsWith("[", start - 1) ? "]" : ""));
  }

  boolean isSettable() {
    return path.member() instanceof Key<?, ?, ?>;
  }

  boolean isBoolean() {
    return syntax().kind() == TextKind.BOOLEAN;
  }

  boolean isWholeMap() {
    Container<?> container = syntax().container();
    return container != null && container.isMap();
  }
}
