package dev.optgen.processor.random;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Writes two more supertypes for an abstract type, which must change nothing in its behaviour. The
 * generic {@code Root} declares every inherited accessor, and {@code Base} and {@code Lax} both
 * extend it. {@code Lax} declares the accessors again with looser rules, and implements a generic
 * method.
 */
record Diamond(RandomType type) {
  boolean exists() {
    return type.supertypes() != RandomType.Supertypes.BASE_ALONE;
  }

  /** What follows the name of {@code Base} in its declaration. */
  String clauseOfBase() {
    return exists() ? " extends Root" + arguments() : "";
  }

  /** The supertypes of the annotated type, one of which is the base. */
  String around(String base) {
    return switch (type.supertypes()) {
      case BASE_ALONE -> base;
      case LAX_FIRST -> "Lax" + arguments() + ", " + base;
      case LAX_LAST -> base + ", Lax" + arguments();
    };
  }

  String root() {
    return "public interface Root%s { void handle(E event);\n%s}"
        .formatted(
            variables(), inherited().stream().map(this::accessor).collect(Collectors.joining()));
  }

  String lax() {
    String accessors =
        inherited().stream()
            // Java refuses an abstract method beside an unrelated default method.
            .filter(field -> field.start() != Field.Start.INITIALIZER && field.input() == null)
            .map(field -> "@Opt(secret = false" + looserLimit(field) + ") " + accessor(field))
            .collect(Collectors.joining());
    return "public interface Lax%1$s extends Root%1$s { default void handle(E event) {}\n%2$s}"
        .formatted(variables(), accessors);
  }

  private static String looserLimit(Field field) {
    if (field.limit() != Field.Limit.OPT) {
      return "";
    }
    return ", "
        + field
            .kind()
            .limit
            .replace("min = \"0\"", "min = \"-9\"")
            .replace("min = \"1", "min = \"0")
            .replace("max = \"", "max = \"9")
            .replace("minSize = 1", "minSize = 0")
            .replace("maxSize = ", "maxSize = 9")
            .replaceAll("pattern = .*", "pattern = \".*\"");
  }

  private String accessor(Field field) {
    return (field.kind().isPrimitive() ? field.kind().type : variable(field))
        + " "
        + field.member()
        + "();\n";
  }

  private String variable(Field field) {
    return "A" + type.fields().indexOf(field);
  }

  private String variables() {
    return typeList("E", this::variable);
  }

  private String arguments() {
    return typeList("java.lang.Long", field -> field.kind().type);
  }

  private String typeList(String event, Function<Field, String> ofField) {
    List<String> types = new ArrayList<>(List.of(event));
    inherited().stream()
        .filter(field -> !field.kind().isPrimitive())
        .map(ofField)
        .forEach(types::add);
    return "<" + String.join(", ", types) + ">";
  }

  private List<Field> inherited() {
    return type.fields().stream().filter(Field::inherited).toList();
  }
}
