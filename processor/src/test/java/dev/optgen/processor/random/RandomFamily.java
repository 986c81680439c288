package dev.optgen.processor.random;

import dev.optgen.processor.random.RandomType.Builder;
import dev.optgen.processor.random.RandomType.Form;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A random valid family, called {@code Kv}, in a package of its own. Its members draw their options
 * from a few names, so that most names stand in several, with other defaults and limits.
 *
 * @param members each after those that it extends or takes its defaults from
 * @param written the same, in the order of the source
 * @param isOpen whether the members are public
 * @param hasTier whether the layered group is a member, and not a type beside the family
 */
record RandomFamily(
    List<Member> members,
    List<Member> written,
    boolean isInterface,
    boolean isOpen,
    boolean hasTier) {

  static RandomFamily random(Dice dice, String packageName) {
    List<Member> members = new Maker(dice, packageName).members();
    List<Member> written = new ArrayList<>(members);
    Collections.shuffle(written, dice.random());
    boolean isInterface = dice.oneIn(3);
    return new RandomFamily(
        members, written, isInterface, isInterface || dice.oneIn(2), dice.oneIn(2));
  }

  Member member(RandomType type) {
    return members.stream()
        .filter(each -> each.name().equals(type.name()))
        .findFirst()
        .orElseThrow();
  }

  /** The members that have a constructor. */
  List<Member> leaves() {
    return members.stream().filter(each -> !each.type().shared()).toList();
  }

  /** Makes the members of one family. */
  private static final class Maker {
    private final Dice dice;
    private final String packageName;
    private final String own;
    private final String prefix;
    private final boolean strict;
    private final List<String> names =
        new ArrayList<>(
            List.of(
                "Get Put Call Client Option Problem Draft Value List Preset NoOption Builder"
                    .split(" ")));
    private final List<Field.Identity> identities = new ArrayList<>();
    private final List<Member> members = new ArrayList<>();

    Maker(Dice dice, String packageName) {
      this.dice = dice;
      this.packageName = packageName;
      this.own = dice.word(RandomType.ENUM_NAMES);
      this.prefix = dice.pick(List.of("with", "with", "set", ""));
      this.strict = dice.oneIn(3);
      Collections.shuffle(names, dice.random());
      Set<String> used = new HashSet<>();
      while (identities.size() < 9) {
        int index = identities.size();
        Field.Identity identity =
            index == 0
                ? Field.Identity.random(
                    dice, index, dice.pick(List.of(Kind.LAYERED, Kind.OPTIONAL_LAYERED)))
                : Field.Identity.random(dice, index, true);
        boolean reserved =
            prefix.isEmpty()
                && identity.name().matches("hashCode|wait|toString|allOf|describe|help|class|int");
        if (!reserved && used.add(identity.name().toLowerCase(Locale.ROOT).replace("_", ""))) {
          identities.add(identity);
        }
      }
    }

    List<Member> members() {
      for (int count = dice.below(5); count > 0; count--) {
        Form form =
            dice.pick(
                List.of(
                    Form.INTERFACE,
                    Form.INTERFACE,
                    Form.INTERFACE,
                    Form.CLASS,
                    Form.ABSTRACT_CLASS));
        add(form, true, parents(form, null));
      }
      // Only a member that another extends is shared.
      for (Member shared : List.copyOf(members)) {
        if (members.stream().noneMatch(each -> each.parents().contains(shared))) {
          Form form =
              shared.type().form() == Form.INTERFACE && dice.oneIn(3)
                  ? Form.ABSTRACT_CLASS
                  : shared.type().form();
          add(form, false, parents(form, shared));
        }
      }
      for (int count = 2 + dice.below(2); count > 0; count--) {
        Form form =
            dice.pick(List.of(Form.CLASS, Form.RECORD, Form.INTERFACE, Form.ABSTRACT_CLASS));
        add(form, false, parents(form, null));
      }
      return members;
    }

    /** Picks shared members that a type can extend together, after the first if there is one. */
    private List<Member> parents(Form form, Member first) {
      List<Member> parents = new ArrayList<>(Stream.ofNullable(first).toList());
      for (Member other : members) {
        Form above = other.type().form();
        boolean fits =
            above == Form.INTERFACE
                ? form.isAbstract()
                : form == above
                    && parents.stream().allMatch(each -> each.type().form() == Form.INTERFACE);
        List<String> declared =
            Stream.concat(parents.stream(), Stream.of(other))
                .flatMap(Member::lineage)
                .distinct()
                .flatMap(each -> each.own().stream())
                .map(Field::name)
                .toList();
        if (other.type().shared()
            && fits
            && !parents.contains(other)
            && Set.copyOf(declared).size() == declared.size()
            && !dice.oneIn(3)) {
          parents.add(other);
        }
      }
      // Java names the superclass first.
      parents.sort(
          (one, other) ->
              Boolean.compare(
                  one.type().form() == Form.INTERFACE, other.type().form() == Form.INTERFACE));
      return parents;
    }

    private void add(Form form, boolean shared, List<Member> parents) {
      Member member = draw(form, shared, parents);
      while (!member.type().faults().isEmpty()
          || (member.from() != null && member.taken().isEmpty())) {
        member = draw(form, shared, parents);
      }
      members.add(member);
    }

    private Member draw(Form form, boolean shared, List<Member> parents) {
      Member from = shared || members.isEmpty() || dice.oneIn(2) ? null : dice.pick(members);
      if (from != null
          && members.stream()
              .noneMatch(each -> !each.type().shared() && each.lineage().anyMatch(from::equals))) {
        return draw(form, shared, parents);
      }
      boolean plain = shared || from != null;
      boolean text = !plain && dice.oneIn(2);
      List<Field> fields = new ArrayList<>();
      parents.stream()
          .flatMap(Member::lineage)
          .distinct()
          .forEach(each -> fields.addAll(each.own()));
      List<Field> declared = new ArrayList<>();
      if (!shared && form.isAbstract()) {
        override(fields, declared);
      }
      List<Field.Identity> free = new ArrayList<>(identities);
      free.removeIf(each -> fields.stream().anyMatch(field -> field.name().equals(each.name())));
      Collections.shuffle(free, dice.random());
      int count = Math.min(free.size(), dice.below(shared ? 3 : 6));
      for (int i = 0; i < count; i++) {
        boolean rulesAllowed = !shared && !fields.isEmpty() && !fields.get(0).required();
        Field field =
            Field.random(
                dice,
                free.get(i),
                fields,
                new Field.Place(form, rulesAllowed, i == count - 1, text, true));
        fields.add(field);
        declared.add(field);
      }
      String name = names.get(members.size());
      RandomType type =
          new RandomType(
              packageName,
              name,
              form,
              "",
              own,
              prefix,
              false,
              shared || !parents.isEmpty() ? strict : dice.oneIn(3),
              !shared && dice.oneIn(2),
              text,
              shared,
              RandomType.Supertypes.BASE_ALONE,
              !shared && form == Form.CLASS && dice.oneIn(2),
              plain ? Builder.NONE : dice.pick(List.of(Builder.values())),
              "newKv" + name,
              fields);
      return new Member(type, declared, parents, from);
    }

    /** Declares some inherited accessors again, of those that no helper or other default uses. */
    private void override(List<Field> fields, List<Field> declared) {
      for (int i = 0; i < fields.size(); i++) {
        Field field = fields.get(i);
        Kind.Sample result = dice.pick(field.kind().samples);
        if (!field.required()
            && !field.checked()
            && (field.start() == Field.Start.NONE || field.start() == Field.Start.INITIALIZER)
            && fields.stream().noneMatch(each -> field.equals(each.input()))
            && result.expression() != null
            && dice.oneIn(3)) {
          fields.set(i, field.overridden(result));
          declared.add(fields.get(i));
        }
      }
    }
  }
}
