package dev.optgen;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a whole API one class of options: one import, one exception, and one factory for each name,
 * which only the operations that have that option accept.
 *
 * <pre>
 * &#64;OptionFamily
 * public final class Kv {
 *   &#64;Options interface Get { &#64;Opt int retries(); &#64;Opt long revision(); }
 *   &#64;Options interface Put { &#64;Opt int retries(); &#64;Opt boolean sync(); }
 *
 *   public String get(String key, KvGetOptions.Option... options) {
 *     Get get = KvGetOptions.newKvGet(options);
 *     ...
 *   }
 * }
 * </pre>
 *
 * <p>The <em>members</em> of the family are the types directly nested in it that have {@link
 * Options}. The family's class, {@code KvOptions}, has every factory and option record, {@code
 * none()} and {@code InvalidOptionsException}. Each member keeps its own options class for its
 * {@code Option} type and its constructor. So {@code kv.get("a", withRetries(2))} compiles, and
 * {@code kv.get("a", withSync())} does not.
 *
 * <p>Options of one name must have the same type in every member, but their defaults and limits may
 * differ. A member that other members extend has no constructor, and its presets fit them all.
 *
 * @see Options
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface OptionFamily {
  /**
   * The simple name of the family's class. By default it is the type's name, joined to those of the
   * types around it, plus {@code Options}.
   *
   * @return the name, or empty for the default
   */
  String name() default "";

  /**
   * What factory names start with, as for {@link Options#prefix}.
   *
   * @return the prefix
   */
  String prefix() default "with";

  /**
   * The class that {@code InvalidOptionsException} extends, as for {@link Options#exception}.
   *
   * @return the superclass
   */
  Class<? extends Throwable> exception() default IllegalArgumentException.class;
}
