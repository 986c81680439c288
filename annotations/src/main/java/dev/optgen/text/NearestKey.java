package dev.optgen.text;

import dev.optgen.text.internal.support.EditDistance;
import dev.optgen.text.internal.support.KeySpelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the key that an unknown name was probably meant to be. */
final class NearestKey {
  /** A longer name is no slip of the pen, and is not worth the time to compare. */
  private static final int MAX_LENGTH = 500;

  private NearestKey() {}

  static @Nullable KeyPath find(KeyIndex<?> root, String name) {
    if (name.length() > MAX_LENGTH) {
      return null;
    }
    KeyPath otherDots = VariableLookup.find(root, name);
    if (otherDots != null && otherDots.member() instanceof Key<?, ?, ?>) {
      return otherDots;
    }
    KeyPath inGroups = search(root, KeySpelling.fold(name), new ArrayList<>());
    return inGroups != null ? inGroups : keyOfSomeGroup(root, KeySpelling.fold(name));
  }

  private static <O> @Nullable KeyPath search(
      KeyIndex<O> index, String name, List<Group<?, ?>> groups) {
    int dot = name.indexOf('.');
    Group<O, ?> group =
        dot < 0
            ? index.groupsBySpelling().get(name)
            : nearest(name.substring(0, dot), index.groupsBySpelling());
    if (group != null && groups.size() < KeyPath.MAX_DEPTH) {
      groups.add(group);
      return search(index.open(group), dot < 0 ? "" : name.substring(dot + 1), groups);
    }
    // The name of a group alone leads to its first key, as an example.
    Key<O, ?, ?> key =
        name.isEmpty() && !groups.isEmpty()
            ? index.keysBySpelling().values().stream().findFirst().orElse(null)
            : nearest(name.replace(".", ""), index.keysBySpelling());
    return key == null ? null : new KeyPath(groups, key);
  }

  /** Finds {@code tls.cert} for {@code cert}. */
  private static @Nullable KeyPath keyOfSomeGroup(KeyIndex<?> root, String name) {
    for (Group<?, ?> group : root.groupsBySpelling().values()) {
      Key<?, ?, ?> key = root.open(group).keysBySpelling().get(name);
      if (key != null) {
        return new KeyPath(List.of(group), key);
      }
    }
    return null;
  }

  /**
   * The first of the nearest candidates that share at least half of their letters with the name.
   */
  private static <T> @Nullable T nearest(String name, Map<String, T> candidates) {
    T nearest = null;
    int least = Integer.MAX_VALUE;
    for (Map.Entry<String, T> candidate : candidates.entrySet()) {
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
