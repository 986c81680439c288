package dev.optgen.text.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Look-ups in a table, for the length of one call. An options class has one index however many
 * groups lead to it, so meeting the same index again means a cycle.
 *
 * <p>A spelling is a member's name or one of its further keys, flattened.
 */
public final class KeyIndex<O> {
  private final Table<O> table;
  private final Map<Object, KeyIndex<?>> indexes;
  private final int number;
  private final Map<Member, KeyIndex<?>> opened = new HashMap<>();
  private final Map<String, List<Member>> bySpelling = new LinkedHashMap<>();
  private final Map<Class<?>, Member> byOptionType = new HashMap<>();
  private int longestSpelling;
  private @Nullable List<? extends O> defaults;

  KeyIndex(Table<O> table, Map<Object, KeyIndex<?>> indexes) {
    this.table = table;
    this.indexes = indexes;
    this.number = indexes.size();
    indexes.put(table.identity(), this);
    for (Member member : table.members()) {
      for (String spelling : member.spellings()) {
        List<Member> alike = new ArrayList<>(membersSpelt(spelling));
        alike.add(member);
        bySpelling.put(spelling, alike);
        longestSpelling = Math.max(longestSpelling, spelling.length());
      }
      if (member.role() == Member.Role.KEY) {
        byOptionType.put(member.optionType(), member);
      }
    }
  }

  public Table<O> table() {
    return table;
  }

  /** A number that identifies this table together with an offset in a key, for sets of visits. */
  long visitAt(int offset) {
    return ((long) number << Integer.SIZE) + offset;
  }

  /** The members that have this spelling, in the order of declaration. */
  public List<Member> membersSpelt(String spelling) {
    return bySpelling.getOrDefault(spelling, List.of());
  }

  /** The members by their spellings, in the order of declaration. */
  Map<String, List<Member>> bySpelling() {
    return bySpelling;
  }

  int longestSpelling() {
    return longestSpelling;
  }

  /** The key whose whole value the option gives, if any. */
  public @Nullable Member keyOf(@Nullable Object option) {
    return option == null ? null : byOptionType.get(option.getClass());
  }

  /** The values that these options give to keys. */
  public Map<Member, @Nullable Object> valuesIn(List<? extends O> options) {
    Map<Member, @Nullable Object> values = new LinkedHashMap<>();
    for (O option : options) {
      Member key = keyOf(option);
      if (key != null) {
        values.put(key, table.valueIn(key, option));
      }
    }
    return values;
  }

  /** The options inside the last of these options that sets the group; empty if none does. */
  public List<?> contentsAmong(Member group, List<? extends O> options) {
    List<?> last = List.of();
    for (O option : options) {
      List<?> given = table.optionsInside(group, option);
      if (given != null) {
        last = given;
      }
    }
    return last;
  }

  /** An option for each default value; none if the user's code throws. */
  public List<? extends O> defaults() {
    if (defaults == null) {
      try {
        defaults = table.defaultOptions();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        defaults = List.of();
      } catch (Error e) {
        throw e;
      } catch (Throwable e) {
        // Help is most needed when a program cannot start, so it does without the defaults.
        defaults = List.of();
      }
    }
    return defaults;
  }

  /** Whether this table or one of its groups has a list or map of groups. */
  public boolean hasGroupsInContainers() {
    return hasGroupsInContainers(new HashSet<>());
  }

  private boolean hasGroupsInContainers(Set<KeyIndex<?>> visited) {
    if (visited.add(this)) {
      for (Member member : table.members()) {
        if (member.syntax().isGroup()
            ? open(member).hasGroupsInContainers(visited)
            : member.syntax().holdsGroup()) {
          return true;
        }
      }
    }
    return false;
  }

  /** The index of the group that one of this table's members is or holds. */
  public KeyIndex<?> open(Member member) {
    KeyIndex<?> index = opened.get(member);
    if (index == null) {
      Table<?> group = table.tableOf(member);
      KeyIndex<?> known = indexes.get(group.identity());
      index = known == null ? new KeyIndex<>(group, indexes) : known;
      opened.put(member, index);
    }
    return index;
  }
}
