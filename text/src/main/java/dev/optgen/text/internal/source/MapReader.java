package dev.optgen.text.internal.source;

import dev.optgen.text.internal.reading.Given;
import dev.optgen.text.internal.reading.SourceReading;
import dev.optgen.text.internal.support.Blanks;
import dev.optgen.text.internal.support.MessageText;
import dev.optgen.text.internal.support.Refusal;
import dev.optgen.text.internal.syntax.Numbers;
import dev.optgen.text.internal.table.KeyLookup;
import dev.optgen.text.internal.table.KeyPath;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a map, flat or nested. Keys are sorted, so the order of problems never depends on it. */
public final class MapReader {
  /**
   * A group or container, inside which keys are looked up.
   *
   * @param keyStart where the name starts in the key of a node, or -1 for after the prefix
   */
  private record Scope(KeyPath path, int keyStart) {}

  /** Orders the entries of one map. */
  private static final class ByKey implements Comparator<MapTree.Node> {
    @Override
    public int compare(MapTree.Node a, MapTree.Node b) {
      return a.nestedKey().step().compareTo(b.nestedKey().step());
    }
  }

  private final SourceReading<?> reading;
  private final MapValues values;

  private final boolean ofFile;

  private MapReader(List<MapTree.Node> nodes, boolean ofFile, SourceReading<?> reading) {
    this.ofFile = ofFile;
    this.reading = reading;
    this.values = new MapValues(nodes, reading);
    if (ofFile) {
      values.hideAliasesOfSecrets();
    }
  }

  public static void read(Map<?, ?> map, SourceReading<?> reading) {
    read(map, null, false, reading);
  }

  /** Reads what a format has made of a file. */
  public static void readFile(Map<?, ?> map, SourceReading<?> reading) {
    read(map, null, true, reading);
  }

  /** Reads a map that holds what stands under a key. */
  public static void read(Map<?, ?> map, @Nullable String parent, SourceReading<?> reading) {
    read(map, parent, false, reading);
  }

  private static void read(
      Map<?, ?> map, @Nullable String parent, boolean ofFile, SourceReading<?> reading) {
    List<MapTree.Node> nodes = MapTree.of(map, parent, reading);
    try {
      new MapReader(nodes, ofFile, reading).readAll(new Scope(reading.root(), -1), nodes);
    } catch (Refusal pastLimit) {
      reading.abandon(pastLimit.reason());
    }
  }

  private @Nullable String nameIn(Scope scope, MapTree.Node node) {
    return scope.keyStart() < 0
        ? reading.prefix().removeFrom(node.key())
        : Blanks.strip(node.nestedKey().from(scope.keyStart()));
  }

  private void readAll(Scope scope, List<MapTree.Node> nodes) throws Refusal {
    List<MapTree.Node> sorted = new ArrayList<>(nodes);
    sorted.sort(new ByKey());
    for (MapTree.Node node : sorted) {
      read(scope, node);
    }
  }

  private void read(Scope scope, MapTree.Node node) throws Refusal {
    String name = nameIn(scope, node);
    KeyPath path = name == null ? null : reading.find(scope.path(), name);
    List<MapTree.Node> children = node.children();
    if (children == null) {
      if (name != null) {
        readLeaf(scope, name, path, node);
      } else if (!node.isBlank() && reading.prefix().startsWith(node.key())) {
        readAtPrefix(scope, node);
      }
    } else if (path == null) {
      KeyPath group = name != null && areBlank(children) ? plainGroup(scope, name) : null;
      if (group != null) {
        give(group, node);
      }
      readAll(scope, children);
    } else if (path.isSettable() && path.yields() > scope.path().yields()) {
      readYielding(scope, path, node, children);
    } else if (path.syntax().isMap()) {
      readValue(path, node, children);
    } else if (path.part() == null && !setsAnyKey(scope, children, Integer.MAX_VALUE)) {
      give(path, node);
    } else {
      readAll(scope, children);
    }
  }

  private static boolean areBlank(List<MapTree.Node> nodes) {
    for (MapTree.Node node : nodes) {
      if (!node.isBlank()) {
        return false;
      }
    }
    return true;
  }

