package dev.optgen.text;

import dev.optgen.text.internal.table.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The problems of one call of a constructor, kept by the option that is at fault. This class is for
 * generated code. A problem for which no option is at fault is kept under the empty string.
 *
 * @hidden
 */
// Requiring JSpecify transitively would put it on every module path. Error Prone lacks the tag.
@SuppressWarnings({"exports", "InvalidBlockTag"})
public final class Problems {
  private final Map<String, List<Problem>> byOption = new HashMap<>();

  /** The options whose latest input gave no value. */
  private final Set<String> unread = new HashSet<>();

  /** The options whose latest input was text that made them null or empty. */
  private final Set<String> cleared = new HashSet<>();

  /** Starts without a problem. */
  public Problems() {}

  /**
   * Reports a bad value, unless the option's latest input gave no value, which was reported
   * already.
   */
  public void reject(String option, String message) {
    if (!isUnread(option)) {
      report(option, message);
    }
  }

  /** Rejects the value of an option if it is null, and returns whether it is not. */
  public boolean notNull(String option, @Nullable Object value) {
    if (value == null) {
      reject(option, "must not be null");
    }
    return value != null;
  }

  /** Reports input that gave no value. {@link #reject} then says no more about the option. */
  public void rejectInput(String option, String message) {
    reject(option, message);
    unread.add(option);
  }

  /** Reports a problem that stands whatever the option's input was. */
  public void report(String option, String message) {
    report(option, option, message);
  }

  /**
   * Reports a problem of a part of an option.
   *
   * @param path the part, such as {@code tls.cert}
   */
  public void report(String option, String path, String message) {
    of(option).add(new Problem(path, message));
  }

  /**
   * Adds the problems of a source whose options have been applied. The part of a source that is for
   * a group only marks its options as faulty, since the outermost class reports all bad text.
   */
  public void addAll(Source<?> source) {
    for (String option : source.contents().trees().keySet()) {
      if (source.contents().clears(option)) {
        cleared.add(option);
      }
    }
    for (String option : source.unread()) {
      List<Problem> own = of(option);
      source.forEachProblem(option, (path, message) -> own.add(new Problem(path, message)));
      if (!option.isEmpty()) {
        unread.add(option);
      }
    }
  }

  /** Notes that an option has been given a value. */
  public void markRead(String option) {
    unread.remove(option);
    cleared.remove(option);
  }

  /** Tells whether text has made either option null or empty, so that the two do not conflict. */
  public boolean eitherIsCleared(String option, String other) {
    return cleared.contains(option) || cleared.contains(other);
  }

  /** Tells whether the latest input for an option gave no value. */
  public boolean isUnread(String option) {
    return unread.contains(option);
  }

  /** Marks an option as faulty without a problem of its own, as one that it depends on has one. */
  public void markUnusable(String option) {
    of(option);
  }

  /**
   * Tells whether an option is at fault.
   *
   * @return whether it has a problem, or is {@linkplain #markUnusable unusable}
   */
  public boolean concern(String option) {
    return byOption.containsKey(option);
  }

  /**
   * Tells whether the call can succeed.
   *
   * @return whether no option is at fault
   */
  public boolean isEmpty() {
    return byOption.isEmpty();
  }

  /** Marks an option as faulty, and returns the list to which its problems are added. */
  List<Problem> of(String option) {
    return byOption.computeIfAbsent(option, any -> new ArrayList<>());
  }

  /** The problems of these options, in the order of the list. */
  List<Problem> inOrder(List<String> options) {
    return options.stream().filter(this::concern).flatMap(each -> of(each).stream()).toList();
  }
}
