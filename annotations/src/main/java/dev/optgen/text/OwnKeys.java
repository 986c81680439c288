package dev.optgen.text;

import dev.optgen.text.internal.support.Blanks;
import dev.optgen.text.internal.support.KeySpelling;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The keys of an input that its placeholders refer to, inside its prefix or not. */
final class OwnKeys {
  /** A key, with null for a value that is no text or cannot be read. */
  record Entry(String key, @Nullable String text) {
    Entry {
      key = Blanks.strip(key);
    }
  }

  /** All the entries of an input. They are gone through anew each time, so that few are kept. */
  interface Entries {
    void forEach(Consumer<Entry> action);
  }

  private final Map<String, Entry> exact = new HashMap<>();
  private final Map<String, Entry> flattened = new HashMap<>();

  /**
   * Gathers the keys. As for other readers of such files, the last of one name counts.
   *
   * @param anySpelling whether names match as loosely as keys do; those of variables do not
   */
  OwnKeys(Entries entries, boolean anySpelling) {
    Set<String> mentioned = new HashSet<>();
    entries.forEach(entry -> addNamesIn(entry.text(), mentioned));
    entries.forEach(
        entry -> {
          String spelling = KeySpelling.flatten(entry.key());
          if (mentioned.contains(spelling)) {
            exact.put(entry.key(), entry);
            if (anySpelling) {
              flattened.put(spelling, entry);
            }
          }
        });
  }

  private static void addNamesIn(@Nullable String text, Set<String> names) {
    if (text == null) {
      return;
    }
    for (int start = text.indexOf("${"); start >= 0; start = text.indexOf("${", start + 2)) {
      int end = start + 2;
      while (end < text.length() && ":{}".indexOf(text.charAt(end)) < 0) {
        end++;
      }
      names.add(KeySpelling.flatten(Blanks.strip(text.substring(start + 2, end))));
    }
  }

  /** A name in capitals is that of a variable, and so stands for no key of another spelling. */
  @Nullable Entry named(String name) {
    Entry entry = exact.get(name);
    return entry != null || name.equals(name.toUpperCase(Locale.ROOT))
        ? entry
        : flattened.get(KeySpelling.flatten(name));
  }
}
