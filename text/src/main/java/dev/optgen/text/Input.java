package dev.optgen.text;

import dev.optgen.text.internal.reading.ReadSettings;
import dev.optgen.text.internal.reading.SourceReading;
import dev.optgen.text.internal.source.InputPlace;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Describes a source of configuration, for the generated {@code fromInput} to read.
 *
 * <pre>{@code
 * newServer(
 *     fromInput(Input.resource("server.properties")),
 *     fromInput(Input.properties(path).prefix("server").optional().expand(System.getenv())),
 *     fromInput(Input.env().prefix("APP").secretFiles()));
 * }</pre>
 *
 * <p>An input is immutable: each change returns a new one. Nothing is read until {@code fromInput}
 * is called, neither a file nor a map, and each such call reads anew. Every method throws a {@link
 * NullPointerException} for null.
 */
@SuppressWarnings("exports") // Requiring JSpecify transitively would put it on every module path.
public final class Input {
  private final InputPlace place;
  private final boolean optional;
  private final @Nullable Charset charset;
  private final ReadSettings settings;

  private Input(
      InputPlace place, boolean optional, @Nullable Charset charset, ReadSettings settings) {
    this.place = place;
    this.optional = optional;
    this.charset = charset;
    this.settings = settings;
  }

  private static Input of(InputPlace place) {
    return new Input(place, false, null, ReadSettings.of(/* fromInput= */ true, ""));
  }

  /**
   * Describes a properties file.
   *
   * @param file a file of at most 8 MiB
   * @return the input
   */
  public static Input properties(Path file) {
    return of(new InputPlace.PropertiesFile(locate(file)));
  }

  /**
   * Describes a properties file on the class path. It is looked up by the context class loader of
   * the thread that reads it.
   *
   * @param name its path from the root of the class path, such as {@code config/app.properties}
   * @return the input
   */
  public static Input resource(String name) {
    return of(new InputPlace.PropertiesFile(locate(name)));
  }

  /**
   * Describes the environment variables of this process.
   *
   * @return the input
   */
  public static Input env() {
    return of(new InputPlace.Variables(null));
  }

  /**
   * Describes variables, in place of those of this process.
   *
   * @param variables names such as {@code APP_MAX_CONN}, with their text
   * @return the input
   */
  public static Input env(Map<String, String> variables) {
    return of(new InputPlace.Variables(Objects.requireNonNull(variables, "variables")));
  }

  /**
   * Describes a {@code .env} file, whose lines count as variables. Quotes, comments and {@code
   * export} follow the rules of Docker Compose. Placeholders are replaced only after {@link
   * #expand}.
   *
   * @param file a file of at most 8 MiB
   * @return the input
   */
  public static Input envFile(Path file) {
    return of(new InputPlace.EnvFile(locate(file)));
  }

  /**
   * Describes a map, flat or nested.
   *
   * @param map keys with their text, or what a parser of YAML, JSON, TOML or HOCON returns
   * @return the input
   */
  public static Input map(Map<String, ?> map) {
    return of(new InputPlace.Entries(Objects.requireNonNull(map, "map")));
  }

  /**
   * Describes a file in a format of your own. optgen reads and decodes it, as it does any file.
   *
   * @param file a file of at most 8 MiB
   * @param format what parses its text
   * @return the input
   */
  public static Input file(Path file, Format format) {
    return of(new ForeignPlaces.InFile(locate(file), Objects.requireNonNull(format, "format")));
  }

  /**
   * Describes a file on the class path, in a format of your own.
   *
   * @param name its path from the root of the class path
   * @param format what parses its text
   * @return the input
   */
  public static Input resource(String name, Format format) {
    return of(new ForeignPlaces.InFile(locate(name), Objects.requireNonNull(format, "format")));
  }

  /**
   * Describes a source that is asked for the keys that the options class has.
   *
   * @param name what {@link #toString} calls it
   * @param reader what asks it
   * @return the input
   */
  public static Input of(String name, Reader reader) {
    return of(
        new ForeignPlaces.ByReader(
            Objects.requireNonNull(name, "name"), Objects.requireNonNull(reader, "reader")));
  }

  private static InputPlace.Location locate(Path file) {
    return new InputPlace.Location(Objects.requireNonNull(file, "file").toString(), file);
  }

  private static InputPlace.Location locate(String resource) {
    return new InputPlace.Location(Objects.requireNonNull(resource, "name"), null);
  }

  /**
   * Names the source, for problems and {@code explain}: {@code key port in app.toml}.
   *
   * @param name the name of a map or of the variables, or one in place of a file's own
   * @return the changed input
   */
  public Input named(String name) {
    return with(settings.named(Objects.requireNonNull(name, "name")));
  }

