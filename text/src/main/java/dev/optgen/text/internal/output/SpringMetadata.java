package dev.optgen.text.internal.output;

import dev.optgen.text.internal.support.KeySpelling;
import dev.optgen.text.internal.syntax.Syntax;
import dev.optgen.text.internal.table.Trait;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes Spring Boot's configuration metadata, with which an IDE completes properties. */
public final class SpringMetadata {
  private final String prefix;
  private final List<Object> groups = new ArrayList<>();
  private final List<Object> properties = new ArrayList<>();
  private final List<Object> hints = new ArrayList<>();

  private SpringMetadata(String prefix) {
    this.prefix = prefix;
  }

  public static String write(List<CatalogEntry> entries, String prefix) {
    SpringMetadata metadata = new SpringMetadata(KeySpelling.keyPrefix(prefix));
    if (!prefix.isEmpty()) {
      metadata.groups.add(
          Map.of("name", metadata.prefix.substring(0, metadata.prefix.length() - 1)));
    }
    metadata.addAll(entries);
    Map<String, Object> file = new LinkedHashMap<>();
    file.put("groups", metadata.groups);
    file.put("properties", metadata.properties);
    file.put("hints", metadata.hints);
    return Json.write(file);
  }

  /**
   * Adds each list or map as one property, since Spring's format cannot name the keys inside it.
   */
  private void addAll(List<CatalogEntry> entries) {
    for (CatalogEntry entry : entries) {
      Syntax<?> syntax = entry.path().syntax();
      Map<String, Object> item = new LinkedHashMap<>();
      item.put("name", prefix + entry.key());
      if (!syntax.isGroup()) {
        item.put("type", typeOf(syntax));
      }
      if (!entry.member().description().isEmpty()) {
        item.put("description", entry.member().description());
      }
      if (syntax.isGroup()) {
        groups.add(item);
        addAll(entry.children());
      } else {
        addProperty(entry, item);
      }
    }
  }

  private void addProperty(CatalogEntry entry, Map<String, Object> item) {
    Syntax<?> syntax = entry.path().syntax();
    Object defaultValue =
        entry.defaultText() == null ? null : Json.valueOf(syntax, entry.defaultValue());
    if (defaultValue != null && !(defaultValue instanceof Map<?, ?>)) {
      item.put("defaultValue", defaultValue);
    }
    if (entry.path().passes(Trait.DEPRECATED)) {
      item.put("deprecation", Map.of("level", "warning"));
    }
    properties.add(item);
    if (!syntax.choices().isEmpty()) {
      List<?> values = syntax.choices().stream().map(choice -> Map.of("value", choice)).toList();
      hints.add(new TreeMap<>(Map.of("name", prefix + entry.key(), "values", values)));
    }
  }

  private static String typeOf(Syntax<?> syntax) {
    if (!syntax.isContainer()) {
      // A size is a string here, or an editor would refuse 10MB as no number.
      Class<?> type =
          syntax.isGroup()
              ? Object.class
              : syntax.label().equals("size") ? String.class : syntax.type();
      return MethodType.methodType(type).wrap().returnType().getName();
    }
    Syntax<?> keys = syntax.keys();
    return keys == null
        ? (syntax.type() == List.class || syntax.type().isArray()
                ? "java.util.List<"
                : "java.util.Set<")
            + typeOf(syntax.values())
            + ">"
        : "java.util.Map<" + typeOf(keys) + "," + typeOf(syntax.values()) + ">";
  }
}
