package dev.optgen.text.internal.syntax;

import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** A regular expression. Flags that it was compiled with are written inline, as in {@code (?i)}. */
final class PatternSyntax implements Syntax<Pattern> {
  private static final String EXPECTED = "a regular expression";
  private static final String FLAG_LETTERS = "dixmsuU";
  private static final int[] FLAGS = {
    Pattern.UNIX_LINES,
    Pattern.CASE_INSENSITIVE,
    Pattern.COMMENTS,
    Pattern.MULTILINE,
    Pattern.DOTALL,
    Pattern.UNICODE_CASE,
    Pattern.UNICODE_CHARACTER_CLASS
  };

  @Override
  public Class<?> type() {
    return Pattern.class;
  }

  @Override
  public String label() {
    return "regex";
  }

  @Override
  public Pattern read(String text) throws BadText {
    try {
      return Pattern.compile(ScalarSyntax.bounded(text, EXPECTED));
    } catch (PatternSyntaxException e) {
      throw new BadText(EXPECTED, e.getDescription());
    } catch (RuntimeException | StackOverflowError e) {
      throw new BadText(EXPECTED);
    }
  }

  @Override
  public @Nullable String write(Object value) {
    Pattern pattern = (Pattern) value;
    int flags = pattern.flags();
    if (flagsOf(pattern.pattern()) == flags) {
      return pattern.pattern();
    }
    boolean literal = (flags & Pattern.LITERAL) != 0;
    String text = inline(flags) + (literal ? Pattern.quote(pattern.pattern()) : pattern.pattern());
    // Some JDKs report inline flags and some do not. CANON_EQ has no inline form.
    return (flags & Pattern.CANON_EQ) == 0 && flagsOf(text) >= 0 ? text : null;
  }

  @Override
  public boolean needsBackslashBefore(char c) {
    return "tnrf".indexOf(c) < 0;
  }

  /** Returns -1 if the text does not compile. */
  private int flagsOf(String text) {
    try {
      return read(text).flags();
    } catch (BadText e) {
      return -1;
    }
  }

  private static String inline(int flags) {
    StringBuilder letters = new StringBuilder();
    for (int i = 0; i < FLAGS.length; i++) {
      if ((flags & FLAGS[i]) != 0) {
        letters.append(FLAG_LETTERS.charAt(i));
      }
    }
    return letters.isEmpty() ? "" : "(?" + letters + ")";
  }
}
