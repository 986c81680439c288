package dev.optgen.text.internal.syntax;

import dev.optgen.text.internal.support.Blanks;
import dev.optgen.text.internal.support.Values;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * A value {@code W} that may lack its content: an optional or a nullable one. It is read and
 * written as its content is, and has no text while it is empty.
 *
 * @param none the value without content: null, or an empty {@code Optional} or {@code OptionalInt}
 *     or the like
 */
public record WrapperSyntax<W>(Syntax<?> content, @Nullable W none) implements Syntax<W> {
  /**
   * Lets the empty text mean null. An {@code Optional} is not wrapped again, as it becomes empty.
   */
  public static <T> Syntax<T> nullable(Syntax<T> content) {
    return content instanceof WrapperSyntax<?> ? content : new WrapperSyntax<>(content, null);
  }

  @Override
  @SuppressWarnings("unchecked") // The result has the class of none, or is the content itself.
  public W wrap(Object value) {
    if (none instanceof Optional<?>) {
      return (W) Optional.of(value);
    }
    if (none instanceof OptionalInt) {
      return (W) OptionalInt.of((Integer) value);
    }
    if (none instanceof OptionalLong) {
      return (W) OptionalLong.of((Long) value);
    }
    return (W) (none == null ? value : OptionalDouble.of((Double) value));
  }

  @Override
  public String label() {
    return content.label();
  }

  @Override
  public Class<?> type() {
    return content.type();
  }

  @Override
  public List<String> choices() {
    return content.choices();
  }

  @Override
  public W read(String text) throws BadText {
    return wrap(content.read(text));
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
  public @Nullable String write(Object value) {
    Object inside = Values.contentOf(value);
    return inside == null ? null : content.write(inside);
  }

  @Override
  public String trim(CharSequence text) {
    return content.trim(text);
  }

  @Override
  public TextKind kind() {
    return content.kind();
  }

  @Override
  public boolean isContainer() {
    return content.isContainer();
  }

  @Override
  public @Nullable Syntax<?> keys() {
    return content.keys();
  }

  @Override
  public Syntax<?> values() {
    return content.values();
  }

  @Override
  public <P> Map<Object, P> newParts() {
    return content.newParts();
  }

  @Override
  public boolean holdsEnumSet() {
    return content.holdsEnumSet();
  }

  @Override
  public W build(List<?> parts) {
    return wrap(content.build(parts));
  }

  @Override
  public boolean needsBackslashBefore(char c) {
    return content.needsBackslashBefore(c);
  }
}
