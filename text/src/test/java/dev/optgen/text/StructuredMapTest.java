package dev.optgen.text;

import static com.google.common.truth.Truth.assertThat;
import static dev.optgen.text.NamedTables.NUMBER;
import static dev.optgen.text.NamedTables.TEXT;
import static dev.optgen.text.NamedTables.add;
import static dev.optgen.text.NamedTables.service;
import static dev.optgen.text.NamedTables.values;
import static dev.optgen.text.Tables.problem;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class StructuredMapTest {
  private static Object read(String key, Object value) {
    return service().fromMap(Collections.singletonMap(key, value));
  }

  private static Object single(Form<?> form, Object value) {
    return add(Tables.empty(), "v", form).fromMap(Map.of("v", value));
  }

  @Test
  void nestedMapsReachGroupsDottedNamesAndEntries() {
    Map<String, Object> tree =
        Map.of(
            "main", Map.of("db", Map.of("max-size", 5)),
            "log", Map.of("keep.hours", 1.5),
            "hosts", List.of("a,b", " c"),
            "driver", Map.of("name", "h2", 7, "x", "ssl", Map.of("Mode", "on")),
            "driverPool", Map.of());
    assertThat(values(service().fromMap(tree)))
        .containsExactly(
            "mainDb.maxSize",
            5,
            "retention",
            Duration.ofMinutes(90),
            "hosts",
            List.of("a,b", " c"),
            "driver",
            Map.of("name", "h2", "7", "x", "ssl.Mode", "on"),
            "driverPool",
            Map.of());
  }

  @Test
  void entriesKeepTheirOrder() {
    Map<String, String> entries = new TreeMap<>(Map.of("a", "", "b", "", "c", "")).descendingMap();
    assertThat(((Map<?, ?>) values(read("driver", entries)).get("driver")).keySet())
        .containsExactly("c", "b", "a")
        .inOrder();
  }

  @Test
  void nullIsNotGivenExceptInAList() {
    assertThat(values(read("title", null))).isEmpty();
    assertThat(values(read("sql", Collections.singletonMap("maxSize", null)))).isEmpty();
    assertThat(problem(read("hosts", Arrays.asList("a", null))))
        .startsWith("hosts: item 2 of key hosts has no value");
  }

  static Stream<Arguments> fitting() {
    return Stream.of(
        arguments(NUMBER, 8080.0, 8080),
        arguments(NUMBER, new BigDecimal("1E+3"), 1000),
        arguments(Form.of(long.class), 1e18, 1_000_000_000_000_000_000L),
        arguments(Form.of(OptionalInt.class), 5L, OptionalInt.of(5)),
        arguments(Form.of(double.class), 1.1f, 1.1),
        arguments(Form.of(boolean.class), false, false),
        arguments(Form.durationIn("ms"), 1e7, Duration.ofSeconds(10_000)),
        arguments(Form.of(Duration.class), Duration.ofDays(2), Duration.ofDays(2)),
        arguments(Form.of(LocalDate.class), LocalDate.EPOCH, LocalDate.EPOCH),
        arguments(Form.of(Instant.class), new Date(5), Instant.ofEpochMilli(5)),
        arguments(Form.listOf(NUMBER), 80.0, List.of(80)),
        arguments(Form.listOf(NUMBER), new long[] {1, 2}, List.of(1, 2)),
        arguments(Form.listOf(NUMBER), Map.of("1", 6, "0", 5), List.of(5, 6)),
        arguments(Form.optionalOf(Form.setOf(TEXT)), List.of(), Optional.of(Set.of())));
  }

  @ParameterizedTest
  @MethodSource("fitting")
  void parsedValuesCountAsTheirText(Form<?> form, Object given, Object value) {
    assertThat(values(single(form, given))).containsExactly("v", value);
  }

  static Stream<Arguments> unfitting() {
    return Stream.of(
        arguments(TEXT, 1.1, "quote it"),
        arguments(Form.of(Path.class), 1.1, "quote it"),
        arguments(Form.listOf(TEXT), List.of(false), "quote it"),
        arguments(Form.mapOf(TEXT, TEXT), Map.of("a", 1), "quote it"),
        arguments(Form.mapOf(TEXT, TEXT), Map.of(false, "Norway"), "quote it"),
        arguments(Form.oneOf(new String[] {"ON", "OFF"}), false, "quote it"),
        arguments(NUMBER, 1.5, "whole number"),
        arguments(NUMBER, Double.NaN, "whole number"),
        arguments(NUMBER, new BigDecimal("1e999999999"), "whole number"),
        arguments(Form.of(long.class), 9007199254740993.0, "whole number"),
        arguments(NUMBER, List.of(1), "must be a single value, got a list"),
        arguments(NUMBER, Map.of("a", 1), "must be a single value, got a map"),
        arguments(Form.mapOf(TEXT, TEXT), List.of("a=b"), "must be a map, got a list"),
        arguments(
            Form.listOf(TEXT), List.of(List.of("a")), "item 1 of key v must be a single value"),
        arguments(TEXT, new Object(), "got java.lang.Object"));
  }

  @ParameterizedTest
  @MethodSource("unfitting")
  void otherValuesAreProblemsOfTheirOption(Form<?> form, Object given, String words) {
    assertThat(problem(single(form, given))).matches("v: .*" + words + ".*");
  }

  @Test
  void anUnknownKeyHasItsWholePathAndAPrefixMayBeNested() throws IOException {
    assertThat(problem(read("sql", Map.of("maxSiez", 1))))
        .isEqualTo(": unknown key \"sql.maxSiez\"; did you mean mainDb.maxSize?");
    Input input =
        Input.map(Map.of("my", Map.of("app", Map.of("port", 1), "other", Map.of(true, 2))));
    assertThat(values(service().fromInput(input.prefix("my.app")))).containsExactly("port", 1);
  }

  @Test
  void whatContainsItselfIsAProblem() {
    Map<String, Object> map = new HashMap<>();
    map.put("driver", map);
    assertThat(problem(service().fromMap(map)))
        .isEqualTo(": the map contains itself, at key \"driver\"");
    assertThat(Input.map(map).hashCode()).isEqualTo(Input.map(map).hashCode());
    List<Object> list = new ArrayList<>();
    list.add(list);
    assertThat(problem(read("hosts", list))).endsWith("got a list");
  }

  @Test
  void nestingAndRepetitionAreBounded() {
    Object deep = "x";
    for (int level = 1; level < 64; level++) {
      deep = Map.of("a", deep);
    }
    assertThat(values(read("driver", deep)))
        .containsExactly("driver", Map.of("a.".repeat(62) + "a", "x"));
    assertThat(problem(read("driver", Map.of("a", deep)))).contains("more than 64 deep");
    Object wide = "x";
    for (int level = 0; level < 40; level++) {
      wide = Map.of("a", wide, "b", wide);
    }
    assertThat(problem(read("driver", wide))).contains("repeat more than 20000 entries");
    assertThat(problem(read("driver", Map.of("k".repeat(1000), "x"))))
        .contains("more than 1000 characters");
  }

  @Test
  void entriesMayRepeatALongKeyAboveThem() {
    String above = "k".repeat(900);
    Map<String, String> nested = new HashMap<>();
    Map<String, String> flat = new HashMap<>();
    for (int i = 0; i < 10_000; i++) {
      nested.put("key" + i, "v");
      flat.put(above + ".key" + i, "v");
    }
    assertThat(values(read("driver", Map.of(above, nested)))).containsExactly("driver", flat);
  }
}
