package dev.optgen.text.internal.reading;

import dev.optgen.text.internal.support.Blanks;
import dev.optgen.text.internal.support.Refusal;
import dev.optgen.text.internal.syntax.GroupSyntax;
import dev.optgen.text.internal.table.KeyPath;
import dev.optgen.text.internal.table.Member;
import dev.optgen.text.internal.table.PlainTrees;
import dev.optgen.text.internal.table.Problem;
import dev.optgen.text.internal.table.ReadValue;
import dev.optgen.text.internal.table.SourceCall;
import dev.optgen.text.internal.table.SourceContents;
import dev.optgen.text.internal.table.Table;
import dev.optgen.text.internal.table.Tree;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a source has read so far for one options class: the outermost, or that of a group. */
final class GroupReading extends ValueReading {
  /** The readings of the members, by position. The array is empty until the first key arrives. */
  private @Nullable ValueReading[] members = {};

  /** The reading of the empty text, which makes an optional or nullable group absent. */
  private @Nullable ValueReading absent;

  GroupReading(KeyPath path, SourceReading<?> source) {
    super(path, source);
  }

  /** Whether it is a scalar other than the empty text. */
  static boolean isSingleValue(Given given) {
    return given instanceof Given.Text text
        ? !Blanks.strip(text.text()).isEmpty()
        : given instanceof Given.Parsed;
  }

  @Override
  void take(KeyPath place, Given given) throws Refusal {
    KeyPath step = place.stepAfter(path);
    boolean present =
        step != null
            || given instanceof Given.NestedMap
            || (given instanceof Given.Text text
                && Blanks.strip(text.text()).equals(GroupSyntax.EMPTY));
    if (!present) {
      refuseAllButEmptyText(given);
    }
    // Keys may follow keys, but a group cannot be both present and absent.
    if (!claim(given, present == (absent == null))) {
      return;
    }
    if (!present) {
      absent = absent == null ? new ScalarReading(path, source) : absent;
      absent.give(place, given);
    } else if (step != null) {
      readingOf(step.member()).give(place, given);
    }
  }

  @Override
  boolean has(KeyPath place) {
    KeyPath step = place.stepAfter(path);
    ValueReading inner =
        step == null || members.length == 0 ? null : members[step.member().position()];
    return step == null || (inner != null && inner.has(place));
  }

  private ValueReading readingOf(Member member) {
    if (members.length == 0) {
      members = new ValueReading[path.open().table().members().size()];
    }
    ValueReading reading = members[member.position()];
    if (reading == null) {
      reading = ValueReading.of(path.child(member), source);
      members[member.position()] = reading;
    }
    return reading;
  }

  /**
   * Refuses a value in place of the group. It quotes no text, as that may hold the group's secrets.
   */
  private void refuseAllButEmptyText(Given given) throws Refusal {
    if (given instanceof Given.Fault fault) {
      throw new Refusal(fault.message());
    }
    if (isSingleValue(given) || given instanceof Given.Items || !path.isSettable()) {
      throw new Refusal(
          "the value of "
              + given.origin()
              + " must be a map, got "
              + (given instanceof Given.Items ? "a list" : "a single value")
              + "; give keys that start with "
              + path.path()
              + ".");
    }
  }

  @Override
  @Nullable Tree finish(SourceCall call, List<Problem> problems) {
    report(problems);
    if (absent != null) {
      return absent.finish(call, problems);
    }
    if (firstOrigin == null) {
      return null;
    }
    SourceContents<?> contents = contents(path.open().table(), call);
    problems.addAll(contents.problems());
    return new Tree.Group(
        contents.table(), null, List.of(), List.of(contents.toOption()), firstOrigin);
  }

  /**
   * Finishes the members. The result has their problems too, so that the group's constructor knows
   * which values could not be read.
   */
  <O> SourceContents<O> contents(Table<O> table, SourceCall call) {
    SourceContents<O> contents =
        new SourceContents<>(table, call, path.depth() == 0 ? "" : path.path() + ".");
    for (int position = 0; position < members.length; position++) {
      Member member = table.members().get(position);
      ValueReading reading = members[position];
      // Dropping each finished reading keeps a large tree from being in memory twice.
      members[position] = null;
      if (reading instanceof GroupReading group && member.role() == Member.Role.GROUP) {
        addGroup(member, group, contents);
      } else if (reading != null) {
        addKey(member, reading.finish(call, contents.problems()), contents);
      }
    }
    return contents;
  }

  private static <O> void addGroup(Member member, GroupReading group, SourceContents<O> outer) {
    SourceContents<?> inner = group.contents(group.path.open().table(), outer.call());
    if (!inner.isEmpty()) {
      outer.options().add(outer.table().groupOptionFor(member, inner));
    }
    if (!inner.isEmpty() || !group.isRefused()) {
      outer.groups().put(member.name(), inner);
    }
    group.report(outer.problems());
    outer.problems().addAll(inner.problems());
  }

  private static <O> void addKey(Member member, @Nullable Tree tree, SourceContents<O> contents) {
    if (tree == null) {
      return;
    }
    if (member.isBuiltLater()) {
      contents.trees().put(member.name(), tree);
      return;
    }
    ReadValue read =
        tree instanceof ReadValue whole ? whole : PlainTrees.join(member.syntax(), tree);
    contents.trees().put(member.name(), read);
    if (!member.isRequired()) {
      contents.options().add(contents.table().optionFor(member, read.value()));
    }
  }
}
