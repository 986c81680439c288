package dev.optgen.text.internal.reading;

import dev.optgen.text.internal.support.MessageText;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How one call reads its source. {@code Input} explains the settings.
 *
 * <p>Four rules hold for {@code fromInput} alone, and each has a method here. In the short forms
 * they would change what a released program reads.
 *
 * @param call the kind of method that was called
 * @param variables what placeholders stand for, or null if they are not expanded
 * @param name what messages call the source, or the empty string
 */
public record ReadSettings(
    Call call,
    String prefix,
    boolean ignoreUnknown,
    boolean secretFiles,
    @Nullable Map<String, String> variables,
    String name) {
  /** The kinds of method that read text. */
  public enum Call {
    SHORT_FORM,
    FROM_ARGS,
    FROM_INPUT
  }

  public static ReadSettings of(Call call, String prefix) {
    return new ReadSettings(call, prefix, false, false, null, "");
  }

  /** Whether a key may come more than once, as a flag may. */
  boolean repeatable() {
    return call == Call.FROM_ARGS;
  }

  /** Whether the empty text makes an optional or nullable path or URI empty. */
  boolean emptyLocationIsNone() {
    return call == Call.FROM_INPUT;
  }

  /** Whether a variable gives an element, an entry of a merging map, or a key in a container. */
  public boolean variableGivesPart() {
    return call == Call.FROM_INPUT;
  }

  /** Whether a variable for an option without a text form is a problem. */
  boolean variableWithoutFormIsProblem() {
    return call == Call.FROM_INPUT;
  }

  /** Whether it is a problem if a backslash joins a known key to another program's entry. */
  public boolean swallowedKeyIsProblem() {
    return call == Call.FROM_INPUT;
  }

  public boolean expands() {
    return variables != null;
  }

  /** What follows a key or variable in its origin, if it has no place of its own. */
  public String place() {
    return name.isEmpty() ? "" : " in " + MessageText.inDetail(name);
  }

  public ReadSettings withPrefix(String start) {
    return new ReadSettings(call, start, ignoreUnknown, secretFiles, variables, name);
  }

  public ReadSettings ignoringUnknown() {
    return new ReadSettings(call, prefix, true, secretFiles, variables, name);
  }

  public ReadSettings withSecretFiles() {
    return new ReadSettings(call, prefix, ignoreUnknown, true, variables, name);
  }

  public ReadSettings expanding(Map<String, String> values) {
    return new ReadSettings(call, prefix, ignoreUnknown, secretFiles, values, name);
  }

  public ReadSettings named(String label) {
    return new ReadSettings(call, prefix, ignoreUnknown, secretFiles, variables, label);
  }
}
