package dev.optgen.text.internal.syntax;

import org.jspecify.annotations.Nullable;

/** Stands for a group, which is given by keys of its own and so has no text. */
public final class GroupSyntax implements Syntax<Object> {
  /** The text that gives a group without any key. */
  public static final String EMPTY = "{}";

  @Override
  public String label() {
    return "group";
  }

  @Override
  public Object read(String text) throws BadText {
    throw new BadText("the keys of a group");
  }

  @Override
  public @Nullable String write(Object value) {
    return null;
  }

  @Override
  public TextKind kind() {
    return TextKind.GROUP;
  }
}
