package dev.optgen.text.internal.syntax;

import dev.optgen.text.internal.support.Blanks;

/** One character, which may itself be a blank. */
final class CharSyntax implements Syntax<Character> {
  @Override
  public Class<?> type() {
    return char.class;
  }

  @Override
  public String label() {
    return "character";
  }

  @Override
  public Character read(String text) throws BadText {
    String character = trim(text);
    if (character.length() != 1) {
      throw new BadText("a single character, no higher than U+FFFF");
    }
    return character.charAt(0);
  }

  @Override
  public String write(Object value) {
    return value.toString();
  }

  @Override
  public String trim(CharSequence text) {
    return text.length() == 1 ? text.toString() : Blanks.strip(text);
  }
}
