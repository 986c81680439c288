package dev.optgen.processor.random;

import java.util.List;
import java.util.stream.Stream;

/**
 * A member of a random family.
 *
 * @param type its form and attributes, and all its fields, the inherited ones first
 * @param own the fields that it declares, or declares again
 * @param parents the shared members that it extends
 * @param from the member that its {@code defaultsFrom} names, or null
 */
record Member(RandomType type, List<Field> own, List<Member> parents, Member from) {
  String name() {
    return type.name();
  }

  /** The members above it, each after those above that one. */
  List<Member> ancestors() {
    return parents.stream().flatMap(Member::lineage).distinct().toList();
  }

  /** Those members, and then itself. */
  Stream<Member> lineage() {
    return Stream.concat(ancestors().stream(), Stream.of(this));
  }

  Member declarer(Field field) {
    return lineage().filter(each -> each.own.contains(field)).findFirst().orElseThrow();
  }

  /** Whether it has a value of this name, which may be a required one. */
  boolean has(String name) {
    return type.fields().stream().anyMatch(field -> field.name().equals(name));
  }

  /** The fields that have factories. */
  List<Field> options() {
    return type.fields().stream().filter(field -> !field.required()).toList();
  }

  /** The options that start from the values of the other member. */
  List<Field> taken() {
    return options().stream().filter(field -> from != null && from.has(field.name())).toList();
  }

  /** Whether the contract has a warning for one of those. */
  boolean deservesWarning() {
    return taken().stream()
        .anyMatch(
            field ->
                field.kind() == Kind.GROUP
                    || (own.contains(field) && field.start() != Field.Start.NONE));
  }
}
