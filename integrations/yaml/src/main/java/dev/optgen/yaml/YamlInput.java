package dev.optgen.yaml;

import dev.optgen.text.Input;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/**
 * Describes a YAML or JSON file, for the generated {@code fromInput} to read.
 *
 * <pre>{@code
 * newServer(fromInput(YamlInput.file(Path.of("server.yaml")).optional()), fromArgs(args));
 * }</pre>
 *
 * <p>A scalar is the text that was written, which the type of its option parses. So {@code no} and
 * {@code 1.10} stay what they are for a string. Anchors and merge keys work, tags are ignored, and
 * a null gives nothing. A key with nothing after it gives nothing either, except in a map of
 * groups, where it is an entry with its defaults. A bad value, an unknown key and a key that occurs
 * twice are problems, with their file and line. A file that is not one well-formed map is an {@link
 * IOException}, which names the line and quotes nothing.
 */
public final class YamlInput {
  private YamlInput() {}

  /**
   * Describes a file.
   *
   * @param file a file of at most 8 MiB
   * @return the input
   */
  public static Input file(Path file) {
    return Input.file(file, Format.YAML);
  }

  /**
   * Describes a file on the class path, which is looked up as by {@link Input#resource(String)}.
   *
   * @param name its path from the root of the class path, such as {@code config/app.yaml}
   * @return the input
   */
  public static Input resource(String name) {
    return Input.resource(name, Format.YAML);
  }

  private enum Format implements Input.Format {
    YAML;

    @Override
    public Map<String, ?> parse(String text, String fileName) throws IOException {
      return new Document(new Events(text, fileName)).read();
    }
  }
}
