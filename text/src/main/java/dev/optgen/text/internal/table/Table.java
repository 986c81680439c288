package dev.optgen.text.internal.table;

import dev.optgen.text.internal.syntax.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The keys of one options class: its members as data, and the jobs that only its generated code can
 * do. {@code Binding} implements those, by calling that code.
 *
 * @param <O> the {@code Option} interface of the options class
 */
public abstract class Table<O> {
  private final List<Member> members = new ArrayList<>();

  public final Member add(
      String name, Member.Role role, Syntax<?> syntax, @Nullable Class<?> optionType) {
    Member member = new Member(members.size(), name, role, syntax, optionType);
    members.add(member);
    return member;
  }

  /** The members, in the order of declaration. */
  public final List<Member> members() {
    return members;
  }

  public final Member memberNamed(String name) {
    for (Member member : members) {
      if (member.name().equals(name)) {
        return member;
      }
    }
    throw new IllegalArgumentException("the table has no member " + name);
  }

  /** An object that is the same for all tables of one options class. */
  public abstract Object identity();

  /** Makes the option that holds what a source has read. */
  public abstract O sourceOption(SourceContents<O> contents);

  /** What a source option has read, or null for any other option. */
  public abstract @Nullable SourceContents<O> sourceIn(@Nullable Object option);

  /** The table of the group that a member is or holds. */
  public abstract Table<?> tableOf(Member member);

  /** The name of the member that an option belongs to. */
  public abstract String memberNameOf(O option);

  /** The option itself, or for one of a former name the same option under the current name. */
  public abstract O underCurrentName(O option);

  /** Makes the option that gives a member a whole value. */
  public abstract O optionFor(Member member, @Nullable Object value);

  /** Reads the value out of such an option. */
  public abstract @Nullable Object valueIn(Member member, O option);

  /** Makes the option that builds a plain group from what a source has read for it. */
  public abstract O groupOptionFor(Member member, SourceContents<?> group);

  /** The flattened options that an option gives a group, or null if it is not that group's. */
  public abstract @Nullable List<?> optionsInside(Member group, O option);

  /** The required values, in order, that an option passes to the constructor of a group. */
  public abstract List<?> argumentsInside(Member group, O option);

  /** Whether a value meets the limits and checks of a member. */
  public abstract boolean meetsRules(Member member, Object value);

  /** An option for each default that is not null. It throws what the user's code throws. */
  public abstract List<? extends O> defaultOptions() throws Throwable;

  /** The value of each member in a built object, or null if the object cannot be read back. */
  public abstract @Nullable List<?> readBack(Object built);

  /** Whether the type has {@code copy = true}, so that {@link #buildObject} can take a base. */
  public abstract boolean takesBase();

  /** Builds an object that is a part of another, from a base or else from the defaults. */
  public abstract Object buildObject(
      @Nullable Object base, Map<String, @Nullable Object> required, List<O> options)
      throws Throwable;

  /** The problems in what {@link #buildObject} threw, or null if that is another exception. */
  public abstract @Nullable List<Problem> problemsIn(Throwable thrown);
}
