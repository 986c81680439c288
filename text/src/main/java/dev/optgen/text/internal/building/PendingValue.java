package dev.optgen.text.internal.building;

import dev.optgen.text.internal.support.Values;
import dev.optgen.text.internal.table.Member;
import dev.optgen.text.internal.table.ReadValue;
import dev.optgen.text.internal.table.Trait;
import dev.optgen.text.internal.table.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The value of one member that is built from what sources gave, when the call needs it. */
public final class PendingValue {
  /** One change of the value: the tree of a source, or else the element or entry of an adder. */
  private record Layer(@Nullable Tree tree, List<?> added) {}

  private final Member member;
  private final List<Layer> layers = new ArrayList<>();

  /**
   * The value below the first layer. It is the member's current value until a build succeeds. Then
   * it is fixed, since the member holds the result.
   */
  private Tree start;

  private boolean startIsFixed;
  private String origin = "";

  /** The outcome for the layers as they stand, or null if they have not been built. */
  private @Nullable TreeBuilder outcome;

  private @Nullable Object built;

  /** Starts from the options of a group, or else from the member's value. */
  public PendingValue(Member member, @Nullable Tree group) {
    this.member = member;
    this.start = group == null ? ReadValue.ofCode(null) : group;
    this.startIsFixed = group != null;
  }

  public void layer(Tree tree) {
    layers.add(new Layer(tree, List.of()));
    outcome = null;
  }

  /** Adds an element, or a key and a value. */
  public void add(List<?> parts) {
    layers.add(new Layer(null, parts));
    outcome = null;
  }

  /** Gives the new value, or the current one if that cannot be built. */
  public @Nullable Object build(@Nullable Object current) {
    if (!startIsFixed) {
      start = ReadValue.ofCode(current);
    }
    if (outcome == null || !startIsFixed) {
      Layers sum = new Layers(member, start);
      for (Layer layer : layers) {
        if (layer.tree() != null) {
          sum.add(layer.tree());
        } else {
          sum.append(layer.added());
        }
      }
      Tree tree = Objects.requireNonNull(sum.tree());
      origin = tree.origin();
      outcome = new TreeBuilder(sum.problems());
      built =
          outcome.hasFailed()
              ? null
              : outcome.build(member.syntax(), tree, member.name(), member.has(Trait.SECRET));
    }
    startIsFixed |= !outcome.hasFailed();
    return outcome.hasFailed() ? current : built;
  }

  /** Whether it was built, and came to another value than this. */
  public boolean differsFrom(@Nullable Object value) {
    return outcome != null && !outcome.hasFailed() && !Values.same(built, value);
  }

  public String origin() {
    return origin;
  }

  /** The builder that has the problems of the value, or null unless building it failed. */
  public @Nullable TreeBuilder failure() {
    return outcome != null && outcome.hasFailed() ? outcome : null;
  }
}
