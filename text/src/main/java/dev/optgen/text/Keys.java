package dev.optgen.text;

import dev.optgen.text.internal.file.FileBytes;
import dev.optgen.text.internal.file.TextFile;
import dev.optgen.text.internal.output.Catalog;
import dev.optgen.text.internal.output.Explanation;
import dev.optgen.text.internal.output.HelpRows;
import dev.optgen.text.internal.output.HelpTable;
import dev.optgen.text.internal.output.MapWriter;
import dev.optgen.text.internal.reading.ReadSettings;
import dev.optgen.text.internal.reading.SourceReading;
import dev.optgen.text.internal.source.ArgsReader;
import dev.optgen.text.internal.source.MapReader;
import dev.optgen.text.internal.source.PropertiesEntries;
import dev.optgen.text.internal.source.PropertiesFileReader;
import dev.optgen.text.internal.source.VariableReader;
import dev.optgen.text.internal.table.Limit;
import dev.optgen.text.internal.table.SourceCall;
import dev.optgen.text.internal.table.SourceContents;
import dev.optgen.text.internal.table.Table;
import dev.optgen.text.internal.table.Trait;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The keys of one options class, and the sources that read them. This class is for generated code,
 * which builds a table for each call; a table is not changed once it has been used.
 *
 * <p>Release 0.3.0 and later fill a {@link Binding}. The constructor and the methods that add keys
 * serve the code of earlier releases.
 *
 * <p>Keys match whatever their case, {@code -}, {@code _} and dots, and may pass through at most 32
 * groups. Bad input, null included, never throws: it becomes a problem of the {@link Source}.
 *
 * @param <O> the {@code Option} interface of the options class
 * @hidden
 */
// Requiring JSpecify transitively would put it on every module path. Error Prone lacks the tag.
@SuppressWarnings({"exports", "InvalidBlockTag"})
public final class Keys<O> {
  private final Table<O> table;
  private final @Nullable ReleasedBinding<O> released;

  Keys(Table<O> table) {
    this.table = table;
    this.released = null;
  }

  /**
   * Starts an empty table.
   *
   * @param wrap makes the option that holds a source; it is a {@link Source.Holder} of a class that
   *     no other options class uses
   * @param defaults gives an option for each default value; only {@link #help} and {@link #toMap}
   *     call it, and do without the defaults if it throws
   */
  public Keys(Function<Source<O>, O> wrap, Callable<? extends List<? extends O>> defaults) {
    this.released = new ReleasedBinding<>(wrap, defaults);
    this.table = released.table();
  }

  /**
   * Adds the key of an option.
   *
   * @param factory makes the option from a value
   * @param value gives the value of an option
   * @param secret whether the value must never be shown
   * @param limits the limits in plain text, or the empty string
   * @param summary a sentence of plain text, or the empty string
   */
  public <V, R> Keys<O> key(
      String name,
      Form<V> form,
      Class<R> type,
      Function<? super V, ? extends O> factory,
      Function<? super R, ? extends @Nullable Object> value,
      boolean secret,
      String limits,
      String summary) {
    KeyRow row = released().addKey(name, form, type, factory, value).comment(summary, "");
    if (!limits.isEmpty()) {
      row.limit("", Limit.Rule.WORDS.name(), limits);
    }
    return secret ? mark(name, Trait.SECRET) : this;
  }

  /**
   * Adds a nested group, whose keys are written {@code name.key}.
   *
   * @param name the name of the option that holds the group
   * @param emptySource gives a source option of the group; called only when needed, so a type may
   *     contain itself
   * @param factory makes the outer option from a source option of the group
   * @param contents gives the group's flattened options for an option that sets this group, and
   *     null for any other
   * @param valueType the class of the option that gives the group as a built value, which later
   *     keys replace and do not add to
   * @param secret whether all keys of the group are secret
   * @param summary a sentence of plain text, or the empty string
   */
  public <G> Keys<O> group(
      String name,
      Supplier<G> emptySource,
      Function<? super G, ? extends O> factory,
      Function<? super O, ? extends @Nullable List<? extends G>> contents,
      Class<?> valueType,
      boolean secret,
      String summary) {
    released().addGroup(name, emptySource, factory, contents, valueType).comment(summary, "");
    return secret ? mark(name, Trait.SECRET) : this;
  }

  /**
   * Adds a required value, so that its key is refused with the reason. A key of the same spelling
   * wins over it.
   */
  public Keys<O> requiredValue(String name) {
    released().required(name, null);
    return this;
  }

  /**
   * Adds an option that has no text form, so that its key is refused with the reason. A key of the
   * same spelling wins over it.
   *
   * @param secret whether text that is meant for it must never be shown
   */
  public Keys<O> withoutText(String name, boolean secret) {
    released().withoutText(name, null);
    return secret ? mark(name, Trait.SECRET) : this;
  }

  /**
   * Gives a member further keys, which match as its name does.
   *
   * @param keys the keys, which may have dots
   */
  public Keys<O> alias(String name, String... keys) {
    table.memberNamed(name).aliases().addAll(List.of(keys));
    return this;
  }

  /** Says that an option must be given, which {@link #help} shows. */
  public Keys<O> mandatory(String name) {
    return mark(name, Trait.MANDATORY);
  }

  /**
   * Says that the keys of a group change its value so far. The defaults of this table then hold the
   * option that gives the group its default, as a built value.
   */
  public Keys<O> merging(String name) {
    return mark(name, Trait.MERGING);
  }

