package dev.optgen.text;

import dev.optgen.text.internal.support.KeySpelling;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The keys of one options class, and the sources that read them. This class is for generated code,
 * which builds a table for each call; a table is not changed once it has been used.
 *
 * <p>Keys match whatever their case, {@code -}, {@code _} and dots, and may pass through at most 32
 * groups. Bad input, null included, never throws: it becomes a problem of the {@link Source}.
 *
 * @param <O> the {@code Option} interface of the options class
 */
@SuppressWarnings("exports") // Requiring JSpecify transitively would put it on every module path.
public final class Keys<O> {
  private final Function<Source<O>, O> wrap;
  private final Callable<? extends List<? extends O>> defaults;
  private final List<TableMember<O>> members = new ArrayList<>();
  private final Map<String, List<String>> aliases = new HashMap<>();
  private final Map<String, Set<Trait>> traits = new HashMap<>();
  private final Map<String, Predicate<Object>> rules = new HashMap<>();

  /**
   * Starts an empty table.
   *
   * @param wrap makes the option that holds a source; it is a {@link Source.Holder} of a class that
   *     no other options class uses
   * @param defaults gives an option for each default value; only {@link #help} and {@link #toMap}
   *     call it, and do without the defaults if it throws
   */
  public Keys(Function<Source<O>, O> wrap, Callable<? extends List<? extends O>> defaults) {
    this.wrap = wrap;
    this.defaults = defaults;
  }

  /**
   * Adds the key of an option.
   *
   * @param <V> the type of the value
   * @param <R> the option's record
   * @param name the option's name
   * @param form the text form of the value
   * @param type the class of the option's record
   * @param factory makes the option from a value
   * @param value gives the value of an option
   * @param secret whether the value must never be shown
   * @param limits the limits in plain text, or the empty string
   * @param summary a sentence of plain text, or the empty string
   * @return this table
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
    members.add(
        new Key<O, V, R>(
            members.size(), name, form.syntax(), type, factory, value, secret, limits, summary));
    return this;
  }

  /**
   * Adds a nested group, whose keys are written {@code name.key}.
   *
   * @param <G> the {@code Option} interface of the group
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
   * @return this table
   */
  public <G> Keys<O> group(
      String name,
      Supplier<G> emptySource,
      Function<? super G, ? extends O> factory,
      Function<? super O, ? extends @Nullable List<? extends G>> contents,
      Class<?> valueType,
      boolean secret,
      String summary) {
    members.add(
        new Group<O, G>(
            members.size(), name, emptySource, factory, contents, valueType, secret, summary));
    return this;
  }

  /**
   * Adds a required value, so that its key is refused with the reason. A key of the same spelling
   * wins over it.
   *
   * @param name the value's name
   * @return this table
   */
  public Keys<O> requiredValue(String name) {
    members.add(new Unsettable<>(members.size(), name, true, false));
    return this;
  }

  /**
   * Adds an option that has no text form, so that its key is refused with the reason. A key of the
   * same spelling wins over it.
   *
   * @param name the option's name
   * @param secret whether text that is meant for it must never be shown
   * @return this table
   */
  public Keys<O> withoutText(String name, boolean secret) {
    members.add(new Unsettable<>(members.size(), name, false, secret));
    return this;
  }

  /**
   * Gives a member further keys, which match as its name does.
   *
   * @param name the name of a member that was added
   * @param keys the keys, which may have dots
   * @return this table
   */
  public Keys<O> alias(String name, String... keys) {
    aliases.computeIfAbsent(name, unused -> new ArrayList<>()).addAll(List.of(keys));
    return this;
  }

  /**
   * Says that an option must be given, which {@link #help} shows.
   *
   * @param name the name of a key or group that was added
   * @return this table
   */
  public Keys<O> mandatory(String name) {
    return mark(name, Trait.MANDATORY);
  }

  /**
   * Says that the keys of a group change its value so far. The defaults of this table then hold the
   * option that gives the group its default, as a built value.
   *
   * @param name the name of a group that was added
   * @return this table
   */
  public Keys<O> merging(String name) {
    return mark(name, Trait.MERGING);
  }

  /**
   * Says that only a given value is checked, so that {@link #toMap} leaves out the default when it
   * writes a built value of this table.
   *
   * @param name the name of a key that was added
   * @return this table
   */
  public Keys<O> uncheckedDefault(String name) {
    return mark(name, Trait.UNCHECKED_DEFAULT);
  }

  /**
   * Says that a key gives way to any other key or group that has the same key or variable, since
   * the type had no text form when that one was first read.
   *
   * @param name the name of a key that was added
   * @return this table
   */
  public Keys<O> secondary(String name) {
    return mark(name, Trait.SECONDARY);
  }

  /**
   * Gives a key the test of its limits and checks, by which an address that Kubernetes added is
   * skipped.
   *
   * @param <V> the type of the value
   * @param name the name of a key that was added
   * @param allows tells whether a value would be no problem
   * @return this table
   */
  @SuppressWarnings("unchecked") // It gets only what the form of that key has read.
  public <V> Keys<O> rules(String name, Predicate<V> allows) {
    rules.put(name, (Predicate<Object>) allows);
    return this;
  }

  private Keys<O> mark(String name, Trait trait) {
    traits.computeIfAbsent(name, unused -> EnumSet.noneOf(Trait.class)).add(trait);
    return this;
  }

