package dev.optgen.processor.write.code;

import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.SourceVersion;

/** Spells identifiers. */
public final class Identifiers {
  private Identifiers() {}

  /** The wished name, with as many underscores after it as make it free and no keyword. */
  public static String avoiding(Predicate<String> isTaken, String wish) {
    String name = wish;
    while (SourceVersion.isKeyword(name) || name.equals("yield") || isTaken.test(name)) {
      name += "_";
    }
    return name;
  }

  /** As {@link #avoiding}, and adds the result to the names that are taken. */
  public static String take(Set<String> taken, String wish) {
    String name = avoiding(taken::contains, wish);
    taken.add(name);
    return name;
  }

  public static String lowerFirst(String name) {
    int first = name.codePointAt(0);
    return Character.toString(Character.toLowerCase(first))
        + name.substring(Character.charCount(first));
  }

  /** {@code maxConn} as {@code MAX_CONN}. It starts with a capital, which no variable does. */
  public static String constant(String name) {
    StringBuilder words = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      if (i > 0
          && Character.isUpperCase(name.charAt(i))
          && Character.isLowerCase(name.charAt(i - 1))) {
        words.append('_');
      }
      words.append(name.charAt(i));
    }
    String constant = words.toString().toUpperCase(Locale.ROOT);
    return lowerFirst(constant).equals(constant) ? "THE_" + constant : constant;
  }
}
