package dev.optgen.text.internal.expand;

import dev.optgen.text.internal.support.Blanks;
import dev.optgen.text.internal.support.MessageText;
import dev.optgen.text.internal.support.Refusal;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One placeholder in a value.
 *
 * @param rest what follows the first colon, or null if there is none
 * @param end where the value goes on
 * @param secret whether it stands in a secret
 * @param hidden whether it may be a part of a secret that only looks like a placeholder
 */
record Placeholder(String name, @Nullable String rest, int end, boolean secret, boolean hidden) {
  private static final String ESCAPE = "write $${ for the characters themselves";

  /**
   * Reads the placeholder that starts here. Braces inside it must pair up.
   *
   * @param isKnownName tells whether a name is surely meant as one, so that a problem may show it
   */
  static Placeholder at(String text, int start, boolean secret, Predicate<String> isKnownName)
      throws Refusal {
    int colon = -1;
    int depth = 0;
    for (int i = start + 1; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == ':' && colon < 0) {
        colon = i;
      } else if (c == '{') {
        depth++;
      } else if (c == '}' && --depth == 0) {
        String name = Blanks.strip(text.substring(start + 2, colon < 0 ? i : colon));
        if (name.isEmpty() || name.contains("{")) {
          throw new Refusal("has a placeholder without a plain name; " + ESCAPE);
        }
        String rest = colon < 0 ? null : text.substring(colon + 1, i);
        return new Placeholder(name, rest, i + 1, secret, secret && !isKnownName.test(name));
      }
    }
    throw new Refusal("has a ${ that no } closes; " + ESCAPE);
  }

  boolean hasOperator(char operator) {
    return rest != null && !rest.isEmpty() && rest.charAt(0) == operator;
  }

  /** The default, or null if there is none. */
  @Nullable String fallback() {
    return rest != null && hasOperator('-') ? rest.substring(1) : rest;
  }

  /** Refuses what the other programs that read such a file would take in another sense. */
  void refuseAmbiguity(boolean envFile) throws Refusal {
    if (envFile && hasOperator('+')) {
      throw new Refusal(
          "has :+ after the name of "
              + shown()
              + ", which is not supported; write :- before a default");
    }
    if (envFile && name.chars().anyMatch(c -> "-+?".indexOf(c) >= 0)) {
      throw new Refusal(
          "has -, + or ? without a colon in a placeholder, which is not supported; write :- before a default");
    }
    String fallback = fallback();
    if (!envFile && hasOperator('-') && fallback != null && fallback.matches("(?s)\\.?[0-9].*")) {
      String start = "${" + (secret ? "MAX" : MessageText.plain(name)) + ":";
      String number = secret ? "1" : MessageText.plain(fallback);
      throw new Refusal(
          "has :- before a digit, which a shell reads as a default and Spring as a minus sign; write, say, "
              + (start + "--" + number + "} for a negative default, or ")
              + (start + number + "} for a positive one"));
    }
  }

  /**
   * Makes the refusal for a placeholder that has no value.
   *
   * @param demanded whether its writer has put words for that case after {@code :?}
   * @param later whether the file sets it, but not on an earlier line
   */
  Refusal withoutValue(boolean demanded, boolean later) {
    String words = demanded && !hidden && rest != null ? Blanks.strip(rest.substring(1)) : "";
    String advice =
        hidden
            ? "; its name is hidden, as it may be part of a secret; set it, or " + ESCAPE
            : later
                ? "; a placeholder sees only earlier lines, so set it above this one"
                : "; set it, or give a default after :-";
    return new Refusal(
        "needs "
            + shown()
            + ", which has no value"
            + (words.isEmpty() ? advice : ": " + MessageText.inDetail(words)));
  }

  String shown() {
    return "${" + (hidden ? MessageText.SECRET : MessageText.plain(name)) + "}";
  }
}
