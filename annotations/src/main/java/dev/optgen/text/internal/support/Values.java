package dev.optgen.text.internal.support;

import java.lang.reflect.Array;
import java.net.URL;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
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

  /** The elements of an array of any type. */
  public static List<?> elementsOf(Object array) {
    return IntStream.range(0, Array.getLength(array)).mapToObj(i -> Array.get(array, i)).toList();
  }

  private static boolean sameInOrder(Collection<?> a, Collection<?> b) {
    Iterator<?> others = b.iterator();
    return a.size() == b.size() && a.stream().allMatch(each -> same(each, others.next()));
  }
}
