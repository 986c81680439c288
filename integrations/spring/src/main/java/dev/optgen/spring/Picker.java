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
record Picker(Texts texts) {
  /** What the sources hold for a group, by key, with the keys that it does not have. */
  Map<String, Object> members(Outline group, ConfigurationPropertyName name, Sources sources) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (Outline member : group.members()) {
      for (String key : winningKeys(member, name, sources)) {
        Object value = pick(member, Names.of(name, key), sources);
        if (value != null) {
          values.put(key, value);
        }
      }
    }
    UnknownKeys.in(group, name, sources).forEach(values::putIfAbsent);
    return values;
  }

  /** Of several keys for one value or list, those in the strongest source that has any. */
  private static List<String> winningKeys(
      Outline member, ConfigurationPropertyName group, Sources sources) {
    if (member.keys().size() > 1 && (member.kind() == Kind.VALUE || member.kind() == Kind.LIST)) {
      for (Sources source : sources.oneByOne()) {
        List<String> keys =
            member.keys().stream()
                .filter(key -> has(source, member, Names.of(group, key)))
                .toList();
        if (!keys.isEmpty()) {
          return keys;
        }
      }
    }
    return member.keys();
  }

  private static boolean has(Sources source, Outline member, ConfigurationPropertyName name) {
    return source.property(name) != null
        || (member.kind() == Kind.LIST && !source.namesUnder(name).isEmpty());
  }

  private @Nullable Object pick(Outline outline, ConfigurationPropertyName name, Sources sources) {
    return switch (outline.kind()) {
      case VALUE -> text(name, sources);
      case LIST -> list(outline.element(), name, sources);
      case MAP, GROUP -> nested(outline, name, sources);
    };
  }

  private @Nullable Placed text(ConfigurationPropertyName name, Sources sources) {
    ConfigurationProperty property = sources.property(name);
    return property == null ? null : texts.of(property);
  }

  private @Nullable Object nested(
      Outline outline, ConfigurationPropertyName name, Sources sources) {
    Sources inside = sources.under(name);
    if (inside != null) {
      Map<String, Object> values =
          outline.kind() == Kind.MAP
              ? entries(outline.element(), name, inside)
              : members(outline, name, inside);
      if (!values.isEmpty()) {
        return values;
      }
    }
    return orEmpty(text(name, sources), Map.of());
  }

  private Map<String, Object> entries(
      Outline element, ConfigurationPropertyName map, Sources sources) {
    Map<String, Object> entries = new LinkedHashMap<>();
    for (ConfigurationPropertyName name : sources.namesUnder(map)) {
      ConfigurationPropertyName entry =
          name.chop(endOfEntry(element, name, map.getNumberOfElements()));
      entries.computeIfAbsent(Names.below(map, entry), key -> pick(element, entry, sources));
    }
    return entries;
  }

  /** An entry's key may have dots, unless keys of a group or of another map follow it. */
  private static int endOfEntry(Outline element, ConfigurationPropertyName name, int start) {
    int end = start + 1;
    while (end < name.getNumberOfElements()
        && (element.kind() == Kind.VALUE
            || (element.kind() == Kind.LIST && !name.isNumericIndex(end)))) {
      end++;
    }
    return end;
  }

  private @Nullable Object list(Outline element, ConfigurationPropertyName name, Sources sources) {
    for (Sources source : sources.oneByOne()) {
      Placed whole = text(name, source);
      Object list = whole == null ? items(element, name, source) : orEmpty(whole, List.of());
      if (list != null) {
        return list;
      }
    }
    return null;
  }

  private @Nullable Object items(Outline element, ConfigurationPropertyName list, Sources source) {
    Sources inside = source.under(list);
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
      if (name.isNumericIndex(index)
          && !isBelow(name.getElement(index, Form.UNIFORM), items.size())) {
        return Placed.fault(
            Texts.placeOf(source.property(name)),
            "has no element " + items.size() + "; one source must give all elements of a list");
      }
    }
    return items.isEmpty() ? null : items;
  }

  private static boolean isBelow(String digits, int size) {
    return new BigInteger(digits).compareTo(BigInteger.valueOf(size)) < 0;
  }

  /** Spring makes an empty text of {@code []} and <code>{}</code> in YAML. */
  private static @Nullable Placed orEmpty(@Nullable Placed text, Object empty) {
    return text != null && "".equals(text.value()) ? new Placed(empty, text.place()) : text;
  }
}
