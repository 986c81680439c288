package dev.optgen.text;

import dev.optgen.text.internal.building.Layers;
import dev.optgen.text.internal.building.MissingHints;
import dev.optgen.text.internal.building.PendingValue;
import dev.optgen.text.internal.building.SecretTexts;
import dev.optgen.text.internal.building.TreeBuilder;
import dev.optgen.text.internal.output.DroppedKeys;
import dev.optgen.text.internal.support.MessageText;
import dev.optgen.text.internal.support.Values;
import dev.optgen.text.internal.table.Member;
import dev.optgen.text.internal.table.Problem;
import dev.optgen.text.internal.table.ReadValue;
import dev.optgen.text.internal.table.SourceContents;
import dev.optgen.text.internal.table.Table;
import dev.optgen.text.internal.table.Tree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The text sources of one call of a constructor: where values came from, and the values that are
 * built from several sources or from groups. This class is for generated code.
 *
 * <p>A member is <em>built later</em> if it merges or holds groups. Its sources then give no
 * ordinary option, but trees that this class lays over each other and builds.
 *
 * @param <O> the {@code Option} interface of the options class
 * @hidden
 */
// Requiring JSpecify transitively would put it on every module path. Error Prone lacks the tag.
@SuppressWarnings({"exports", "InvalidBlockTag"})
public final class Sources<O> {
  private final List<SourceContents<O>> sources = new ArrayList<>();
  private final Map<String, PendingValue> pending = new LinkedHashMap<>();
  private final Map<String, O> lastOptions = new HashMap<>();
  private final List<O> replacements = new ArrayList<>();
  private final Problems problems;

  /**
   * Starts without a source.
   *
   * @param problems those of the same call
   */
  public Sources(Problems problems) {
    this.problems = problems;
  }

  /**
   * Takes the next source.
   *
   * @return its options, which the caller applies
   */
  public List<O> add(Source<O> source) {
    sources.add(source.contents());
    return source.options();
  }

  private SourceContents<O> latest() {
    return sources.get(sources.size() - 1);
  }

  /**
   * Lays what the latest source has for a member that is built later over its value so far.
   *
   * @return whether the source gave it
   */
  public boolean layer(String name, @Nullable Object current) {
    Tree tree = latest().trees().get(name);
    if (tree == null) {
      return false;
    }
    if (!pending.containsKey(name)) {
      Table<O> table = latest().table();
      Member member = table.memberNamed(name);
      O last = lastOptions.get(name);
      Tree start = last == null ? null : Layers.groupIn(table, member, last);
      if (start == null && Values.contentOf(current) != null && tree.isEmptyGroup()) {
        return false;
      }
      pending.put(name, new PendingValue(member, start));
    }
    Objects.requireNonNull(pending.get(name)).layer(tree);
    problems.markRead(name);
    return true;
  }

  /**
   * Lays what the latest source has for an optional layered group over its options so far.
   *
   * @param waiting the option that holds the group's options so far, or null if there are none
   */
  public boolean layer(String name, @Nullable Object current, @Nullable O waiting) {
    if (waiting != null && latest().trees().containsKey(name)) {
      pending.put(name, new PendingValue(latest().table().memberNamed(name), null));
      addGroup(name, waiting);
    }
    return layer(name, current);
  }

  /**
   * Lays the options of a layered group over what sources gave for it.
   *
   * @return false if no source gave it, so that the caller must keep them
   */
  public boolean addGroup(String name, O option) {
    PendingValue value = pending.get(name);
    if (value != null) {
      Table<O> table = latest().table();
      value.layer(Objects.requireNonNull(Layers.groupIn(table, table.memberNamed(name), option)));
    }
    return value != null;
  }

  /**
   * Finds a plain group that the latest source names without giving any of its keys, as {@code db:
   * {}} does.
   *
   * @return the option that gives the group, or null if there is none
   */
  public @Nullable O emptyGroup(String name) {
    SourceContents<?> group = latest().groups().get(name);
    Table<O> table = latest().table();
    return group != null && group.isEmpty()
        ? table.groupOptionFor(table.memberNamed(name), group)
        : null;
  }

  /**
   * Drops what sources gave for a member, as an option takes its place.
   *
   * @param option the option; if it holds a group's options, later keys add to those
   */
  public void replace(String name, O option) {
    pending.remove(name);
    lastOptions.put(name, option);
    replacements.add(option);
  }

