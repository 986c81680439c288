package dev.optgen.processor.random;

import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;

/** A type that a random option can have, with a few values and one limit. */
enum Kind {
  INT(
      "int",
      "min = \"0\", max = \"9\"",
      "@J.Min(0) @J.Max(9)",
      value -> (int) value >= 0 && (int) value <= 9,
      new Sample(5, "5", "5"),
      new Sample(9, "9", "9"),
      new Sample(-1, "-1", "-1"),
      new Sample(10, "10", "1_0")),
  LONG(
      "java.lang.Long",
      "min = \"1\"",
      "@J.Positive",
      value -> (long) value >= 1,
      new Sample(5_000_000_000L, "5000000000L", "5000000000"),
      new Sample(0L, "0L", "0")),
  DOUBLE(
      "double",
      "max = \"0.5\"",
      "@J.DecimalMax(\"0.5\")",
      value -> (double) value <= 0.5,
      new Sample(0.5, "0.5", "0.5"),
      new Sample(Double.NaN, "0.0 / 0.0", "NaN")),
  BOOLEAN(
      "boolean",
      "",
      "@J.AssertTrue",
      value -> (boolean) value,
      new Sample(true, "true", "yes"),
      new Sample(false, "false", "off")),
  STRING(
      "java.lang.String",
      "pattern = \"[a-z$\\\"]+\"",
      "@J.Pattern(regexp = \"[a-z$\\\"]+\")",
      value -> ((String) value).matches("[a-z$\"]+"),
      new Sample("a$b", "\"a$b\"", "a$b"),
      new Sample("*/", "\"*/\"", "*/")),
  DURATION(
      "java.time.Duration",
      "min = \"1ms\"",
      "",
      value -> !((Duration) value).isZero(),
      new Sample(Duration.ofMinutes(90), "java.time.Duration.ofMinutes(90)", "90"),
      new Sample(Duration.ZERO, "java.time.Duration.ZERO", "0")),
  ENUM(
      "java.time.DayOfWeek",
      "",
      "",
      value -> true,
      new Sample(java.time.DayOfWeek.MONDAY, "java.time.DayOfWeek.MONDAY", "monday")),
  DATE(
      "java.util.Date",
      "",
      "",
      value -> true,
      new Sample(new java.util.Date(1), "new java.util.Date(1)", null)),
  SQL_DATE(
      "java.sql.Date",
      "",
      "",
      value -> true,
      new Sample(new java.sql.Date(2), "new java.sql.Date(2)", null)),
  LIST(
      "java.util.List<java.lang.String>",
      "maxSize = 2",
      "@J.Size(max = 2)",
      value -> ((List<?>) value).size() <= 2,
      new Sample(List.of("a"), "java.util.List.of(\"a\")", "a"),
      new Sample(List.of("a", "b", "a"), "java.util.List.of(\"a\", \"b\", \"a\")", "a, b, a")),
  WILDCARD(
      "java.util.Collection<? extends java.lang.CharSequence>",
      "minSize = 1",
      "",
      value -> !((List<?>) value).isEmpty(),
      new Sample(List.of("w"), "java.util.List.of(\"w\")", null),
      new Sample(List.of(), "java.util.List.of()", null)),
  SET(
      "java.util.Set<java.lang.String>",
      "maxSize = 1",
      "@J.Size(max = 1)",
      value -> ((Set<?>) value).size() <= 1,
      new Sample(Set.of("s"), "java.util.Set.of(\"s\")", "s")),
  MAP(
      "java.util.Map<java.lang.String, java.lang.String>",
      "maxSize = 1",
      "",
      value -> ((Map<?, ?>) value).size() <= 1,
      new Sample(Map.of("k", "v"), "java.util.Map.of(\"k\", \"v\")", "k=v")),
  ARRAY(
      "int[]",
      "minSize = 1",
      "@J.Size(min = 1)",
      value -> ((int[]) value).length >= 1,
      new Sample(new int[] {1, 2}, "new int[] {1, 2}", "1, 2"),
      new Sample(new int[0], "new int[0]", "")),
  OPTIONAL(
      "java.util.Optional<java.lang.String>",
      "maxSize = 1",
      "",
      value -> ((Optional<?>) value).map(text -> text.toString().length() <= 1).orElse(true),
      new Sample(Optional.of("o"), "java.util.Optional.of(\"o\")", "o"),
      new Sample(Optional.of("oo"), "java.util.Optional.of(\"oo\")", "oo")),
  OPTIONAL_INT(
      "java.util.OptionalInt",
      "min = \"0\"",
      "@J.PositiveOrZero",
      value -> ((OptionalInt) value).orElse(0) >= 0,
      new Sample(OptionalInt.of(1), "java.util.OptionalInt.of(1)", "1"),
      new Sample(OptionalInt.of(-1), "java.util.OptionalInt.of(-1)", "-1")),
  /** Its elements may be null. */
  CELLS(
      "java.util.List<java.lang.@org.jspecify.annotations.Nullable String>",
      "maxSize = 2",
      "",
      value -> ((List<?>) value).size() <= 2,
      new Sample(List.of("c"), "java.util.List.of(\"c\")", "c"),
      new Sample(Arrays.asList("c", null), "java.util.Arrays.asList(\"c\", null)", null)),
  /** Its default is sorted, if it comes from code. */
  SORTED(
      "java.util.Set<java.lang.String>",
      "maxSize = 2",
      "",
      value -> ((Set<?>) value).size() <= 2,
      new Sample(Set.of("z"), "new java.util.TreeSet<>(java.util.Set.of(\"z\"))", "z"),
      new Sample(
          new LinkedHashSet<>(List.of("z", "a")),
          "new java.util.TreeSet<>(java.util.Set.of(\"z\", \"a\"))",
          "z, a")),
  /** The type variable, or {@code Comparable<?>} in a type that has none. */
  VARIABLE("%T", "", "", value -> true, new Sample("t", null, null)),
  /** An enum of the user's with an awkward name. Its values are written as its constants' names. */
  OWN("%O", "", "", value -> true, new Sample("ONE", "%O.ONE", "one")),
  /** A record with one option, {@code size}, which must not be negative. Its values are sizes. */
  GROUP("Part", "", "", value -> true, new Sample(3, "new Part(3)", null)),
  /** A layered group. */
  LAYERED(
      "%G",
      "",
      "",
      value -> true,
      new Sample(new Tier(3, List.of("n")), "new %G(3, \"n\")", null),
      new Sample(new Tier(4, List.of("o")), "new %G(4, \"o\")", null)),
  OPTIONAL_LAYERED(
      "java.util.Optional<%G>",
      "",
      "",
      value -> true,
      new Sample(
          Optional.of(new Tier(3, List.of("n"))), "java.util.Optional.of(new %G(3, \"n\"))", null),
      new Sample(Optional.empty(), "java.util.Optional.empty()", null));

