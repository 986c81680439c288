package dev.optgen.text;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Tables for tests that only read, and look at the values by their paths. */
final class NamedTables {
  static final Form<String> TEXT = Form.of(String.class);
  static final Form<Integer> NUMBER = Form.of(int.class);

  private record Named(String name, Object value) {}

  private record Nested(String name, Object source) {}

  private NamedTables() {}

  static Keys<Object> service() {
    Keys<Object> keys = Tables.empty();
    add(keys, "port", NUMBER);
    add(keys, "title", TEXT);
    add(keys, "debug", Form.of(boolean.class));
    add(keys, "dataDir", Form.of(Path.class));
    add(keys, "hosts", Form.listOf(TEXT));
    add(keys, "driver", Form.mapOf(TEXT, TEXT));
    add(keys, "driverPool", Form.mapOf(TEXT, NUMBER));
    add(keys, "driverName", TEXT);
    add(keys, "retention", Form.durationIn("h")).alias("retention", "log.keep.hours");
    add(keys, "token", TEXT, true);
    return addGroup(keys, "mainDb", NamedTables::database)
        .alias("mainDb", "sql")
        .requiredValue("id")
        .withoutText("clock", false);
  }

  static Keys<Object> database() {
    Keys<Object> keys = new Keys<>(Tables.TlsSource::new, List::of);
    add(keys, "maxSize", NUMBER);
    add(keys, "hints", Form.mapOf(TEXT, TEXT));
    return add(keys, "password", TEXT, true).withoutText("listener", false);
  }

  static Keys<Object> add(Keys<Object> keys, String name, Form<?> form) {
    return add(keys, name, form, false);
  }

  static Keys<Object> add(Keys<Object> keys, String name, Form<?> form, boolean secret) {
    return keys.key(
        name, form, Named.class, value -> new Named(name, value), Named::value, secret, "", "");
  }

  static Keys<Object> addGroup(Keys<Object> keys, String name, Supplier<Keys<Object>> group) {
    return keys.<Object>group(
        name,
        () -> group.get().fromArgs(),
        source -> new Nested(name, source),
        option -> null,
        Void.class,
        false,
        "");
  }

  /** The values of a source that must have no problems. */
  static Map<String, Object> values(Object holder) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (Object option : Tables.options(holder)) {
      if (option instanceof Nested group) {
        values(group.source())
            .forEach((path, value) -> values.put(group.name() + "." + path, value));
      } else if (option instanceof Named key) {
        values.put(key.name(), key.value());
      }
    }
    return values;
  }
}
