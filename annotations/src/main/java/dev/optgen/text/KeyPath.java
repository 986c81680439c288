package dev.optgen.text;

import dev.optgen.text.internal.syntax.BuiltIns;
import dev.optgen.text.internal.syntax.Syntax;
import java.util.List;

/** A member as the outermost class sees it: with the groups that lead to it. */
record KeyPath(List<Group<?, ?>> groups, TableMember<?> member) {
  /** Bounds the recursion of everything that follows a key, in generated code too. */
  static final int MAX_DEPTH = 32;

  KeyPath {
    groups = List.copyOf(groups);
  }

  String path() {
    StringBuilder path = new StringBuilder();
    groups.forEach(group -> path.append(group.name()).append('.'));
    return path.append(member.name()).toString();
  }

  /** The table that has the member. */
  Keys<?> tableIn(KeyIndex<?> root) {
    KeyIndex<?> index = root;
    for (Group<?, ?> group : groups) {
      index = index.open(group);
    }
    return index.keys();
  }

  boolean secret() {
    return member.secret() || groups.stream().anyMatch(Group::secret);
  }

  /** What is no key takes any text, which is then refused as a whole. */
  Syntax<?> syntax() {
    return member instanceof Key<?, ?, ?> key ? key.syntax() : BuiltIns.syntaxOf(String.class);
  }
}
