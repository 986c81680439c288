package dev.optgen.text;

import dev.optgen.text.internal.support.MessageText;
import dev.optgen.text.internal.support.Refusal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Copies nested maps into a tree of bounded size, whose nodes know their dotted keys. */
final class MapTree {
  private static final int MAX_DEPTH = 64;
  private static final int MAX_NESTED_KEY_LENGTH = 1_000;

  /** A small file can hold one map billions of times, through the aliases of YAML. */
  private static final int MAX_REPEATED_ENTRIES = 20_000;

  /**
   * An entry whose value is not null.
   *
   * @param key the keys that lead to it, joined by dots
   * @param children the entries of a value that is a map, in its order; else null
   */
  record Node(String key, Object value, @Nullable List<Node> children) {}

  /** Stands for the value of an entry that cannot be read, whatever its option is. */
  record Unreadable(String cause) {}

  private final Set<Map<?, ?>> enclosing = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Map<?, ?>> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<String> badKeyTypes = new TreeSet<>();
  private int repeatedEntries;

  private MapTree() {}

  /** The entries of the outermost map. Past a limit there are none, and that is reported. */
  static List<Node> of(Map<?, ?> map, SourceReading<?> reading) {
    MapTree tree = new MapTree();
    try {
      List<Node> nodes = tree.entriesOf(map, null);
      tree.badKeyTypes.forEach(type -> reading.problem("a key must be a string, got " + type));
      return nodes;
    } catch (Refusal e) {
      reading.problem(e.reason());
      return List.of();
    }
  }

  private List<Node> entriesOf(Map<?, ?> map, @Nullable String parent) throws Refusal {
    enter(map, parent == null ? "" : parent);
    List<Node> nodes = new ArrayList<>();
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      Object value = entry.getValue();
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
                  parent + ".?",
                  new Unreadable("must have a string for its last part, got " + type),
                  null));
        }
      } else if (value != null) {
        String key = parent == null ? name : nested(parent, name);
        nodes.add(
            new Node(key, value, value instanceof Map<?, ?> inner ? entriesOf(inner, key) : null));
      }
    }
    enclosing.remove(map);
    return nodes;
  }

  private void enter(Map<?, ?> map, String key) throws Refusal {
    if (!enclosing.add(map)) {
      throw new Refusal("the map contains itself, at key " + MessageText.name(key));
    }
    if (enclosing.size() > MAX_DEPTH) {
      throw new Refusal(
          "maps nest more than " + MAX_DEPTH + " deep, at key " + MessageText.name(key));
    }
    repeatedEntries += seen.add(map) ? 0 : map.size();
    if (repeatedEntries > MAX_REPEATED_ENTRIES) {
      throw new Refusal(
          "maps that occur more than once repeat more than "
              + MAX_REPEATED_ENTRIES
              + " entries, at key "
              + MessageText.name(key));
    }
  }

  private static String nested(String parent, String name) throws Refusal {
    if (parent.length() + 1 + name.length() > MAX_NESTED_KEY_LENGTH) {
      throw new Refusal(
          "nested maps make a key of more than "
              + MAX_NESTED_KEY_LENGTH
              + " characters, under key "
              + MessageText.name(parent));
    }
    return parent + "." + name;
  }
}
