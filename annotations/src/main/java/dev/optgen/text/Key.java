package dev.optgen.text;

import dev.optgen.text.internal.syntax.Syntax;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An option with a value {@code V}, held by the record {@code R}. See {@link Keys#key}. */
record Key<O, V, R>(
    int position,
    String name,
    Syntax<V> syntax,
    Class<R> type,
    Function<? super V, ? extends O> factory,
    Function<? super R, ? extends @Nullable Object> value,
    boolean secret,
    String limits,
    String summary)
    implements TableMember<O> {

  /** The value of an option of this key. */
  @Nullable Object valueIn(Object option) {
    return value.apply(type.cast(option));
  }

  /** The text of an option of this key, or null if it has none. */
  @Nullable String textOf(Object option) {
    Object content = valueIn(option);
    return content == null ? null : syntax.write(content);
  }
}
