package dev.optgen.text;

import dev.optgen.text.internal.building.SecretTexts;
import dev.optgen.text.internal.support.KeySpelling;
import dev.optgen.text.internal.support.Values;
import dev.optgen.text.internal.table.Member;
import dev.optgen.text.internal.table.PlainTrees;
import dev.optgen.text.internal.table.Problem;
import dev.optgen.text.internal.table.ReadValue;
import dev.optgen.text.internal.table.SourceContents;
import dev.optgen.text.internal.table.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What one source read. It is immutable, and equal to a source that read the same text in the same
 * kind of call. This class is for generated code, which passes the name of a member of the source's
 * own table to most methods.
 *
 * @param <O> the {@code Option} interface of the options class
 * @hidden
 */
// Requiring JSpecify transitively would put it on every module path. Error Prone lacks the tag.
@SuppressWarnings({"exports", "InvalidBlockTag"})
public final class Source<O> {
  private final SourceContents<O> contents;

  Source(SourceContents<O> contents) {
    this.contents = contents;
  }

  SourceContents<O> contents() {
    return contents;
  }

  /**
   * Returns an ordinary option for each key that had valid text, and for each group that had a key.
   * Each call makes its own copy of an {@code EnumSet}, so that no two objects share one.
   *
   * @return an unmodifiable list, in the order of declaration
   */
  public List<O> options() {
    List<O> options = new ArrayList<>(contents.options());
    Table<O> table = contents.table();
    for (Member member : table.members()) {
      for (int i = 0; member.syntax().holdsEnumSet() && i < options.size(); i++) {
        if (member.isSetBy(options.get(i))) {
          Object value = table.valueIn(member, options.get(i));
          options.set(i, table.optionFor(member, PlainTrees.unshared(member.syntax(), value)));
        }
      }
    }
    return Collections.unmodifiableList(options);
  }

  /**
   * Reports the problems: those of options in the order of declaration, then the others.
   *
   * @param optionAndMessage takes the path of an option, such as {@code tls.cert}, or the empty
   *     string where no option is at fault, and a message
   */
  public void forEachProblem(BiConsumer<String, String> optionAndMessage) {
    for (Problem problem : contents.ownProblems()) {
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
    Set<String> names = new LinkedHashSet<>();
    for (Problem problem : contents.ownProblems()) {
      names.add(problem.member());
    }
    return List.copyOf(names);
  }

  /**
   * Reports the problems of one member. A source that another source made for a group reports none,
   * as the outermost source has them all.
   *
   * @param name one of the names that {@link #unread} gives
   * @param pathAndMessage takes the path of an option, such as {@code tls.cert}, and a message
   */
  public void forEachProblem(String name, BiConsumer<String, String> pathAndMessage) {
    if (contents.prefix().isEmpty()) {
      contents.problems().stream()
          .filter(problem -> problem.member().equals(name))
          .forEach(problem -> pathAndMessage.accept(problem.option(), problem.message()));
    }
  }

  /**
   * Tells where a value came from.
   *
   * @return such as {@code variable APP_PORT}, {@code flag --port} or {@code key port in
   *     app.properties, line 3}; null if this source gave no value for the key
   */
  public @Nullable String originOf(String name) {
    ReadValue read = contents.valueOf(name);
    return read == null ? null : read.origin();
  }

  /**
   * Tells whether this source gave a value. Arrays and collections are compared by their elements.
   *
   * @return whether that is the value which this source gave for the key
   */
  public boolean gave(String name, @Nullable Object value) {
    ReadValue read = contents.valueOf(name);
    return read != null && Values.same(read.value(), value);
  }

  /**
   * Tells whether a value must not be shown though its option is no secret: a typing mistake may
   * have joined a secret's key and value to its text, a placeholder may have put a secret into it,
   * or one of its entries is named like a secret.
   *
   * @return whether the value that this source gave for it may hold a secret
   */
  public boolean mayHoldSecret(String name) {
    return SecretTexts.areIn(contents, name);
  }

  /**
   * Tells whether an exception quotes any part of a value that {@linkplain #mayHoldSecret may hold
   * a secret}. The code that threw it could not know that the value is sensitive.
   *
   * @param thrown what a check or an option method threw
   * @return whether it must be left out of the problems
   */
  public boolean mayShowSecret(Throwable thrown) {
    return SecretTexts.areQuotedBy(thrown, contents, false);
  }

  /**
   * Spells the flag of a key, whether it was given or not.
   *
   * @return the flag as the outermost class has it, such as {@code --tls.cert}
   */
  public String flagOf(String name) {
    return KeySpelling.flag(contents.prefix() + name);
  }

  private List<Object> text() {
    return List.of(toString(), contents.texts(), contents.ownProblems());
  }

  /** Compares text, not options, since some values, such as patterns, have no {@code equals}. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Source<?> source && text().equals(source.text());
  }

  @Override
  public int hashCode() {
    return text().hashCode();
  }

  /** Returns the call that made this source, such as {@code fromEnv(APP)}, without any value. */
  @Override
  public String toString() {
    return contents.call().text();
  }

  /**
   * The option that holds a source.
   *
   * @param <O> the {@code Option} interface of the options class
   * @hidden
   */
  public interface Holder<O> {
    /** Returns the source. */
    Source<O> source();
  }
}
