package dev.optgen.text.internal.source;

import dev.optgen.text.internal.expand.Expansion;
import dev.optgen.text.internal.expand.OwnKeys;
import dev.optgen.text.internal.reading.Given;
import dev.optgen.text.internal.reading.ParsedValues;
import dev.optgen.text.internal.reading.SourceReading;
import dev.optgen.text.internal.syntax.TextKind;
import dev.optgen.text.internal.table.KeyLookup;
import dev.optgen.text.internal.table.KeyPath;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns the nodes of a map into the {@link Given} values that a reading takes. */
final class MapValues implements OwnKeys.Entries {
  private final List<MapTree.Node> nodes;
  private final SourceReading<?> reading;
  private final Expansion expansion;

  /** The keys that share their text with a secret. */
  private final Set<String> aliasesOfSecrets = new HashSet<>();

  MapValues(List<MapTree.Node> nodes, SourceReading<?> reading) {
    this.nodes = nodes;
    this.reading = reading;
    this.expansion = new Expansion(reading, this, /* envFile= */ false);
  }

  /** Finds the aliases of secrets in a file. Its parser gives one string object for all uses. */
  void hideAliasesOfSecrets() {
    IdentityHashMap<String, List<MapTree.Node>> uses = new IdentityHashMap<>();
    addUses(nodes, uses);
    for (List<MapTree.Node> same : uses.values()) {
      if (same.size() > 1 && same.stream().anyMatch(this::isSecret)) {
        same.forEach(node -> aliasesOfSecrets.add(node.key()));
      }
    }
  }

  private static void addUses(
      List<MapTree.Node> nodes, IdentityHashMap<String, List<MapTree.Node>> uses) {
    for (MapTree.Node node : nodes) {
      List<MapTree.Node> inner = node.children() == null ? node.items() : node.children();
      Collection<?> list = inner == null ? MapTree.asList(node.value()) : List.of();
      for (Object item : list == null ? Collections.singleton(node.value()) : list) {
        if (MapTree.plain(item) instanceof String text && !text.isEmpty()) {
          uses.putIfAbsent(text, new ArrayList<>(1));
          Objects.requireNonNull(uses.get(text)).add(node);
        }
      }
      addUses(inner == null ? List.of() : inner, uses);
    }
  }

  static String originOf(KeyPath path, MapTree.Node node) {
    return "key " + path.shown(node.key()) + node.place();
  }

  /** The value of a node. Maps and lists inside it are left closed. */
  Given of(KeyPath path, MapTree.Node node) {
    String origin = originOf(path, node);
    Object value = node.value();
    if (value instanceof char[] characters && path.syntax().kind() == TextKind.STRING) {
      return new Given.Text(origin, new String(characters));
    }
    Collection<?> list = MapTree.asList(value);
    if (list == null) {
      return single(path, node.key(), value, origin);
    }
    List<Given> items = new ArrayList<>();
    String key = node.key();
    String ofKey = " of key " + path.shown(key);
    for (Object item : list) {
      String itemOrigin =
          "item " + (items.size() + 1) + ofKey + MapTree.placeOf(item, node.place());
      items.add(single(path, key, MapTree.plain(item), itemOrigin));
    }
    return new Given.Items(origin, items);
  }

  private Given single(KeyPath path, String key, @Nullable Object value, String origin) {
    if (value == null) {
      return new Given.Fault(origin, origin + " has no value; give it one, or remove it");
    }
    if (value instanceof CharSequence text) {
      Given given = expansion.of(new OwnKeys.Entry(key, text.toString()), path, origin);
      return given instanceof Given.Text own && aliasesOfSecrets.contains(key)
          ? new Given.Text(origin, own.text(), true)
          : given;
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

  private boolean isSecret(MapTree.Node node) {
    return reading.setsSecret(node.key()) || isIndirectSecret(node.key());
  }

  /**
   * True for the alias of a secret. A key under an entry with dots in its name cannot be looked up,
   * so it counts if it ends like a secret's key.
   */
  @Override
  public boolean isIndirectSecret(String key) {
    if (aliasesOfSecrets.contains(key)) {
      return true;
    }
    String name = reading.prefix().removeFrom(key);
    if (name == null || reading.find(reading.root(), name) != null) {
      return false;
    }
    KeyPath group = KeyLookup.deepestGroup(reading.root(), name).path();
    return group.secret() || (group.depth() > 0 && reading.secretNames().endsInSecret(key));
  }

  @Override
  public void forEach(Consumer<OwnKeys.Entry> action) {
    forEach(nodes, action);
  }

  private static void forEach(List<MapTree.Node> nodes, Consumer<OwnKeys.Entry> action) {
    for (MapTree.Node node : nodes) {
      List<MapTree.Node> inner = node.children() == null ? node.items() : node.children();
      if (inner != null) {
        forEach(inner, action);
      } else if (node.limitMessage() == null) {
        // The items of a list may have placeholders. The list comes last, so it is what a name
        // finds.
        for (Object item : Objects.requireNonNullElse(MapTree.asList(node.value()), List.of())) {
          action.accept(new OwnKeys.Entry(node.key(), ParsedValues.textOf(MapTree.plain(item))));
        }
      }
      if (node.children() == null && !node.isBlank()) {
        action.accept(new OwnKeys.Entry(node.key(), ParsedValues.textOf(node.value())));
      }
    }
  }
}
