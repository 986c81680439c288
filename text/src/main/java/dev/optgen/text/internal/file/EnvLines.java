package dev.optgen.text.internal.file;

import dev.optgen.text.internal.support.Blanks;
import dev.optgen.text.internal.support.LineEnds;
import org.jspecify.annotations.Nullable;

/** Cuts the text of a {@code .env} file into variables, by the rules of Docker Compose. */
public final class EnvLines {
  private static final String EXPORT = "export";

  private final String text;
  private int at;
  private int number = 1;

  public EnvLines(String text) {
    this.text = text;
  }

  /** Returns the next variable, or null at the end. */
  public @Nullable EnvLine next() {
    while (at < text.length()) {
      EnvLine line = readLine();
      at = LineEnds.skip(text, LineEnds.find(text, at));
      number++;
      if (line != null) {
        return line;
      }
    }
    return null;
  }

  /** Returns null for a comment, and for a name alone, which Compose takes from the process. */
  private @Nullable EnvLine readLine() {
    String name = readName();
    if (name.equals(EXPORT) && at < text.length() && isNameCharacter(text.charAt(at))) {
      name = readName();
    }
    if (atEndOrComment()) {
      return null;
    }
    if (name.isEmpty() || (text.charAt(at) != '=' && text.charAt(at) != ':')) {
      return new EnvLine(number, name, at, at, (char) 0, EnvLine.Flaw.NO_ASSIGNMENT);
    }
    at = Blanks.skipInLine(text, at + 1);
    return text.startsWith("\"", at) || text.startsWith("'", at)
        ? readQuoted(name)
        : readBare(name);
  }

  private String readName() {
    at = Blanks.skipInLine(text, at);
    int start = at;
    while (at < text.length() && isNameCharacter(text.charAt(at))) {
      at++;
    }
    String name = text.substring(start, at);
    at = Blanks.skipInLine(text, at);
    return name;
  }

  private EnvLine readBare(String name) {
    int start = at;
    int end = at;
    for (; at < text.length() && !LineEnds.isOne(text.charAt(at)); at++) {
      if (text.charAt(at) == '#' && Blanks.isBlank(text.charAt(at - 1))) {
        break;
      }
      if (!Blanks.isBlank(text.charAt(at))) {
        end = at + 1;
      }
    }
    return new EnvLine(number, name, start, end, (char) 0, null);
  }

  private EnvLine readQuoted(String name) {
    int first = number;
    char quote = text.charAt(at++);
    int start = at;
    while (at < text.length() && text.charAt(at) != quote) {
      if (LineEnds.isOne(text.charAt(at))) {
        at = LineEnds.skip(text, at);
        number++;
      } else {
        boolean escape =
            text.charAt(at) == '\\'
                && at + 1 < text.length()
                && !LineEnds.isOne(text.charAt(at + 1));
        at += escape ? 2 : 1;
      }
    }
    if (at == text.length()) {
      return new EnvLine(first, name, start, start, quote, EnvLine.Flaw.OPEN_QUOTE);
    }
    int end = at++;
    at = Blanks.skipInLine(text, at);
    // A quote that ends in the middle of a later line is the one that opens that line's value.
    EnvLine.Flaw flaw = number == first ? EnvLine.Flaw.TEXT_AFTER_QUOTE : EnvLine.Flaw.OPEN_QUOTE;
    return new EnvLine(first, name, start, end, quote, atEndOrComment() ? null : flaw);
  }

  private boolean atEndOrComment() {
    return at == text.length() || LineEnds.isOne(text.charAt(at)) || text.charAt(at) == '#';
  }

  private static boolean isNameCharacter(char c) {
    return Character.isLetterOrDigit(c) || "_.-[]".indexOf(c) >= 0;
  }
}
