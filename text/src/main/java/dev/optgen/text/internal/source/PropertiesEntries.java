package dev.optgen.text.internal.source;

import dev.optgen.text.internal.reading.SourceReading;
import dev.optgen.text.internal.support.KeySpelling;
import dev.optgen.text.internal.table.KeyPath;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The entries of a {@link Properties} object, with those of its defaults. */
public final class PropertiesEntries {
  private PropertiesEntries() {}

  /**
   * What a key sets.
   *
   * @param part the path inside a list or map, or null for the whole
   */
  private record Meaning(String path, @Nullable String part) {}

  /** Takes the defaults that no entry overrides, in any spelling that sets the same thing. */
  public static Map<Object, Object> of(Properties properties, SourceReading<?> reading) {
    Map<Object, Object> entries = new HashMap<>(properties);
    Set<Meaning> overridden = new HashSet<>();
    Set<String> wholes = new HashSet<>();
    for (Object key : entries.keySet()) {
      if (key instanceof String name) {
        Meaning meaning = meaningOf(name, reading);
        overridden.add(meaning);
        overridden.add(new Meaning(meaning.path(), null));
        if (meaning.part() == null) {
          wholes.add(meaning.path());
        }
      }
    }
    for (Object each : namesWithDefaults(properties, reading)) {
      String name = (String) each;
      Meaning meaning = meaningOf(name, reading);
      if (!overridden.contains(meaning) && !wholes.contains(meaning.path())) {
        String value = properties.getProperty(name);
        // The class gives no access to a default of another type.
        entries.put(
            name,
            value != null ? value : new MapTree.Unreadable("has a default that is not a string"));
      }
    }
    return entries;
  }

  private static Meaning meaningOf(String key, SourceReading<?> reading) {
    String name = reading.prefix().removeFrom(key);
    KeyPath path = name == null ? null : reading.find(reading.root(), name);
    if (path == null) {
      return new Meaning("?" + KeySpelling.fold(key), null);
    }
    // The whole is the outermost container, if there is one.
    String exact = path.exactPath();
    int part = exact.indexOf('[');
    return part < 0
        ? new Meaning(exact, null)
        : new Meaning(exact.substring(0, part), exact.substring(part));
  }

  private static Collection<?> namesWithDefaults(Properties properties, SourceReading<?> reading) {
    try {
      return Collections.list(properties.propertyNames());
    } catch (ClassCastException e) {
      if (properties.keySet().stream().allMatch(String.class::isInstance)) {
        reading.problem("a key among the defaults of the properties is not a string");
      }
      return properties.stringPropertyNames();
    }
  }
}
