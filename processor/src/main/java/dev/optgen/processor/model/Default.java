package dev.optgen.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a value starts as. */
public sealed interface Default {
  /** The default as the user wrote it, for documentation, or empty if that is not known. */
  String text();

  /** The names of the values that it is worked out from. Those that a body reads are not known. */
  default List<String> inputs() {
    return List.of();
  }

  <R> R accept(Visitor<R> visitor);

  /** Does something for each kind of default, so that a missing kind does not compile. */
  interface Visitor<R> {
    R implicit(Implicit kind);

    R literal(Literal kind);

    R provided(Provided kind);

    R derived(Derived kind);

    R body(Body kind);

    R taken(Taken kind);

    R emptyGroup(EmptyGroup kind);

    R noElements(NoElements kind);
  }

  /**
   * No default is stated, so the value starts as zero, empty or null.
   *
   * @param ofField whether it is a field, whose initialiser takes precedence. Not every compiler
   *     shows whether there is one
   */
  record Implicit(String text, boolean ofField) implements Default {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.implicit(this);
    }
  }

  /**
   * From {@code defaultValue}.
   *
   * @param value what {@link TextForm#atCompileTime()} made of the text
   */
  record Literal(String text, TextForm form, Object value) implements Default {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.literal(this);
    }
  }

  /** From a {@code @DefaultFor} member without parameters. */
  record Provided(String text, UserMember member) implements Default {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.provided(this);
    }
  }

  /**
   * From a {@code @DefaultFor} method that takes other values, and so runs after the options.
   *
   * @param inputs the names of those values
   */
  record Derived(String text, UserMember member, List<String> inputs) implements Default {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.derived(this);
    }
  }

  /** From the body of an accessor, which may call the others, and so runs after the options. */
  record Body(String text) implements Default {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.body(this);
    }
  }

  /**
   * From the object that {@code defaultsFrom} has the constructor take.
   *
   * @param setting the value of the same name in that object's type
   */
  record Taken(Source source, ValueSetting setting) implements Default {
    /** Whether the other object's value may have the order of a default from the user's code. */
    boolean mayBeFromCode() {
      return source.takesDefaults || setting.hasDefaultFromCode();
    }

    @Override
    public String text() {
      return "";
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.taken(this);
    }
  }

  /**
   * The type that {@code defaultsFrom} names.
   *
   * @param implementation the class of its objects, if optgen implements it
   * @param takesDefaults whether it has {@code defaultsFrom} itself
   */
  record Source(
      ClassName type,
      boolean isPublic,
      @Nullable ClassName implementation,
      boolean takesDefaults) {}

  /** From {@code defaultValue = "{}"} on a group: its constructor with no options. */
  record EmptyGroup() implements Default {
    @Override
    public String text() {
      return "{}";
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.emptyGroup(this);
    }
  }

  /**
   * The empty array of a varargs parameter.
   *
   * @param erased the erasure of the array's type
   */
  record NoElements(TypeName erased) implements Default {
    @Override
    public String text() {
      return "";
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.noElements(this);
    }
  }
}
