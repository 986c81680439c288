package dev.optgen.spring;

import dev.optgen.text.Outline;
import dev.optgen.text.Outline.Kind;
import dev.optgen.text.Placed;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName.Form;

/** Walks the keys of an options class, and picks for each what Spring's binder would. */
record PropertyPicker(PropertyTexts texts) {
  /** How the key ends that names the file of a secret, in place of its value. */
  private static final String SECRET_FILE = ".file";

  /** Picks the values of a group, by key. It adds the unknown keys, for optgen to report. */
  Map<String, Object> members(Outline group, ConfigurationPropertyName name, SourceStack sources) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (Outline member : group.members()) {
      if (member.kind() == Kind.VALUE || member.kind() == Kind.LIST) {
        fromStrongestSource(member, name, sources)
            .forEach((key, value) -> put(values, key, member, value));
      } else {
        values.putAll(
            fromAllSources(member, name, sources.withoutKeysOfOthers(group, member, name)));
      }
    }
    UnknownKeys.in(group, name, sources).forEach(values::putIfAbsent);
    return values;
  }

  /**
   * Picks a value or list from the strongest source that has any of its keys. If that source has
   * several, all are returned, and optgen reports them.
   */
  private Map<String, Object> fromStrongestSource(
      Outline member, ConfigurationPropertyName group, SourceStack sources) {
    Map<String, Object> found = new LinkedHashMap<>();
    for (SourceStack source : sources.oneByOne()) {
      for (String key : member.keys()) {
        Object value = pick(member, PropertyNames.of(group, key), source);
        // One variable can match two keys, such as max-idle and max.idle.
        if (value != null && !found.containsValue(value)) {
          found.put(key, value);
        }
      }
      if (!found.isEmpty()) {
        break;
      }
    }
    return found;
  }

  /** Picks a map or group, each of whose parts comes from the strongest source, under any key. */
  private Map<String, Object> fromAllSources(
      Outline member, ConfigurationPropertyName group, SourceStack sources) {
    Map<String, Object> found = new LinkedHashMap<>();
    String own = member.keys().get(0);
    List<ConfigurationPropertyName> names = new ArrayList<>();
    for (String key : member.keys()) {
      if (key.endsWith(SECRET_FILE)) {
        put(found, key, member, pick(member, PropertyNames.of(group, key), sources));
      } else {
        names.add(PropertyNames.of(group, key));
      }
    }
    put(found, own, member, pick(member, names.get(0), sources.joining(names)));
    return found;
  }

  /** As in Spring's binder, an empty text that the option cannot take counts as not given. */
  private static void put(
      Map<String, Object> values, String key, Outline option, @Nullable Object value) {
    boolean empty = value instanceof Placed text && "".equals(text.value());
    if (value != null && (!empty || option.takes(""))) {
      values.putIfAbsent(key, value);
    }
  }

  private @Nullable Object pick(
      Outline outline, ConfigurationPropertyName name, SourceStack sources) {
    return switch (outline.kind()) {
      case VALUE -> text(name, sources);
      case LIST -> list(outline.element(), name, sources);
      case MAP, GROUP -> nested(outline, name, sources);
    };
  }

  private @Nullable Placed text(ConfigurationPropertyName name, SourceStack sources) {
    ConfigurationProperty property = sources.property(name);
    return property == null ? null : texts.of(property);
  }

  private @Nullable Object nested(
      Outline outline, ConfigurationPropertyName name, SourceStack sources) {
    SourceStack inside = sources.under(name);
    if (inside != null) {
      Map<String, Object> values =
          outline.kind() == Kind.MAP
              ? entries(outline, name, inside)
              : members(outline, name, inside);
      if (!values.isEmpty()) {
        return values;
      }
    }
    return orEmpty(text(name, sources), Map.of());
  }

  private Map<String, Object> entries(
      Outline map, ConfigurationPropertyName mapName, SourceStack sources) {
    Outline element = map.element();
    Map<String, Object> entries = new LinkedHashMap<>();
    for (ConfigurationPropertyName name : sources.namesUnder(mapName)) {
      ConfigurationPropertyName entry =
          name.chop(endOfEntry(element, name, mapName.getNumberOfElements()));
      String key = map.entryKey(PropertyNames.below(mapName, entry));
      if (!entries.containsKey(key)) {
        put(entries, key, element, pick(element, entry, sources));
      }
    }
    return entries;
  }

  /** Finds where an entry's key ends. It may have dots, unless the entry is a group or a map. */
  private static int endOfEntry(Outline element, ConfigurationPropertyName name, int start) {
    int end = start + 1;
    while (end < name.getNumberOfElements()
        && (element.kind() == Kind.VALUE
            || (element.kind() == Kind.LIST && !name.isNumericIndex(end)))) {
      end++;
    }
    return end;
  }

  /** Picks a list, which the strongest source that has any of it gives as a whole. */
  private @Nullable Object list(
      Outline element, ConfigurationPropertyName name, SourceStack sources) {
    for (SourceStack source : sources.oneByOne()) {
      Placed whole = text(name, source);
      Object list = whole == null ? items(element, name, source) : orEmpty(whole, List.of());
      if (list != null) {
        return list;
      }
    }
    return null;
  }

  private @Nullable Object items(
      Outline element, ConfigurationPropertyName list, SourceStack source) {
    SourceStack inside = source.under(list);
    if (inside == null) {
      return null;
    }
    List<Object> items = new ArrayList<>();
    Object item;
    while ((item = pick(element, list.append("[" + items.size() + "]"), inside)) != null) {
      items.add(item);
    }
    int index = list.getNumberOfElements();
    for (ConfigurationPropertyName name : source.namesUnder(list)) {
      if (PropertyNames.isIndex(name, index)
          && !isBelow(name.getElement(index, Form.UNIFORM), items.size())) {
        return Placed.fault(
            PropertyTexts.placeOf(source.property(name)),
            "has no element " + items.size() + "; one source must give all elements of a list");
      }
    }
    return items.isEmpty() ? null : items;
  }

  private static boolean isBelow(String digits, int size) {
    return new BigInteger(digits).compareTo(BigInteger.valueOf(size)) < 0;
  }

  /** Takes an empty text for an empty list or map, as Spring reads those of YAML as that text. */
  private static @Nullable Placed orEmpty(@Nullable Placed text, Object empty) {
    return text != null && "".equals(text.value()) ? new Placed(empty, text.place()) : text;
  }
}
