package dev.optgen.text.internal.output;

import java.util.regex.Pattern;

/**
 * The regular expressions of JSON Schema: those of ECMAScript with the flag {@code u}. Ajv refuses
 * a whole schema for one that is invalid, so this class lists what is known to be safe.
 */
final class EcmaPatterns {
  private static final String SPECIAL = "[\\^$\\\\.*+?()\\[\\]{}|/]";
  private static final String ESCAPE = "\\\\(?:[tnrf]|" + SPECIAL + ")";
  private static final String SHORTHAND = "\\\\[dDwWsS]";
  private static final String IN_CLASS = "(?:[^\\\\\\[\\]&-]|&(?!&)|\\\\-|" + ESCAPE + ")";
  private static final String CLASS =
      "\\[\\^?+(?:-(?!-))?(?:" + IN_CLASS + "(?:-" + IN_CLASS + ")?|" + SHORTHAND + ")++-?\\]";
  private static final String ATOM =
      "(?:[^\\\\\\[\\]{}()*+?^$|]|" + ESCAPE + "|" + SHORTHAND + "|" + CLASS + ")";
  private static final String REPEAT = "(?:(?:[*+?]|\\{\\d+(?:,\\d*)?\\})\\??)?";
  private static final String TERM = ATOM + REPEAT + "|[|^$]|\\\\[bB]";
  private static final Pattern PORTABLE =
      Pattern.compile(
          "(?:" + TERM + "|\\(\\?[=!](?:" + TERM + ")*+\\)|\\((?:\\?:)?|\\)" + REPEAT + ")*+");

  private EcmaPatterns() {}

  /** Whether a valid expression of Java is valid in ECMAScript too, and means the same. */
  static boolean isPortable(String regex) {
    return PORTABLE.matcher(regex).matches();
  }

  /** An expression that matches just this text. */
  static String quote(String text) {
    return text.replaceAll(SPECIAL, "\\\\$0");
  }
}
