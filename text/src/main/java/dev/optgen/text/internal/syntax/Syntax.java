package dev.optgen.text.internal.syntax;

import dev.optgen.text.internal.support.Blanks;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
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

  /** Whether it is a collection, array or map. */
  default boolean isContainer() {
    return false;
  }

  /** The syntax of a map's keys, or null for any other type. */
  default @Nullable Syntax<?> keys() {
    return null;
  }

  /** The syntax of an element or of a map's value. A single value has its own. */
  default Syntax<?> values() {
    return this;
  }

  /** A new map for parts by their indexes or keys, in the order that the container keeps. */
  default <P> Map<Object, P> newParts() {
    return new TreeMap<>();
  }

  /** Whether it is an {@code EnumSet}, or has one at any depth. */
  default boolean holdsEnumSet() {
    return isContainer() && values().holdsEnumSet();
  }

  default boolean isMap() {
    return keys() != null;
  }

  /** Whether it is a list, set or array. */
  default boolean isSequence() {
    return isContainer() && !isMap();
  }

  /** Whether it is a container of groups or of containers. */
  default boolean isNested() {
    return isContainer() && (values().isGroup() || values().isContainer());
  }

  /** Whether it is a list, set or array of scalars. */
  default boolean isFlatSequence() {
    return isSequence() && !isNested();
  }

  /** Whether it is a path, or a container of them. */
  default boolean holdsPaths() {
    return values().kind() == TextKind.PATH;
  }

  /** Whether it is a group, or has groups at any depth. */
  default boolean holdsGroup() {
    return isContainer() ? values().holdsGroup() : isGroup();
  }

  /** Returns text that reads back to the value, or null if there is none. */
  @Nullable String write(Object value);

  /**
   * Drops the blanks that a file has around the text. A collection or map keeps them: the last may
   * be escaped, and {@link #read} drops the others.
   */
  default String trim(CharSequence text) {
    return isContainer() ? text.toString() : Blanks.strip(text);
  }

  /** Puts a collection together from its elements, or a map from its {@code Map.Entry} objects. */
  default T build(List<?> parts) {
    throw new IllegalStateException("a single value has no parts");
  }

  default TextKind kind() {
    return TextKind.OTHER;
  }

  /**
   * Whether a single backslash before this character is part of such a value, so that it must not
   * be lost to the escapes of a properties file.
   */
  default boolean needsBackslashBefore(char c) {
    return false;
  }
}