  /**
   * Says that only a given value is checked, so that {@link #toMap} leaves out the default when it
   * writes a built value of this table.
   */
  public Keys<O> uncheckedDefault(String name) {
    return mark(name, Trait.DEFAULT_UNWRITTEN);
  }

  /**
   * Says that a key gives way to any other key or group that has the same key or variable, since
   * the type had no text form when that one was first read.
   */
  public Keys<O> secondary(String name) {
    return mark(name, Trait.SECONDARY);
  }

  /**
   * Gives a key the test of its limits and checks, by which an address that Kubernetes added is
   * skipped.
   *
   * @param allows tells whether a value would be no problem
   */
  @SuppressWarnings("unchecked") // It gets only what the form of that key has read.
  public <V> Keys<O> rules(String name, Predicate<V> allows) {
    released().addRules(name, (Predicate<Object>) allows);
    return this;
  }

  private Keys<O> mark(String name, Trait trait) {
    table.memberNamed(name).add(trait);
    return this;
  }

  private ReleasedBinding<O> released() {
    return Objects.requireNonNull(released, "the table of a binding is complete");
  }

  private SourceReading<O> start(@Nullable String prefix) {
    return new SourceReading<>(
        table, ReadSettings.of(/* fromInput= */ false, prefix == null ? "" : prefix));
  }

  /**
   * Reads a map.
   *
   * @param map keys such as {@code maxConn} and {@code tls.cert} with their text, or nested maps,
   *     lists and single values as a parser of YAML or JSON returns them
   */
  public O fromMap(Map<String, ?> map) {
    SourceReading<O> reading = start("");
    if (reading.checkNotNull(map, "the map")) {
      MapReader.read(map, reading);
    }
    return reading.finish("fromMap(...)");
  }

  /**
   * Reads an input.
   *
   * @throws IOException if a file cannot be read, is over 8 MiB, or is not text
   */
  public O fromInput(Input input) throws IOException {
    SourceReading<O> reading =
        input == null ? start("") : new SourceReading<>(table, input.settings());
    if (reading.checkNotNull(input, "the input")) {
      input.readInto(reading);
    }
    return reading.finish("fromInput(" + input + ")");
  }

  /**
   * Reads a properties file.
   *
   * @param file a file in UTF-8, UTF-16 with a byte-order mark, or Windows-1252
   * @param prefix what the keys start with, or the empty string; other keys are ignored
   * @throws IOException if the file cannot be read, is over 8 MiB, or is not text
   */
  public O fromProperties(Path file, String prefix) throws IOException {
    SourceReading<O> reading = start(prefix);
    if (reading.checkNotNull(file, "the file") && reading.checkNotNull(prefix, "the prefix")) {
      PropertiesFileReader.read(
          TextFile.decode(file.toString(), FileBytes.of(file), null), reading);
    }
    return reading.finish(propertiesCall(String.valueOf(file), prefix));
  }

  /**
   * Reads properties, their defaults included.
   *
   * @param prefix what the keys start with, or the empty string; other keys are ignored
   */
  public O fromProperties(Properties p, String prefix) {
    SourceReading<O> reading = start(prefix);
    if (reading.checkNotNull(p, "the properties") && reading.checkNotNull(prefix, "the prefix")) {
      MapReader.read(PropertiesEntries.of(p, reading), reading);
    }
    return reading.finish(propertiesCall("...", prefix));
  }

  /**
   * Reads environment variables. Unknown and empty ones are ignored.
   *
   * @param prefix what the names start with, or the empty string
   * @param env variables such as {@code APP_MAX_CONN}, with their text
   */
  public O fromEnv(String prefix, Map<String, String> env) {
    SourceReading<O> reading = start(prefix);
    if (reading.checkNotNull(env, "the environment")
        && reading.checkNotNull(prefix, "the prefix")) {
      VariableReader.readMap(env, reading);
    }
    return reading.finish("fromEnv(" + prefix + ")");
  }

  /**
   * Reads a command line.
   *
   * @param args words such as {@code --max-conn=5} and {@code --no-debug}
   */
  public O fromArgs(String... args) {
    if (args != null && args.length == 0) {
      // Generated code opens each group by this call, so it starts no reading.
      return SourceContents.empty(table).toOption();
    }
    SourceReading<O> reading = start("");
    ArgsReader.read(args, reading);
    return reading.finish(SourceCall.FROM_ARGS);
  }

  /**
   * Writes the text that {@link #fromMap} reads back to the same values. The last option for a key
   * wins. Secrets, nulls, values that have no text and options that have no key are left out.
   *
   * @param flattened the options, with presets opened
   * @return an unmodifiable map, in the order of this table
   */
  public Map<String, String> toMap(List<? extends O> flattened) {
    return MapWriter.write(table, flattened);
  }

  /**
   * Describes the flags.
   *
   * @return a table of flags, types, defaults, limits and summaries; each line ends in {@code \n}
   */
  public String help() {
    return HelpTable.layOut(HelpRows.of(table));
  }

  /**
   * Tells what options give, without building anything.
   *
   * @param flattened the options, with presets opened
   * @return a table of keys, winning values and origins, and what is worth a look; each line ends
   *     in {@code \n}
   */
  public String explain(List<? extends O> flattened) {
    return Explanation.of(table, flattened);
  }

  /** Describes the keys. */
  public Schema schema() {
    return new Schema(Catalog.of(table));
  }

  private static String propertiesCall(String input, String prefix) {
    return "fromProperties(" + input + ("".equals(prefix) ? "" : ", " + prefix) + ")";
  }
}
