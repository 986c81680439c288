package dev.optgen.processor.harness;

import java.util.List;
import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** A compiler's error or warning. Without a place, the file is empty and the line is 0. */
public record Message(boolean isError, String file, long line, String text) {
  static List<Message> of(List<Diagnostic<? extends JavaFileObject>> diagnostics) {
    return diagnostics.stream()
        // The plug-in tells of its own failure in a note.
        .filter(
            each ->
                each.getKind() != Diagnostic.Kind.NOTE
                    || each.getMessage(Locale.ROOT).contains("[optgen]"))
        .map(
            each ->
                new Message(
                    each.getKind() == Diagnostic.Kind.ERROR,
                    each.getSource() == null
                        ? ""
                        : each.getSource().getName().replaceAll(".*[/\\\\]", ""),
                    Math.max(0, each.getLineNumber()),
                    each.getMessage(Locale.ROOT)))
        .toList();
  }

  @Override
  public String toString() {
    return file + ":" + line + (isError ? ": error: " : ": warning: ") + text;
  }
}
