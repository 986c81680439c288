package dev.optgen.processor.model;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * How the user's code constrains the generated file as a whole.
 *
 * @param takenNames types and top-level packages that the file mentions, which no variable may hide
 * @param shadowedNames the simple names of classes that must be written with their package, mostly
 *     because a type or field of the user's hides them
 * @param suppressions the compiler warnings that mentioning the user's code would bring
 */
public record Surroundings(
    Platform platform,
    NullMarking nullMarking,
    Set<String> takenNames,
    Set<String> shadowedNames,
    Set<String> suppressions) {

  /** The types of {@code java.lang} that generated code may use of its own accord. */
  public static final List<String> JAVA_LANG_NAMES =
      List.of(
          "Boolean",
          "Byte",
          "CharSequence",
          "Character",
          "Class",
          "Deprecated",
          "Double",
          "Error",
          "Exception",
          "Float",
          "IllegalAccessException",
          "IllegalArgumentException",
          "Integer",
          "InterruptedException",
          "Iterable",
          "LinkageError",
          "Long",
          "NumberFormatException",
          "Object",
          "Override",
          "ReflectiveOperationException",
          "RuntimeException",
          "SafeVarargs",
          "Short",
          "StackOverflowError",
          "String",
          "StringBuilder",
          "SuppressWarnings",
          "System",
          "Thread",
          "Throwable");

  /** The surroundings of a file that mentions what both mention, as the class of a family does. */
  public Surroundings plus(Surroundings other) {
    return new Surroundings(
        platform,
        Collections.min(List.of(nullMarking, other.nullMarking)),
        union(takenNames, other.takenNames),
        union(shadowedNames, other.shadowedNames),
        union(suppressions, other.suppressions));
  }

  private static Set<String> union(Set<String> one, Set<String> other) {
    Set<String> both = new TreeSet<>(one);
    both.addAll(other);
    return both;
  }

  /** What generated code may use of the language and the JDK. */
  public enum Platform {
    /** Records, sealed types and {@code java.lang.invoke}. */
    JAVA_17,

    /** The libraries of Java 8 and Android, and the syntax of Java 8. */
    JAVA_8,

    /** The libraries of Java 8 and Android, and the syntax of Java 17. */
    PORTABLE_17;

    public boolean isPortable() {
      return this != JAVA_17;
    }
  }

  /**
   * Where JSpecify's {@code @NullMarked} stands, if it covers the user's type, from weakest to
   * strongest.
   */
  public enum NullMarking {
    NONE,

    /** On the package or module, and so it covers the options class too. */
    AROUND,

    /** On the user's class or member, so that the options class needs one of its own. */
    OWN
  }
}
