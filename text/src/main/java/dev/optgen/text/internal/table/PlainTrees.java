package dev.optgen.text.internal.table;

import dev.optgen.text.internal.support.Values;
import dev.optgen.text.internal.syntax.Syntax;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Takes containers apart into trees, and puts them together again. */
public final class PlainTrees {
  private PlainTrees() {}

  /** The value of a tree that holds no group, with all the text that went into it. */
  public static ReadValue join(Syntax<?> syntax, Tree tree) {
    if (tree instanceof ReadValue read) {
      return read;
    }
    List<@Nullable Object> items = new ArrayList<>();
    List<List<String>> texts = new ArrayList<>();
    boolean fromSecret = false;
    for (Map.Entry<@Nullable Object, Tree> part : ((Tree.Parts) tree).parts().entrySet()) {
      ReadValue read = join(syntax.values(), part.getValue());
      items.add(item(syntax, part.getKey(), read.value()));
      for (List<String> text : read.texts()) {
        List<String> named = new ArrayList<>(text);
        named.add(0, String.valueOf(part.getKey()));
        texts.add(named);
      }
      fromSecret |= read.fromSecret();
    }
    return new ReadValue(syntax.build(items), texts, tree.origin(), fromSecret);
  }

  /**
   * Makes the item that {@link Syntax#build} takes for one element or entry. It may hold a null
   * that code gave, which the checks report later.
   */
  public static @Nullable Object item(
      Syntax<?> syntax, @Nullable Object key, @Nullable Object value) {
    return syntax.isMap() ? new AbstractMap.SimpleImmutableEntry<>(key, value) : value;
  }

  /**
   * Takes a container apart into a new map from its indexes or keys to its parts. That map compares
   * keys as the container does.
   */
  public static Map<@Nullable Object, Tree> partsOf(Tree tree) {
    if (tree instanceof Tree.Parts parts) {
      Map<@Nullable Object, Tree> copy = mapLike(parts.parts());
      copy.putAll(parts.parts());
      return copy;
    }
    ReadValue read = (ReadValue) tree;
    Object whole = Values.contentOf(read.value());
    Map<@Nullable Object, Tree> parts = mapLike(whole);
    Map<String, List<String>> texts = read.textsByKey();
    if (whole instanceof Map<?, ?> map) {
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        parts.put(
            entry.getKey(),
            read.forPart(entry.getValue(), texts.get(String.valueOf(entry.getKey()))));
      }
    } else if (whole != null) {
      for (Object element : Values.elementsOf(whole)) {
        parts.put(parts.size(), read.forPart(element, texts.get(String.valueOf(parts.size()))));
      }
    }
    return parts;
  }

  @SuppressWarnings("unchecked") // It gets keys of the model's own type.
  private static Map<@Nullable Object, Tree> mapLike(@Nullable Object model) {
    return model instanceof SortedMap<?, ?> sorted && sorted.comparator() != null
        ? new TreeMap<>((Comparator<Object>) sorted.comparator())
        : new LinkedHashMap<>();
  }

  /** A value that was read, with a new copy of each {@code EnumSet} in it, as those are mutable. */
  public static @Nullable Object unshared(Syntax<?> syntax, @Nullable Object value) {
    if (!syntax.holdsEnumSet() || Values.contentOf(value) == null) {
      return value;
    }
    List<@Nullable Object> items = new ArrayList<>();
    for (Map.Entry<@Nullable Object, Tree> part : partsOf(ReadValue.ofCode(value)).entrySet()) {
      Object inner = unshared(syntax.values(), ((ReadValue) part.getValue()).value());
      items.add(item(syntax, part.getKey(), inner));
    }
    return syntax.build(items);
  }

  /** The problem of a list whose indexes skip one. */
  public static String gap(int missing, String nextOrigin) {
    return "index "
        + missing
        + " is missing before "
        + nextOrigin
        + "; number the items from 0, without a gap";
  }

  /** The text of an index, or of an entry's key; null if it has none. */
  public static @Nullable String spell(Syntax<?> syntax, @Nullable Object key) {
    Syntax<?> keys = syntax.keys();
    return key == null ? null : keys == null ? key.toString() : keys.write(key);
  }
}
