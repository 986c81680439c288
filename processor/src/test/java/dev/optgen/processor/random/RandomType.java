package dev.optgen.processor.random;

import dev.optgen.processor.model.GeneratedNames;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.SourceVersion;

/**
 * A random annotated type, in a package of its own.
 *
 * @param variable its type variable, or empty
 * @param own the name of an enum beside it
 * @param shared whether the options of its superclass stand in a shared options class
 * @param supertypes what an abstract type extends beside its base
 * @param method whether it has an option method, {@code poke(boolean fail)}
 */
record RandomType(
    String packageName,
    String name,
    Form form,
    String variable,
    String own,
    String prefix,
    boolean named,
    boolean strict,
    boolean copy,
    boolean text,
    boolean shared,
    Supertypes supertypes,
    boolean method,
    Builder builder,
    String constructor,
    List<Field> fields) {

  static final String ENUM_NAMES =
      "Mode StandIn Object Override Arrays Objects PortOption InvalidOptionsException TextKeys Form Keys Source Optional";

  enum Form {
    CLASS,
    RECORD,
    CONSTRUCTOR,
    FACTORY,
    INTERFACE,
    ABSTRACT_CLASS;

    boolean isAbstract() {
      return this == INTERFACE || this == ABSTRACT_CLASS;
    }

    boolean inherits() {
      return this == CLASS || isAbstract();
    }
  }

  /** Whether the base is one side of a {@link Diamond}, and which side is named first. */
  enum Supertypes {
    BASE_ALONE,
    LAX_FIRST,
    LAX_LAST
  }

  enum Builder {
    NONE,
    GENERATED,
    OWN
  }

  static RandomType random(Dice dice, String packageName) {
    Form form = dice.oneIn(4) ? Form.CLASS : dice.pick(List.of(Form.values()));
    boolean inClass = form == Form.CLASS;
    boolean shared = form.inherits() && dice.oneIn(4);
    boolean text = dice.oneIn(3);
    List<Field> fields = new ArrayList<>();
    for (int count = dice.below(8); fields.size() < count; ) {
      boolean rulesAllowed = !shared && !fields.isEmpty() && !fields.get(0).required();
      boolean last = fields.size() == count - 1;
      Field field =
          Field.random(
              dice,
              Field.Identity.random(dice, fields.size(), last),
              fields,
              new Field.Place(form, rulesAllowed, last, text, false));
      if (fields.stream().noneMatch(other -> other.member().equals(field.member()))) {
        fields.add(field);
      }
    }
    return new RandomType(
        packageName,
        dice.word("Server Server Option Problem Draft List Class Failure Options$"),
        form,
        dice.oneIn(2) ? "" : dice.word("T K Value Preset String Set dev"),
        dice.word(ENUM_NAMES),
        dice.pick(List.of("with", "with", "set", "")),
        dice.oneIn(4),
        dice.oneIn(3),
        dice.oneIn(2),
        text,
        shared,
        form.isAbstract() && !shared
            ? dice.pick(List.of(Supertypes.values()))
            : Supertypes.BASE_ALONE,
        inClass && dice.oneIn(3),
        dice.pick(List.of(Builder.values())),
        dice.oneIn(4) ? "construct" : "",
        fields);
  }

  /** The fields in the order in which the contract counts them: inherited ones first. */
  List<Field> declared() {
    return fields.stream().sorted(Comparator.comparing(field -> !field.inherited())).toList();
  }

  String factory(String option) {
    return prefix.isEmpty() ? option : prefix + GeneratedNames.capitalize(option);
  }

  String constructorName() {
    return constructor.isEmpty() ? "new" + name : constructor;
  }

  /** Whether it compiles for Java 11 too. */
  boolean isOld() {
    return form != Form.RECORD && !text;
  }

  boolean hasFactory(Field field) {
    return !field.required() || named;
  }

  /** Words of which optgen's errors must have at least one, or none if the type is valid. */
  Set<String> faults() {
    Set<String> faults = new TreeSet<>();
    Set<String> taken = new HashSet<>();
    Set<String> reserved = new HashSet<>(Set.of("hashCode", "wait", "toString", "allOf"));
    if (form.inherits() || form == Form.RECORD) {
      reserved.add("describe");
    }
    if (text) {
      reserved.add("help");
    }
    for (Field field : fields) {
      String factory = factory(field.name());
      String folded = field.name().toLowerCase(Locale.ROOT);
      if (!taken.add("option " + field.name())
          || (hasFactory(field)
              && (!taken.add("record " + folded) || reserved.contains(factory)))) {
        faults.add("clashes with");
      }
      if (builder != Builder.NONE
          && !taken.add("setter " + GeneratedNames.capitalize(field.name()))) {
        faults.add("clashes with");
      }
      if (hasFactory(field) && SourceVersion.isKeyword(factory)) {
        faults.add("is a keyword");
      }
      if (text
          && !field.required()
          && field.kind().hasKey()
          && field.kind() != Kind.OPTIONAL_INT
          && !taken.add("key " + folded.replace("_", ""))) {
        faults.add("same key or variable");
      }
      if (field.start() == Field.Start.TEXT
          && field.checkDefault()
          && !field.allows(field.initial().value())) {
        faults.add("change the default or the limit");
      }
    }
    return faults;
  }
}