  /**
   * Reports a value that stands where the map of all keys should. In a flat map of the program's, a
   * single value there may be another program's key.
   */
  private void readAtPrefix(Scope scope, MapTree.Node node) {
    boolean list = MapTree.asList(node.value()) != null;
    if (node.value() instanceof MapTree.Unreadable) {
      reportUnreadable(scope, node);
    } else if (list || ofFile) {
      reading.problem(
          "the value of "
              + MapValues.originOf(scope.path(), node)
              + " must be a map, got "
              + (list ? "a list" : "a single value"));
    }
  }

  /**
   * Reads the map under a member that {@linkplain KeyPath#yields yields}. Keys in it that another
   * member has go to that member.
   */
  private void readYielding(
      Scope scope, KeyPath path, MapTree.Node node, List<MapTree.Node> children) throws Refusal {
    List<MapTree.Node> own = new ArrayList<>();
    List<MapTree.Node> taken = new ArrayList<>();
    for (MapTree.Node child : children) {
      (setsAnyKey(scope, List.of(child), path.yields()) ? taken : own).add(child);
    }
    readAll(scope, taken);
    if (taken.isEmpty() || !own.isEmpty()) {
      readValue(path, node, own);
    }
  }

  /** Whether any of the nodes sets a member whose {@link KeyPath#yields} is below the bound. */
  private boolean setsAnyKey(Scope scope, List<MapTree.Node> nodes, int bound) {
    for (MapTree.Node node : nodes) {
      KeyPath path = reading.findWithFiles(scope.path(), nameIn(scope, node));
      List<MapTree.Node> children = node.children();
      if ((path != null && path.isSettable() && path.yields() < bound && !node.isBlank())
          || (children != null && setsAnyKey(scope, children, bound))) {
        return true;
      }
    }
    return false;
  }

  private void readLeaf(Scope scope, String name, @Nullable KeyPath path, MapTree.Node node)
      throws Refusal {
    KeyPath inFile = reading.findInFile(scope.path(), name);
    KeyPath known = inFile != null ? inFile : path != null ? path : plainGroup(scope, name);
    if (node.isBlank()) {
      readBlank(scope, known, node);
    } else if (inFile != null) {
      SecretFiles.give(inFile, values.of(inFile, node), reading);
    } else if (known != null) {
      readValue(known, node, null);
    } else if (!ofFile || !node.key().equals("$schema")) {
      unknown(scope, name, node);
    }
  }

  private static @Nullable KeyPath plainGroup(Scope scope, String name) {
    KeyPath path = KeyLookup.findAny(scope.path(), name);
    return path != null && path.isPlainGroup() ? path : null;
  }

  /** Reads a key that has nothing after it. Its path is null if the key is unknown. */
  private void readBlank(Scope scope, @Nullable KeyPath path, MapTree.Node node) {
    if (path == null) {
      // In braces, the rest of a secret that has a comma reads as such a key.
      String key =
          reading.secretNames().isEmpty()
              ? MessageText.name(scope.path().shown(node.key()))
              : MessageText.SECRET;
      if (!reading.settings().ignoreUnknown()) {
        reading.blankKey("key " + key + node.place());
      }
      return;
    }
    String origin = MapValues.originOf(path, node);
    String cause = ((MapTree.Blank) Objects.requireNonNull(node.value())).cause();
    if (path.syntax().isGroup() && path.part() != null && !path.isElement()) {
      reading.give(path, new Given.NestedMap(origin));
    } else if (cause != null && !path.syntax().isGroup() && !path.syntax().isContainer()) {
      reading.give(path, new Given.Fault(origin, origin + " " + cause));
    } else {
      reading.blankKey(origin);
    }
  }

