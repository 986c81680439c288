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
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A map {@code M}, {@code k=v, k2=v2}. An entry is divided at its first {@code =} that is not
 * escaped.
 *
 * @param seal makes the value from a map that nobody else has
 */
public record MapSyntax<K, V, M extends Map<K, V>>(
    Syntax<K> keys, Syntax<V> values, boolean sorted, Function<Map<K, V>, M> seal)
    implements Syntax<M> {
  public static <K, V> Syntax<Map<K, V>> inOrderOfText(Syntax<K> keys, Syntax<V> values) {
    return new MapSyntax<K, V, Map<K, V>>(keys, values, false, Collections::unmodifiableMap);
  }

  public static <K, V> Syntax<SortedMap<K, V>> inOrderOfKeys(Syntax<K> keys, Syntax<V> values) {
    return new MapSyntax<K, V, SortedMap<K, V>>(keys, values, true, MapSyntax::toSortedMap);
  }

  private static <K, V> SortedMap<K, V> toSortedMap(Map<K, V> entries) {
    SortedMap<K, V> map = new TreeMap<>(Sorting.comparatorOf(entries.keySet()));
    map.putAll(entries);
    return Collections.unmodifiableSortedMap(map);
  }

  private Map<K, V> newMap() {
    return sorted ? new TreeMap<>(Sorting::compare) : new LinkedHashMap<>();
  }

  @Override
  public String label() {
    return keys.label() + "=" + values.label() + ",...";
  }

  @Override
  public M read(String text) throws BadText {
    Map<K, V> map = newMap();
    CommaList items = new CommaList(text);
    while (items.hasNext()) {
      String keyText = items.nextKey();
      if (keyText == null) {
        throw new BadText("entries such as k=v, k2=v2").in("entry " + items.count() + " has no =");
      }
      K key = readPart(keys, keyText, "key", items);
      if (map.put(key, readPart(values, items.next(), "value", items)) != null) {
        throw new BadText("each key once").in("entry " + items.count() + " repeats one");
      }
    }
    return seal.apply(map);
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

  /** The last blank may be escaped, and reading drops the others anyway. */
  @Override
  public String trim(CharSequence text) {
    return text.toString();
  }

  @Override
  public M merge(List<M> maps) {
    Map<K, V> merged = newMap();
    maps.forEach(merged::putAll);
    return seal.apply(merged);
  }

  @Override
  public Container<M> container() {
    return new Container<>(keys, values, sorted, this::ofEntries);
  }

  @SuppressWarnings("unchecked") // The entries come from the container's own syntaxes.
  private M ofEntries(List<?> entries) {
    Map<K, V> map = newMap();
    ((List<Map.Entry<K, V>>) entries).forEach(entry -> map.put(entry.getKey(), entry.getValue()));
    return seal.apply(map);
  }

  @Override
  public boolean needsBackslashBefore(char c) {
    return c == ',' || keys.needsBackslashBefore(c) || values.needsBackslashBefore(c);
  }
}
