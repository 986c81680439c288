package dev.optgen.text.internal.support;

import java.util.StringJoiner;

/**
 * The spellings of keys and constants. Nothing here depends on the default locale. The processor
 * uses {@link #flatten} and {@link #flag} too.
 */
public final class KeySpelling {
  private KeySpelling() {}

  /** Drops case, {@code -} and {@code _}. */
  public static String fold(String name) {
    StringBuilder folded = new StringBuilder(name.length());
    for (int i = 0; i < name.length(); ) {
      int c = name.codePointAt(i);
      i += Character.charCount(c);
      if (c != '-' && c != '_') {
        folded.appendCodePoint(Character.toLowerCase(c));
      }
    }
    return folded.toString();
  }

  /** Drops dots as well, since a variable cannot tell them from {@code _}. */
  public static String flatten(String name) {
    return fold(name).replace(".", "");
  }

  /** Whether flattening drops the character. */
  public static boolean isSeparator(int c) {
    return c == '-' || c == '_' || c == '.';
  }

  /** Spells {@code tls.maxHTTPConn} as {@code --tls.max-http-conn}. */
  public static String flag(String path) {
    StringJoiner flag = new StringJoiner(".", "--", "");
    for (String name : path.split("\\.", -1)) {
      String words = dashed(name);
      flag.add(words.isEmpty() ? name : words);
    }
    return flag.toString();
  }

  private static String dashed(String name) {
    StringBuilder words = new StringBuilder();
    int[] letters = name.codePoints().toArray();
    for (int i = 0; i < letters.length; i++) {
      if (letters[i] != '_') {
        if (!words.isEmpty() && (letters[i - 1] == '_' || startsWord(letters, i))) {
          words.append('-');
        }
        words.appendCodePoint(Character.toLowerCase(letters[i]));
      }
    }
    return words.toString();
  }

  private static boolean startsWord(int[] letters, int i) {
    if (!Character.isUpperCase(letters[i]) || !Character.isLetterOrDigit(letters[i - 1])) {
      return false;
    }
    // The last capital of an acronym starts the next word, unless only a plural's s follows.
    return !Character.isUpperCase(letters[i - 1])
        || (isSmall(letters, i + 1) && (letters[i + 1] != 's' || isSmall(letters, i + 2)));
  }

  private static boolean isSmall(int[] letters, int i) {
    return i < letters.length && Character.isLowerCase(letters[i]);
  }
}
