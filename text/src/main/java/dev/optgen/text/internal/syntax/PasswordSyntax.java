package dev.optgen.text.internal.syntax;

import dev.optgen.text.internal.support.Blanks;
import org.jspecify.annotations.Nullable;

/** A password as it is typed, unless it reads as a list of single characters, {@code a, b}. */
public final class PasswordSyntax implements Syntax<char[]> {
  private final Syntax<char[]> list =
      new SequenceSyntax<>(char[].class, BuiltIns.syntaxOf(char.class));

  @Override
  public String label() {
    return "text";
  }

  @Override
  public char[] read(String text) {
    try {
      return list.read(text);
    } catch (BadText e) {
      return text.toCharArray();
    }
  }

  @Override
  public @Nullable String write(Object value) {
    return list.write(value);
  }

  @Override
  public String trim(CharSequence text) {
    try {
      list.read(text.toString());
      return list.trim(text);
    } catch (BadText e) {
      return Blanks.strip(text);
    }
  }

  @Override
  public TextKind kind() {
    return TextKind.STRING;
  }

  @Override
  public boolean needsBackslashBefore(char c) {
    return list.needsBackslashBefore(c);
  }
}
