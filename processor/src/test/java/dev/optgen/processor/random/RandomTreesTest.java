package dev.optgen.processor.random;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.optgen.processor.harness.Compiler;
import dev.optgen.text.Input;
import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A random tree gives the same object as nested maps, keys, flags, variables and files, and after
 * {@code toMap}.
 */
class RandomTreesTest {
  private static final int TREES = 60;
  private static final List<String> NAMES = List.of("a", "my_shop", "x1", "zed");
  private static final List<String> WORDS =
      List.of("plain", "two words", "a,b", "k=v", "café", "{}", "C:\\dir", "#1");

  private static final String LEAF =
      "@Options(text = true) public record Leaf(String word, @Opt int maxSize) {}";
  private static final String TREE =
      """
      @Options(all = true, text = true, copy = true)
      public record Tree(int count, List<String> words, List<Leaf> leaves, Optional<Leaf> spare, @Opt(merge = true) Map<String, Leaf> named,
          @Opt(merge = true) Map<String, List<Integer>> series, List<List<Leaf>> grid, List<Tree> children, Optional<Tree> next) {}
      """;

  private final Random random = new Random(22);

  @TempDir Path folder;
  private Class<?> options;

  /** A group, as opposed to a map. */
  private record Group(Map<String, Object> members) {}

  private Group leaf() {
    Map<String, Object> members = new LinkedHashMap<>(Map.of("word", pick(WORDS)));
    maybe(members, "maxSize", () -> random.nextInt(100));
    return new Group(members);
  }

  private Group tree(int depth) {
    Map<String, Object> members = new LinkedHashMap<>(Map.of("count", random.nextInt(100)));
    maybe(members, "words", () -> list(() -> pick(WORDS)));
    maybe(members, "leaves", () -> list(this::leaf));
    maybe(members, "spare", this::leaf);
    maybe(members, "named", () -> map(this::leaf));
    maybe(members, "series", () -> map(() -> list(() -> random.nextInt(100))));
    maybe(members, "grid", () -> list(() -> list(this::leaf)));
    if (depth > 0) {
      maybe(members, "children", () -> list(() -> tree(depth - 1)));
      maybe(members, "next", () -> tree(depth - 1));
    }
    return new Group(members);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private void maybe(Map<String, Object> members, String name, Supplier<Object> value) {
    if (random.nextBoolean()) {
      members.put(name, value.get());
    }
  }

  private List<Object> list(Supplier<Object> element) {
    return Stream.generate(element)
        .limit(random.nextInt(20) == 0 ? 11 : 1 + random.nextInt(2))
        .toList();
  }

  private Map<String, Object> map(Supplier<Object> value) {
    Map<String, Object> map = new TreeMap<>(Map.of(pick(NAMES), value.get()));
    map.put(pick(NAMES), value.get());
    return map;
  }

  private static Object nested(Object value) {
    if (value instanceof Group group) {
      return nested(group.members());
    }
    if (value instanceof Map<?, ?> map) {
      Map<Object, Object> copy = new LinkedHashMap<>();
      map.forEach((key, each) -> copy.put(key, nested(each)));
      return copy;
    }
    return value instanceof List<?> list
        ? list.stream().map(RandomTreesTest::nested).toList()
        : value;
  }

  /** Adds the flat keys of a value, with parts in brackets if {@code brackets} says so. */
  private static void flatten(
      String key, Object value, boolean brackets, Map<String, String> keys) {
    String part = brackets ? "%s[%s]" : "%s.%s";
    if (value instanceof Group group) {
      group
          .members()
          .forEach(
              (name, each) ->
                  flatten(key.isEmpty() ? name : key + "." + name, each, brackets, keys));
    } else if (value instanceof Map<?, ?> map) {
      map.forEach((name, each) -> flatten(part.formatted(key, name), each, brackets, keys));
    } else if (value instanceof List<?> list) {
      for (int i = 0; i < list.size(); i++) {
        flatten(part.formatted(key, i), list.get(i), brackets, keys);
      }
    } else {
      keys.put(key, value.toString());
    }
  }

  private static Map<String, String> keysOf(Group tree, boolean brackets) {
    Map<String, String> keys = new LinkedHashMap<>();
    flatten("", tree, brackets, keys);
    return keys;
  }

  /** Reads a built value back without optgen, leaving out what is empty or zero. */
  private static Object shapeOf(Object value) throws ReflectiveOperationException {
    Map<String, Object> parts = new TreeMap<>();
    if (value instanceof Record) {
      for (var component : value.getClass().getRecordComponents()) {
        parts.put(component.getName(), shapeOf(component.getAccessor().invoke(value)));
      }
    } else if (value instanceof Map<?, ?> map) {
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        parts.put(entry.getKey().toString(), shapeOf(entry.getValue()));
      }
    } else if (value instanceof List<?> list) {
      for (int i = 0; i < list.size(); i++) {
        parts.put(String.valueOf(i), shapeOf(list.get(i)));
      }
    } else {
      return value instanceof Optional<?> optional
          ? shapeOf(optional.isPresent() ? optional.get() : Map.of())
          : value;
    }
    parts.values().removeAll(List.of(0, Map.of()));
    return parts;
  }