  /**
   * Reads only the keys or variables that start with a prefix, in place of any earlier one.
   *
   * @param prefix {@code "server"} for {@code server.port}, {@code "APP"} for {@code APP_PORT}, or
   *     the empty string for none
   * @return the changed input
   */
  public Input prefix(String prefix) {
    return with(settings.withPrefix(Objects.requireNonNull(prefix, "prefix")));
  }

  /**
   * Lets a file or resource that does not exist give nothing. One that exists and cannot be read
   * still fails, and so does the missing file of a secret.
   *
   * @return the changed input
   */
  public Input optional() {
    return new Input(place, true, charset, settings);
  }

  /**
   * Skips unknown keys, for a file that other programs share.
   *
   * @return the changed input
   */
  public Input ignoreUnknown() {
    return with(settings.ignoringUnknown());
  }

  /**
   * Replaces <code>${NAME}</code>, <code>${NAME:default}</code> and <code>${NAME:-default}</code>
   * in values. With {@code :-} the default also stands in for an empty value. <code>$${</code>
   * stands for <code>${</code>, and a value in single quotes of a {@code .env} file stays as it is.
   * A name with no value and a cycle are problems.
   *
   * @param variables where a name is looked up before the input's own keys, in place of any earlier
   *     map; these values are not expanded in turn
   * @return the changed input
   */
  public Input expand(Map<String, String> variables) {
    return with(settings.expanding(Objects.requireNonNull(variables, "variables")));
  }

  /**
   * Lets {@code APP_TOKEN_FILE}, or the key {@code token.file}, name a file that holds the value of
   * the secret option {@code token}, less one line end. Giving both is a problem.
   *
   * @return the changed input
   */
  public Input secretFiles() {
    return with(settings.withSecretFiles());
  }

  /**
   * Names the encoding of the file or resource, in place of the guess.
   *
   * @param charset the encoding; a file that is not valid in it is refused
   * @return the changed input
   */
  public Input charset(Charset charset) {
    return new Input(place, optional, Objects.requireNonNull(charset, "charset"), settings);
  }

  private Input with(ReadSettings changed) {
    return new Input(place, optional, charset, changed);
  }

  ReadSettings settings() {
    return settings;
  }

  void readInto(SourceReading<?> reading) throws IOException {
    try {
      place.read(charset, reading);
    } catch (NoSuchFileException e) {
      if (!optional) {
        throw e;
      }
    } catch (UncheckedIOException ofSecretFile) {
      throw ofSecretFile.getCause();
    }
  }

  /** Two inputs are equal if they describe the same source with the same changes. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Input input
        && place.equals(input.place)
        && optional == input.optional
        && Objects.equals(charset, input.charset)
        && settings.equals(input.settings);
  }

  /** Leaves out the content of maps, which may change or contain itself. */
  @Override
  public int hashCode() {
    boolean map = place instanceof InputPlace.Variables || place instanceof InputPlace.Entries;
    return Objects.hash(map ? place.call() : place, settings.prefix(), optional, charset);
  }

  /** Returns the calls that describe this input, without any value from a map. */
  @Override
  public String toString() {
    return "Input."
        + place.call()
        + (settings.name().isEmpty() ? "" : ".named(" + settings.name() + ")")
        + (settings.prefix().isEmpty() ? "" : ".prefix(" + settings.prefix() + ")")
        + (optional ? ".optional()" : "")
        + (settings.ignoreUnknown() ? ".ignoreUnknown()" : "")
        + (settings.variables() == null ? "" : ".expand(...)")
        + (settings.secretFiles() ? ".secretFiles()" : "")
        + (charset == null ? "" : ".charset(" + charset + ")");
  }

  /** Parses the files of one format, such as YAML or TOML. */
  @FunctionalInterface
  public interface Format {
    /**
     * Parses a file.
     *
     * @param text its text
     * @param fileName its name, for places and messages
     * @return maps, lists and scalars as {@code fromMap} takes them, any of which may be {@link
     *     Placed}; a scalar is best left the text that was written. One string object that stands
     *     at several keys counts as an alias, and is hidden at all of them if one is a secret
     * @throws IOException if the text is not in the format; the message should quote none of it, as
     *     it may hold secrets
     */
    Map<String, ?> parse(String text, String fileName) throws IOException;
  }

  /** Reads a source whose names do not show their structure, by asking it for each key. */
  @FunctionalInterface
  public interface Reader {
    /**
     * Reads the source.
     *
     * @param prefix that of the input, or the empty string
     * @param keys the keys of the options class; it lasts for this call
     * @return what stands under the prefix, without it, as {@link Format#parse} returns it
     * @throws IOException if the source cannot be read
     */
    Map<String, ?> read(String prefix, Outline keys) throws IOException;
  }
}
