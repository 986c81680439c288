package dev.optgen.processor.random;

import dev.optgen.processor.model.GeneratedNames;
import java.util.List;
import javax.lang.model.SourceVersion;

/**
 * One random option.
 *
 * @param rule {@code conflictsWith}, {@code requires} or empty; it names the first option
 * @param input the option that its default is worked out from, as one more than that, or null
 * @param overload whether an option method of its name sets it to the length of a text
 * @param varargs whether it is the last parameter, and takes any number of arguments
 * @param alias whether text may also call it {@link #key()}
 * @param renamed whether it was formerly called {@link #formerName()}
 */
record Field(
    String member,
    String name,
    Kind kind,
    String visibility,
    boolean inherited,
    boolean required,
    boolean nullable,
    Limit limit,
    Start start,
    Kind.Sample initial,
    boolean secret,
    boolean adder,
    boolean checked,
    String rule,
    boolean checkDefault,
    Field input,
    boolean overload,
    boolean varargs,
    boolean alias,
    boolean renamed) {

  private static final String NAMES =
      "port Port host value name option options failure draft given base each i list text element problem java dev acme "
          + "hashCode wait toString allOf describe help class int yield record a$b größe id ID max_conn maxConn "
          + "userName username key set apply check reject create field uri Arrays preset subject source keys start";

  enum Limit {
    NONE,
    OPT,
    JAKARTA
  }

  enum Start {
    NONE,
    /** For an accessor, its body. */
    INITIALIZER,
    TEXT,
    DEFAULT_FOR,
    DERIVED
  }

  /** What the options of one name agree in, throughout a family. */
  record Identity(
      String member, String name, Kind kind, boolean secret, boolean adder, boolean renamed) {
    static Identity random(Dice dice, int index, boolean last) {
      Kind kind =
          dice.oneIn(4)
              ? Kind.INT
              : last && dice.oneIn(6) ? Kind.ARRAY : dice.pick(List.of(Kind.values()));
      return random(dice, index, kind);
    }

    static Identity random(Dice dice, int index, Kind kind) {
      String name = dice.word(NAMES);
      // A field called like a package or class would hide it from the sources that these tests
      // write.
      String member = isUsable(name) && dice.oneIn(2) ? name : "m" + index;
      return new Identity(
          member, name, kind, dice.oneIn(6), kind.takesAdder() && dice.oneIn(2), dice.oneIn(5));
    }
  }

  /** Where a field stands. Only a text type has aliases. */
  record Place(
      RandomType.Form form, boolean rulesAllowed, boolean last, boolean text, boolean inFamily) {}

  /** Makes the field that follows some others. */
  static Field random(Dice dice, Identity identity, List<Field> earlier, Place place) {
    Kind kind = identity.kind();
    RandomType.Form form = place.form();
    boolean required = dice.oneIn(5);
    Limit limit = dice.pick(List.of(Limit.values()));
    Kind.Sample initial = dice.oneIn(8) ? dice.pick(kind.samples) : kind.samples.get(0);
    boolean inherited = !place.inFamily() && form.inherits() && dice.oneIn(4);
    Field input =
        earlier.stream()
            .filter(
                each ->
                    each.kind == Kind.INT && isUsable(each.name) && (each.inherited || !inherited))
            .findFirst()
            .orElse(null);
    Start start =
        kind == Kind.INT && input != null && dice.oneIn(2)
            ? Start.DERIVED
            : dice.pick(List.of(Start.values()));
    boolean impossible =
        required
            || initial.expression() == null
            || (start == Start.DERIVED && (kind != Kind.INT || input == null))
            || (start == Start.TEXT && initial.text() == null)
            || (start == Start.INITIALIZER && !form.inherits());
    boolean renamed = !required && identity.renamed();
    return new Field(
        identity.member(),
        identity.name(),
        kind,
        dice.pick(List.of("", "private ", "private ", "protected ", "public ")),
        inherited,
        required,
        !kind.isPrimitive() && dice.oneIn(3),
        (limit == Limit.OPT ? kind.limit : kind.jakarta).isEmpty() ? Limit.NONE : limit,
        impossible ? Start.NONE : start,
        initial,
        identity.secret(),
        !required && identity.adder(),
        kind == Kind.INT && dice.oneIn(2),
        !required && place.rulesAllowed() && dice.oneIn(4)
            ? dice.word("conflictsWith requires")
            : "",
        required || !dice.oneIn(5),
        start == Start.DERIVED && !impossible ? input : null,
        form == RandomType.Form.CLASS
            && !place.inFamily()
            && !renamed
            && !required
            && kind == Kind.INT
            && dice.oneIn(3),
        place.last() && !form.inherits() && kind == Kind.ARRAY,
        place.text() && !required && kind.hasKey() && dice.oneIn(4),
        renamed);
  }

  /** The same accessor as a subtype declares it again, with a body and a limit of its own. */
  Field overridden(Kind.Sample result) {
    Limit tighter = limit == Limit.NONE && !kind.limit.isEmpty() ? Limit.OPT : limit;
    return new Field(
        member,
        name,
        kind,
        "public ",
        inherited,
        required,
        nullable,
        tighter,
        Start.INITIALIZER,
        result,
        secret,
        adder,
        checked,
        rule,
        checkDefault,
        input,
        overload,
        varargs,
        alias,
        renamed);
  }

  String formerName() {
    return "was" + GeneratedNames.capitalize(name);
  }

  private static boolean isUsable(String name) {
    return SourceVersion.isName(name) && !name.matches("java|Arrays|hashCode|wait|toString|yield");
  }

  /** The key that a text source uses for it. */
  String key() {
    return alias ? "old.key" + Integer.toUnsignedString(member.hashCode()) : name;
  }

  @Override
  public String toString() {
    return name;
  }

  String singular() {
    return "one" + GeneratedNames.capitalize(name);
  }

  boolean allows(Object value) {
    return limit == Limit.NONE || kind.withinLimit.test(value);
  }

  Object startValue() {
    if (start != Start.NONE && start != Start.DERIVED) {
      return initial.value();
    }
    return nullable ? null : varargs ? new int[0] : kind.unset();
  }
}
