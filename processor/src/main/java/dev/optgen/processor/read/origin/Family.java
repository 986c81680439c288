package dev.optgen.processor.read.origin;

import dev.optgen.processor.read.facts.Declarations;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.Mirrors;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** A type that has {@code @OptionFamily}, and the members that are nested in it. */
public record Family(TypeElement type) {
  /** The family that an element is. With {@code @Options} too it is none, and gets an error. */
  public static Optional<Family> of(Element element) {
    return element instanceof TypeElement type
            && Attributes.of(type, Attributes.FAMILY).isPresent()
            && !Attributes.hasOptions(type)
        ? Optional.of(new Family(type))
        : Optional.empty();
  }

  /** The family that an element is a member of. */
  public static Optional<Family> around(Element element) {
    return element instanceof TypeElement
        ? of(Objects.requireNonNull(element.getEnclosingElement()))
            .filter(family -> Attributes.hasOptions(element))
        : Optional.empty();
  }

  /** The members, in the order of the source. */
  public List<TypeElement> members(Declarations declarations) {
    List<TypeElement> members = new ArrayList<>(Mirrors.typesIn(type));
    members.removeIf(each -> !Attributes.hasOptions(each));
    return declarations.inSourceOrder(type, members);
  }

  /** The other members that extend a member, directly or not. */
  public Stream<TypeElement> subtypesOf(TypeElement member) {
    if (Mirrors.isFinal(member)) {
      return Stream.empty();
    }
    // A record or concrete class that implements an interface does not inherit its options.
    return Mirrors.typesIn(type).stream()
        .filter(each -> !each.equals(member))
        .filter(each -> !member.getKind().isInterface() || Mirrors.isAbstract(each))
        .filter(each -> Mirrors.isSubtype(each, member) && Attributes.hasOptions(each));
  }

  /**
   * The members that a {@code sharedBy} on this member would name: the nearest subtypes, by name.
   */
  public List<TypeElement> sharersOf(TypeElement member) {
    List<TypeElement> subtypes = subtypesOf(member).toList();
    Set<TypeElement> all = Set.copyOf(subtypes);
    // A nearest subtype finds only itself among the types from it upwards.
    return subtypes.stream()
        .filter(each -> Mirrors.supertypesFirst(each).stream().filter(all::contains).count() == 1)
        .sorted(Comparator.comparing(Mirrors::name))
        .toList();
  }
}
