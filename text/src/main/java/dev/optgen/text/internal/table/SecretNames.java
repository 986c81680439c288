package dev.optgen.text.internal.table;

import dev.optgen.text.internal.support.Blanks;
import dev.optgen.text.internal.support.KeySpelling;
import java.util.HashSet;
import java.util.Set;

/**
 * The keys of the secrets in a table and its groups. They help to spot a secret that a typing
 * mistake has moved into a key or into another value.
 */
public final class SecretNames {
  /** No secret's key stands further into a name than this. */
  private static final int MAX_NAME_LENGTH = 500;

  private record Visit(KeyIndex<?> index, boolean secret) {}

  private final Set<String> spellings = new HashSet<>();

  public SecretNames(KeyPath root) {
    collect(root.open(), false, new HashSet<>());
  }

  private void collect(KeyIndex<?> index, boolean allSecret, Set<Visit> visited) {
    if (visited.add(new Visit(index, allSecret))) {
      for (Member member : index.table().members()) {
        boolean secret = allSecret || member.has(Trait.SECRET);
        if (member.syntax().holdsGroup()) {
          collect(index.open(member), secret, visited);
        } else if (secret) {
          spellings.addAll(member.spellings());
        }
      }
    }
  }

  public boolean isEmpty() {
    return spellings.isEmpty();
  }

  /** Whether a name is a secret's key with its value stuck to it, as in {@code pin4711}. */
  public boolean runsIntoSecret(String name) {
    String head = name.substring(0, Math.min(name.length(), MAX_NAME_LENGTH));
    int start = 0;
    do {
      String rest = KeySpelling.flatten(head.substring(start));
      if (spellings.stream()
          .anyMatch(key -> rest.startsWith(key) && rest.length() > key.length() + 1)) {
        return true;
      }
      start = head.indexOf('.', start) + 1;
    } while (start > 0);
    return false;
  }

  /** Whether a name ends like a secret's, as {@code DB_PASSWORD} does. */
  public boolean endsInSecret(String name) {
    return endsAt(name, name.length());
  }

  /**
   * Whether a value holds a secret's key with text after it, or a further flag, which may be a
   * secret's with a typing error.
   */
  public boolean isJoinedTo(String value) {
    if (isEmpty()) {
      return false;
    }
    int lastEquals = value.lastIndexOf('=');
    for (int i = 1; i < value.length() - 1; i++) {
      char c = value.charAt(i);
      if (Blanks.isBlank(c) && value.startsWith("--", i + 1)) {
        return true;
      }
      boolean endsKey =
          c == '=' || c == ':' || Blanks.isBlank(c) || ((c == '.' || c == '[') && i < lastEquals);
      if (endsKey && !KeySpelling.isSeparator(value.charAt(i - 1)) && endsAt(value, i)) {
        return true;
      }
    }
    return false;
  }

  private boolean endsAt(String text, int end) {
    for (String spelling : spellings) {
      if (endsAt(text, end, spelling)) {
        return true;
      }
    }
    return false;
  }

  private static boolean endsAt(String text, int end, String spelling) {
    int left = spelling.length();
    for (int at = end; at > 0 && left > 0; ) {
      int c = text.codePointBefore(at);
      at -= Character.charCount(c);
      if (!KeySpelling.isSeparator(c)) {
        // A backslash just before the key turns its first letter into an escape.
        boolean escaped = left == 1 && Character.isISOControl(c);
        if (!escaped && Character.toLowerCase(c) != spelling.codePointBefore(left)) {
          return false;
        }
        left -= Character.charCount(c);
      }
    }
    return left == 0;
  }
}
