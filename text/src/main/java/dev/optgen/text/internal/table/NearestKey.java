package dev.optgen.text.internal.table;

import dev.optgen.text.internal.support.EditDistance;
import dev.optgen.text.internal.support.KeySpelling;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the key that an unknown name was probably meant to be. */
public final class NearestKey {
  /** A longer name is no typing mistake, and is not worth the time to compare. */
  private static final int MAX_LENGTH = 500;

  private NearestKey() {}

  /** The nearest key to a name in the group or container at a place. */
  public static @Nullable KeyPath find(KeyPath scope, String name) {
    if (name.length() > MAX_LENGTH) {
      return null;
    }
    KeyLookup.Match known = KeyLookup.deepestGroup(scope, name);
    KeyPath group = known.path();
    if (!group.syntax().isGroup()) {
      return null;
    }
    String rest = name.substring(known.end());
    KeyPath otherDots = VariableLookup.findWhole(group, rest);
    if (otherDots != null && otherDots.isSettable()) {
      return otherDots;
    }
    KeyPath inGroups = search(group, KeySpelling.fold(rest), false);
    return inGroups != null ? inGroups : keyOfSomeGroup(group, KeySpelling.fold(rest));
  }

  /** The nearest key to a variable, given without its prefix. */
  public static @Nullable KeyPath ofVariable(KeyPath root, String name) {
    String dotted = name.toLowerCase(Locale.ROOT).replace('_', '.');
    KeyPath nearest = find(root, dotted);
    return nearest != null ? nearest : find(root, name);
  }

  private static @Nullable KeyPath search(KeyPath scope, String name, boolean entered) {
    Map<String, KeyPath> groups = members(scope, path -> path.syntax().isGroup());
    int dot = name.indexOf('.');
    KeyPath group = dot < 0 ? groups.get(name) : nearest(name.substring(0, dot), groups);
    if (group != null && scope.depth() < KeyPath.MAX_DEPTH) {
      return search(group, dot < 0 ? "" : name.substring(dot + 1), true);
    }
    Map<String, KeyPath> keys = members(scope, KeyPath::isSettable);
    if (name.isEmpty() && entered) {
      // The name of a group alone leads to its first key, as an example.
      return keys.values().stream().findFirst().orElse(null);
    }
    KeyPath key = nearest(name.replace(".", ""), keys);
    String head = name.split("[.\\[]", 2)[0];
    KeyPath container =
        key != null
            ? key
            : nearest(head, members(scope, path -> path.isSettable() && path.syntax().isNested()));
    return container == null ? null : firstKeyIn(container);
  }

  /**
   * The key to suggest for a path. For a group, or a list or map of groups, it is the first key
   * inside.
   */
  private static KeyPath firstKeyIn(KeyPath path) {
    if (path.syntax().isNested()) {
      return firstKeyIn(path.examplePart());
    }
    return path.syntax().isGroup()
        ? members(path, KeyPath::isSettable).values().stream().findFirst().orElse(path)
        : path;
  }

  /** Finds {@code tls.cert} for {@code cert}. */
  private static @Nullable KeyPath keyOfSomeGroup(KeyPath scope, String name) {
    for (KeyPath group : members(scope, path -> path.syntax().isGroup()).values()) {
      KeyPath key = members(group, KeyPath::isSettable).get(name);
      if (key != null) {
        return key;
      }
    }
    return null;
  }

  /** Some members of a group by their spellings, in the order of declaration. */
  private static Map<String, KeyPath> members(KeyPath group, Predicate<KeyPath> wanted) {
    Map<String, KeyPath> members = new LinkedHashMap<>();
    group
        .open()
        .bySpelling()
        .forEach(
            (spelling, alike) ->
                alike.stream()
                    .map(group::child)
                    .filter(
                        path ->
                            wanted.test(path) && (path.isSettable() || !path.member().isRequired()))
                    .findFirst()
                    .ifPresent(path -> members.put(spelling, path)));
    return members;
  }

  /**
   * The first of the nearest candidates that share at least half of their letters with the name.
   */
  private static @Nullable KeyPath nearest(String name, Map<String, KeyPath> candidates) {
    KeyPath nearest = null;
    int least = Integer.MAX_VALUE;
    for (Map.Entry<String, KeyPath> candidate : candidates.entrySet()) {
      String other = candidate.getKey();
      int allowed = Math.min(least - 1, Math.max(name.length(), other.length()) / 2);
      if (Math.abs(name.length() - other.length()) <= allowed) {
        int distance = EditDistance.between(name, other);
        if (distance <= allowed) {
          least = distance;
          nearest = candidate.getValue();
        }
      }
    }
    return nearest;
  }
}