  /** Reads a node whose place is known: a scalar, a group, or a list or map of values. */
  private void readValue(KeyPath path, MapTree.Node node, @Nullable List<MapTree.Node> children)
      throws Refusal {
    if (children == null) {
      if (path.isSettable()
          && path.syntax().isNested()
          && !path.syntax().isMap()
          && MapTree.asList(node.value()) != null) {
        readItems(path, node);
      } else {
        give(path, node);
      }
      return;
    }
    Scope inside = new Scope(path, node.nestedKey().length() + 1);
    if (path.syntax().isNested() && !path.syntax().isMap() && !startWithIndexes(inside, children)) {
      String origin = MapValues.originOf(path, node);
      reading.give(
          path,
          new Given.Fault(
              origin,
              "the value of "
                  + origin
                  + " must be a list, got a map; in YAML, put - before each element"));
      return;
    }
    boolean byIndex = path.syntax().isFlatSequence() && hasOnlyIndexes(inside, children);
    if (!byIndex) {
      give(path, node);
    }
    if (path.syntax().isGroup()) {
      readAll(inside, children);
    } else if (path.syntax().isNested()) {
      for (MapTree.Node child : children) {
        readPart(inside, child);
      }
    } else if (path.syntax().isMap() || byIndex) {
      readEntries(inside, children);
    }
  }

  private void readItems(KeyPath list, MapTree.Node node) throws Refusal {
    if (node.limitMessage() != null) {
      throw new Refusal(node.limitMessage());
    }
    reading.give(list, new Given.Items(MapValues.originOf(list, node), List.of()));
    int index = 0;
    for (MapTree.Node item : Objects.requireNonNull(MapTree.itemsOf(node))) {
      readValue(list.part(String.valueOf(index++)), item, item.children());
    }
  }

  /**
   * Reads one node under a container of groups or containers. If its value is a map or list, its
   * key is the entry's whole key. Otherwise the key may go on into the entry, as {@code acme.url}
   * does.
   */
  private void readPart(Scope container, MapTree.Node node) throws Refusal {
    KeyPath entry = container.path().part(node.nestedKey().from(container.keyStart()));
    boolean takesList = entry.syntax().isSequence();
    boolean whole =
        node.children() != null
            || node.value() instanceof MapTree.Unreadable
            || (takesList
                && (entry.syntax().isFlatSequence() || MapTree.asList(node.value()) != null));
    if (whole && node.limitMessage() != null) {
      throw new Refusal(node.limitMessage());
    }
    if (node.isBlank()
        && reading.find(container.path(), Objects.requireNonNull(nameIn(container, node)))
            == null) {
      readBlank(container, entry, node);
    } else if (whole && !node.isBlank()) {
      readValue(entry, node, node.children());
    } else {
      read(container, node);
    }
  }

  /**
   * Reads all that stands under a map of scalars as its entries, even if another option has such a
   * key.
   */
  private void readEntries(Scope map, List<MapTree.Node> nodes) {
    for (MapTree.Node node : nodes) {
      List<MapTree.Node> children = node.children();
      KeyPath entry = map.path().part(node.nestedKey().from(map.keyStart()));
      if (node.isBlank()) {
        readBlank(map, entry, node);
      } else if (children == null) {
        give(entry, node);
      } else {
        readEntries(map, children);
      }
    }
  }

  private static boolean hasOnlyIndexes(Scope list, List<MapTree.Node> nodes) {
    for (MapTree.Node node : nodes) {
      if (!Numbers.isDigits(node.nestedKey().from(list.keyStart()))) {
        return false;
      }
    }
    return !nodes.isEmpty();
  }

  private static boolean startWithIndexes(Scope list, List<MapTree.Node> nodes) {
    return nodes.stream()
        .allMatch(node -> node.nestedKey().from(list.keyStart()).matches("(?s)[\\[0-9].*"));
  }

  private void unknown(Scope scope, String name, MapTree.Node node) {
    String key = Blanks.strip(node.key());
    String shown = reading.keepElementOfUnknown(scope.path(), name, "key", key, node.place());
    if (reading.settings().ignoreUnknown()) {
      return;
    }
    if (node.value() instanceof MapTree.Unreadable) {
      reportUnreadable(scope, node);
    } else {
      reading.unknownKey(
          key, MessageText.name(shown) + node.place(), name, reading.suggest(scope.path(), name));
    }
  }

  private void reportUnreadable(Scope scope, MapTree.Node node) {
    reading.problem(
        MapValues.originOf(scope.path(), node)
            + " "
            + ((MapTree.Unreadable) Objects.requireNonNull(node.value())).cause());
  }

  private void give(KeyPath path, MapTree.Node node) {
    reading.give(path, values.of(path, node));
  }
}
