package dev.optgen.text;

import dev.optgen.text.internal.support.KeySpelling;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the member for a name such as {@code TLS_CERT}, which does not show where a group ends. */
final class VariableLookup {
  /** Which of several members gets a name, the strongest first. */
  private enum Claim {
    KEY,
    GROUP,
    SECONDARY_KEY,
    UNSETTABLE,
    NONE
  }

  private record Place(KeyIndex<?> index, int offset) {}

  private final String name;
  private final List<Group<?, ?>> groups = new ArrayList<>();

  /** Without this, groups whose names begin alike could make the search exponential. */
  private final Set<Place> tried = new HashSet<>();

  private @Nullable KeyPath best;
  private Claim bestClaim = Claim.NONE;

  private VariableLookup(String name) {
    this.name = KeySpelling.flatten(name);
  }

  /** The key or unsettable member of this name. A group has no value, so it is not found. */
  static @Nullable KeyPath find(KeyIndex<?> root, String name) {
    VariableLookup lookup = new VariableLookup(name);
    lookup.search(root, 0);
    return lookup.bestClaim == Claim.GROUP ? null : lookup.best;
  }

  /** Whether the key of this path gets the name, against all others that are spelt like it. */
  static boolean leadsTo(KeyIndex<?> root, String name, String path) {
    KeyPath found = find(root, name);
    return found != null && found.path().equals(path);
  }

  private <O> void search(KeyIndex<O> index, int offset) {
    if (groups.size() > KeyPath.MAX_DEPTH || !tried.add(new Place(index, offset))) {
      return;
    }
    if (name.length() - offset <= index.longestSpelling()) {
      for (TableMember<O> member : index.spelt(name.substring(offset))) {
        Claim claim = claimOf(index, member);
        if (claim.compareTo(bestClaim) < 0) {
          best = new KeyPath(groups, member);
          bestClaim = claim;
        }
      }
    }
    index
        .groupsBySpelling()
        .forEach(
            (spelling, group) -> {
              if (bestClaim != Claim.KEY && name.startsWith(spelling, offset)) {
                groups.add(group);
                search(index.open(group), offset + spelling.length());
                groups.remove(groups.size() - 1);
              }
            });
  }

  private static <O> Claim claimOf(KeyIndex<O> index, TableMember<O> member) {
    if (member instanceof Key<O, ?, ?>) {
      return index.keys().has(member, Trait.SECONDARY) ? Claim.SECONDARY_KEY : Claim.KEY;
    }
    return member instanceof Group<O, ?> ? Claim.GROUP : Claim.UNSETTABLE;
  }
}