  /**
   * Reads a map.
   *
   * @param map keys such as {@code maxConn} and {@code tls.cert} with their text, or nested maps,
   *     lists and single values as a parser of YAML or JSON returns them
   * @return the option that holds the source
   */
  public O fromMap(Map<String, ?> map) {
    SourceReading<O> reading = new SourceReading<>(this, ReadSettings.PLAIN);
    if (reading.has(map, "the map")) {
      MapReader.read(map, "", reading);
    }
    return reading.finish("fromMap(...)");
  }

  /**
   * Reads an input.
   *
   * @param input what to read, and how
   * @return the option that holds the source
   * @throws IOException if a file cannot be read, is over 8 MiB, or is not text
   */
  public O fromInput(Input input) throws IOException {
    SourceReading<O> reading =
        new SourceReading<>(this, input == null ? ReadSettings.INPUT : input.settings());
    if (reading.has(input, "the input")) {
      input.readInto(reading);
    }
    return reading.finish("fromInput(" + input + ")");
  }

  /**
   * Reads a properties file.
   *
   * @param file a file in UTF-8, UTF-16 with a byte-order mark, or Windows-1252
   * @param prefix what the keys start with, or the empty string; other keys are ignored
   * @return the option that holds the source
   * @throws IOException if the file cannot be read, is over 8 MiB, or is not text
   */
  public O fromProperties(Path file, String prefix) throws IOException {
    SourceReading<O> reading = new SourceReading<>(this, ReadSettings.PLAIN);
    if (reading.has(file, "the file") && reading.has(prefix, "the prefix")) {
      new InputPlace.PropertiesFile(file).read(prefix, null, reading);
    }
    return reading.finish(propertiesCall(String.valueOf(file), prefix));
  }

  /**
   * Reads properties, their defaults included.
   *
   * @param p the properties
   * @param prefix what the keys start with, or the empty string; other keys are ignored
   * @return the option that holds the source
   */
  public O fromProperties(Properties p, String prefix) {
    SourceReading<O> reading = new SourceReading<>(this, ReadSettings.PLAIN);
    if (reading.has(p, "the properties") && reading.has(prefix, "the prefix")) {
      MapReader.read(PropertiesEntries.of(p, prefix, reading), prefix, reading);
    }
    return reading.finish(propertiesCall("...", prefix));
  }

  /**
   * Reads environment variables. Unknown and empty ones are ignored.
   *
   * @param prefix what the names start with, or the empty string
   * @param env variables such as {@code APP_MAX_CONN}, with their text
   * @return the option that holds the source
   */
  public O fromEnv(String prefix, Map<String, String> env) {
    SourceReading<O> reading = new SourceReading<>(this, ReadSettings.PLAIN);
    if (reading.has(env, "the environment") && reading.has(prefix, "the prefix")) {
      VariableReader.readMap(env, prefix, reading);
    }
    return reading.finish("fromEnv(" + prefix + ")");
  }

  /**
   * Reads a command line.
   *
   * @param args words such as {@code --max-conn=5} and {@code --no-debug}
   * @return the option that holds the source
   */
  public O fromArgs(String... args) {
    SourceReading<O> reading = new SourceReading<>(this, ReadSettings.FLAGS);
    ArgsReader.read(args, reading);
    return reading.finish("fromArgs(...)");
  }

  /**
   * Writes the text that {@link #fromMap} reads back to the same values. The last option for a key
   * wins. Secrets, nulls, values that have no text and options that have no key are left out.
   *
   * @param flattened the options, with presets opened
   * @return an unmodifiable map, in the order of this table
   */
  public Map<String, String> toMap(List<? extends O> flattened) {
    return MapWriter.write(KeyIndex.of(this), flattened);
  }

  /**
   * Describes the flags.
   *
   * @return a table of flags, types, defaults, limits and summaries; each line ends in {@code \n}
   */
  public String help() {
    return HelpTable.layOut(HelpRows.rows(KeyIndex.of(this)));
  }

  List<TableMember<O>> members() {
    return members;
  }

  boolean has(TableMember<?> member, Trait trait) {
    return traits.getOrDefault(member.name(), Set.of()).contains(trait);
  }

  /** Whether a value is not known to break the rules of a member of this table. */
  boolean allows(TableMember<?> member, Object value) {
    try {
      return rules.getOrDefault(member.name(), any -> true).test(value);
    } catch (RuntimeException bugInCheck) {
      // The constructor throws it, unless a later option overrides the value.
      return true;
    }
  }

  /** Whether a member of this table is read under its path, and so may be written and shown. */
  boolean keepsName(TableMember<O> member, KeyIndex<?> root, String path) {
    return !has(member, Trait.SECONDARY) || VariableLookup.leadsTo(root, path, path);
  }

  /** The name and the further keys of a member, flattened. */
  List<String> spellingsOf(TableMember<O> member) {
    List<String> spellings = new ArrayList<>();
    spellings.add(KeySpelling.flatten(member.name()));
    aliases
        .getOrDefault(member.name(), List.of())
        .forEach(key -> spellings.add(KeySpelling.flatten(key)));
    return spellings;
  }

  O wrap(Source<O> source) {
    return wrap.apply(source);
  }

  List<? extends O> defaults() throws Exception {
    return defaults.call();
  }

  private static String propertiesCall(String input, String prefix) {
    return "fromProperties(" + input + ("".equals(prefix) ? "" : ", " + prefix) + ")";
  }
}
