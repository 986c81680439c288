package dev.optgen.text.internal.source;

import dev.optgen.text.internal.reading.ParsedValues;
import dev.optgen.text.internal.reading.SourceReading;
import dev.optgen.text.internal.support.MessageText;
import dev.optgen.text.internal.support.Refusal;
import dev.optgen.text.internal.support.Values;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Copies nested maps and lists into a tree of bounded size, whose nodes know their whole keys. */
public final class MapTree {
  private static final int MAX_DEPTH = 64;

  /** A small file can hold one map billions of times, through the aliases of YAML. */
  private static final int MAX_REPEATED_ENTRIES = 20_000;

  /**
   * An entry of a map, whose value is not null, or an item of a list.
   *
   * @param place what follows the key in its origin
   * @param children the entries of a value that is a map, in its order; else null
   * @param items the items of a list that holds a map or list; else null
   * @param limitMessage the problem to report if an option reads this list, which is past a limit
   */
  record Node(
      NestedKey nestedKey,
      @Nullable Object value,
      String place,
      @Nullable List<Node> children,
      @Nullable List<Node> items,
      @Nullable String limitMessage) {
    Node(NestedKey key, @Nullable Object value, String place) {
      this(key, value, place, null, null, null);
    }

    /** The whole key. It is put together for each call. */
    String key() {
      return nestedKey.from(0);
    }

    boolean isBlank() {
      return value instanceof Blank;
    }
  }

  /** Stands for the value of an entry that cannot be read, whatever its option is. */
  public record Unreadable(String cause) {}

  /**
   * Stands for the value of a key that has nothing after it.
   *
   * @param cause why that is a problem if the key is that of a scalar, or null if it is none
   */
  public record Blank(@Nullable String cause) {}

  private final Set<Object> enclosing = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<String> badKeyTypes = new TreeSet<>();
  private int repeatedEntries;

  /**
   * A second tree with its own counts, for the contents of lists. A list that is past a limit then
   * does no harm unless an option reads it.
   */
  private @Nullable MapTree inLists;

  private MapTree() {}

  /**
   * The entries of the outermost map. Past a limit there are none, and that is reported.
   *
   * @param parent the key that the map stands under, or null
   */
  public static List<Node> of(Map<?, ?> map, @Nullable String parent, SourceReading<?> reading) {
    MapTree tree = new MapTree();
    try {
      List<Node> nodes =
          tree.entriesOf(
              map, parent == null ? null : NestedKey.of(parent), reading.settings().place(), 1);
      for (String type : tree.badKeyTypes) {
        reading.problem("a key must be a string, got " + type);
      }
      return nodes;
    } catch (Refusal e) {
      reading.problem(e.reason());
      return List.of();
    }
  }

  /** The value without its place, or null if there is none. */
  public static @Nullable Object plain(@Nullable Object value) {
    Object plain = value instanceof Located located ? located.value() : value;
    return plain instanceof Blank ? null : plain;
  }

  static String placeOf(@Nullable Object value, String otherwise) {
    return value instanceof Located located
        ? " in " + MessageText.inDetail(located.place())
        : otherwise;
  }

  public static @Nullable Collection<?> asList(@Nullable Object value) {
    return value instanceof Collection<?> || (value != null && value.getClass().isArray())
        ? Values.elementsOf(value)
        : null;
  }

  /** The items of a list, each with its own key and place, or null for any other value. */
  static @Nullable List<Node> itemsOf(Node node) {
    Collection<?> list = node.items() == null ? asList(node.value()) : null;
    if (list == null) {
      return node.items();
    }
    List<Node> items = new ArrayList<>();
    for (Object item : list) {
      items.add(
          new Node(node.nestedKey().item(items.size()), plain(item), placeOf(item, node.place())));
    }
    return items;
  }

