package dev.optgen.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.optgen.text.Form;
import java.net.URL;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** How a type is written as text. */
public sealed interface TextForm {
  /**
   * The parser for {@code defaultValue}, {@code min} and {@code max}. The user's classes are not
   * compiled yet, so an enum constant stays its name, any other such value its text, and an array
   * becomes a list.
   */
  Form<?> atCompileTime();

  /** The forms that this one is made of. */
  default List<TextForm> parts() {
    return List.of();
  }

  /** Whether parsing runs code of the user's, and so can only happen at run time. */
  default boolean runsUserCode() {
    return parts().stream().anyMatch(TextForm::runsUserCode);
  }

  /**
   * Whether another option whose key is spelt alike takes that key, without a clash. That holds for
   * the forms that release 0.1.0 did not have, as it compiled types with such a pair of options.
   */
  default boolean yieldsKey() {
    return parts().stream().anyMatch(TextForm::yieldsKey);
  }

  /** The group that this form is, or holds at any depth. */
  default Optional<Keyed> group() {
    return parts().stream().flatMap(part -> part.group().stream()).findFirst();
  }

  /**
   * Whether it has a group in it, or a container inside a container. Release 0.2.0 had no such
   * form.
   */
  default boolean isNested() {
    return group().isPresent()
        || parts().stream()
            .anyMatch(part -> this instanceof Maybe ? part.isNested() : !part.isScalar());
  }

  private boolean isScalar() {
    return parts().isEmpty() && !(this instanceof EnumSetOf) && !(this instanceof MaybeNumber);
  }

  /** Whether it can be in a set, or be the key of a map. To hash a URL is to look up its host. */
  default boolean canBeHashed() {
    return !equals(new BuiltIn(URL.class)) && parts().stream().allMatch(TextForm::canBeHashed);
  }

  <R> R accept(Visitor<R> visitor);

  /** Does something for each kind of form, so that a missing kind does not compile. */
  interface Visitor<R> {
    R builtIn(BuiltIn form);

    R durationIn(DurationIn form);

    R size(Size form);

    R keyed(Keyed form);

    R characters(Characters form);

    R enumerated(Enumerated form);

    R parsed(Parsed form);

    R sequence(Sequence form);

    R enumSet(EnumSetOf form);

    R array(Array form);

    R mapping(Mapping form);

    R sorted(Sorted form);

    R maybe(Maybe form);

    R maybeNumber(MaybeNumber form);
  }

  /** A type of the JDK that {@link Form#of} knows. */
  record BuiltIn(Class<?> type) implements TextForm {

    @Override
    public Form<?> atCompileTime() {
      return Form.of(type);
    }

    @Override
    public boolean yieldsKey() {
      return type == URL.class;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.builtIn(this);
    }
  }

  /** A {@code Duration}, with the unit of a bare number. */
  record DurationIn(String unit) implements TextForm {
    @Override
    public Form<?> atCompileTime() {
      return Form.durationIn(unit);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.durationIn(this);
    }
  }

  /** An {@code int} or {@code long} that counts bytes. */
  record Size(Class<?> type) implements TextForm {
    @Override
    public Form<?> atCompileTime() {
      return Form.sizeOf(type);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.size(this);
    }
  }

  /**
   * A group that the run time builds from its keys.
   *
   * @param namedRequired its required values that are given as options
   */
  record Keyed(ClassName optionsClass, Set<String> namedRequired) implements TextForm {
    @Override
    public Form<?> atCompileTime() {
      return Form.group();
    }

    @Override
    public Optional<Keyed> group() {
      return Optional.of(this);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.keyed(this);
    }
  }

  /** A secret {@code char[]}. */
  record Characters() implements TextForm {
    @Override
    public Form<?> atCompileTime() {
      return Form.characters();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.characters(this);
    }
  }

  /** An enum. */
  record Enumerated(ClassName type, List<String> constants) implements TextForm {
    @Override
    public Form<?> atCompileTime() {
      return Form.oneOf(constants.toArray(new String[0]));
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.enumerated(this);
    }
  }

  /** A type with a static method that takes its text. */
  record Parsed(TypeName type, ClassName owner, String method) implements TextForm {
    @Override
    public Form<?> atCompileTime() {
      return Form.of(String.class);
    }

    @Override
    public boolean runsUserCode() {
      return true;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.parsed(this);
    }
  }

  /** A list, collection or set. */
  record Sequence(TextForm element, boolean isSet) implements TextForm {
    @Override
    public Form<?> atCompileTime() {
      return isSet ? Form.setOf(element.atCompileTime()) : Form.listOf(element.atCompileTime());
    }

    @Override
    public List<TextForm> parts() {
      return List.of(element);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.sequence(this);
    }
  }

  /** An {@code EnumSet}. */
  record EnumSetOf(Enumerated element) implements TextForm {
    @Override
    public Form<?> atCompileTime() {
      return Form.setOf(element.atCompileTime());
    }

    @Override
    public boolean yieldsKey() {
      return true;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.enumSet(this);
    }
  }

  /** An array. */
  record Array(TypeName type, TextForm element) implements TextForm {
    @Override
    public Form<?> atCompileTime() {
      return Form.listOf(element.atCompileTime());
    }

    @Override
    public List<TextForm> parts() {
      return List.of(element);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.array(this);
    }
  }

  /** A map. */
  record Mapping(TextForm key, TextForm value) implements TextForm {
    @Override
    public Form<?> atCompileTime() {
      return Form.mapOf(key.atCompileTime(), value.atCompileTime());
    }

    @Override
    public List<TextForm> parts() {
      return List.of(key, value);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.mapping(this);
    }
  }

  /**
   * A {@code SortedSet} or {@code SortedMap} in natural order.
   *
   * @param unsorted the form of the set or map with the same parts
   */
  record Sorted(TextForm unsorted) implements TextForm {
    @Override
    public Form<?> atCompileTime() {
      return unsorted.atCompileTime();
    }

    @Override
    public List<TextForm> parts() {
      return unsorted.parts();
    }

    @Override
    public boolean yieldsKey() {
      return true;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.sorted(this);
    }

    public boolean isMap() {
      return unsorted instanceof Mapping;
    }
  }

  /** An {@code Optional}. */
  record Maybe(TextForm content) implements TextForm {
    @Override
    public Form<?> atCompileTime() {
      return Form.optionalOf(content.atCompileTime());
    }

    @Override
    public List<TextForm> parts() {
      return List.of(content);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.maybe(this);
    }
  }

  /** An {@code OptionalInt} or one of its kin. */
  record MaybeNumber(ClassName type, TextForm content) implements TextForm {
    @Override
    public Form<?> atCompileTime() {
      return Form.optionalOf(content.atCompileTime());
    }

    @Override
    public boolean yieldsKey() {
      return true;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.maybeNumber(this);
    }
  }
}