  /** Writes lines as some editor might. */
  private Path save(String name, List<String> lines) throws IOException {
    Charset charset =
        pick(
            List.of(
                StandardCharsets.UTF_8, StandardCharsets.UTF_16, Charset.forName("windows-1252")));
    String mark = charset.equals(StandardCharsets.UTF_8) && random.nextBoolean() ? "\uFEFF" : "";
    return Files.writeString(
        folder.resolve(name),
        mark + String.join(pick(List.of("\n", "\r\n", "\r", " \n\n  ")), lines),
        charset);
  }

  private Object call(String name, Object argument) throws ReflectiveOperationException {
    Method method =
        Stream.of(options.getMethods())
            .filter(
                each ->
                    each.getName().equals(name)
                        && each.getParameterCount() == 1
                        && each.getParameterTypes()[0].isInstance(argument))
            .findFirst()
            .orElseThrow();
    try {
      return method.invoke(null, argument);
    } catch (InvocationTargetException failure) {
      throw new AssertionError(failure.getCause());
    }
  }

  private Object toMap(Object option) throws ReflectiveOperationException {
    Object array =
        Array.newInstance(options.getClassLoader().loadClass("acme.TreeOptions$Option"), 1);
    Array.set(array, 0, option);
    return call("toMap", array);
  }

  private Map<String, Object> sourcesOf(Group tree)
      throws IOException, ReflectiveOperationException {
    Map<String, String> variables = new TreeMap<>();
    keysOf(tree, false)
        .forEach(
            (key, text) ->
                variables.put(
                    "APP_"
                        + key.replace("maxSize", "max_size")
                            .replace('.', '_')
                            .toUpperCase(Locale.ROOT),
                    text));
    List<String> flags = new ArrayList<>();
    List<String> properties = new ArrayList<>();
    keysOf(tree, random.nextBoolean())
        .forEach(
            (key, text) -> {
              flags.add("--" + key.replace("maxSize", "max-size") + "=" + text);
              properties.add(
                  key.replace("leaves", pick(List.of("Leaves", "LEAVES")))
                      + pick(List.of("=", " = ", ":\t"))
                      + text.replace("\\", "\\\\"));
            });
    List<String> lines =
        variables.entrySet().stream()
            .map(
                each -> pick(List.of("", "export ")) + each.getKey() + "='" + each.getValue() + "'")
            .toList();

    Map<String, Object> sources = new LinkedHashMap<>();
    sources.put("nested maps", call("fromMap", nested(tree)));
    sources.put("dots", call("fromMap", keysOf(tree, false)));
    sources.put("brackets", call("fromMap", keysOf(tree, true)));
    sources.put("flags", call("fromArgs", flags.toArray(new String[0])));
    sources.put("variables", call("fromInput", Input.env(variables).prefix("APP")));
    sources.put("properties", call("fromProperties", save("app.properties", properties)));
    sources.put(".env", call("fromInput", Input.envFile(save(".env", lines)).prefix("APP")));
    return sources;
  }

  @Test
  void everyWayInGivesTheSameObject() throws IOException, ReflectiveOperationException {
    try (URLClassLoader loader = Compiler.JAVAC.clean(LEAF, TREE).loader()) {
      options = loader.loadClass("acme.TreeOptions");
      for (int i = 0; i < TREES; i++) {
        Group tree = tree(2);
        Map<String, Object> sources = sourcesOf(tree);
        Object built = call("newTree", List.of(sources.get("nested maps")));
        assertWithMessage("%s", tree).that(shapeOf(built)).isEqualTo(shapeOf(nested(tree)));
        sources.put("toMap of a source", call("fromMap", toMap(sources.get("flags"))));
        sources.put(
            "toMap of the object", call("fromMap", toMap(call("allOf", call("optionsOf", built)))));
        for (Map.Entry<String, Object> source : sources.entrySet()) {
          assertWithMessage("%s of %s", source.getKey(), tree)
              .that(call("newTree", List.of(source.getValue())))
              .isEqualTo(built);
        }
      }
    }
  }
}
