package dev.optgen.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** How the object is made. */
public sealed interface Creation {
  /** The object is made by a constructor without parameters, and then its fields are set. */
  record Fields(UserMember constructor) implements Creation {}

  /**
   * The object is made by a constructor or static method that takes every value.
   *
   * @param isRecord whether the values can be read back through accessors
   */
  record Arguments(UserMember call, boolean isRecord) implements Creation {}

  /**
   * The object is of a generated class that implements an interface or extends an abstract class.
   *
   * @param visibilities for each value, the access modifier of its accessor, if that has one
   * @param redeclared the methods of {@code Object} that the user's class declares again, each with
   *     whether it has a body there
   * @param methodNames the names of the methods that the generated class inherits
   * @param hasOnlyMethods whether a subtype inherits no field and no member type
   * @param staticallyInitialized the type and its supertypes, from the top down, as far as the JVM
   *     initialises them with a subtype and they may have a static initialiser
   */
  record Implemented(
      boolean isInterface,
      boolean isSealed,
      boolean isSerializable,
      Map<String, List<Modifier>> visibilities,
      Map<String, Boolean> redeclared,
      Set<String> methodNames,
      boolean hasOnlyMethods,
      List<ClassName> staticallyInitialized)
      implements Creation {

    public boolean hasOwn(String methodOfObject) {
      return redeclared.getOrDefault(methodOfObject, false);
    }

    /** Whether a stand-in has to extend the objects' class, as it cannot extend the type itself. */
    public boolean hasOneSubclass() {
      return isSealed || redeclared.containsValue(false);
    }
  }

  /** No object is made. The constructors of other options classes take these options. */
  record Shared(List<GeneratedNames> sharers) implements Creation {}

  /**
   * No object is made. This is the class of a family, and its members have the constructors.
   *
   * @param uses for the name of each option, the members that have it, in order
   */
  record Family(List<OptionsType> members, Map<String, List<Use>> uses) implements Creation {
    /** An option as one member has it, with that member's default and limits. */
    public record Use(OptionsType member, Setting setting) {}

    public List<Use> usesOf(String option) {
      return Objects.requireNonNull(uses.get(option));
    }
  }
}
