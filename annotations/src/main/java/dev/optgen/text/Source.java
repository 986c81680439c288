package dev.optgen.text;

import dev.optgen.text.internal.support.KeySpelling;
import dev.optgen.text.internal.support.Values;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one source read. It is immutable, and equal to a source that read the same text in the same
 * kind of call. This class is for generated code.
 *
 * @param <O> the {@code Option} interface of the options class
 */
@SuppressWarnings("exports") // Requiring JSpecify transitively would put it on every module path.
public final class Source<O> {
  private final Keys<O> keys;
  private final Keys<?> root;
  private final String call;

  /** The path of the group that another source made this one for, or the empty string. */
  private final String prefix;

  private final List<O> options;
  private final Map<String, ReadValue> values;
  private final Map<String, Source<?>> groups;
  private final List<Problem> problems;

  Source(Keys<O> keys, SourceContents<O> contents) {
    this.keys = keys;
    this.root = contents.root();
    this.call = contents.call();
    this.prefix = contents.prefix();
    this.options = List.copyOf(contents.options());
    this.values = Map.copyOf(contents.values());
    this.groups = Map.copyOf(contents.groups());
    this.problems =
        contents.problems().stream().map(each -> each.below(contents.prefix())).toList();
  }

  /**
   * Returns an ordinary option for each key that had valid text, and for each group that had a key.
   *
   * @return an unmodifiable list, in the order of declaration
   */
  public List<O> options() {
    return options;
  }

  /**
   * Reports the problems: those of options in the order of declaration, then the others.
   *
   * @param optionAndMessage takes the path of an option, such as {@code tls.cert}, or the empty
   *     string where no option is at fault, and a message
   */
  public void forEachProblem(BiConsumer<String, String> optionAndMessage) {
    for (Problem problem : problems) {
      optionAndMessage.accept(problem.option(), problem.message());
    }
  }

  /**
   * Returns the members of this source's own table that have a problem in it.
   *
   * @return their names in the order of declaration, then the empty string if there are problems
   *     for which no option is at fault
   */
  public List<String> unread() {
    return problems.stream().map(Problem::member).distinct().toList();
  }

  /**
   * Reports the problems of one member. A source that another source made for a group reports none,
   * as the outermost source has them all.
   *
   * @param name one of the names that {@link #unread} gives
   * @param pathAndMessage takes the path of an option, such as {@code tls.cert}, and a message
   */
  public void forEachProblem(String name, BiConsumer<String, String> pathAndMessage) {
    if (prefix.isEmpty()) {
      problems.stream()
          .filter(problem -> problem.member().equals(name))
          .forEach(problem -> pathAndMessage.accept(problem.option(), problem.message()));
    }
  }

  /**
   * Tells where a value came from.
   *
   * @param name a key of this source's own table
   * @return such as {@code variable APP_PORT}, {@code flag --port} or {@code key port in
   *     app.properties, line 3}; null if this source gave no value for the key
   */
  public @Nullable String originOf(String name) {
    ReadValue read = values.get(name);
    return read == null ? null : read.origin();
  }

  /**
   * Tells whether this source gave a value. Arrays and collections are compared by their elements.
   *
   * @param name a key of this source's own table
   * @param value the value that the option has
   * @return whether that is the value which this source gave for the key
   */
  public boolean gave(String name, @Nullable Object value) {
    ReadValue read = values.get(name);
    return read != null && Values.same(read.value(), value);
  }

  /**
   * Tells whether a value must not be shown though its option is no secret: a slip may have joined
   * a secret's key and value to its text, a placeholder may have put a secret into it, or one of
   * its entries is named like a secret.
   *
   * @param name a key or group of this source's own table
   * @return whether the value that this source gave for it may hold a secret
   */
  public boolean mayHoldSecret(String name) {
    return textsWithSecrets(name, new SecretNames(KeyIndex.of(root))).findAny().isPresent();
  }

  /**
   * Tells whether an exception quotes any part of a value that {@linkplain #mayHoldSecret may hold
   * a secret}. Its thrower cannot know that it should not.
   *
   * @param thrown what a check or an option method threw
   * @return whether it must be left out of the problems
   */
  public boolean mayShowSecret(Throwable thrown) {
    return textsWithSecrets(new SecretNames(KeyIndex.of(root)))
        .anyMatch(new Complaint(thrown)::quotes);
  }

  private Stream<String> textsWithSecrets(SecretNames secrets) {
    return keys.members().stream()
        .filter(member -> !member.secret())
        .flatMap(member -> textsWithSecrets(member.name(), secrets));
  }

  private Stream<String> textsWithSecrets(String name, SecretNames secrets) {
    Source<?> group = groups.get(name);
    if (group != null) {
      return group.textsWithSecrets(secrets);
    }
    ReadValue read = values.get(name);
    return read != null && read.mayHoldSecret(secrets)
        ? read.texts().stream().flatMap(List::stream)
        : Stream.empty();
  }

  /**
   * Spells the flag of a key, whether it was given or not.
   *
   * @param name a key of this source's own table
   * @return the flag as the outermost class has it, such as {@code --tls.cert}
   */
  public String flagOf(String name) {
    return KeySpelling.flag(prefix + name);
  }

  private Map<String, List<List<String>>> texts() {
    Map<String, List<List<String>>> texts = new HashMap<>();
    values.forEach((name, read) -> texts.put(name, read.texts()));
    return texts;
  }

  Keys<O> keys() {
    return keys;
  }

  /** What was read for a group, or null if it had no key. */
  @Nullable Source<?> group(String name) {
    return groups.get(name);
  }

  /** Compares text, not options, since some values, such as patterns, have no {@code equals}. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Source<?> source
        && call.equals(source.call)
        && texts().equals(source.texts())
        && groups.equals(source.groups)
        && problems.equals(source.problems);
  }

  @Override
  public int hashCode() {
    return Objects.hash(call, texts(), groups, problems);
  }

  /** Returns the call that made this source, such as {@code fromEnv(APP)}, without any value. */
  @Override
  public String toString() {
    return call;
  }

  /**
   * The option that holds a source.
   *
   * @param <O> the {@code Option} interface of the options class
   */
  public interface Holder<O> {
    /**
     * Returns the source.
     *
     * @return what was read
     */
    Source<O> source();
  }
}
