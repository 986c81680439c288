package dev.optgen.text.internal.table;

import dev.optgen.text.internal.syntax.Syntax;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The keys of one options class, as data, and the generated code that goes with them. */
public final class Table<O> {
  private final List<Member> members = new ArrayList<>();
  private final TableCode<O> code;

  public Table(TableCode<O> code) {
    this.code = code;
  }

  public Member add(
      String name, Member.Role role, Syntax<?> syntax, @Nullable Class<?> optionType) {
    Member member = new Member(members.size(), name, role, syntax, optionType);
    members.add(member);
    return member;
  }

  /** In the order of declaration. */
  public List<Member> members() {
    return members;
  }

  public Member named(String name) {
    for (Member member : members) {
      if (member.name().equals(name)) {
        return member;
      }
    }
    throw new IllegalArgumentException("the table has no member " + name);
  }

  public List<Member> required() {
    List<Member> required = new ArrayList<>();
    for (Member member : members) {
      if (member.isRequired()) {
        required.add(member);
      }
    }
    return required;
  }

  public TableCode<O> code() {
    return code;
  }
}
