package dev.optgen.text.internal.support;

import java.lang.reflect.Array;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Compares the values of options by their content. */
public final class Values {
  private Values() {}

  /** Deep equality. A URL counts as its text, since {@link URL#equals} looks up the host. */
  public static boolean same(@Nullable Object a, @Nullable Object b) {
    if (a == null || b == null) {
      return a == null && b == null;
    }
    if (a instanceof URL) {
      return b instanceof URL && a.toString().equals(b.toString());
    }
    if (a instanceof Pattern x && b instanceof Pattern y) {
      return x.pattern().equals(y.pattern()) && x.flags() == y.flags();
    }
    if (a instanceof Optional<?> x && b instanceof Optional<?> y) {
      return same(x.orElse(null), y.orElse(null));
    }
    if (a.getClass().isArray()) {
      return a.getClass() == b.getClass() && sameInOrder(elementsOf(a), elementsOf(b));
    }
    if (a instanceof Map<?, ?> x && b instanceof Map<?, ?> y) {
      return x.keySet().equals(y.keySet())
          && y.entrySet().stream().allMatch(each -> same(x.get(each.getKey()), each.getValue()));
    }
    if (a instanceof Collection<?> x && b instanceof Collection<?> y) {
      return sameInOrder(x, y) || (a instanceof Set<?> && b instanceof Set<?> && a.equals(b));
    }
    return a.equals(b);
  }

  /** The elements of a collection, or of an array of any type. */
  public static Collection<?> elementsOf(Object sequence) {
    if (sequence instanceof Collection<?> collection) {
      return collection;
    }
    List<@Nullable Object> elements = new ArrayList<>();
    for (int i = 0; i < Array.getLength(sequence); i++) {
      elements.add(Array.get(sequence, i));
    }
    return elements;
  }

  /** What an optional value holds, or null if it is empty. Any other value is its own content. */
  public static @Nullable Object contentOf(@Nullable Object value) {
    if (value instanceof Optional<?> optional) {
      return optional.orElse(null);
    }
    if (value instanceof OptionalInt number) {
      return number.isPresent() ? number.getAsInt() : null;
    }
    if (value instanceof OptionalLong number) {
      return number.isPresent() ? number.getAsLong() : null;
    }
    if (value instanceof OptionalDouble number) {
      return number.isPresent() ? number.getAsDouble() : null;
    }
    return value;
  }

  /** Whether a value is null, or an empty optional, string, collection, map or array. */
  public static boolean isEmpty(@Nullable Object value) {
    return value == null
        || contentOf(value) == null
        || "".equals(value)
        || (value instanceof Collection<?> collection && collection.isEmpty())
        || (value instanceof Map<?, ?> map && map.isEmpty())
        || (value.getClass().isArray() && Array.getLength(value) == 0);
  }

  private static boolean sameInOrder(Collection<?> a, Collection<?> b) {
    Iterator<?> others = b.iterator();
    return a.size() == b.size() && a.stream().allMatch(each -> same(each, others.next()));
  }
}
