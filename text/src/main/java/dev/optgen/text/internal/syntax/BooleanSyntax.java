package dev.optgen.text.internal.syntax;

import dev.optgen.text.internal.support.Blanks;
import java.util.Locale;

/** The words for true and false. */
final class BooleanSyntax implements Syntax<Boolean> {
  @Override
  public Class<?> type() {
    return boolean.class;
  }

  @Override
  public String label() {
    return "boolean";
  }

  @Override
  public Boolean read(String text) throws BadText {
    return switch (Blanks.strip(text).toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on", "1" -> true;
      case "false", "no", "off", "0" -> false;
      default -> throw new BadText("true or false, yes or no, on or off, 1 or 0");
    };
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
