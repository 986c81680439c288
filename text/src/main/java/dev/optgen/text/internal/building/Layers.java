package dev.optgen.text.internal.building;

import dev.optgen.text.internal.support.Values;
import dev.optgen.text.internal.syntax.Container;
import dev.optgen.text.internal.syntax.Syntax;
import dev.optgen.text.internal.table.Member;
import dev.optgen.text.internal.table.PlainTrees;
import dev.optgen.text.internal.table.ReadValue;
import dev.optgen.text.internal.table.SourceContents;
import dev.optgen.text.internal.table.Table;
import dev.optgen.text.internal.table.Tree;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rule by which a later source changes what earlier ones gave for a value. */
public final class Layers {
  private Layers() {}

  /**
   * Lays one tree over another. Keys add to the keys of a group. If the member merges, they also
   * change a built group, and add to a map. All else is replaced.
   */
  public static Tree combine(
      Syntax<?> syntax, boolean merging, @Nullable Tree earlier, Tree later) {
    if (later instanceof Tree.Group keys) {
      if (earlier instanceof Tree.Group first) {
        List<@Nullable Object> options = new ArrayList<>(first.options());
        options.addAll(keys.options());
        return new Tree.Group(
            first.table(), first.base(), first.arguments(), options, keys.origin());
      }
      Object base =
          merging && earlier instanceof ReadValue built ? Values.contentOf(built.value()) : null;
      return new Tree.Group(keys.table(), base, keys.arguments(), keys.options(), keys.origin());
    }
    Container<?> container = syntax.container();
    if (!merging || earlier == null || container == null || !container.isMap()) {
      return later;
    }
    Map<@Nullable Object, Tree> entries = PlainTrees.partsOf(earlier);
    for (Map.Entry<@Nullable Object, Tree> entry : PlainTrees.partsOf(later).entrySet()) {
      entries.put(
          entry.getKey(),
          combine(container.values(), true, entries.get(entry.getKey()), entry.getValue()));
    }
    boolean alone = earlier.origin().equals(ReadValue.CODE);
    return new Tree.Parts(
        entries, alone ? later.origin() : earlier.origin() + " and " + later.origin());
  }

  /**
   * The group that an option of a member builds from further options, or null for another option.
   */
  public static <O> Tree.@Nullable Group groupIn(Table<O> table, Member member, O option) {
    List<?> options = member.syntax().isGroup() ? table.optionsInside(member, option) : null;
    return options == null
        ? null
        : new Tree.Group(
            table.tableOf(member),
            null,
            table.argumentsInside(member, option),
            options,
            ReadValue.CODE);
  }

  /** The options of a built object, or null if its values cannot be read back. */
  public static <G> @Nullable List<G> optionsOf(Table<G> table, Object built) {
    List<?> values = table.readBack(built);
    if (values == null) {
      return null;
    }
    List<G> options = new ArrayList<>();
    for (Member member : table.members()) {
      if (member.hasOption()) {
        options.add(table.optionFor(member, values.get(member.position())));
      }
    }
    return options;
  }

  /** What the base, the call and the sources of a group give for its required values. */
  public static <G> Map<Member, Tree> requiredOf(Tree.Group group, Table<G> table) {
    Map<Member, Tree> trees = new LinkedHashMap<>();
    List<?> ofBase = group.base() == null ? null : table.readBack(group.base());
    int argument = 0;
    for (Member member : table.members()) {
      if (!member.isRequired()) {
        continue;
      }
      Tree tree = null;
      if (!group.arguments().isEmpty()) {
        tree = ReadValue.ofCode(group.arguments().get(argument++));
      } else if (ofBase != null) {
        tree = ReadValue.ofCode(ofBase.get(member.position()));
      }
      for (SourceContents<G> source : SourceContents.sourcesIn(group, table)) {
        Tree later = source.trees().get(member.name());
        tree = later == null ? tree : combine(member.syntax(), false, tree, later);
      }
      if (tree != null) {
        trees.put(member, tree);
      }
    }
    return trees;
  }
}
