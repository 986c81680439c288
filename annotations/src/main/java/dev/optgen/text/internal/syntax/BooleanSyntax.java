package dev.optgen.text.internal.syntax;

import dev.optgen.text.internal.support.Blanks;
import java.util.List;

/** The words for true and false. */
final class BooleanSyntax implements Syntax<Boolean> {
  private static final List<String> TRUE = List.of("true", "yes", "on", "1");
  private static final List<String> FALSE = List.of("false", "no", "off", "0");

  @Override
  public String label() {
    return "boolean";
  }

  @Override
  public Boolean read(String text) throws BadText {
    String word = Blanks.strip(text);
    if (TRUE.stream().anyMatch(word::equalsIgnoreCase)) {
      return true;
    }
    if (FALSE.stream().anyMatch(word::equalsIgnoreCase)) {
      return false;
    }
    throw new BadText("true or false, yes or no, on or off, 1 or 0");
  }

  @Override
  public String write(Object value) {
    return value.toString();
  }

  @Override
  public TextKind kind() {
    return TextKind.BOOLEAN;
  }
}
