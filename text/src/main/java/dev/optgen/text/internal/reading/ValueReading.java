package dev.optgen.text.internal.reading;

import dev.optgen.text.internal.support.Refusal;
import dev.optgen.text.internal.table.KeyPath;
import dev.optgen.text.internal.table.Problem;
import dev.optgen.text.internal.table.SourceCall;
import dev.optgen.text.internal.table.Tree;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a source has read so far for one value. A value is a scalar, a flat container of scalars, a
 * group, or a container of other values.
 */
abstract class ValueReading {
  final KeyPath path;
  final SourceReading<?> source;

  /** Where the value was first mentioned. */
  @Nullable String firstOrigin;

  private @Nullable List<String> refusals;

  ValueReading(KeyPath path, SourceReading<?> source) {
    this.path = path;
    this.source = source;
  }

  /**
   * Starts the kind of reading that a path needs. The containers have factory methods, because
   * {@code new} here would load their classes in every program.
   */
  static ValueReading of(KeyPath path, SourceReading<?> source) {
    if (path.isPlainGroup() || (path.isSettable() && path.syntax().isGroup())) {
      return new GroupReading(path, source);
    }
    if (!path.isSettable() || !path.syntax().isContainer()) {
      return new ScalarReading(path, source);
    }
    return path.syntax().isNested()
            || (path.member().mergesByIndex() && path.syntax().isFlatSequence())
        ? NestedReading.start(path, source)
        : FlatReading.start(path, source);
  }

  /** Takes what is given for this value, or for a place inside it. */
  final void give(KeyPath place, Given given) {
    try {
      take(place, given);
    } catch (Refusal e) {
      refuse(e.reason());
    }
  }

  abstract void take(KeyPath place, Given given) throws Refusal;

  /** Whether anything has been given for a place, which is this value or lies inside it. */
  boolean has(KeyPath place) {
    return true;
  }

  /**
   * Notes a mention of the value. A second one is refused, and gives false, unless it is allowed.
   */
  final boolean claim(Given given, boolean mayRepeat) {
    if (firstOrigin == null) {
      firstOrigin = given.origin();
    } else if (!mayRepeat) {
      refuse(givenTwice(firstOrigin, given.origin()));
      return false;
    }
    return true;
  }

  final void refuse(String reason) {
    refusals = refusals == null ? new ArrayList<>() : refusals;
    refusals.add(reason);
  }

  final boolean isRefused() {
    return refusals != null;
  }

  /** Adds all problems in it to the list, and returns what can be used, if anything. */
  abstract @Nullable Tree finish(SourceCall call, List<Problem> problems);

  final void report(List<Problem> problems) {
    if (refusals != null) {
      for (String reason : refusals) {
        problems.add(new Problem(path.path(), reason));
      }
    }
  }

  static String givenTwice(String first, String second) {
    return "given twice, by " + first + " and by " + second + "; keep one";
  }
}
