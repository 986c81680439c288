package dev.optgen.processor.random;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.JacksonJobs;
import dev.optgen.processor.harness.OnEachCompiler;
import dev.optgen.processor.harness.Result;
import dev.optgen.processor.harness.Source;
import dev.optgen.processor.model.GeneratedNames;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Jackson 2 and 3 must read through the builder of a random type what they read into a plain record
 * with the same annotations. {@code -Dtypes=300} makes a long run, and {@code -Doptgen.seed=7} one
 * with other types.
 */
class JacksonOracleTest {
  private static final int TYPES = Integer.getInteger("types", 30);
  private static final List<String> MAPPERS =
      List.of("2", "3", "2 snake", "3 snake", "2 view", "3 view");
  private static final String REFUSED = "refused";

  private static final Source READER =
      Source.of(
          """
          public final class Reader {
            private static final com.fasterxml.jackson.databind.ObjectMapper TWO = two(), TWO_SNAKE =
                two().setPropertyNamingStrategy(com.fasterxml.jackson.databind.PropertyNamingStrategies.SNAKE_CASE);
            private static final tools.jackson.databind.ObjectMapper THREE = three().build(), THREE_SNAKE =
                three().propertyNamingStrategy(tools.jackson.databind.PropertyNamingStrategies.SNAKE_CASE).build();

            private Reader() {}

            private static com.fasterxml.jackson.databind.ObjectMapper two() {
              return new com.fasterxml.jackson.databind.ObjectMapper()
                  .registerModule(new com.fasterxml.jackson.datatype.jdk8.Jdk8Module())
                  .setInjectableValues(new com.fasterxml.jackson.databind.InjectableValues.Std().addValue(Long.class, 9L));
            }

            private static tools.jackson.databind.json.JsonMapper.Builder three() {
              // Otherwise a record fails for each primitive that is left out, where a default applies.
              return tools.jackson.databind.json.JsonMapper.builder()
                  .disable(tools.jackson.databind.DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
                  .injectableValues(new tools.jackson.databind.InjectableValues.Std().addValue(Long.class, 9L));
            }

            public static String write(String mapper, Object object) throws java.io.IOException {
              String json = switch (mapper) {
                case "2", "2 view" -> TWO.writeValueAsString(object);
                case "2 snake" -> TWO_SNAKE.writeValueAsString(object);
                case "3 snake" -> THREE_SNAKE.writeValueAsString(object);
                default -> THREE.writeValueAsString(object);
              };
              return json.replaceAll("[^,{]+:null,?", "").replace(",}", "}");
            }

            public static Object read(String mapper, String json, Class<?> type) {
              try {
                return switch (mapper) {
                  case "2" -> TWO.readValue(json, type);
                  case "3" -> THREE.readValue(json, type);
                  case "2 snake" -> TWO_SNAKE.readValue(json, type);
                  case "3 snake" -> THREE_SNAKE.readValue(json, type);
                  case "2 view" -> TWO.readerWithView(String.class).forType(type).readValue(json);
                  default -> THREE.readerWithView(String.class).forType(type).readValue(json);
                };
              } catch (java.io.IOException | RuntimeException refusal) {
                return refusal;
              }
            }
          }""");

  @OnEachCompiler
  void theBuilderReadsWhatARecordReads(Compiler compiler)
      throws IOException, ReflectiveOperationException {
    Dice dice = Dice.seeded(31 + compiler.ordinal());
    List<JsonType> types =
        IntStream.range(0, TYPES).mapToObj(i -> JsonType.random(dice, "p" + i)).toList();
    List<Source> sources = new ArrayList<>(List.of(READER));
    types.forEach(type -> sources.addAll(type.sources()));
    Result result = JacksonJobs.of(compiler, sources).compile().assertClean();
    List<String> differences = new ArrayList<>();
    int read = 0;
    try (URLClassLoader loader = result.loader()) {
      for (JsonType type : types) {
        for (String mapper : MAPPERS) {
          read += new Trial(type, mapper, loader, differences).run();
        }
      }
    }
    assertWithMessage("in %s", result.output())
        .that(String.join("\n", differences.subList(0, Math.min(5, differences.size()))))
        .isEmpty();
    assertThat(read).isGreaterThan(TYPES * MAPPERS.size());
  }

