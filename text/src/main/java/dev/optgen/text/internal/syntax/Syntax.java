package dev.optgen.text.internal.syntax;

import dev.optgen.text.internal.support.Blanks;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How values of one type are read and written: the inside of a {@code Form}. */
public interface Syntax<T> {
  /** The name of the type in help. */
  String label();

  T read(String text) throws BadText;

  /**
   * Reads the whole value of an option, for which the empty text may mean none.
   *
   * @param emptyLocationIsNone whether that holds for a path or URI too
   */
  default @Nullable T readOrNone(String text, boolean emptyLocationIsNone) throws BadText {
    return read(text);
  }

  /**
   * The class of a built-in scalar, with a primitive for a wrapper; {@code String} for all others.
   */
  default Class<?> type() {
    return String.class;
  }

  /** The names of the constants, if the value is one of a few. */
  default List<String> choices() {
    return List.of();
  }

  /**
   * Wraps content in an {@code Optional} or its kin, if that is the type; else returns the content.
   */
  @SuppressWarnings("unchecked") // The content comes from this syntax, or from its group.
  default T wrap(Object content) {
    return (T) content;
  }

  default boolean isGroup() {
    return kind() == TextKind.GROUP;
  }

  /** Whether it is a container of groups or of containers. */
  default boolean isNested() {
    Container<T> container = container();
    return container != null
        && (container.values().isGroup() || container.values().container() != null);
  }

  /** Whether it is a list, set or array of scalars. */
  default boolean isFlatSequence() {
    Container<T> container = container();
    return container != null && !container.isMap() && !isNested();
  }

  /** Whether it is a path, or a container of them. */
  default boolean holdsPaths() {
    Container<T> container = container();
    return (container == null ? this : container.values()).kind() == TextKind.PATH;
  }

  /** Whether it is a group, or has groups at any depth. */
  default boolean holdsGroup() {
    Container<T> container = container();
    return container == null ? isGroup() : container.values().holdsGroup();
  }

  /** Returns text that reads back to the value, or null if there is none. */
  @Nullable String write(Object value);

  /** Drops the blanks that a file has around the text. */
  default String trim(CharSequence text) {
    return Blanks.strip(text);
  }

  /** Joins the collections or maps of a flag that was given more than once. */
  default T merge(List<T> values) {
    return values.get(values.size() - 1);
  }

  default TextKind kind() {
    return TextKind.OTHER;
  }

  /** The parts of a collection or map, or null for a single value. */
  default @Nullable Container<T> container() {
    return null;
  }

  /**
   * Whether a single backslash before this character is part of such a value, so that it must not
   * be lost to the escapes of a properties file.
   */
  default boolean needsBackslashBefore(char c) {
    return false;
  }
}
