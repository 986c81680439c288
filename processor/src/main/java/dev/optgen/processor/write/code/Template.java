package dev.optgen.processor.write.code;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.optgen.processor.model.Surroundings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * Adds three things to the formats of JavaPoet, so that a format reads like the code that it gives.
 *
 * <ul>
 *   <li><code>&#64;List</code> is that class of {@code java.util} or {@code java.lang}. As with
 *       {@code $T}, the file imports it or spells it out.
 *   <li>{@code #option} is a variable, which gets another name if this one would hide something.
 *   <li>In a text block, two blanks indent a line by one level. A line that holds only {@code $L}
 *       stands for any number of statements, and one that starts with {@code $W} continues the line
 *       before it.
 * </ul>
 */
public final class Template {
  private static final Pattern CONTINUATION = Pattern.compile("\n *(?=\\$W)");
  private static final Pattern STATEMENTS = Pattern.compile("\\$\\d*L");

  private Template() {}

  /** The code for a format. {@code variables} gives the name that a variable has in the file. */
  public static CodeBlock fill(String format, UnaryOperator<String> variables, Object... given) {
    boolean isBlock = format.endsWith("\n") && format.indexOf('\n') < format.length() - 1;
    String text = isBlock ? withLevels(format) : format;
    boolean hasNames = text.indexOf('#') >= 0 || text.indexOf('@') >= 0;
    return hasNames ? withNames(text, variables, given) : CodeBlock.of(text, given);
  }

  private static CodeBlock withNames(String text, UnaryOperator<String> variables, Object[] given) {
    List<Object> arguments = new ArrayList<>(Arrays.asList(given));
    StringBuilder plain = new StringBuilder();
    int used = 0;
    for (int at = 0; at < text.length(); ) {
      char each = text.charAt(at++);
      int start = at;
      while ((each == '#' || each == '@')
          && at < text.length()
          && Character.isLetter(text.charAt(at))) {
        at++;
      }
      if (each == '#') {
        plain.append(variables.apply(text.substring(start, at)));
      } else if (each == '@') {
        arguments.add(ofJdk(text.substring(start, at)));
        plain.append('$').append(arguments.size()).append('T');
      } else if (each == '$' && "LNST".indexOf(text.charAt(at)) >= 0) {
        // JavaPoet wants a number on every placeholder, or on none.
        plain.append('$').append(++used);
      } else {
        plain.append(each);
      }
    }
    return CodeBlock.of(plain.toString(), arguments.toArray());
  }

  private static ClassName ofJdk(String name) {
    return ClassName.get(
        Surroundings.JAVA_LANG_NAMES.contains(name) ? "java.lang" : "java.util", name);
  }

  /** Turns leading blanks into JavaPoet's levels, which also indent the lines that it adds. */
  private static String withLevels(String format) {
    StringBuilder result = new StringBuilder();
    int level = 0;
    for (String line : CONTINUATION.matcher(format).replaceAll("").lines().toList()) {
      String code = line.stripLeading();
      int next = (line.length() - code.length()) / 2;
      result.append(next > level ? "$>".repeat(next - level) : "$<".repeat(level - next));
      result.append(code).append(STATEMENTS.matcher(code).matches() ? "" : "\n");
      level = next;
    }
    return result.append("$<".repeat(level)).toString();
  }
}
