package dev.optgen.text.internal.output;

import dev.optgen.text.internal.support.Values;
import dev.optgen.text.internal.syntax.Numbers;
import dev.optgen.text.internal.syntax.Syntax;
import dev.optgen.text.internal.syntax.TextKind;
import dev.optgen.text.internal.table.PlainTrees;
import dev.optgen.text.internal.table.ReadValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes maps, lists, strings, numbers and booleans as indented JSON. */
final class Json {
  private final StringBuilder text = new StringBuilder();

  private Json() {}

  static String write(Object value) {
    Json json = new Json();
    json.append(value, "\n");
    return json.text.append('\n').toString();
  }

  /**
   * Converts a default for JSON: to a number, a boolean, an array or an object if it is one, and
   * otherwise to its text.
   */
  static @Nullable Object valueOf(Syntax<?> syntax, @Nullable Object value) {
    Object content = Values.contentOf(value);
    String text = value == null || content == null ? null : syntax.write(value);
    if (value == null || text == null) {
      return null;
    }
    if (!syntax.isContainer()) {
      boolean number =
          content instanceof Number
              && !(syntax.label().equals("size") && !Numbers.isDigits(text))
              && Character.isDigit(text.charAt(text.length() - 1));
      return syntax.kind() == TextKind.BOOLEAN || (number && syntax.kind().isNumber())
          ? content
          : text;
    }
    Map<String, @Nullable Object> parts = new LinkedHashMap<>();
    PlainTrees.partsOf(ReadValue.ofCode(value))
        .forEach(
            (key, part) ->
                parts.put(
                    String.valueOf(PlainTrees.spell(syntax, key)),
                    valueOf(syntax.values(), ((ReadValue) part).value())));
    return syntax.isMap() ? parts : new ArrayList<>(parts.values());
  }

  private void append(@Nullable Object value, String lineStart) {
    if (value instanceof Map<?, ?> map) {
      String separator = "";
      text.append('{');
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        text.append(separator).append(lineStart).append("  ");
        appendString(entry.getKey().toString());
        text.append(": ");
        append(entry.getValue(), lineStart + "  ");
        separator = ",";
      }
      text.append(map.isEmpty() ? "" : lineStart).append('}');
    } else if (value instanceof List<?> list) {
      boolean inLines = list.stream().anyMatch(Map.class::isInstance);
      text.append('[');
      for (int i = 0; i < list.size(); i++) {
        text.append(i == 0 ? "" : inLines ? "," : ", ").append(inLines ? lineStart + "  " : "");
        append(list.get(i), lineStart + "  ");
      }
      text.append(inLines ? lineStart : "").append(']');
    } else if (value instanceof String string) {
      appendString(string);
    } else {
      text.append(value);
    }
  }

  /** Escapes every character beyond ASCII, so that the file is right in any encoding. */
  private void appendString(String string) {
    text.append('"');
    for (int i = 0; i < string.length(); i++) {
      char c = string.charAt(i);
      if (c == '"' || c == '\\') {
        text.append('\\').append(c);
      } else if (c == '\n') {
        text.append("\\n");
      } else if (c < ' ' || c > '~') {
        text.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
      } else {
        text.append(c);
      }
    }
    text.append('"');
  }
}
