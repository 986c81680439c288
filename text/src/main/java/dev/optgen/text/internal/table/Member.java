package dev.optgen.text.internal.table;

import dev.optgen.text.internal.support.KeySpelling;
import dev.optgen.text.internal.syntax.Syntax;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One option or required value in a table. It is filled in with the table, and not changed later.
 */
public final class Member {
  /** What text can do with a member. */
  public enum Role {
    /** An option with a form. */
    KEY,
    /** A group without required values, which its outer class builds. */
    GROUP,
    /** A required value with a form. It is a key only where text gives the whole object. */
    REQUIRED_KEY,
    /** A required value without a form. */
    REQUIRED,
    /** An option without a form, whose key is refused. */
    NO_TEXT,
    /** An option that text does not know of. */
    HIDDEN
  }

  private final int position;
  private final String name;
  private final Role role;
  private final Syntax<?> syntax;
  private final @Nullable Class<?> optionType;
  private final List<String> aliases = new ArrayList<>();
  private final List<Limit> limits = new ArrayList<>();
  private final Set<Trait> traits = new HashSet<>();
  private String summary = "";
  private String details = "";

  Member(int position, String name, Role role, Syntax<?> syntax, @Nullable Class<?> optionType) {
    this.position = position;
    this.name = name;
    this.role = role;
    this.syntax = syntax;
    this.optionType = optionType;
  }

  /** The place in the order of declaration. */
  public int position() {
    return position;
  }

  public String name() {
    return name;
  }

  public Role role() {
    return role;
  }

  /** How its value is parsed. A member without a text form has the syntax of a string. */
  public Syntax<?> syntax() {
    return syntax;
  }

  /** Whether the option gives this member a whole value. */
  public boolean isSetBy(@Nullable Object option) {
    return option != null && option.getClass() == optionType;
  }

  /** The class of the option that gives it a whole value, or null if the table can make none. */
  public @Nullable Class<?> optionType() {
    return optionType;
  }

  /** Its further keys. */
  public List<String> aliases() {
    return aliases;
  }

  public List<Limit> limits() {
    return limits;
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  public void add(Trait trait) {
    traits.add(trait);
  }

  /** The first sentence of its comment, or the empty string. */
  public String summary() {
    return summary;
  }

  /** Its whole comment. */
  public String description() {
    return summary + details;
  }

  public void comment(String first, String rest) {
    summary = first;
    details = rest;
  }

  public boolean isRequired() {
    return role == Role.REQUIRED || role == Role.REQUIRED_KEY;
  }

  /**
   * Whether any other member with the same key wins over this one. That holds for the keys that
   * release 0.2.0 did not read, so that text which worked then keeps its meaning.
   */
  public boolean yields() {
    return role == Role.REQUIRED_KEY || has(Trait.NESTED);
  }

  /** Whether it is a merging list. The lists inside a merging map are replaced whole. */
  public boolean mergesByIndex() {
    return has(Trait.MERGING) && syntax.isSequence();
  }

  /**
   * Whether its value is built only in the call of the constructor, because it merges several
   * sources or holds groups.
   */
  public boolean isBuiltLater() {
    return role != Role.GROUP && (syntax.holdsGroup() || has(Trait.MERGING));
  }

  /** The name and the further keys, flattened. */
  List<String> spellings() {
    List<String> spellings = new ArrayList<>();
    if (role != Role.HIDDEN) {
      spellings.add(KeySpelling.flatten(name));
    }
    for (String alias : aliases) {
      spellings.add(KeySpelling.flatten(alias));
    }
    return spellings;
  }
}
