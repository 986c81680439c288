package dev.optgen.text;

import dev.optgen.text.internal.syntax.BadText;
import dev.optgen.text.internal.syntax.BuiltIns;
import dev.optgen.text.internal.syntax.ChoiceSyntax;
import dev.optgen.text.internal.syntax.DurationSyntax;
import dev.optgen.text.internal.syntax.GroupSyntax;
import dev.optgen.text.internal.syntax.MapSyntax;
import dev.optgen.text.internal.syntax.ParserSyntax;
import dev.optgen.text.internal.syntax.PasswordSyntax;
import dev.optgen.text.internal.syntax.SequenceSyntax;
import dev.optgen.text.internal.syntax.SizeSyntax;
import dev.optgen.text.internal.syntax.Syntax;
import dev.optgen.text.internal.syntax.WrapperSyntax;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;

/**
 * The text form of one type. Forms are immutable. This class is for generated code.
 *
 * @hidden
 */
@SuppressWarnings("InvalidBlockTag") // Error Prone lacks the tag.
public final class Form<T> {
  private final Syntax<T> syntax;

  private Form(Syntax<T> syntax) {
    this.syntax = syntax;
  }

  /**
   * Returns the form of a built-in type: {@code String}, a primitive or its box, {@code
   * BigDecimal}, {@code BigInteger}, {@code Path}, {@code File}, {@code URI}, {@code URL}, {@code
   * UUID}, {@code Charset}, {@code Locale}, {@code Pattern}, {@code OptionalInt}, {@code
   * OptionalLong}, {@code OptionalDouble}, or a date, time, amount or zone of {@code java.time}.
   *
   * @throws IllegalArgumentException if the type is not built in
   */
  @SuppressWarnings("unchecked") // BuiltIns pairs each class with a syntax for that class.
  public static <T> Form<T> of(Class<T> type) {
    return new Form<>((Syntax<T>) syntaxOf(type));
  }

  private static Syntax<?> syntaxOf(Class<?> type) {
    return switch (type.getName()) {
      case "java.util.OptionalInt" ->
          new WrapperSyntax<>(of(int.class).syntax, OptionalInt.empty());
      case "java.util.OptionalLong" ->
          new WrapperSyntax<>(of(long.class).syntax, OptionalLong.empty());
      case "java.util.OptionalDouble" ->
          new WrapperSyntax<>(of(double.class).syntax, OptionalDouble.empty());
      default -> BuiltIns.syntaxOf(type);
    };
  }

  /**
   * Returns the form of a choice among constants. An exact name wins; otherwise case, {@code -} and
   * {@code _} are ignored, and a spelling that fits two constants is refused.
   *
   * @param constants enum constants, or their names as strings
   */
  public static <T> Form<T> oneOf(T[] constants) {
    return new Form<>(new ChoiceSyntax<>(List.of(constants)));
  }

  /**
   * Returns the form of a type that has its own parser. A value is written by {@code toString()},
   * provided that the parser reads that text back to the same value.
   *
   * @param typeName the name of the type, for messages and help
   * @param parser reads a value; it refuses text by throwing an exception or by returning null
   */
  public static <T> Form<T> parsedBy(String typeName, Parser<T> parser) {
    return new Form<>(new ParserSyntax<T>(typeName, parser::parse));
  }

  /**
   * Returns the form of a list, {@code a, b}. It writes any collection.
   *
   * @return the form, whose lists are unmodifiable
   */
  public static <E> Form<List<E>> listOf(Form<E> e) {
    return new Form<>(new SequenceSyntax<>(List.class, e.syntax));
  }

  /**
   * Returns the form of a set, {@code a, b}.
   *
   * @return the form, whose sets are unmodifiable and keep the order of the text
   */
  public static <E> Form<Set<E>> setOf(Form<E> e) {
    return new Form<>(new SequenceSyntax<>(Set.class, e.syntax));
  }

  /**
   * Returns the form of a map, {@code k=v, k2=v2}.
   *
   * @param k the form of a key, which is a single value
   * @return the form, whose maps are unmodifiable and keep the order of the text
   */
  public static <K, V> Form<Map<K, V>> mapOf(Form<K> k, Form<V> v) {
    return new Form<>(new MapSyntax<>(k.syntax, v.syntax, false));
  }

