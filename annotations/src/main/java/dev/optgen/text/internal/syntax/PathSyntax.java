package dev.optgen.text.internal.syntax;

import org.jspecify.annotations.Nullable;

/** A {@code Path} or a {@code File}. */
final class PathSyntax<T> implements Syntax<T> {
  private final ScalarSyntax<T> path;

  PathSyntax(TextParser<T> parser) {
    path = ScalarSyntax.verbatim("path", "a path that is legal on this system", parser);
  }

  @Override
  public String label() {
    return path.label();
  }

  @Override
  public T read(String text) throws BadText {
    return path.read(text);
  }

  @Override
  public @Nullable String write(Object value) {
    return path.write(value);
  }

  @Override
  public TextKind kind() {
    return TextKind.PATH;
  }

  @Override
  public boolean needsBackslashBefore(char c) {
    return true;
  }
}