  /** Reads documents of one key each, with one mapper, into both forms of one type. */
  private record Trial(JsonType type, String mapper, ClassLoader loader, List<String> differences) {
    /** Returns how many documents have set a value of the record. */
    int run() throws ReflectiveOperationException {
      Object untouched = read("{}", "Plain");
      // Jackson is no judge where it cannot read the record, or disregards the record's views.
      if (untouched.equals(REFUSED) || (mapper.equals("3 view") && has(JsonValue.Sort.UNWRAPPED))) {
        return 0;
      }
      for (String json :
          List.of(
              "{}",
              written(),
              "{\"stale\": 3}",
              "{\"with\": 3}",
              "{\"options\": 3}",
              "{\"in_number\": 3}")) {
        compare(json, read(json, "Built"), read(json, "Plain"));
      }
      int read = 0;
      for (JsonValue value : type.values()) {
        for (String key : keysNear(value)) {
          for (String sample : value.sort().samples) {
            String json = "{\"" + key + "\": " + sample + "}";
            Object built = read(json, "Built");
            Object plain = read(json, "Plain");
            boolean isRead =
                valueIn(plain, value)
                    .filter(Predicate.not(valueIn(untouched, value).orElseThrow()::equals))
                    .isPresent();
            read += isRead ? 1 : 0;
            if (value.isUnread()) {
              // Under some spellings Jackson does read such a value into a record, which is its
              // fault.
              compare(
                  json,
                  valueIn(built, value).or(() -> valueIn(untouched, value)),
                  valueIn(untouched, value));
            } else if (isRead || !mayBeAlias(key, value)) {
              compare(json, built, plain);
            }
          }
        }
      }
      return read;
    }

    private void compare(String json, Object built, Object plain) {
      if (!built.equals(plain)) {
        differences.add(
            "%s in Jackson %s: %s gives %s, not %s, in %s"
                .formatted(type.packageName(), mapper, json, built, plain, type));
      }
    }

    private boolean has(JsonValue.Sort sort) {
      return type.values().stream().anyMatch(value -> value.sort() == sort);
    }

    private Optional<Object> valueIn(Object outcome, JsonValue value) {
      return outcome instanceof List<?> values
          ? Optional.of(values.get(type.values().indexOf(value)))
          : Optional.empty();
    }

    /** What Jackson writes for the record, with its computed and read-only properties. */
    private String written() throws ReflectiveOperationException {
      Method write = loader.loadClass("acme.Reader").getMethod("write", String.class, Object.class);
      return (String) write.invoke(null, mapper, object("{}", "Plain"));
    }

    private static Set<String> keysNear(JsonValue value) {
      Set<String> keys = new LinkedHashSet<>(spellings(value.member()));
      keys.addAll(spellings(value.option()));
      List.of("re_", "or_", "one_").forEach(start -> keys.add(start + value.member()));
      return keys;
    }

    /** Beyond the record's keys, the builder takes those that its setter has by its name. */
    private static boolean mayBeAlias(String key, JsonValue value) {
      return flat(key).equals(flat(value.option())) || flat(key).equals(flat(value.member()));
    }

    private Object object(String json, String simpleName) throws ReflectiveOperationException {
      return loader
          .loadClass("acme.Reader")
          .getMethod("read", String.class, String.class, Class.class)
          .invoke(null, mapper, json, loader.loadClass(type.packageName() + "." + simpleName));
    }

    private static List<String> spellings(String name) {
      String snake = name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", "_").toLowerCase(Locale.ROOT);
      return List.of(
          name, snake, snake.replace('_', '-'), flat(name), GeneratedNames.capitalize(name));
    }

    private static String flat(String key) {
      return key.toLowerCase(Locale.ROOT).replaceAll("[-_]", "");
    }

    private Object read(String json, String simpleName) throws ReflectiveOperationException {
      Class<?> target = loader.loadClass(type.packageName() + "." + simpleName);
      Object object = object(json, simpleName);
      if (object instanceof Exception) {
        return REFUSED;
      }
      List<String> values = new ArrayList<>();
      for (JsonValue value : type.values()) {
        Object read = target.getMethod(value.member()).invoke(object);
        // A record gets its unknown keys in reverse. What it leaves null has optgen's default in
        // the built object.
        values.add(
            String.valueOf(read instanceof Map<?, ?> map ? new TreeMap<>(map) : read)
                .replaceAll("^(|\\[]|\\{}|Optional\\w*\\.empty)$", "null"));
      }
      return values;
    }
  }
}
