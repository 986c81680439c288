package dev.optgen.text.internal.table;

import dev.optgen.text.internal.support.MessageText;
import dev.optgen.text.internal.syntax.GroupSyntax;
import dev.optgen.text.internal.syntax.Numbers;
import dev.optgen.text.internal.syntax.Syntax;
import dev.optgen.text.internal.syntax.TextKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A place in the tree of keys: the outermost table, a member of a group, or a part of a container.
 * It lasts for one call, as its {@link KeyIndex} does.
 */
public final class KeyPath {
  /** The most groups that a key may pass through. It bounds all recursion that follows a key. */
  public static final int MAX_DEPTH = 32;

  private final @Nullable KeyPath parent;
  private final KeyIndex<?> index;
  private final Member member;
  private final @Nullable String part;
  private final Syntax<?> syntax;
  private final boolean secret;
  private final int length;
  private final int depth;
  private final int yields;

  private KeyPath(
      @Nullable KeyPath parent,
      KeyIndex<?> index,
      Member member,
      @Nullable String part,
      Syntax<?> syntax) {
    this.parent = parent;
    this.index = index;
    this.member = member;
    this.part = part;
    this.syntax = syntax;
    secret = member.has(Trait.SECRET) || (parent != null && parent.secret);
    length = parent == null ? 0 : parent.length + 1;
    depth = parent == null ? 0 : parent.depth + (part == null ? 1 : 0);
    yields = parent == null ? 0 : parent.yields + (part == null && member.yields() ? 1 : 0);
  }

  /** The place of the outermost table, with new look-ups for one call. */
  public static KeyPath root(Table<?> table) {
    Member whole = new Member(0, "", Member.Role.GROUP, new GroupSyntax(), null);
    return new KeyPath(null, new KeyIndex<>(table, new HashMap<>()), whole, null, whole.syntax());
  }

  /** The index of the group that stands here. */
  public KeyIndex<?> open() {
    return parent == null ? index : index.open(member);
  }

  /** A member of the group that stands here. */
  public KeyPath child(Member inner) {
    return new KeyPath(this, open(), inner, null, inner.syntax());
  }

  /** An element or entry of the container that stands here, by its index or key as spelt. */
  public KeyPath part(String spelling) {
    return new KeyPath(this, index, member, spelling, syntax.values());
  }

  /** The element or entry that stands for all of them in messages and help. */
  public KeyPath examplePart() {
    return part(syntax.isMap() ? "name" : "0");
  }

  /** The index or key that leads here, or null for a whole member. */
  public @Nullable String part() {
    return part;
  }

  /** Whether it is an element of a list, set or array. */
  public boolean isElement() {
    return parent != null && part != null && parent.syntax.isSequence();
  }

  /** The member that this is, or is a part of. */
  public Member member() {
    return member;
  }

  /** The table that has the member. */
  public Table<?> table() {
    return index.table();
  }

  public Syntax<?> syntax() {
    return syntax;
  }

  public boolean secret() {
    return secret;
  }

  /** How many members lead here, this one included. */
  public int depth() {
    return depth;
  }

  /**
   * How many members on this path {@linkplain Member#yields yield}. If a key could mean two paths,
   * the one with the lower count wins.
   */
  public int yields() {
    return yields;
  }

  /** Whether text can give it. The outermost class gets its required values in code. */
  public boolean isSettable() {
    return member.role() == Member.Role.KEY
        || (member.role() == Member.Role.REQUIRED_KEY && depth > 1);
  }

  /** Whether it is a group without required values, which its outer class builds. */
  public boolean isPlainGroup() {
    return member.role() == Member.Role.GROUP;
  }

  /** Whether its member, or any member on the way to it, has the trait. */
  public boolean passes(Trait trait) {
    return member.has(trait) || (parent != null && parent.passes(trait));
  }

  public boolean isBoolean() {
    return syntax.kind() == TextKind.BOOLEAN;
  }

  /** The places from the outermost member to this one. */
  public List<KeyPath> steps() {
    List<KeyPath> steps = new ArrayList<>();
    for (KeyPath step = this; step.parent != null; step = step.parent) {
      steps.add(step);
    }
    Collections.reverse(steps);
    return steps;
  }

  /** The step of this path that follows the given start of it, or null if the path ends there. */
  public @Nullable KeyPath stepAfter(KeyPath start) {
    KeyPath step = this;
    while (step.parent != null && step.length > start.length + 1) {
      step = step.parent;
    }
    return length > start.length ? step : null;
  }

  /** The list or map of scalars that this is a part of, or else this path itself. */
  public KeyPath whole() {
    return parent != null && part != null && !parent.syntax.isNested() ? parent : this;
  }

  /** Whether a look-up has found this path, and not another member that is spelt like it. */
  public boolean isSameAs(@Nullable KeyPath found) {
    return found != null && found.exactPath().equals(exactPath());
  }

  /** The path for messages, such as {@code upstreams[1].weight}. */
  public String path() {
    return path(true);
  }

  /** The path in full, which identifies it. It has the keys of secret maps, so never show it. */
  public String exactPath() {
    return path(false);
  }

  private String path(boolean shown) {
    if (parent == null) {
      return "";
    }
    String outer = parent.path(shown);
    if (part == null) {
      return outer.isEmpty() ? member.name() : outer + "." + member.name();
    }
    return outer
        + "["
        + (!shown ? part : hasSecretPart() ? MessageText.SECRET : MessageText.plain(part))
        + "]";
  }

  /** The keys of a secret map are part of the secret. */
  private boolean hasSecretPart() {
    return secret && part != null && !(isElement() && Numbers.isDigits(part));
  }

  /** Prepares the key, flag or variable that led here for a message, hiding any secret map key. */
  public String shown(String key) {
    for (KeyPath step : secret ? steps() : List.<KeyPath>of()) {
      if (step.part != null && step.hasSecretPart()) {
        int start = startOf(step.part, key, step.whole() != step);
        return MessageText.plain(
            key.substring(0, start)
                + MessageText.SECRET
                + (key.startsWith("[", start - 1) ? "]" : ""));
      }
    }
    return MessageText.plain(key);
  }

  private static int startOf(String part, String key, boolean atEnd) {
    if (atEnd && key.contains(part)) {
      return key.lastIndexOf(part);
    }
    for (int at = 0; at < key.length(); at++) {
      if (key.regionMatches(true, at, part, 0, part.length())) {
        return at;
      }
    }
    return 0;
  }
}
