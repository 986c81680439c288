package dev.optgen.text;

import dev.optgen.text.internal.support.KeySpelling;
import dev.optgen.text.internal.syntax.Container;
import dev.optgen.text.internal.syntax.Numbers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a key or flag sets. Each dot may end the name of a group, end the name of a map or
 * list, or only divide two words.
 */
final class KeyLookup {
  /** The ways to read a key, the best first. */
  private enum Fit {
    WHOLE_NAME,
    PART,
    UNSETTABLE,
    INSIDE_UNSETTABLE,
    NONE
  }

  private record Place(KeyIndex<?> index, int offset) {}

  private final KeyIndex<?> root;
  private final String name;
  private final List<Group<?, ?>> groups = new ArrayList<>();

  /** Without this, groups whose names begin alike could make the search exponential. */
  private final Set<Place> tried = new HashSet<>();

  private @Nullable KeyMatch best;
  private Fit bestFit = Fit.NONE;
  private int bestEnd;

  private KeyLookup(KeyIndex<?> root, String name) {
    this.root = root;
    this.name = name;
  }

  static @Nullable KeyMatch find(KeyIndex<?> root, String name) {
    KeyLookup lookup = new KeyLookup(root, name);
    lookup.search(root, 0);
    return lookup.best;
  }

  private <O> void search(KeyIndex<O> index, int start) {
    if (groups.size() > KeyPath.MAX_DEPTH || !tried.add(new Place(index, start))) {
      return;
    }
    StringBuilder spelling = new StringBuilder();
    int triedLength = -1;
    int at = start;
    while (spelling.length() <= index.longestSpelling()) {
      boolean ended = at == name.length();
      int c = ended ? '.' : name.codePointAt(at);
      if ((c == '.' || c == '[') && spelling.length() > triedLength) {
        triedLength = spelling.length();
        for (TableMember<O> member : index.spelt(spelling.toString())) {
          consider(index, member, at);
        }
      }
      if (ended) {
        return;
      }
      if (!KeySpelling.isSeparator(c)) {
        spelling.appendCodePoint(Character.toLowerCase(c));
      }
      at += Character.charCount(c);
    }
  }

  /** Follows a member whose name ends at {@code end}. */
  private <O> void consider(KeyIndex<O> index, TableMember<O> member, int end) {
    boolean whole = end == name.length();
    if (member instanceof Group<O, ?> group) {
      if (name.startsWith(".", end)) {
        groups.add(group);
        search(index.open(group), end + 1);
        groups.remove(groups.size() - 1);
      }
    } else if (member instanceof Key<O, ?, ?> key) {
      if ((whole || hasPart(key.syntax().container(), end)) && !isOutranked(index, key, end)) {
        offer(whole ? Fit.WHOLE_NAME : Fit.PART, key, end);
      }
    } else {
      offer(whole ? Fit.UNSETTABLE : Fit.INSIDE_UNSETTABLE, member, end);
    }
  }

  private <O> boolean isOutranked(KeyIndex<O> index, Key<O, ?, ?> key, int end) {
    return index.keys().has(key, Trait.SECONDARY)
        && !VariableLookup.leadsTo(root, name.substring(0, end), new KeyPath(groups, key).path());
  }

  private boolean hasPart(@Nullable Container<?> container, int end) {
    if (container == null || end + 1 == name.length()) {
      return false;
    }
    return name.charAt(end) == '['
        ? name.indexOf(']', end) == name.length() - 1
        : container.isMap() || Numbers.isDigits(name.substring(end + 1));
  }

  /** Of two equal fits the longer name wins, and then the first, which is the one in a group. */
  private void offer(Fit fit, TableMember<?> member, int end) {
    if (fit.compareTo(bestFit) < 0 || (fit == bestFit && end > bestEnd)) {
      best = new KeyMatch(new KeyPath(groups, member), partAfter(end));
      bestFit = fit;
      bestEnd = end;
    }
  }

  private @Nullable String partAfter(int end) {
    if (end == name.length()) {
      return null;
    }
    boolean bracketed = name.charAt(end) == '[' && name.endsWith("]");
    return name.substring(end + 1, name.length() - (bracketed ? 1 : 0));
  }
}
