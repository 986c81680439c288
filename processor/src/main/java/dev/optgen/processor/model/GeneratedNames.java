package dev.optgen.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An options class, and the names of what it declares.
 *
 * @param prefix what factory names start with
 * @param suffix the underscores that keep the names of non-public nested types apart from the
 *     user's types
 * @param family the class of the family, if this is that class or the class of a member
 */
public record GeneratedNames(
    ClassName className, String prefix, String suffix, @Nullable ClassName family) {
  public static final String OPTION = "Option";
  public static final String PROBLEM = "Problem";
  public static final String EXCEPTION = "InvalidOptionsException";

  /** The factory of a family whose option gives nothing. */
  public static final String NONE = "none";

  /** The record of that factory. */
  public static final String NO_OPTION = "NoOption";

  /** The nested types that are public whatever the options are. */
  public static final List<String> FIXED_TYPES = List.of(OPTION, PROBLEM, EXCEPTION);

  /** The non-public nested types, other than those of groups. */
  public static final List<String> HIDDEN_TYPES =
      List.of(
          "Preset",
          "Draft",
          "StandIn",
          "Abandoned",
          "Stored",
          "TextSource",
          "TextKeys",
          "Constants");

  /** The class of an abstract type's objects, which a sealed type names. */
  public static final String OBJECT = "Value";

  /** No factory or record component can be called like one of these. */
  public static final List<String> METHODS_OF_OBJECT =
      List.of(
          "clone",
          "equals",
          "finalize",
          "getClass",
          "hashCode",
          "notify",
          "notifyAll",
          "toString",
          "wait");

  /** Upper-cases the first letter, the same in every locale. */
  public static String capitalize(String name) {
    int first = name.codePointAt(0);
    return Character.toString(Character.toUpperCase(first))
        + name.substring(Character.charCount(first));
  }

  /** The name, before the suffix, of the type that holds the options of a nested group. */
  public static String groupName(String option) {
    return capitalize(option) + "Group";
  }

  /** The name, before the suffix, of the type behind an overload that has no public record. */
  public static String overloadName(String option, int number) {
    return capitalize(option) + "Overload" + number;
  }

  /** The option that holds what a text source has read. */
  public ClassName textSource() {
    return hidden("TextSource");
  }

  public ClassName draft() {
    return hidden("Draft");
  }

  public ClassName object() {
    return className.nestedClass(OBJECT);
  }

  public ClassName standIn() {
    return hidden("StandIn");
  }

  /** The error that ends a body which needs a value with a problem. */
  public ClassName abandoned() {
    return hidden("Abandoned");
  }

  /** The serialized form of an object, where that is not its own class. */
  public ClassName stored() {
    return hidden("Stored");
  }

  public ClassName builder() {
    return className.nestedClass(BuilderFace.CLASS);
  }

  public ClassName option() {
    return className.nestedClass(OPTION);
  }

  public ClassName problem() {
    return Objects.requireNonNullElse(family, className).nestedClass(PROBLEM);
  }

  public ClassName exception() {
    return Objects.requireNonNullElse(family, className).nestedClass(EXCEPTION);
  }

  /** The record of {@code none()}, which only a family has. */
  public Optional<ClassName> noOption() {
    return Optional.ofNullable(family).map(each -> each.nestedClass(NO_OPTION));
  }

  /** Whether this is the class of a family, as opposed to that of a member or of another type. */
  public boolean isFamily() {
    return className.equals(family);
  }

  /** Whether this is the options class of a member of a family. */
  public boolean isMember() {
    return family != null && !isFamily();
  }

  public ClassName record(String option) {
    return className.nestedClass(capitalize(option) + "Option");
  }

  public ClassName hidden(String name) {
    return className.nestedClass(name + suffix);
  }

  public String factory(String option) {
    return prefix.isEmpty() ? option : prefix + capitalize(option);
  }

  /** The factory that turns a boolean option off, which only the prefix {@code with} has. */
  public Optional<String> negatedFactory(String option) {
    return prefix.equals("with") ? Optional.of("without" + capitalize(option)) : Optional.empty();
  }
}
