package dev.optgen.text.internal.syntax;

import org.jspecify.annotations.Nullable;

/** A type that reads itself, and is written by {@code toString()} where that is faithful. */
public record ParserSyntax<T>(String label, TextParser<T> parser) implements Syntax<T> {
  @Override
  public T read(String text) throws BadText {
    String detail = null;
    try {
      T value = parser.parse(text);
      if (value != null) {
        return value;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (Exception | StackOverflowError e) {
      detail = e.getMessage();
    }
    throw new BadText("a valid " + label, detail);
  }

  @Override
  public @Nullable String write(Object value) {
    try {
      String text = value.toString();
      return text != null && readsBack(text, value) ? text : null;
    } catch (BadText | RuntimeException | StackOverflowError e) {
      return null;
    }
  }

  private boolean readsBack(String text, Object value) throws BadText {
    T back = read(text);
    if (back.equals(value)) {
      return true;
    }
    // If two readings of one text differ, the type has no equals, and its text is all there is to
    // compare.
    return !back.equals(read(text))
        && back.getClass() == value.getClass()
        && text.equals(back.toString());
  }
}
