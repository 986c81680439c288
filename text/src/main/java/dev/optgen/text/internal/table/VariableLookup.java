package dev.optgen.text.internal.table;

import dev.optgen.text.internal.support.KeySpelling;
import dev.optgen.text.internal.syntax.Numbers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the member for a name such as {@code TLS_CERT}, which does not show where a group ends. */
public final class VariableLookup {
  /** Each underscore may end the key of an entry, so longer names are not searched for one. */
  private static final int MAX_NESTED_LENGTH = 1_000;

  /** The kinds of member that may have the same variable. The first kind wins. */
  private enum Claim {
    KEY,
    GROUP,
    SECONDARY_KEY,
    UNSETTABLE,
    NONE
  }

  private final String name;

  /**
   * The groups searched so far, with their offsets. Searching one twice could take exponential
   * time.
   */
  private final Set<Long> tried;

  /** The members whose names begin the variable, and whose values have parts. */
  private final List<KeyLookup.Match> containers = new ArrayList<>();

  private @Nullable KeyPath best;
  private Claim bestClaim = Claim.NONE;
  private @Nullable KeyPath element;

  private VariableLookup(KeyPath scope, String name, int from, Set<Long> tried) {
    this.name = name;
    this.tried = tried;
    search(scope, from);
  }

  /**
   * Finds the member to which a variable gives a whole value. It looks neither into containers nor
   * into members that {@linkplain Member#yields yield}, and finds no plain group.
   */
  public static @Nullable KeyPath findWhole(KeyPath scope, String name) {
    return new VariableLookup(scope, name, 0, new HashSet<>()).whole();
  }

  /** Finds what {@link #findWhole} finds, or else an element, an entry, or a key inside one. */
  public static @Nullable KeyPath find(KeyPath scope, String name) {
    return new VariableLookup(scope, name, 0, new HashSet<>()).any();
  }

  /** The last element of a list of groups that an unknown name passes, if any. */
  public static @Nullable KeyPath elementOf(KeyPath scope, String name) {
    VariableLookup lookup = new VariableLookup(scope, name, 0, new HashSet<>());
    return lookup.any() == null ? lookup.element : null;
  }

  private @Nullable KeyPath whole() {
    return bestClaim == Claim.GROUP ? null : best;
  }

  private @Nullable KeyPath any() {
    if (bestClaim.compareTo(Claim.UNSETTABLE) < 0 && bestClaim != Claim.GROUP) {
      return best;
    }
    KeyPath found = null;
    int rank = Integer.MIN_VALUE;
    for (KeyLookup.Match outer : containers) {
      // An element of a plain list comes first, and then the member with the longest name.
      boolean plainList = outer.path().syntax().isFlatSequence() && !outer.path().member().yields();
      int own = plainList ? Integer.MAX_VALUE : outer.end();
      KeyPath inside = own > rank ? descend(outer.path(), outer.end()) : null;
      if (inside != null) {
        found = inside;
        rank = own;
      }
    }
    return found == null ? whole() : found;
  }

  private void search(KeyPath group, int from) {
    if (group.depth() > KeyPath.MAX_DEPTH || !tried.add(group.open().visitAt(from))) {
      return;
    }
    KeyIndex<?> index = group.open();
    List<KeyLookup.Match> groups = new ArrayList<>();
    StringBuilder spelling = new StringBuilder();
    int at = from;
    do {
      for (Member member : index.membersSpelt(spelling.toString())) {
        consider(group.child(member), at, groups);
      }
      at = skipSeparators(at);
      if (at == name.length()) {
        break;
      }
      spelling.appendCodePoint(Character.toLowerCase(name.codePointAt(at)));
      at += Character.charCount(name.codePointAt(at));
    } while (spelling.length() <= index.longestSpelling());
    for (KeyLookup.Match inner : groups) {
      if (bestClaim != Claim.KEY) {
        search(inner.path(), inner.end());
      }
    }
  }

  private void consider(KeyPath path, int end, List<KeyLookup.Match> groups) {
    boolean whole = skipSeparators(end) == name.length();
    Claim claim = Claim.UNSETTABLE;
    if (path.isPlainGroup()) {
      groups.add(new KeyLookup.Match(path, end));
      claim = Claim.GROUP;
    } else if (path.isSettable()) {
      if (path.member().yields() || (!whole && path.syntax().isContainer())) {
        containers.add(new KeyLookup.Match(path, end));
      }
      claim =
          path.member().yields()
              ? Claim.NONE
              : path.member().has(Trait.SECONDARY) ? Claim.SECONDARY_KEY : Claim.KEY;
    }
    if (whole && claim.compareTo(bestClaim) < 0) {
      best = path;
      bestClaim = claim;
    }
  }

  private int skipSeparators(int from) {
    int at = from;
    while (at < name.length() && KeySpelling.isSeparator(name.charAt(at))) {
      at++;
    }
    return at;
  }

  /** Follows the rest of the name into a value. */
  private @Nullable KeyPath descend(KeyPath path, int at) {
    int from = skipSeparators(at);
    if (from == name.length()) {
      return path;
    }
    if (path.syntax().isGroup()) {
      VariableLookup inner = new VariableLookup(path, name, from, tried);
      KeyPath found = inner.any();
      if (element == null) {
        element = inner.element == null && path.isElement() ? path : inner.element;
      }
      return found;
    }
    if (!path.syntax().isContainer()) {
      return null;
    }
    if (path.syntax().isMap()) {
      boolean open =
          from > at && path.member().has(Trait.MERGING) && name.length() <= MAX_NESTED_LENGTH;
      return open ? enterEntry(path, from) : null;
    }
    boolean bracketed = name.charAt(from) == '[';
    int first = bracketed ? from + 1 : from;
    int end = Numbers.skipPlainDigits(name, first);
    boolean opened = bracketed || (from > at && name.charAt(from - 1) != '-');
    boolean closed =
        bracketed ? name.startsWith("]", end) : end == name.length() || skipSeparators(end) > end;
    return end > first && opened && closed
        ? descend(path.part(name.substring(first, end)), bracketed ? end + 1 : end)
        : null;
  }

  /**
   * Splits the rest of the name into an entry's key, as short as possible, and a key inside the
   * entry.
   */
  private @Nullable KeyPath enterEntry(KeyPath map, int from) {
    for (int end = map.syntax().isNested() ? name.indexOf('_', from) : -1;
        end >= 0;
        end = name.indexOf('_', end + 1)) {
      KeyPath inside = descend(map.part(name.substring(from, end).toLowerCase(Locale.ROOT)), end);
      if (inside != null) {
        return inside;
      }
    }
    return map.syntax().holdsGroup()
        ? null
        : map.part(name.substring(from).toLowerCase(Locale.ROOT));
  }
}
