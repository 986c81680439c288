package dev.optgen;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an option of an {@link Options} type: a field, a record component, a parameter, an accessor
 * of an interface or abstract class, or an option method. The body of an accessor is its default.
 * Its Javadoc becomes that of its factory.
 *
 * <p>A value must not be null, unless its type is {@code Optional}, it carries any annotation named
 * {@code Nullable}, or {@link #nullable} is set. So an option with no default must be given, except
 * that a primitive starts as zero and a {@code List}, {@code Set}, {@code Collection}, {@code Map}
 * or {@code Optional} as empty. Collections and arrays are copied, and may not hold null.
 *
 * <p>On an instance method of a class, such as {@code void memory(int initial, int limit)}, it
 * gives the factory {@code withMemory(int, int)}. The method runs each time that option is applied,
 * and reports a problem as a {@link Check} does.
 *
 * <p>An option whose type has {@code @Options} itself also gets a factory that takes that type's
 * options, as in {@code withTls(withCert("a.pem"))}.
 */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER})
public @interface Opt {
  /**
   * The option's name in its factory, its record, problems and text keys.
   *
   * @return the name, or empty for the member's own
   */
  String name() default "";

  /**
   * Makes this a positional parameter of the generated constructor, in declaration order.
   *
   * @return whether the caller must pass the value
   */
  boolean required() default false;

  /**
   * The default as text, such as {@code "8080"}, {@code "30s"} or {@code "a, b"}. It is parsed and
   * checked against the limits at compile time, and replaces a field's initialiser. An explicit
   * {@code ""} is the empty string. On a group, {@code "{}"} builds the group from its own
   * defaults. For a default that text cannot express, see {@link DefaultFor}.
   *
   * @return the default
   */
  String defaultValue() default "";

  /**
   * Allows null, as an annotation named {@code Nullable} does.
   *
   * @return whether the value may be null
   */
  boolean nullable() default false;

  /**
   * The lowest allowed value of a number or {@code Duration}, as text: {@code "1"}, {@code "1ms"}.
   *
   * @return the inclusive bound, or empty for none
   */
  String min() default "";

  /**
   * The highest allowed value of a number or {@code Duration}, as text: {@code "0.5"}, {@code
   * "2h"}.
   *
   * @return the inclusive bound, or empty for none
   */
  String max() default "";

  /**
   * The least length of a string or array, or size of a collection or map.
   *
   * @return the inclusive bound
   */
  int minSize() default 0;

  /**
   * The greatest length of a string or array, or size of a collection or map.
   *
   * @return the inclusive bound
   */
  int maxSize() default Integer.MAX_VALUE;

  /**
   * A {@link java.util.regex.Pattern regular expression} that the whole string must match.
   *
   * @return the expression, or empty for none
   */
  String pattern() default "";

  /**
   * Hides the value. It is printed as {@code ****} by the option's {@code toString}, by {@code
   * describe}, and in optgen's own problems, help and Javadoc. {@code toMap} leaves it out.
   *
   * @return whether the value is hidden
   */
  boolean secret() default false;

  /**
   * On a collection or map, the name of a second factory, which adds one element or entry: {@code
   * "tag"} gives {@code withTag(T)}, and {@code "header"} gives {@code withHeader(K, V)}.
   *
   * @return the name of one element, or empty for no adder
   */
  String singular() default "";

  /**
   * Options that may not be given along with this one. A default does not count as given.
   *
   * @return their names
   */
  String[] conflictsWith() default {};

  /**
   * Options that must be given whenever this one is. A default does not count as given.
   *
   * @return their names
   */
  String[] requires() default {};

  /**
   * Keeps callers from giving this value directly. A field is still checked, described and copied,
   * but has no factory and no text key, which suits one that an option method sets. On an accessor,
   * component or parameter, the factories, record and builder methods become package-private, and
   * there is no text key.
   *
   * @return whether callers cannot give the value directly
   */
  boolean internal() default false;

  /**
   * With {@code false}, only a value that the caller gave is checked. So a default of {@code -1} or
   * null can stand for "not set", while a caller can pass neither.
   *
   * @return whether the default must meet the null rule, the limits and the checks
   */
  boolean checkDefault() default true;

  /**
   * Further keys under which text sources find the option, such as {@code "log.retention.hours"},
   * for files that exist already. Like the option's name, each matches in any spelling.
   *
   * @return the keys, which {@code toMap} and {@code help} do not use
   */
  String[] keys() default {};

  /**
   * For a {@code Duration}, the unit of a bare number in text, {@link #defaultValue}, {@link #min}
   * and {@link #max}. For an {@code int} or {@code long}, {@code "B"} lets those be sizes such as
   * {@code 64k} or {@code 1.5 GiB}, in powers of 1,024.
   *
   * @return {@code d}, {@code h}, {@code m}, {@code s}, {@code ms}, {@code us}, {@code ns} or
   *     {@code B}; or empty for none
   */
  String unit() default "";

  /**
   * On a nested group, makes one of its text keys change that value alone, and keep the rest of the
   * group's value so far. The group must be a record or an abstract type, or have {@code copy =
   * true}. On a map, makes text sources add to the entries so far, and change a group in an entry
   * key by key. On a {@code List}, makes a key with an index change that element, or add one at the
   * end.
   *
   * @return whether keys change the value so far, as opposed to replacing it
   */
  boolean merge() default false;

  /**
   * The names that this option had before. Each keeps its factories, record and builder methods,
   * deprecated, and its text key. They set the same value as those of the new name.
   *
   * @return the old names
   */
  String[] formerly() default {};
}