  private List<Node> entriesOf(Map<?, ?> map, @Nullable NestedKey parent, String place, int depth)
      throws Refusal {
    enter(map, map.size(), parent == null ? NestedKey.of("") : parent, depth);
    List<Node> nodes = new ArrayList<>();
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      String name = entry.getKey() instanceof Boolean ? null : ParsedValues.textOf(entry.getKey());
      if (name == null) {
        String type =
            ParsedValues.typeOf(entry.getKey())
                + (entry.getKey() instanceof Boolean
                    ? "; quote it, as a parser makes NO into false"
                    : "");
        if (parent == null) {
          badKeyTypes.add(type);
        } else {
          nodes.add(
              new Node(
                  parent.entry("?"),
                  new Unreadable("must have a string for its last part, got " + type),
                  place));
        }
      } else if (plain(entry.getValue()) != null) {
        nodes.add(nodeOf(keyOf(parent, name), entry.getValue(), place, depth));
      } else if (entry.getValue() instanceof Located key && key.value() instanceof Blank blank) {
        nodes.add(new Node(keyOf(parent, name), blank, placeOf(key, place)));
      }
    }
    enclosing.remove(map);
    return nodes;
  }

  private static NestedKey keyOf(@Nullable NestedKey parent, String name) throws Refusal {
    return parent == null ? NestedKey.of(name) : parent.entry(name);
  }

  private Node nodeOf(NestedKey key, @Nullable Object given, String outerPlace, int depth)
      throws Refusal {
    Object value = plain(given);
    String place = placeOf(given, outerPlace);
    if (value instanceof Map<?, ?> map) {
      return new Node(key, value, place, entriesOf(map, key, place, depth + 1), null, null);
    }
    boolean primitives =
        value != null && value.getClass().isArray() && !(value instanceof Object[]);
    Collection<?> list = primitives ? null : asList(value);
    if (value == null || list == null) {
      return new Node(key, value, place);
    }
    if (inLists == this) {
      return new Node(key, value, place, null, open(value, list, key, place, depth + 1), null);
    }
    if (inLists == null) {
      inLists = new MapTree();
      inLists.inLists = inLists;
    }
    try {
      return inLists.nodeOf(key, given, outerPlace, depth);
    } catch (Refusal e) {
      inLists.enclosing.clear();
      return new Node(key, value, place, null, null, e.reason());
    }
  }

  /**
   * Makes the nodes of a list. A list of scalars is counted against the limits, but gets no nodes.
   */
  private @Nullable List<Node> open(
      Object value, Collection<?> list, NestedKey key, String place, int depth) throws Refusal {
    enter(value, list.size(), key, depth);
    List<Node> items = null;
    if (holdsMapOrList(list)) {
      items = new ArrayList<>();
      for (Object item : list) {
        items.add(nodeOf(key.item(items.size()).bounded(), item, place, depth));
      }
    }
    enclosing.remove(value);
    return items;
  }

  private static boolean holdsMapOrList(Collection<?> list) {
    for (Object item : list) {
      Object value = plain(item);
      if (value instanceof Map<?, ?>
          || value instanceof Collection<?>
          || value instanceof Object[]) {
        return true;
      }
    }
    return false;
  }

  private void enter(Object container, int size, NestedKey key, int depth) throws Refusal {
    if (!enclosing.add(container)) {
      throw new Refusal("the map contains itself, at key " + MessageText.name(key.from(0)));
    }
    if (depth > MAX_DEPTH) {
      throw new Refusal(
          "maps nest more than " + MAX_DEPTH + " deep, at key " + MessageText.name(key.from(0)));
    }
    int repeats = seen.add(container) ? 0 : size;
    repeatedEntries = Math.min(repeatedEntries + repeats, MAX_REPEATED_ENTRIES + 1);
    if (repeats > 0 && repeatedEntries > MAX_REPEATED_ENTRIES) {
      throw new Refusal(
          "maps that occur more than once repeat more than "
              + MAX_REPEATED_ENTRIES
              + " entries, at key "
              + MessageText.name(key.from(0)));
    }
  }
}