  /**
   * Returns the form of an array, {@code a, b}.
   *
   * @param e the form of an element, which is a single value of the array's component type
   * @throws IllegalArgumentException if the class is not that of an array
   */
  public static <A> Form<A> arrayOf(Class<A> arrayType, Form<?> e) {
    if (!arrayType.isArray()) {
      throw new IllegalArgumentException(arrayType.getName() + " is not an array type");
    }
    return new Form<>(new SequenceSyntax<>(arrayType, e.syntax));
  }

  /**
   * Returns the form of an {@code Optional}, which is that of its content. An empty one has no
   * text, and is read from the empty text if the content refuses that.
   */
  public static <T> Form<Optional<T>> optionalOf(Form<T> content) {
    return new Form<>(new WrapperSyntax<>(content.syntax, Optional.<T>empty()));
  }

  /**
   * Returns the form of an option that may be null. A source gives null for the empty text, if the
   * content's form refuses that; {@link #parse} does not.
   *
   * @param content the form of a value that is not null
   */
  public static <T> Form<T> nullable(Form<T> content) {
    return new Form<>(WrapperSyntax.nullable(content.syntax));
  }

  /**
   * Returns the form of a duration whose number may stand without a unit.
   *
   * @param unit the unit of such a number: {@code d}, {@code h}, {@code m}, {@code s}, {@code ms},
   *     {@code us} or {@code ns}
   * @return the form, which still writes units
   * @throws IllegalArgumentException if there is no such unit
   */
  public static Form<Duration> durationIn(String unit) {
    return new Form<>(DurationSyntax.in(unit));
  }

  /**
   * Returns the form of a number of bytes, such as {@code 512}, {@code 64k} or {@code 1.5 GiB}.
   *
   * @param type {@code int}, {@code long}, {@code OptionalInt} or {@code OptionalLong}
   */
  @SuppressWarnings("unchecked") // The syntax gives values of the class.
  public static <T> Form<T> sizeOf(Class<T> type) {
    Syntax<?> size =
        new SizeSyntax(type == int.class || type == OptionalInt.class ? int.class : long.class);
    Object none = type == OptionalInt.class ? OptionalInt.empty() : OptionalLong.empty();
    return new Form<>((Syntax<T>) (type.isPrimitive() ? size : new WrapperSyntax<>(size, none)));
  }

  /** Returns the form of a group, which has keys in place of a text. Its table opens it. */
  public static Form<Object> group() {
    return new Form<>(new GroupSyntax());
  }

  /**
   * Returns the form of a secret {@code char[]}: its characters, unless the text reads as a list of
   * single characters.
   */
  public static Form<char[]> characters() {
    return new Form<>(new PasswordSyntax());
  }

  /** Returns the form of an {@code EnumSet}, {@code a, b}. */
  public static <E extends Enum<E>> Form<EnumSet<E>> enumSetOf(Class<E> type, Form<E> e) {
    return new Form<>(new SequenceSyntax<>(type, e.syntax));
  }

  /**
   * Returns the form of a sorted set, {@code a, b}.
   *
   * @return the form, whose sets are unmodifiable; they have the natural order, or if there is none
   *     that of the elements' text
   */
  public static <E> Form<SortedSet<E>> sortedSetOf(Form<E> e) {
    return new Form<>(new SequenceSyntax<>(SortedSet.class, e.syntax));
  }

  /**
   * Returns the form of a sorted map, {@code k=v, k2=v2}.
   *
   * @param k the form of a key, which is a single value
   * @return the form, whose maps are unmodifiable and ordered as by {@link #sortedSetOf}
   */
  public static <K, V> Form<SortedMap<K, V>> sortedMapOf(Form<K> k, Form<V> v) {
    return new Form<>(new MapSyntax<>(k.syntax, v.syntax, true));
  }

  /**
   * Reads a value.
   *
   * @return the value, never null
   * @throws IllegalArgumentException if the text is not in this form; the message says what is
   *     expected and never repeats the text
   */
  public T parse(String text) {
    if (text == null) {
      throw new IllegalArgumentException("expected text");
    }
    try {
      T value = syntax.readOrNone(text, false);
      return value != null ? value : syntax.read(text);
    } catch (BadText e) {
      throw new IllegalArgumentException(e.getMessage());
    }
  }

  Syntax<T> syntax() {
    return syntax;
  }

  /**
   * A type's own way to read text, such as its {@code valueOf} method.
   *
   * @hidden
   */
  @FunctionalInterface
  public interface Parser<T> {
    /**
     * Reads a value.
     *
     * @throws Exception if the text is not valid
     */
    T parse(String text) throws Exception;
  }
}
