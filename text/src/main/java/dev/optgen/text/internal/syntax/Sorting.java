package dev.optgen.text.internal.syntax;

import java.util.Collection;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** The order of a sorted set or map: the natural one, or that of the text if there is none. */
final class Sorting {
  private Sorting() {}

  @SuppressWarnings("unchecked") // Both values were read by one syntax.
  static int compare(Object a, Object b) {
    return a instanceof Comparable<?>
        ? ((Comparable<Object>) a).compareTo(b)
        : a.toString().compareTo(b.toString());
  }

  /** The comparator for these values, which is null for the natural order. */
  static @Nullable Comparator<Object> comparatorOf(Collection<?> values) {
    return values.stream().allMatch(Comparable.class::isInstance) ? null : Sorting::compare;
  }
}
