package dev.optgen.text.internal.expand;

import dev.optgen.text.internal.support.Blanks;
import dev.optgen.text.internal.support.KeySpelling;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The keys of an input that its placeholders refer to, inside its prefix or not. */
public final class OwnKeys {
  /**
   * A key.
   *
   * @param text null for a value that is no text or cannot be read
   * @param line where it stands, if its placeholders see only earlier lines; else 0
   */
  public record Entry(String key, @Nullable String text, int line) {
    public Entry {
      key = Blanks.strip(key);
    }

    public Entry(String key, @Nullable String text) {
      this(key, text, 0);
    }
  }

  /** All the entries of an input. Each pass reads them again, so that few stay in memory. */
  public interface Entries {
    void forEach(Consumer<Entry> action);

    /** Whether an entry holds a secret, though looking up its key finds none. */
    default boolean isIndirectSecret(String key) {
      return false;
    }
  }

  private final Map<String, NavigableMap<Integer, Entry>> exact = new HashMap<>();
  private final Map<String, Entry> flattened = new HashMap<>();

  /**
   * Gathers the keys. As for other readers of such files, the last of one name counts.
   *
   * @param anySpelling whether names match as loosely as keys do; those of variables do not
   */
  public OwnKeys(Entries entries, boolean anySpelling) {
    Set<String> mentioned = new HashSet<>();
    entries.forEach(entry -> addNamesIn(entry.text(), mentioned));
    entries.forEach(
        entry -> {
          String spelling = KeySpelling.flatten(entry.key());
          if (mentioned.contains(spelling)) {
            exact.computeIfAbsent(entry.key(), unused -> new TreeMap<>()).put(entry.line(), entry);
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

  /**
   * Finds the entry that a placeholder names. A name in capitals means a variable, so it finds only
   * a key of exactly that spelling.
   *
   * @param before the line that the key must come before, or 0 if that does not matter
   */
  public @Nullable Entry named(String name, int before) {
    Map.Entry<Integer, Entry> last =
        exact
            .getOrDefault(name, Collections.emptyNavigableMap())
            .lowerEntry(before == 0 ? Integer.MAX_VALUE : before);
    Entry entry = last == null ? null : last.getValue();
    return entry != null || name.equals(name.toUpperCase(Locale.ROOT))
        ? entry
        : flattened.get(KeySpelling.flatten(name));
  }
}
