package dev.optgen.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** What a value is made of, which decides how it is given, copied and checked. */
public sealed interface Shape {
  /** The places that a value can have inside another. */
  enum Part {
    CONTENT,
    ELEMENT,
    KEY,
    VALUE;

    /** What messages call it. */
    public String noun() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The values inside, a key before its value. */
  Map<Part, Value> parts();

  /** Whether a value without a default starts empty, and so need not be given. */
  boolean startsEmpty();

  <R> R accept(Visitor<R> visitor);

  /** Does something for each kind of shape, so that a missing kind does not compile. */
  interface Visitor<R> {
    R plain(Plain shape);

    R sequence(Sequence shape);

    R mapping(Mapping shape);

    R array(Array shape);

    R maybe(Maybe shape);

    R maybeNumber(MaybeNumber shape);
  }

  /** A value that optgen does not look into. */
  record Plain() implements Shape {
    @Override
    public Map<Part, Value> parts() {
      return Map.of();
    }

    @Override
    public boolean startsEmpty() {
      return false;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.plain(this);
    }
  }

  /**
   * A {@code List}, {@code Set} or {@code Collection}.
   *
   * @param varargs whether the elements can also be given one by one
   */
  record Sequence(ClassName container, Value element, boolean varargs) implements Shape {
    @Override
    public Map<Part, Value> parts() {
      return Map.of(Part.ELEMENT, element);
    }

    @Override
    public boolean startsEmpty() {
      return true;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.sequence(this);
    }

    public boolean isSet() {
      return container.simpleName().equals("Set");
    }
  }

  /** A {@code Map}. */
  record Mapping(Value key, Value value) implements Shape {
    @Override
    public Map<Part, Value> parts() {
      return new TreeMap<>(Map.of(Part.KEY, key, Part.VALUE, value));
    }

    @Override
    public boolean startsEmpty() {
      return true;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.mapping(this);
    }
  }

  /** An array. */
  record Array(Value element) implements Shape {
    @Override
    public Map<Part, Value> parts() {
      return Map.of(Part.ELEMENT, element);
    }

    @Override
    public boolean startsEmpty() {
      return false;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.array(this);
    }
  }

  /** An {@code Optional}. Its content is nullable unless a constraint says it must be present. */
  record Maybe(Value content) implements Shape {
    @Override
    public Map<Part, Value> parts() {
      return Map.of(Part.CONTENT, content);
    }

    @Override
    public boolean startsEmpty() {
      return true;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.maybe(this);
    }
  }

  /** An {@code OptionalInt}, {@code OptionalLong} or {@code OptionalDouble}. */
  record MaybeNumber(Value content) implements Shape {
    @Override
    public Map<Part, Value> parts() {
      return Map.of(Part.CONTENT, content);
    }

    @Override
    public boolean startsEmpty() {
      return true;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.maybeNumber(this);
    }
  }
}
