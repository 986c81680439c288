package dev.optgen.text;

import dev.optgen.text.internal.support.MessageText;
import dev.optgen.text.internal.support.Values;
import dev.optgen.text.internal.syntax.TextKind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a map, flat or nested. Keys are sorted, so the order of problems never depends on it. */
final class MapReader {
  private final Prefix prefix;
  private final SourceReading<?> reading;
  private final Expansion expansion;

  private MapReader(List<MapTree.Node> nodes, Prefix prefix, SourceReading<?> reading) {
    this.prefix = prefix;
    this.reading = reading;
    this.expansion =
        new Expansion(
            reading, Expansion.Dialect.KEYS, action -> forEachEntry(nodes, action), this::find);
  }

  static void read(Map<?, ?> map, String prefix, SourceReading<?> reading) {
    List<MapTree.Node> nodes = MapTree.of(map, reading);
    new MapReader(nodes, Prefix.ofKeys(prefix), reading).readAll(nodes);
  }

  private void readAll(List<MapTree.Node> nodes) {
    nodes.stream().sorted(Comparator.comparing(MapTree.Node::key)).forEachOrdered(this::read);
  }

  private void read(MapTree.Node node) {
    List<MapTree.Node> children = node.children();
    if (children == null) {
      readLeaf(node);
      return;
    }
    KeyMatch match = find(node.key());
    if (match != null && match.isWholeMap()) {
      give(match, node);
      readEntries(match.path(), node.key().length() + 1, children);
    } else if (match != null && match.part() == null && !setsAnyKey(children)) {
      give(match, node);
    } else {
      readAll(children);
    }
  }

  /** All that stands under a map option is its entries, whatever other keys are spelt alike. */
  private void readEntries(KeyPath map, int keyStart, List<MapTree.Node> nodes) {
    for (MapTree.Node node : nodes) {
      List<MapTree.Node> children = node.children();
      if (children == null) {
        give(new KeyMatch(map, node.key().substring(keyStart)), node);
      } else {
        readEntries(map, keyStart, children);
      }
    }
  }

  private boolean setsAnyKey(List<MapTree.Node> nodes) {
    for (MapTree.Node node : nodes) {
      KeyMatch match = reading.findWithFiles(prefix, node.key());
      List<MapTree.Node> children = node.children();
      if ((match != null && match.isSettable()) || (children != null && setsAnyKey(children))) {
        return true;
      }
    }
    return false;
  }

  private void readLeaf(MapTree.Node node) {
    String name = prefix.removeFrom(node.key());
    if (name == null) {
      return;
    }
    KeyMatch match = reading.find(name);
    KeyMatch inFile = SecretFiles.find(name, reading, reading::find);
    if (inFile != null) {
      SecretFiles.give(inFile, given(inFile, node), reading);
    } else if (match != null) {
      give(match, node);
    } else if (!reading.settings().ignoreUnknown()) {
      unknown(node, name);
    }
  }

  private void unknown(MapTree.Node node, String name) {
    if (node.value() instanceof MapTree.Unreadable unreadable) {
      reading.problem("key " + MessageText.plain(node.key()) + " " + unreadable.cause());
    } else {
      reading.unknownKey(node.key(), name, "", reading.suggest(name));
    }
  }

  private void give(KeyMatch match, MapTree.Node node) {
    reading.give(match, given(match, node));
  }

  private Given given(KeyMatch match, MapTree.Node node) {
    String origin = "key " + match.shown(node.key());
    Object value = node.value();
    if (value instanceof char[] characters && match.syntax().kind() == TextKind.STRING) {
      return new Given.Text(origin, new String(characters));
    }
    Collection<?> list = asList(value);
    if (list == null) {
      return single(match, node.key(), value, origin);
    }
    List<Given> items = new ArrayList<>();
    for (Object item : list) {
      items.add(single(match, node.key(), item, "item " + (items.size() + 1) + " of " + origin));
    }
    return new Given.Items(origin, items);
  }

  /** No option takes a list in a list, so that is never opened, and may well contain itself. */
  private Given single(KeyMatch match, String key, @Nullable Object value, String origin) {
    if (value == null) {
      return new Given.Fault(origin, origin + " has no value; give it one, or remove it");
    }
    if (value instanceof CharSequence text) {
      return expansion.of(key, match, text.toString(), origin);
    }
    if (value instanceof MapTree.Unreadable unreadable) {
      return new Given.Fault(origin, origin + " " + unreadable.cause());
    }
    if (value instanceof Collection<?>) {
      return new Given.Items(origin, List.of());
    }
    return value instanceof Map<?, ?>
        ? new Given.NestedMap(origin)
        : new Given.Parsed(origin, value);
  }

  private static @Nullable Collection<?> asList(Object value) {
    if (value instanceof Collection<?> collection) {
      return collection;
    }
    return value.getClass().isArray() ? Values.elementsOf(value) : null;
  }

  private @Nullable KeyMatch find(String key) {
    return reading.find(prefix, key);
  }

  private static void forEachEntry(List<MapTree.Node> nodes, Consumer<OwnKeys.Entry> action) {
    for (MapTree.Node node : nodes) {
      List<MapTree.Node> children = node.children();
      if (children == null) {
        // The items of a list may have placeholders. The list comes last, so it is what a name
        // finds.
        for (Object item : Objects.requireNonNullElse(asList(node.value()), List.of())) {
          action.accept(new OwnKeys.Entry(node.key(), ParsedValues.textOf(item)));
        }
        action.accept(new OwnKeys.Entry(node.key(), ParsedValues.textOf(node.value())));
      } else {
        forEachEntry(children, action);
      }
    }
  }
}
