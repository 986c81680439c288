package dev.optgen.text.internal.reading;

import dev.optgen.text.internal.support.Refusal;
import dev.optgen.text.internal.syntax.Numbers;
import dev.optgen.text.internal.syntax.Syntax;
import dev.optgen.text.internal.table.PlainTrees;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A map of scalars that is given entry by entry, or a list that is given index by index. */
final class PartsReading {
  private static final int MAX_INDEX = 999_999;

  private record Part(Object item, String origin) {}

  private final Syntax<?> syntax;
  private final ValueParser parser;
  private final boolean lastWins;
  private final String firstOrigin;
  private final Map<Object, Part> parts;

  PartsReading(Syntax<?> syntax, ValueParser parser, boolean lastWins, String firstOrigin) {
    this.syntax = syntax;
    this.parser = parser;
    this.lastWins = lastWins;
    this.firstOrigin = firstOrigin;
    parts = syntax.newParts();
  }

  /** Reads an index, or the key of an entry. */
  static Object keyOf(Syntax<?> syntax, String part, String origin) throws Refusal {
    Syntax<?> keys = syntax.keys();
    return keys == null ? index(part, origin) : ValueParser.entryKey(part, keys, origin);
  }

  void add(String part, Given given) throws Refusal {
    Object key = keyOf(syntax, part, given.origin());
    Object value = parser.part(part, given);
    Part earlier =
        parts.put(key, new Part(syntax.isMap() ? Map.entry(key, value) : value, given.origin()));
    if (earlier != null && !lastWins) {
      throw new Refusal(ValueReading.givenTwice(earlier.origin(), given.origin()));
    }
  }

  private static int index(String part, String origin) throws Refusal {
    try {
      if (Numbers.isDigits(part) && Integer.parseInt(part) <= MAX_INDEX) {
        return Integer.parseInt(part);
      }
    } catch (NumberFormatException overflow) {
      // It is past the limit too.
    }
    throw new Refusal("the index in " + origin + " must be a whole number from 0 to " + MAX_INDEX);
  }

  /** The elements, or the entries, in order. */
  List<Object> items() throws Refusal {
    List<Object> items = new ArrayList<>();
    for (Map.Entry<Object, Part> part : parts.entrySet()) {
      if (!syntax.isMap() && !part.getKey().equals(items.size())) {
        throw new Refusal(PlainTrees.gap(items.size(), part.getValue().origin()));
      }
      items.add(part.getValue().item());
    }
    return items;
  }

  /** Where it came from: the nested map that held the parts, or else the first key and a count. */
  String origin() {
    boolean nested = true;
    for (Part part : parts.values()) {
      nested &= !part.origin().equals(firstOrigin);
    }
    return nested || parts.size() == 1
        ? firstOrigin
        : firstOrigin + " and " + (parts.size() - 1) + " more";
  }
}
