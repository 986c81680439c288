package dev.optgen.text.internal.building;

import dev.optgen.text.internal.support.Values;
import dev.optgen.text.internal.syntax.Syntax;
import dev.optgen.text.internal.table.Member;
import dev.optgen.text.internal.table.Problem;
import dev.optgen.text.internal.table.ReadValue;
import dev.optgen.text.internal.table.SourceContents;
import dev.optgen.text.internal.table.Table;
import dev.optgen.text.internal.table.Trait;
import dev.optgen.text.internal.table.Tree;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Lays what sources give for one member over each other. Keys add to the keys of a group. If the
 * member merges, they also change a built group, and the entries of a map or the elements of a
 * list. All else is replaced.
 */
public final class Layers {
  /** An origin of this length names no further sources. */
  private static final int MAX_ORIGIN_LENGTH = 500;

  private static final String MORE = " and more";

  private final Member member;
  private final List<Problem> problems = new ArrayList<>();

  // A container or group is copied for its first change and then changed in place, so that the cost
  // of a layer does not grow with the layers below it. These hold the copies.
  private final IdentityHashMap<Object, MergedParts> ownParts = new IdentityHashMap<>(2);
  private final IdentityHashMap<Object, List<@Nullable Object>> ownOptions =
      new IdentityHashMap<>(2);

  private @Nullable Tree tree;

  /** Starts on a tree, which stays unchanged, or on nothing. */
  public Layers(Member member, @Nullable Tree start) {
    this.member = member;
    this.tree = start;
  }

  /** What the layers so far come to. */
  public @Nullable Tree tree() {
    return tree;
  }

  /** The gaps in a list, and the variables for which it is unclear what entry they change. */
  public List<Problem> problems() {
    return problems;
  }

  /** Whether a tree changes single entries or elements of a member, and leaves the others. */
  public static boolean changesParts(Member member, Syntax<?> syntax, Tree later) {
    return member.has(Trait.MERGING)
        && (syntax.isMap() || (later instanceof Tree.Parts parts && parts.partial()));
  }

  public void add(Tree later) {
    if (!changesParts(member, member.syntax(), later)) {
      problems.clear();
    }
    tree = combine(member.syntax(), tree, later);
  }

  /** Adds what an adder gives: an element, or a key and a value. */
  void append(List<?> added) {
    Tree earlier = Objects.requireNonNull(tree);
    MergedParts parts = partsToChange(member.syntax(), earlier);
    Object key = added.size() == 1 ? (Object) parts.trees().size() : added.get(0);
    parts.put(key, ReadValue.ofCode(added.get(added.size() - 1)));
    tree = new Tree.Parts(parts.trees(), earlier.origin());
  }

  private Tree combine(Syntax<?> syntax, @Nullable Tree earlier, Tree later) {
    if (later instanceof Tree.Group keys) {
      return addKeys(earlier, keys);
    }
    if (!member.mergesByIndex() && (earlier == null || !changesParts(member, syntax, later))) {
      return later;
    }
    if (later instanceof ReadValue && !syntax.isMap()) {
      return later;
    }
    // Even a whole list is laid on an empty one, as the lists inside it may have gaps.
    Tree below =
        earlier != null && changesParts(member, syntax, later) ? earlier : ReadValue.ofCode(null);
    MergedParts parts = partsToChange(syntax, below);
    for (Map.Entry<@Nullable Object, Tree> part : parts.match(later, member, problems).entrySet()) {
      Object key = part.getKey();
      parts.put(key, combine(syntax.values(), parts.trees().get(key), part.getValue()));
    }
    return new Tree.Parts(parts.trees(), bothOrigins(below.origin(), later.origin()));
  }

  private Tree addKeys(@Nullable Tree earlier, Tree.Group keys) {
    if (earlier instanceof Tree.Group first) {
      List<@Nullable Object> options = ownOptions.get(first.options());
      if (options == null) {
        options = new ArrayList<>(first.options());
        ownOptions.put(options, options);
      }
      options.addAll(keys.options());
      return new Tree.Group(first.table(), first.base(), first.arguments(), options, keys.origin());
    }
    Object base =
        member.has(Trait.MERGING) && earlier instanceof ReadValue built && !built.isDefault()
            ? Values.contentOf(built.value())
            : null;
    return new Tree.Group(keys.table(), base, keys.arguments(), keys.options(), keys.origin());
  }

  private MergedParts partsToChange(Syntax<?> syntax, Tree earlier) {
    MergedParts parts = earlier instanceof Tree.Parts given ? ownParts.get(given.parts()) : null;
    if (parts == null) {
      parts = new MergedParts(syntax, earlier);
      ownParts.put(parts.trees(), parts);
    }
    return parts;
  }

  private static String bothOrigins(String earlier, String later) {
    if (earlier.equals(ReadValue.CODE)) {
      return later;
    }
    if (earlier.length() < MAX_ORIGIN_LENGTH) {
      return earlier + " and " + later;
    }
    return earlier.endsWith(MORE) ? earlier : earlier + MORE;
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
      if (member.optionType() != null) {
        options.add(table.optionFor(member, values.get(member.position())));
      }
    }
    return options;
  }

  /**
   * What the base, the call and the sources of a group give for its required values.
   *
   * @param table the table whose members the caller looks up. Each source has its own copy
   */
  public static Map<Member, Tree> requiredOf(Tree.Group group, Table<?> table) {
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
      Layers layers = new Layers(member, tree);
      for (SourceContents<?> source : group.sources()) {
        Tree later = source.trees().get(member.name());
        if (later != null) {
          layers.add(later);
        }
      }
      if (layers.tree != null) {
        trees.put(member, layers.tree);
      }
    }
    return trees;
  }
}
