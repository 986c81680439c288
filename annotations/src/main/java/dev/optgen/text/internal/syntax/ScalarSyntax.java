package dev.optgen.text.internal.syntax;

import dev.optgen.text.internal.support.Blanks;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The syntax of a built-in single value, made from a parser that may throw anything. */
public record ScalarSyntax<T>(
    String label,
    String expected,
    TextParser<T> parser,
    Function<Object, String> writer,
    TextKind kind)
    implements Syntax<T> {
  /** Bounds the work of parsers whose time grows faster than their input. */
  public static final int MAX_LENGTH = 10_000;

  /** A value of any length whose parser sees the text as it is. */
  static <T> ScalarSyntax<T> verbatim(String label, String expected, TextParser<T> parser) {
    return new ScalarSyntax<>(label, expected, parser, Object::toString, TextKind.OTHER);
  }

  /** A value of bounded length, around which blanks mean nothing. */
  static <T> ScalarSyntax<T> token(String label, String expected, TextParser<T> parser) {
    return verbatim(label, expected, text -> parser.parse(bounded(Blanks.strip(text), expected)));
  }

  static String bounded(String text, String expected) throws BadText {
    if (text.length() > MAX_LENGTH) {
      throw new BadText(expected + ", in at most " + MAX_LENGTH + " characters");
    }
    return text;
  }

  ScalarSyntax<T> writtenBy(Function<Object, String> newWriter) {
    return new ScalarSyntax<>(label, expected, parser, newWriter, kind);
  }

  ScalarSyntax<T> ofKind(TextKind newKind) {
    return new ScalarSyntax<>(label, expected, parser, writer, newKind);
  }

  @Override
  public T read(String text) throws BadText {
    try {
      return parser.parse(text);
    } catch (BadText e) {
      throw e;
    } catch (Exception e) {
      throw new BadText(expected);
    }
  }

  @Override
  public @Nullable String write(Object value) {
    String text = writer.apply(value);
    try {
      return read(text).equals(value) ? text : null;
    } catch (BadText e) {
      return null;
    }
  }
}
