package dev.optgen;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates an options class: a factory for each option, and a constructor that checks them all.
 *
 * <pre>
 * &#64;Options
 * public final class Server {
 *   &#64;Opt(required = true) private String host;
 *   &#64;Opt(min = "1", max = "65535") private int port = 8080;
 *
 *   private Server() {}
 * }
 * </pre>
 *
 * <p>This gives {@code ServerOptions} in the same package, and callers write {@code
 * newServer("localhost", withPort(9090))}. The constructor starts from the defaults, applies the
 * options in order, checks every final value, and returns the object or throws one {@code
 * InvalidOptionsException} that lists every problem.
 *
 * <p>It can stand on:
 *
 * <ul>
 *   <li>a class with a no-argument constructor. The options are its {@link Opt} fields and methods,
 *       inherited ones first, and field initialisers are the defaults;
 *   <li>a record. The options are its {@link Opt} components, and the others are required;
 *   <li>an interface or abstract class, which optgen implements. The options are its {@link Opt}
 *       accessors, whose bodies are the defaults, and its other abstract methods are required;
 *   <li>a constructor, or a static method that returns a class or interface. The options are its
 *       {@link Opt} parameters, and the others are required.
 * </ul>
 *
 * <p>Members may be private. The generated constructor is public only if the type is.
 *
 * @see Opt
 * @see Check
 * @see DefaultFor
 */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.CONSTRUCTOR, ElementType.METHOD})
public @interface Options {
  /**
   * The simple name of the options class. By default it is the type's name, joined to those of the
   * types around it, plus {@code Options}. It does not name the {@linkplain #constructor
   * constructor}.
   *
   * @return the name, or empty for the default
   */
  String name() default "";

  /**
   * The name of the generated constructor. By default it is {@code new} and the type's name.
   *
   * @return the name, or empty for the default
   */
  String constructor() default "";

  /**
   * What factory names start with: {@code "set"} gives {@code setPort}, and {@code ""} gives {@code
   * port}. Only {@code "with"} gives a boolean option {@code withDebug()} and {@code
   * withoutDebug()}.
   *
   * @return the prefix
   */
  String prefix() default "with";

  /**
   * Makes every value an option, without an {@link Opt} on each: the fields that are not static,
   * final or transient, the components or parameters, or the abstract accessors. A method with a
   * body still needs {@code @Opt}.
   *
   * @return whether unmarked members are options
   */
  boolean all() default false;

  /**
   * Gives each required value a factory and a type of its own, so that the values in {@code
   * newUser(withEmail(e), withName(n))} cannot be swapped.
   *
   * @return whether required values are named
   */
  boolean namedRequired() default false;

  /**
   * Makes it a problem to give an option twice; otherwise the last one wins. Adders, option methods
   * and text sources may always repeat.
   *
   * @return whether repeats are refused
   */
  boolean strict() default false;

  /**
   * Adds {@code copyOf(base, options...)}, which builds a changed copy, and {@code
   * optionsOf(object)}, which lists an object's values. They let any caller read those values. On a
   * constructor or method, each parameter is read back from an accessor or field of its name.
   *
   * @return whether to generate both methods
   */
  boolean copy() default false;

  /**
   * Adds options that read text ({@code fromProperties}, {@code fromEnv}, {@code fromArgs}, {@code
   * fromMap}), with {@code toMap} and {@code help}. The program then needs {@code
   * optgen-annotations} at run time.
   *
   * @return whether to generate text sources
   */
  boolean text() default false;

  /**
   * On an abstract class or an interface, the subtypes whose constructors all accept its options.
   * Each must be in the same package and have its own {@code @Options}. This type's options class
   * gets the factories and no constructor, and those of the subtypes do not repeat them. An
   * abstract class shares fields and option methods, and an interface shares accessors.
   *
   * @return the subclasses that share these options
   */
  Class<?>[] sharedBy() default {};

  /**
   * Adds {@code builder()} and the class {@code Builder}, with a method for each option and each
   * required value. It has the same defaults and checks as the generated constructor.
   *
   * @return whether to generate a builder
   */
  boolean builder() default false;

  /**
   * What the builder's method names start with: {@code "set"} gives {@code setPort}. With a prefix
   * an adder is {@code addTag}, and without one {@code tag}.
   *
   * @return the prefix, or empty for none
   */
  String builderPrefix() default "";

  /**
   * A builder of your own, which implies {@link #builder}. It stands in the same package, extends
   * the generated {@code Builder} with the same type parameters, and has a constructor without
   * parameters that the package can see. {@code builder()} and every chained method return it.
   *
   * @return the class, or {@code void.class} for none
   */
  Class<?> builderClass() default void.class;

  /**
   * Makes a builder method throw at once if its argument breaks the null rule, a limit or a {@link
   * Check} of that one value. The builder then stays as it was. The other checks run in {@code
   * build()}.
   *
   * @return whether the builder checks each value as it is given
   */
  boolean failFast() default false;

  /**
   * Makes the options class and all in it package-private, so that a library publishes only what it
   * chooses. A {@link #builderClass} still inherits public setters and {@code build()}, whose
   * callers catch {@link IllegalArgumentException}.
   *
   * @return whether the generated API is kept inside the package
   */
  boolean internal() default false;

  /**
   * The class that {@code InvalidOptionsException} extends, so that callers can catch it with your
   * library's other exceptions. It is a {@link RuntimeException}, is not final, and has a
   * constructor that takes the message.
   *
   * @return the superclass
   */
  Class<? extends Throwable> exception() default IllegalArgumentException.class;

  /**
   * A type whose object the constructor takes first, such as the client of a call. Each option for
   * which that object has a value of the same name starts from that value, in place of any default.
   * The type has its own {@code @Options}, and is in the same package.
   *
   * @return the type, or {@code void.class} for none
   */
  Class<?> defaultsFrom() default void.class;

  /**
   * Makes the options of this type, wherever it is a group, change the value so far in place of
   * replacing it: {@code withRetry(withAttempts(5))} keeps the other values of the retry group. A
   * built value still replaces. It implies {@link #copy}, and {@link Opt#merge} for text. The type
   * has no required values.
   *
   * <p>A member of a {@linkplain OptionFamily family} that another member has as a group is layered
   * by itself, unless it has required values or this is written as {@code false}.
   *
   * @return whether the group's options apply in layers
   */
  boolean layered() default false;
}
