package dev.optgen.text.internal.table;

import dev.optgen.text.internal.support.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one source has read for one table. It is filled while the source is read, and not changed
 * afterwards.
 *
 * @param prefix the path that leads to the table: empty, or such as {@code tls.}
 * @param options an ordinary option for each key that needs no building, and for each plain group
 * @param trees what was read for each key, by name
 * @param groups what was read for each plain group, by name
 * @param problems those of the table and its groups, with paths from the outermost class
 */
public record SourceContents<O>(
    Table<O> table,
    SourceCall call,
    String prefix,
    List<O> options,
    Map<String, Tree> trees,
    Map<String, SourceContents<?>> groups,
    List<Problem> problems) {
  public SourceContents(Table<O> table, SourceCall call, String prefix) {
    this(
        table,
        call,
        prefix,
        new ArrayList<>(),
        new HashMap<>(),
        new HashMap<>(),
        new ArrayList<>());
  }

  /** What an empty command line gives. */
  public static <O> SourceContents<O> empty(Table<O> table) {
    SourceCall call =
        new SourceCall(
            SourceCall.FROM_ARGS, SourceCall.Naming.FLAGS, "", table, List.of(), List.of());
    return new SourceContents<>(table, call, "");
  }

  /** The finished value of a key, or null if there is none. */
  public @Nullable ReadValue valueOf(String name) {
    return trees.get(name) instanceof ReadValue read ? read : null;
  }

  /** The problems, with paths from this table. */
  public List<Problem> ownProblems() {
    return problems.isEmpty() || prefix.isEmpty()
        ? problems
        : problems.stream().map(each -> each.below(prefix)).toList();
  }

  /** Whether it makes a member null or empty. An empty text for a merging map changes nothing. */
  public boolean clears(String name) {
    Tree tree = trees.get(name);
    boolean empty =
        tree instanceof ReadValue read
            ? Values.isEmpty(read.value())
            : tree instanceof Tree.Parts parts && parts.parts().isEmpty() && !parts.partial();
    Member member = empty ? table.memberNamed(name) : null;
    return member != null
        && (!member.has(Trait.MERGING) || member.mergesByIndex() || member.syntax().isGroup());
  }

  /** Whether it holds nothing but empty groups. */
  public boolean isEmpty() {
    for (Tree tree : trees.values()) {
      if (!tree.isEmptyGroup()) {
        return false;
      }
    }
    for (SourceContents<?> group : groups.values()) {
      if (!group.isEmpty()) {
        return false;
      }
    }
    return problems.isEmpty();
  }

  public O toOption() {
    return table.sourceOption(this);
  }

  /**
   * The text that was read, by member. Sources are compared by it, as patterns have no {@code
   * equals}.
   */
  public Map<String, Object> texts() {
    Map<String, Object> texts = new HashMap<>();
    trees.forEach((name, tree) -> texts.put(name, textsOf(tree)));
    groups.forEach((name, group) -> texts.put(name, group.texts()));
    return texts;
  }

  private static Object textsOf(Tree tree) {
    if (tree instanceof Tree.Group group) {
      return group.sources().get(0).texts();
    }
    return tree instanceof Tree.Parts parts
        ? parts.parts().entrySet().stream()
            .map(
                part ->
                    List.of(
                        String.valueOf(part.getKey()), parts.partial(), textsOf(part.getValue())))
            .toList()
        : ((ReadValue) tree).texts();
  }
}
