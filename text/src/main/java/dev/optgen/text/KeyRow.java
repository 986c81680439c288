package dev.optgen.text;

import dev.optgen.text.internal.table.Limit;
import dev.optgen.text.internal.table.Member;
import dev.optgen.text.internal.table.Trait;
import java.util.Collections;

/**
 * One row of a {@link Binding}. This class is for generated code. Each method returns the row
 * itself.
 *
 * @hidden
 */
@SuppressWarnings("InvalidBlockTag") // Error Prone lacks the tag.
public final class KeyRow {
  private final Member member;

  KeyRow(Member member) {
    this.member = member;
  }

  private KeyRow with(Trait trait) {
    member.add(trait);
    return this;
  }

  /**
   * Gives the option further keys, which match as loosely as its name does.
   *
   * @param keys the keys, which may have dots
   */
  public KeyRow alias(String... keys) {
    Collections.addAll(member.aliases(), keys);
    return this;
  }

  /** Says that the option's value, and all inside it, must never be shown. */
  public KeyRow secret() {
    return with(Trait.SECRET);
  }

  /** Says that the option must be given, unless {@link Binding#defaults} has a value for it. */
  public KeyRow mandatory() {
    return with(Trait.MANDATORY);
  }

  /** Says that the group is not built if nothing gives it, as it may be null or has a default. */
  public KeyRow optional() {
    return with(Trait.OPTIONAL_GROUP);
  }

  /** Says that keys change the group, map or list so far. */
  public KeyRow merging() {
    return with(Trait.MERGING);
  }

  /** Says that options in code change the group so far too. */
  public KeyRow layered() {
    return with(Trait.LAYERED);
  }

  /**
   * Says that giving the default may be a problem, so that {@code toMap} leaves it out of a built
   * object.
   */
  public KeyRow defaultUnwritten() {
    return with(Trait.DEFAULT_UNWRITTEN);
  }

  /**
   * Says that any other key or group with the same spelling wins over this key. Release 0.1.0 could
   * not read its type, and text that worked then must keep its meaning.
   */
  public KeyRow secondary() {
    return with(Trait.SECONDARY);
  }

  /**
   * Says that the value holds a group or a container. Any other key with the same spelling wins
   * over the keys inside it, since release 0.2.0 did not read those.
   */
  public KeyRow nested() {
    return with(Trait.NESTED);
  }

  /** Says that the option is deprecated. */
  public KeyRow deprecated() {
    return with(Trait.DEPRECATED);
  }

  /**
   * Gives the option a comment, in plain text.
   *
   * @param summary the first sentence
   * @param rest what follows that
   */
  public KeyRow comment(String summary, String rest) {
    member.comment(summary, rest);
    return this;
  }

  /**
   * Gives the option a limit, for help and schemas. The options class checks it.
   *
   * @param part {@code element}, {@code key} or {@code value}, or the empty string for the whole
   * @param rule such as {@code AT_LEAST} or {@code MAX_LENGTH}
   * @param operand the bound, size or expression
   */
  public KeyRow limit(String part, String rule, String operand) {
    member.limits().add(new Limit(part, rule, operand));
    return this;
  }
}
