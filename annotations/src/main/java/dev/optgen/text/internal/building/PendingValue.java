package dev.optgen.text.internal.building;

import dev.optgen.text.internal.support.Values;
import dev.optgen.text.internal.table.Member;
import dev.optgen.text.internal.table.PlainTrees;
import dev.optgen.text.internal.table.Problem;
import dev.optgen.text.internal.table.Trait;
import dev.optgen.text.internal.table.Tree;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The value of one member that is built from what sources gave, when the call needs it. */
public final class PendingValue {
  private final Member member;
  private Tree tree;
  private boolean ownsParts;

  /** The outcome for the tree as it stands, or null if it has not been built. */
  private @Nullable TreeBuilder outcome;

  private @Nullable Object built;

  public PendingValue(Member member, Tree start) {
    this.member = member;
    this.tree = start;
  }

  public void layer(Tree later) {
    tree = Layers.combine(member.syntax(), member.has(Trait.MERGING), tree, later);
    ownsParts = false;
    outcome = null;
  }

  /** Adds an element, or a key and a value. */
  public void add(List<?> parts) {
    if (!ownsParts) {
      tree = new Tree.Parts(PlainTrees.partsOf(tree), tree.origin());
      ownsParts = true;
    }
    Map<@Nullable Object, Tree> all = ((Tree.Parts) tree).parts();
    all.put(
        parts.size() == 1 ? (Object) all.size() : parts.get(0),
        Tree.Value.ofCode(parts.get(parts.size() - 1)));
    outcome = null;
  }

  private TreeBuilder outcome() {
    if (outcome == null) {
      TreeBuilder builder = new TreeBuilder();
      built = builder.build(member.syntax(), tree, member.name(), member.has(Trait.SECRET));
      outcome = builder;
    }
    return outcome;
  }

  /** Builds it, unless that has been done. */
  public boolean isValid() {
    return !outcome().hasFailed();
  }

  /** The value, if it {@linkplain #isValid is valid}. */
  public @Nullable Object value() {
    return built;
  }

  /** Whether it was built, and came to this value. */
  public boolean gave(@Nullable Object value) {
    return outcome != null && !outcome.hasFailed() && Values.same(built, value);
  }

  public String origin() {
    return tree.origin();
  }

  public List<Problem> problems() {
    return outcome().problems();
  }

  public List<Throwable> causes() {
    return outcome == null ? List.of() : outcome.causes();
  }
}