  /** The value of a layered group. Its size must not be negative. */
  record Tier(int size, List<String> notes) {
    static final Tier DEFAULTS = new Tier(1, List.of());

    /** The group in a value that may be an {@code Optional}, or null if there is none. */
    static Tier in(Object value) {
      return (Tier) (value instanceof Optional<?> optional ? optional.orElse(null) : value);
    }
  }

  /** A value, with its Java expression and its text where it has them. */
  record Sample(Object value, String expression, String text) {}

  final String type;
  final String limit;
  final String jakarta;
  final Predicate<Object> withinLimit;
  final List<Sample> samples;

  Kind(
      String type, String limit, String jakarta, Predicate<Object> withinLimit, Sample... samples) {
    this.type = type;
    this.limit = limit;
    this.jakarta = jakarta.replace("@J.", "@jakarta.validation.constraints.");
    this.withinLimit = withinLimit;
    this.samples = List.of(samples);
  }

  boolean isPrimitive() {
    return type.matches("[a-z]+");
  }

  boolean takesAdder() {
    return this == LIST
        || this == WILDCARD
        || this == SET
        || this == MAP
        || this == CELLS
        || this == SORTED;
  }

  boolean hasKey() {
    return samples.get(0).text != null || this == SQL_DATE || this == GROUP || isLayered();
  }

  boolean isLayered() {
    return this == LAYERED || this == OPTIONAL_LAYERED;
  }

  /** What a value that is not nullable starts as without a default. */
  Object unset() {
    return switch (this) {
      case INT -> 0;
      case DOUBLE -> 0.0;
      case BOOLEAN -> false;
      case OPTIONAL_INT -> OptionalInt.empty();
      case LIST, WILDCARD, CELLS -> List.of();
      case SET, SORTED -> Set.of();
      case MAP -> Map.of();
      case OPTIONAL, OPTIONAL_LAYERED -> Optional.empty();
      default -> null;
    };
  }
}
