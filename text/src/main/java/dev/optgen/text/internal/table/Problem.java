package dev.optgen.text.internal.table;

/** One fault in the input. The option is a path, or empty if no option is at fault. */
public record Problem(String option, String message) {
  /** The same problem, with the prefix that leads to a group cut off its path. */
  public Problem below(String prefix) {
    return new Problem(option.substring(Math.min(prefix.length(), option.length())), message);
  }

  /** The first name of the path. */
  public String member() {
    int end = 0;
    while (end < option.length() && option.charAt(end) != '.' && option.charAt(end) != '[') {
      end++;
    }
    return option.substring(0, end);
  }
}
