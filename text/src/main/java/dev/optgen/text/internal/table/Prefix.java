package dev.optgen.text.internal.table;

import dev.optgen.text.internal.support.Blanks;
import dev.optgen.text.internal.support.KeySpelling;
import org.jspecify.annotations.Nullable;

/** What the keys or variables of one program start with. It matches as loosely as keys do. */
public record Prefix(String folded, char separator) {
  public static Prefix ofKeys(String prefix) {
    String folded = KeySpelling.fold(prefix);
    return new Prefix(
        folded.endsWith(".") ? folded.substring(0, folded.length() - 1) : folded, '.');
  }

  public static Prefix ofVariables(String prefix) {
    return new Prefix(KeySpelling.flatten(prefix), '_');
  }

  /** Whether a key is the prefix or a first part of it, as {@code app} is for {@code app.db}. */
  public boolean startsWith(String key) {
    return (folded + separator).startsWith(KeySpelling.fold(Blanks.strip(key)) + separator);
  }

  public boolean isEmpty() {
    return folded.isEmpty();
  }

  /** Returns the name without the prefix and the blanks around it, or null if it is outside. */
  public @Nullable String removeFrom(String spelling) {
    String name = Blanks.strip(spelling);
    if (folded.isEmpty()) {
      return name;
    }
    int at = 0;
    for (int matched = 0; matched < folded.length(); ) {
      if (at == name.length()) {
        return null;
      }
      int c = name.codePointAt(at);
      at += Character.charCount(c);
      if (c == '-' || c == '_' || (c == '.' && separator == '_')) {
        continue;
      }
      int expected = folded.codePointAt(matched);
      if (Character.toLowerCase(c) != expected) {
        return null;
      }
      matched += Character.charCount(expected);
    }
    return at < name.length() && name.charAt(at) == separator ? name.substring(at + 1) : null;
  }
}
