package dev.optgen.text.internal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a collection or map is put together from parts that were read one by one. */
public interface Container<T> {
  /** The syntax of a map's keys, or null for a sequence. */
  @Nullable Syntax<?> keys();

  /** The syntax of an element, or of a map's value. */
  Syntax<?> values();

  /** Whether a map tells its keys apart by their order, not by {@code equals}. */
  boolean sorted();

  /** Takes the elements, or the {@code Map.Entry} objects. */
  T build(List<?> parts);

  /** Whether it is an {@code EnumSet}, or has one at any depth. */
  default boolean holdsEnumSet() {
    Container<?> inner = values().container();
    return inner != null && inner.holdsEnumSet();
  }

  default boolean isMap() {
    return keys() != null;
  }
}