  /**
   * Adds to a collection or map that sources gave.
   *
   * @param parts an element, or a key and a value
   * @return false if no source gave it, so that the caller must add them
   */
  public boolean append(String name, @Nullable Object[] parts) {
    PendingValue value = pending.get(name);
    if (value != null) {
      value.add(Arrays.asList(parts));
    }
    return value != null;
  }

  /**
   * Builds what sources gave for a member.
   *
   * @return the new value, or the current one if no source gave a valid one
   */
  @SuppressWarnings("unchecked") // The member's form gives values of its type.
  public <V> @Nullable V build(String name, @Nullable V current) {
    PendingValue value = pending.get(name);
    return value == null ? current : (V) value.build(current);
  }

  /**
   * Drops what sources gave for a member, if an option method has changed what was built from it.
   *
   * @param current its value after the method
   */
  public void yieldTo(String name, @Nullable Object current) {
    PendingValue value = pending.get(name);
    if (value != null && value.differsFrom(current)) {
      pending.remove(name);
      lastOptions.remove(name);
    }
  }

  /**
   * Reports the problems that kept {@link #build} from building a member. Bad text is not among
   * them, since its source reports that.
   */
  public boolean reportFailure(String name) {
    PendingValue value = pending.get(name);
    TreeBuilder failure = value == null ? null : value.failure();
    if (failure != null) {
      problems.of(name).addAll(failure.problems());
    }
    return failure != null;
  }

  /** Adds what the checks of groups threw to the exception of the call. */
  public <E extends Throwable> E withCauses(E failure) {
    for (PendingValue value : pending.values()) {
      TreeBuilder builder = value.failure();
      if (builder != null) {
        builder.causes().forEach(failure::addSuppressed);
      }
    }
    return failure;
  }

  /**
   * Says where a value came from, for the end of a problem.
   *
   * @return such as {@code " (from flag --port)"}, or the empty string if no text gave the value
   */
  public String originOf(String name, @Nullable Object value) {
    PendingValue built = pending.get(name);
    if (built != null) {
      return " (from " + built.origin() + ")";
    }
    for (int i = sources.size() - 1; i >= 0; i--) {
      ReadValue read = sources.get(i).valueOf(name);
      if (read != null && Values.same(read.value(), value)) {
        return " (from " + read.origin() + ")";
      }
    }
    return "";
  }

  /**
   * Rejects a value that breaks a limit. The message quotes it, and says where it came from.
   *
   * @param rule such as {@code "must be at least 1"}
   */
  public void reject(String name, String rule, @Nullable Object value) {
    problems.reject(name, rule + ", got " + shown(name, value) + originOf(name, value));
  }

  /**
   * Returns what a message may show of a value: {@code ****} for one into which a typing mistake or
   * a placeholder may have put a secret.
   *
   * @param value its value, or a part of that
   */
  public @Nullable Object shown(String name, @Nullable Object value) {
    return sources.stream().anyMatch(source -> SecretTexts.areIn(source, name))
        ? MessageText.SECRET
        : value;
  }

  /**
   * Hides a default that may have read any other value, if {@link #shown} would hide one of those.
   *
   * @param value the default, or a part of it
   */
  public @Nullable Object shownAmongAll(@Nullable Object value) {
    return sources.stream().anyMatch(SecretTexts::areIn) ? MessageText.SECRET : value;
  }

  /**
   * Tells whether an exception quotes any part of a value that {@link #shown} hides.
   *
   * @param thrown what a check or an option method threw
   * @return whether it must be left out of the problems
   */
  public boolean mayShowSecret(Throwable thrown) {
    return sources.stream().anyMatch(source -> SecretTexts.areQuotedBy(thrown, source, false));
  }

  /**
   * Lists the problems of the call. One about a missing value names the keys, variables or flags by
   * which these sources could give it, and says so if an earlier value was replaced.
   *
   * @param options the names of all options, in order
   * @param problem makes one of a path and a message
   * @return the problems, in the order of their options
   */
  public <P> List<P> problems(List<String> options, BiFunction<String, String, P> problem) {
    List<Problem> found = problems.inOrder(options);
    Map<String, String> replaced = DroppedKeys.ofMissing(found, sources, replacements);
    List<P> all = new ArrayList<>();
    for (Problem each : found) {
      String message = MissingHints.complete(each.option(), each.message(), sources);
      String origin = MissingHints.isMissing(message) ? replaced.get(each.option()) : null;
      all.add(problem.apply(each.option(), MissingHints.withReplaced(message, origin)));
    }
    return all;
  }
}
