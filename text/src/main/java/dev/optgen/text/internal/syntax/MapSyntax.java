package dev.optgen.text.internal.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A map {@code M}, {@code k=v, k2=v2}. An entry is divided at its first {@code =} that is not
 * escaped.
 */
public record MapSyntax<M>(Syntax<?> keys, Syntax<?> values, boolean sorted) implements Syntax<M> {
  /** Makes the unmodifiable value. The caller must not keep the map that it passes. */
  @SuppressWarnings("unchecked") // Form pairs the syntaxes with M.
  private M seal(Map<Object, Object> entries) {
    if (!sorted) {
      return (M) Collections.unmodifiableMap(entries);
    }
    SortedMap<Object, Object> map = new TreeMap<>(Sorting.comparatorOf(entries.keySet()));
    map.putAll(entries);
    return (M) Collections.unmodifiableSortedMap(map);
  }

  @Override
  public <P> Map<Object, P> newParts() {
    return sorted ? new TreeMap<>(Sorting::compare) : new LinkedHashMap<>();
  }

  @Override
  public String label() {
    return keys.label() + "=" + values.label() + ",...";
  }

  @Override
  public M read(String text) throws BadText {
    Map<Object, Object> map = newParts();
    CommaList items = new CommaList(text);
    while (items.hasNext()) {
      String keyText = items.nextKey();
      if (keyText == null) {
        throw new BadText("entries such as k=v, k2=v2").in("entry " + items.count() + " has no =");
      }
      Object key = readPart(keys, keyText, "key", items);
      if (map.put(key, readPart(values, items.next(), "value", items)) != null) {
        throw new BadText("each key once").in("entry " + items.count() + " repeats one");
      }
    }
    return seal(map);
  }

  private static <T> T readPart(Syntax<T> syntax, String text, String part, CommaList items)
      throws BadText {
    try {
      return syntax.read(text);
    } catch (BadText e) {
      throw e.in(part + " of entry " + items.count());
    }
  }

  @Override
  public @Nullable String write(Object map) {
    List<String> items = new ArrayList<>();
    Set<String> written = new HashSet<>();
    for (Map.Entry<?, ?> entry : ((Map<?, ?>) map).entrySet()) {
      String key = CommaList.write(keys, entry.getKey());
      String value = CommaList.write(values, entry.getValue());
      if (key == null || value == null || !written.add(key)) {
        return null;
      }
      items.add(key.replace("=", "\\=") + "=" + value);
    }
    return CommaList.join(items);
  }

  @Override
  public boolean isContainer() {
    return true;
  }

  @Override
  public M build(List<?> entries) {
    Map<Object, Object> map = newParts();
    for (Object each : entries) {
      Map.Entry<?, ?> entry = (Map.Entry<?, ?>) each;
      map.put(entry.getKey(), entry.getValue());
    }
    return seal(map);
  }

  @Override
  public boolean needsBackslashBefore(char c) {
    return c == ',' || keys.needsBackslashBefore(c) || values.needsBackslashBefore(c);
  }
}
