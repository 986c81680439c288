package dev.optgen.text.internal.table;

import dev.optgen.text.internal.support.KeySpelling;
import dev.optgen.text.internal.syntax.Numbers;
import dev.optgen.text.internal.syntax.Syntax;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a key or flag sets. Each dot may end the name of a group, end the name of a map or
 * list, or only divide two words. If several containers fit, the one with the longest name gets the
 * key. What stands in brackets is always an entry or an index. The keys inside a member that
 * {@linkplain Member#yields yields} are tried only if no other member has the key.
 */
public final class KeyLookup {
  /** How well a member fits a key, the best first. */
  private enum Fit {
    WHOLE_NAME,
    PART,
    UNSETTABLE,
    INSIDE_UNSETTABLE,
    GROUP,
    NONE
  }

  /**
   * The path that the first part of a name matches.
   *
   * @param end the offset in the name at which that part ends
   */
  public record Match(KeyPath path, int end) {}

  private final String name;

  /**
   * The groups searched so far, with their offsets. Searching one twice could take exponential
   * time.
   */
  private final Set<Long> tried;

  private final KeyPath scope;
  private final int start;
  private final List<Match> yielding = new ArrayList<>();
  private @Nullable KeyPath best;
  private Fit bestFit = Fit.NONE;
  private int bestEnd;
  private @Nullable Match deepestGroup;

  private KeyLookup(KeyPath scope, String name, int start, Set<Long> tried) {
    this.scope = scope;
    this.name = name;
    this.start = start;
    this.tried = tried;
  }

  /**
   * Finds what a name sets inside a group or container. It gives null for an unknown name, and for
   * a plain group, which has no value of its own.
   */
  public static @Nullable KeyPath find(KeyPath scope, String name) {
    KeyPath path = findAny(scope, name);
    return path == null || path.isPlainGroup() ? null : path;
  }

  /** Finds what a name leads to, as {@link #find} does, even if that is a plain group. */
  public static @Nullable KeyPath findAny(KeyPath scope, String name) {
    return new KeyLookup(scope, name, 0, new HashSet<>()).run();
  }

  /** Whether a path is read under its own name, and so may be written and shown. */
  public static boolean keepsKey(KeyPath root, KeyPath path) {
    return (path.yields() == 0 && !path.member().has(Trait.SECONDARY))
        || path.isSameAs(findAny(root, path.exactPath()));
  }

  /** The boolean that a flag such as {@code no-debug} turns off, or null if there is none. */
  public static @Nullable KeyPath negatedBy(KeyPath root, String name) {
    KeyPath path = isNegation(name) ? find(root, name.substring(3)) : null;
    return path != null && path.isSettable() && path.isBoolean() ? path : null;
  }

  public static boolean isNegation(String name) {
    return name.regionMatches(true, 0, "no-", 0, 3) || name.regionMatches(true, 0, "no_", 0, 3);
  }

  /**
   * Finds the innermost element, entry or optional group that an unknown name leads into. If there
   * is none, the match is the scope itself.
   */
  public static Match deepestGroup(KeyPath scope, String name) {
    KeyLookup lookup = new KeyLookup(scope, name, 0, new HashSet<>());
    lookup.run();
    return lookup.deepestGroup == null ? new Match(scope, 0) : lookup.deepestGroup;
  }

  private @Nullable KeyPath run() {
    if (!scope.syntax().isGroup()) {
      return name.startsWith("[") ? descend(scope, 0) : enterPart(scope, 0);
    }
    search(scope, start);
    if (bestFit.compareTo(Fit.PART) > 0) {
      for (Match member : yielding) {
        KeyPath found = descend(member.path(), member.end());
        if (found != null) {
          return found;
        }
      }
    }
    return best;
  }

  private void search(KeyPath group, int from) {
    if (group.depth() > KeyPath.MAX_DEPTH || !tried.add(group.open().visitAt(from))) {
      return;
    }
    KeyIndex<?> index = group.open();
    StringBuilder spelling = new StringBuilder();
    int triedLength = -1;
    int at = from;
    while (spelling.length() <= index.longestSpelling()) {
      boolean ended = at == name.length();
      int c = ended ? '.' : name.codePointAt(at);
      if ((c == '.' || c == '[') && spelling.length() > triedLength) {
        triedLength = spelling.length();
        for (Member member : index.membersSpelt(spelling.toString())) {
          consider(group.child(member), at);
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
  private void consider(KeyPath path, int end) {
    boolean whole = end == name.length();
    if (path.isPlainGroup()) {
      if (whole) {
        offer(Fit.GROUP, path, end);
      } else if (name.startsWith(".", end)) {
        search(path, end + 1);
      }
    } else if (!path.isSettable()) {
      offer(whole ? Fit.UNSETTABLE : Fit.INSIDE_UNSETTABLE, path, end);
    } else if (path.member().yields()) {
      // The longer name is tried first.
      int place = 0;
      while (place < yielding.size() && yielding.get(place).end() >= end) {
        place++;
      }
      yielding.add(place, new Match(path, end));
    } else if ((whole || hasPart(path.syntax(), end)) && !isOutranked(path, end)) {
      offer(whole ? Fit.WHOLE_NAME : Fit.PART, path, end);
    }
  }

  private boolean isOutranked(KeyPath path, int end) {
    return path.member().has(Trait.SECONDARY)
        && !path.isSameAs(VariableLookup.findWhole(scope, name.substring(start, end)));
  }

  private boolean hasPart(Syntax<?> syntax, int end) {
    if (!syntax.isContainer() || end + 1 == name.length()) {
      return false;
    }
    return name.charAt(end) == '['
        ? name.indexOf(']', end) == name.length() - 1
        : syntax.isMap() || Numbers.isDigits(name.substring(end + 1));
  }

  /**
   * Keeps a match if it is the best so far. Of two equal fits the longer name wins. Of two equally
   * long ones the first wins, which is the one inside a group.
   */
  private void offer(Fit fit, KeyPath path, int end) {
    if (fit.compareTo(bestFit) < 0 || (fit == bestFit && end > bestEnd)) {
      best = withRest(path, end);
      bestFit = fit;
      bestEnd = end;
    }
  }

  /** The path of the element or entry that the whole rest of the name stands for. */
  private KeyPath withRest(KeyPath path, int end) {
    if (end == name.length()) {
      return path;
    }
    boolean bracketed = name.charAt(end) == '[' && name.endsWith("]");
    return path.part(name.substring(end + 1, name.length() - (bracketed ? 1 : 0)));
  }

  /** Follows the rest of the name, from the dot or bracket at {@code at}, into a value. */
  private @Nullable KeyPath descend(KeyPath path, int at) {
    if (at == name.length()) {
      return path;
    }
    char c = name.charAt(at);
    if (c != '.' && c != '[') {
      return null;
    }
    if (path.syntax().isGroup()) {
      return c == '.' ? enterGroup(path, at + 1) : null;
    }
    if (!path.syntax().isNested()) {
      return hasPart(path.syntax(), at) ? withRest(path, at) : null;
    }
    if (c == '.') {
      return enterPart(path, at + 1);
    }
    int close = name.indexOf(']', at);
    return close < 0 ? null : descend(path.part(name.substring(at + 1, close)), close + 1);
  }

  private @Nullable KeyPath enterGroup(KeyPath group, int from) {
    KeyLookup inner = new KeyLookup(group, name, from, tried);
    KeyPath found = inner.run();
    if (deepestGroup == null) {
      deepestGroup = inner.deepestGroup == null ? new Match(group, from) : inner.deepestGroup;
    }
    return found;
  }

  /**
   * Reads a part without brackets. It ends at the next dot, but the key of a plain list may have
   * dots.
   */
  private @Nullable KeyPath enterPart(KeyPath path, int from) {
    boolean map = path.syntax().isMap();
    int end = name.indexOf('[', from) < 0 ? name.length() : name.indexOf('[', from);
    int dot = name.indexOf('.', from);
    if (map && path.syntax().values().isFlatSequence()) {
      dot = name.lastIndexOf('.');
      dot = dot > from && Numbers.isDigits(name.substring(dot + 1)) ? dot : -1;
    }
    end = dot >= 0 && dot < end ? dot : end;
    String part = name.substring(from, end);
    return (map ? !part.isEmpty() : Numbers.isDigits(part)) ? descend(path.part(part), end) : null;
  }
}
