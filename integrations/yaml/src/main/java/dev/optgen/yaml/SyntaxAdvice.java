package dev.optgen.yaml;

import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;

/** Says what is wrong with a file without quoting it, as it may hold secrets. */
final class SyntaxAdvice {
  static final String GENERAL =
      "check the indentation, and quote a value that has special characters";

  static final String COMMENT =
      "a comment cannot start with // or /*; remove it, or start it with #";

  private SyntaxAdvice() {}

  /**
   * Picks the advice by those words of the parser's message that do not come from the file.
   *
   * @param start the line where the broken construct begins
   */
  static String on(MarkedYamlEngineException broken, int start) {
    String context = String.valueOf(broken.getContext());
    String problem = String.valueOf(broken.getProblem());
    if (context.contains("double-quoted")) {
      return "a backslash starts no escape; double it, or use single quotes";
    }
    if (context.contains("quoted")) {
      return "the quote that opens on line " + start + " is not closed";
    }
    if (problem.contains("(TAB)")) {
      return "it is indented with a tab; use blanks";
    }
    if (context.contains("flow")) {
      return "a comma or a closing bracket is missing, or one too many, from line " + start + " on";
    }
    if (context.contains("simple key")) {
      return "line " + start + " lacks a colon and a blank after its key";
    }
    if (problem.startsWith("mapping values")) {
      return "a colon cannot stand here; check the indentation and the line above, or quote the value";
    }
    return context.contains("next token") ? "quote a value that starts with @, % or `" : GENERAL;
  }
}
