package dev.optgen.text.internal.syntax;

/** Makes a value from text, and refuses text by throwing anything. */
@FunctionalInterface
public interface TextParser<T> {
  T parse(String text) throws Exception;
}
