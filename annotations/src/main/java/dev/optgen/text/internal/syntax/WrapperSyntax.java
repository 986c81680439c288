package dev.optgen.text.internal.syntax;

import dev.optgen.text.internal.support.Blanks;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A value {@code W} that may lack its content {@code T}: an optional or a nullable one. Any text is
 * its content, and it has no text without one.
 *
 * @param none the value without content
 */
public record WrapperSyntax<T, W>(
    Syntax<T> content, Function<T, W> wrap, Function<W, T> unwrap, @Nullable W none)
    implements Syntax<W> {

  public static <T> Syntax<Optional<T>> optional(Syntax<T> content) {
    return new WrapperSyntax<T, Optional<T>>(
        content, Optional::of, Optional::orElseThrow, Optional.empty());
  }

  public static Syntax<OptionalInt> optionalInt(Syntax<Integer> content) {
    return new WrapperSyntax<>(
        content, OptionalInt::of, OptionalInt::getAsInt, OptionalInt.empty());
  }

  public static Syntax<OptionalLong> optionalLong(Syntax<Long> content) {
    return new WrapperSyntax<>(
        content, OptionalLong::of, OptionalLong::getAsLong, OptionalLong.empty());
  }

  public static Syntax<OptionalDouble> optionalDouble(Syntax<Double> content) {
    return new WrapperSyntax<>(
        content, OptionalDouble::of, OptionalDouble::getAsDouble, OptionalDouble.empty());
  }

  /** An optional value stays as it is, since it has a value of its own for the empty text. */
  public static <T> Syntax<T> nullable(Syntax<T> content) {
    return content instanceof WrapperSyntax<?, ?>
        ? content
        : new WrapperSyntax<T, T>(content, value -> value, value -> value, null);
  }

  @Override
  public String label() {
    return content.label();
  }

  @Override
  public W read(String text) throws BadText {
    return wrap.apply(content.read(text));
  }

  @Override
  public @Nullable W readOrNone(String text, boolean emptyLocationIsNone) throws BadText {
    if (emptyLocationIsNone && text.isEmpty() && kind().isLocation()) {
      return none;
    }
    try {
      return read(text);
    } catch (BadText e) {
      if (Blanks.strip(text).isEmpty()) {
        return none;
      }
      throw e;
    }
  }

  @Override
  public boolean isNone(Object value) {
    return value.equals(none);
  }

  @Override
  @SuppressWarnings("unchecked") // A key's options hold values of its own type.
  public @Nullable String write(Object value) {
    return isNone(value) ? null : content.write(unwrap.apply((W) value));
  }

  @Override
  public String trim(CharSequence text) {
    return content.trim(text);
  }

  @Override
  public W merge(List<W> values) {
    return wrap.apply(content.merge(values.stream().map(unwrap).toList()));
  }

  @Override
  public TextKind kind() {
    return content.kind();
  }

  @Override
  public @Nullable Container<W> container() {
    Container<T> container = content.container();
    return container == null ? null : container.wrappedBy(wrap);
  }

  @Override
  public boolean needsBackslashBefore(char c) {
    return content.needsBackslashBefore(c);
  }
}
