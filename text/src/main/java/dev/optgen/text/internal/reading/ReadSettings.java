package dev.optgen.text.internal.reading;

import dev.optgen.text.internal.support.MessageText;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How one call reads its source. {@code Input} explains the settings.
 *
 * <p>Four rules hold for {@code fromInput} alone. In the short forms, such as {@code fromEnv}, they
 * would change what a released program reads:
 *
 * <ul>
 *   <li>The empty text makes an optional or nullable path or URI empty.
 *   <li>A variable may give an element, an entry of a merging map, or a key in a container.
 *   <li>A variable for an option without a text form is a problem.
 *   <li>It is a problem if a backslash joins a known key to another program's entry.
 * </ul>
 *
 * @param fromInput whether these rules hold
 * @param variables what placeholders stand for, or null if they are not expanded
 * @param name what messages call the source, or the empty string
 */
public record ReadSettings(
    boolean fromInput,
    String prefix,
    boolean ignoreUnknown,
    boolean secretFiles,
    @Nullable Map<String, String> variables,
    String name) {
  public static ReadSettings of(boolean fromInput, String prefix) {
    return new ReadSettings(fromInput, prefix, false, false, null, "");
  }

  public boolean expands() {
    return variables != null;
  }

  /** What follows a key or variable in its origin, if it has no place of its own. */
  public String place() {
    return name.isEmpty() ? "" : " in " + MessageText.inDetail(name);
  }

  public ReadSettings withPrefix(String start) {
    return new ReadSettings(fromInput, start, ignoreUnknown, secretFiles, variables, name);
  }

  public ReadSettings ignoringUnknown() {
    return new ReadSettings(fromInput, prefix, true, secretFiles, variables, name);
  }

  public ReadSettings withSecretFiles() {
    return new ReadSettings(fromInput, prefix, ignoreUnknown, true, variables, name);
  }

  public ReadSettings expanding(Map<String, String> values) {
    return new ReadSettings(fromInput, prefix, ignoreUnknown, secretFiles, values, name);
  }

  public ReadSettings named(String label) {
    return new ReadSettings(fromInput, prefix, ignoreUnknown, secretFiles, variables, label);
  }
}
