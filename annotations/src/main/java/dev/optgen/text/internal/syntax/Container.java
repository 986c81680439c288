package dev.optgen.text.internal.syntax;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How a collection or map is put together from parts that were read one by one.
 *
 * @param keys the syntax of a map's keys, or null for a sequence
 * @param values the syntax of an element, or of a map's value
 * @param sorted whether a map tells its keys apart by their order, not by {@code equals}
 * @param build takes the elements, or the {@code Map.Entry} objects
 */
public record Container<T>(
    @Nullable Syntax<?> keys, Syntax<?> values, boolean sorted, Function<List<?>, T> build) {

  public boolean isMap() {
    return keys != null;
  }

  <W> Container<W> wrappedBy(Function<T, W> wrap) {
    return new Container<>(keys, values, sorted, build.andThen(wrap));
  }
}
