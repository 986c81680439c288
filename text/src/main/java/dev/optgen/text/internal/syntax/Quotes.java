package dev.optgen.text.internal.syntax;

import dev.optgen.text.internal.support.Blanks;

/** Quotes around a value, which most sources keep though their writer did not mean them. */
public final class Quotes {
  private static final String OPENING = "\"'“‘";
  private static final String CLOSING = "\"'”’";

  private Quotes() {}

  public static boolean enclose(String text) {
    int kind = text.length() > 1 ? OPENING.indexOf(text.charAt(0)) : -1;
    return kind >= 0 && text.charAt(text.length() - 1) == CLOSING.charAt(kind);
  }

  /** Whether a value, or any value of a list or map, stands in quotes. */
  public static boolean encloseAny(String text, Syntax<?> syntax) {
    if (!syntax.isContainer()) {
      return enclose(text);
    }
    CommaList items = new CommaList(text);
    while (items.hasNext()) {
      if ((!syntax.isMap() || items.nextKey() != null) && enclose(items.next())) {
        return true;
      }
    }
    return enclose(Blanks.strip(text));
  }
}
