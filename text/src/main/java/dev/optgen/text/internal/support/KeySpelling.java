package dev.optgen.text.internal.support;

import java.util.Locale;

/**
 * The spellings of keys and constants. Nothing here depends on the default locale. The processor
 * uses this too.
 */
public final class KeySpelling {
  private KeySpelling() {}

  /** Drops the case, {@code -} and {@code _} of a name, so that its spellings compare equal. */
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

  /** Folds a name and drops its dots too, since a variable cannot tell a dot from {@code _}. */
  public static String flatten(String name) {
    return fold(name).replace(".", "");
  }

  /** Whether flattening drops the character. */
  public static boolean isSeparator(int c) {
    return c == '-' || c == '_' || c == '.';
  }

  /** Spells {@code tls.maxHTTPConn} as {@code --tls.max-http-conn}. */
  public static String flag(String path) {
    return "--" + key(path);
  }

  /** Spells {@code tenants[Acme].maxConn} as {@code tenants[Acme].max-conn}. */
  public static String key(String path) {
    StringBuilder key = new StringBuilder();
    int start = 0;
    for (int at = 0; at <= path.length(); at++) {
      if (at == path.length() || path.charAt(at) == '.' || path.charAt(at) == '[') {
        String name = path.substring(start, at);
        int close = path.startsWith("[", at) ? path.indexOf(']', at) : -1;
        start = Math.max(at, close) + 1;
        key.append(dashed(name).isEmpty() ? name : dashed(name))
            .append(path, at, Math.min(start, path.length()));
        at = start - 1;
      }
    }
    return key.toString();
  }

  /** Spells {@code upstreams[0].maxConn} as {@code APP_UPSTREAMS_0_MAX_CONN}. */
  public static String variable(String prefix, String path) {
    String start = prefix.isEmpty() || prefix.endsWith("_") ? prefix : prefix + "_";
    return (start + key(path)).replace("]", "").replaceAll("[-.\\[]", "_").toUpperCase(Locale.ROOT);
  }

  /** What the keys under a prefix start with: nothing, or the prefix and a dot. */
  public static String keyPrefix(String prefix) {
    return prefix.isEmpty() || prefix.endsWith(".") ? prefix : prefix + ".";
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
