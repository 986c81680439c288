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

/** The entries of a {@link Properties} object, with those of its defaults. */
public final class PropertiesEntries {
  private PropertiesEntries() {}

  /** Takes the defaults that no entry overrides, in any spelling that sets the same thing. */
  public static Map<Object, Object> of(Properties properties, SourceReading<?> reading) {
    Map<Object, Object> entries = new HashMap<>(properties);
    Set<String> given = new HashSet<>();
    Set<String> touched = new HashSet<>();
    for (Object key : entries.keySet()) {
      if (key instanceof String name) {
        String path = pathOf(name, reading);
        given.add(path);
        touched.add(wholeOf(path));
      }
    }
    for (Object each : namesWithDefaults(properties, reading)) {
      String name = (String) each;
      String path = pathOf(name, reading);
      // A whole list or map overrides its parts, and any part overrides the whole.
      if (!given.contains(path) && !given.contains(wholeOf(path)) && !touched.contains(path)) {
        String value = properties.getProperty(name);
        // The class gives no access to a default of another type.
        entries.put(
            name,
            value != null ? value : new MapTree.Unreadable("has a default that is not a string"));
      }
    }
    return entries;
  }

  /** The path that a key sets. For an unknown key, it is {@code ?} and the key. */
  private static String pathOf(String key, SourceReading<?> reading) {
    String name = reading.prefix().removeFrom(key);
    KeyPath path = name == null ? null : reading.find(reading.root(), name);
    return path == null ? "?" + KeySpelling.fold(key) : path.exactPath();
  }

  /** The outermost list or map on a path, or else the path itself. */
  private static String wholeOf(String path) {
    int part = path.startsWith("?") ? -1 : path.indexOf('[');
    return part < 0 ? path : path.substring(0, part);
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
