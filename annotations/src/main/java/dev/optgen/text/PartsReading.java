package dev.optgen.text;

import dev.optgen.text.internal.support.Refusal;
import dev.optgen.text.internal.syntax.Container;
import dev.optgen.text.internal.syntax.Numbers;
import dev.optgen.text.internal.syntax.Sorting;
import dev.optgen.text.internal.syntax.Syntax;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A map that is given entry by entry, or a list that is given index by index. */
final class PartsReading<V> {
  private static final int MAX_INDEX = 999_999;

  private record Part(Object item, String origin) {}

  private final Container<V> container;
  private final ValueParser parser;
  private final boolean lastWins;
  private final String firstOrigin;
  private final Map<Object, Part> parts;

  PartsReading(Container<V> container, ValueParser parser, boolean lastWins, String firstOrigin) {
    this.container = container;
    this.parser = parser;
    this.lastWins = lastWins;
    this.firstOrigin = firstOrigin;
    boolean inOrderOfText = container.isMap() && !container.sorted();
    parts = inOrderOfText ? new LinkedHashMap<>() : new TreeMap<>(Sorting::compare);
  }

  void add(String part, Given given) throws Refusal {
    Syntax<?> keys = container.keys();
    Object key = keys == null ? index(part, given) : ValueParser.entryKey(part, keys, given);
    Object value = parser.part(part, container.values(), given);
    Part earlier =
        parts.put(key, new Part(keys == null ? value : Map.entry(key, value), given.origin()));
    if (earlier != null && !lastWins) {
      throw new Refusal(KeyReading.givenTwice(earlier.origin(), given.origin()));
    }
  }

  private static int index(String part, Given given) throws Refusal {
    try {
      if (Numbers.isDigits(part) && Integer.parseInt(part) <= MAX_INDEX) {
        return Integer.parseInt(part);
      }
    } catch (NumberFormatException overflow) {
      // It is past the limit too.
    }
    throw new Refusal(
        "the index in " + given.origin() + " must be a whole number from 0 to " + MAX_INDEX);
  }

  V build() throws Refusal {
    List<Object> items = new ArrayList<>();
    for (Map.Entry<Object, Part> part : parts.entrySet()) {
      if (!container.isMap() && !part.getKey().equals(items.size())) {
        throw new Refusal(
            "index "
                + items.size()
                + " is missing before "
                + part.getValue().origin()
                + "; number the items from 0, without a gap");
      }
      items.add(part.getValue().item());
    }
    return container.build().apply(items);
  }

  String origin() {
    boolean nested = parts.values().stream().noneMatch(part -> part.origin().equals(firstOrigin));
    return nested || parts.size() == 1
        ? firstOrigin
        : firstOrigin + " and " + (parts.size() - 1) + " more";
  }
}
