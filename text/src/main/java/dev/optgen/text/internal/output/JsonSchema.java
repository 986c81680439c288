package dev.optgen.text.internal.output;

import dev.optgen.text.internal.support.KeySpelling;
import dev.optgen.text.internal.syntax.BadText;
import dev.optgen.text.internal.syntax.Syntax;
import dev.optgen.text.internal.syntax.TextKind;
import dev.optgen.text.internal.table.Limit;
import dev.optgen.text.internal.table.Trait;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a JSON Schema 2020-12. An editor should not mark what the program reads, so it allows
 * null, placeholders, and numbers in quotes. An editor suggests what stands in {@code properties},
 * {@code enum} and {@code default}, so other spellings are matched by patterns.
 */
public final class JsonSchema {
  private static final String PLACEHOLDER = "\\$\\{";
  private static final List<String> BOOLEAN_WORDS =
      List.of("true", "false", "yes", "no", "on", "off", "1", "0");

  /** An element or entry that YAML reads back without quotes. */
  private static final Pattern UNQUOTED =
      Pattern.compile("(?!(?i:null)$)[\\w./][-\\w./:@+=]*(?<!:)");

  /** The JSON pointer to the schema of each group so far, by its inner key. */
  private final Map<String, String> pointers = new HashMap<>(Map.of("", "#"));

  private JsonSchema() {}

  public static String write(List<CatalogEntry> entries) {
    Map<String, Object> schema = new LinkedHashMap<>();
    schema.put("$schema", "https://json-schema.org/draft/2020-12/schema");
    schema.put("type", List.of("object", "null"));
    new JsonSchema().addProperties(entries, "#", schema);
    return Json.write(schema);
  }

  private void addProperties(
      List<CatalogEntry> entries, String pointer, Map<String, Object> group) {
    Map<String, Object> properties = new LinkedHashMap<>();
    Map<String, Object> otherSpellings = new LinkedHashMap<>();
    for (CatalogEntry entry : entries) {
      String key = KeySpelling.key(entry.member().name());
      String own = pointer + "/properties/" + URLEncoder.encode(key, StandardCharsets.UTF_8);
      Map<String, Object> schema = new LinkedHashMap<>();
      if (!entry.member().description().isEmpty()) {
        schema.put("description", entry.member().description());
      }
      Object defaultValue = suggestedDefault(entry);
      if (defaultValue != null) {
        schema.put("default", defaultValue);
      }
      if (entry.member().has(Trait.DEPRECATED)) {
        schema.put("deprecated", true);
      }
      schema.putAll(schemaOf(entry, entry.path().syntax(), "", own));
      properties.put(key, schema);
      Stream.of(camelCase(key), entry.member().name())
          .filter(spelling -> !spelling.equals(key))
          .forEach(
              each ->
                  otherSpellings.put("^" + EcmaPatterns.quote(each) + "$", Map.of("$ref", own)));
    }
    group.put("properties", properties);
    if (!otherSpellings.isEmpty()) {
      group.put("patternProperties", otherSpellings);
    }
  }

  /**
   * An editor inserts the default, so there is none if the file would then be refused or misread.
   */
  private static @Nullable Object suggestedDefault(CatalogEntry entry) {
    if (entry.defaultText() == null || entry.member().has(Trait.DEFAULT_UNWRITTEN)) {
      return null;
    }
    Object value = Json.valueOf(entry.path().syntax(), entry.defaultValue());
    // The YAML language server quotes no element or entry, and leaves snippet syntax in a text.
    Stream<?> parts =
        value instanceof Map<?, ?> map
            ? Stream.concat(map.keySet().stream(), map.values().stream())
            : value instanceof List<?> list ? list.stream() : Stream.empty();
    boolean survives =
        value instanceof String text
            ? text.matches("[^$}\\\\\"']*")
            : parts.allMatch(
                part -> part instanceof Number || UNQUOTED.matcher(String.valueOf(part)).matches());
    return survives ? value : null;
  }

  private static String camelCase(String key) {
    return Pattern.compile("-(.)")
        .matcher(key)
        .replaceAll(word -> Matcher.quoteReplacement(word.group(1).toUpperCase(Locale.ROOT)));
  }

  /**
   * Writes the schema of a member's value, or of an element or entry in it.
   *
   * @param part the {@link Limit#part} of the limits that apply, or null if none reach this deep
   */
  private Map<String, Object> schemaOf(
      CatalogEntry entry, Syntax<?> syntax, @Nullable String part, String pointer) {
    Map<String, Object> schema = new LinkedHashMap<>();
    if (syntax.isGroup()) {
      schema.put("type", List.of("object", "null"));
      if (entry.listedAt() == null) {
        pointers.put(entry.innerKey(), pointer);
        addProperties(entry.children(), pointer, schema);
      } else {
        schema.put("$ref", Objects.requireNonNull(pointers.get(entry.listedAt())));
      }
    } else if (!syntax.isContainer()) {
      addScalar(syntax, suggestedDefault(entry) != null, schema);
    } else {
      List<String> types = new ArrayList<>(List.of(syntax.isMap() ? "object" : "array", "null"));
      if (!syntax.holdsGroup()) {
        types.addAll(syntax.isMap() ? List.of("string") : List.of("string", "number", "boolean"));
      }
      String inside = syntax.isMap() ? "additionalProperties" : "items";
      String innerPart = !"".equals(part) ? null : syntax.isMap() ? "value" : "element";
      schema.put("type", types);
      schema.put(inside, schemaOf(entry, syntax.values(), innerPart, pointer + "/" + inside));
    }
    for (Limit limit : entry.member().limits()) {
      // One file need not give all entries of a merging map.
      if (limit.part().equals(part)
          && !(limit.rule() == Limit.Rule.MIN_SIZE && entry.member().has(Trait.MERGING))) {
        addLimit(limit, syntax, schema);
      }
    }
    return schema;
  }

  private static void addScalar(Syntax<?> syntax, boolean hasDefault, Map<String, Object> schema) {
    if (syntax.kind() == TextKind.BOOLEAN) {
      schema.put("type", List.of("boolean", "string", "integer", "null"));
      schema.put("pattern", spellingsOf(BOOLEAN_WORDS));
      schema.put("minimum", 0);
      schema.put("maximum", 1);
    } else if (!syntax.choices().isEmpty()) {
      Map<String, Object> spelt =
          new TreeMap<>(
              Map.of("type", List.of("string", "null"), "pattern", spellingsOf(syntax.choices())));
      schema.put("anyOf", List.of(Map.of("enum", syntax.choices()), spelt));
    } else if (syntax.label().equals("integer") && syntax.kind().isNumber()) {
      schema.put("type", numberTypes("integer", hasDefault));
      schema.put("pattern", "^\\s*([+-]?[0-9][0-9_]*)?\\s*$|" + PLACEHOLDER);
    } else if (syntax.kind() == TextKind.DECIMAL || syntax.kind() == TextKind.FLOATING) {
      schema.put("type", numberTypes("number", hasDefault));
      schema.put("pattern", "^\\s*([+-]?([0-9.][0-9_.eE+-]*|Infinity)|NaN)?\\s*$|" + PLACEHOLDER);
    } else {
      schema.put(
          "type",
          syntax.kind().isNumber()
              ? List.of("string", "number", "null")
              : List.of("string", "number", "boolean", "null"));
    }
  }

  /** An editor goes by the first type, and would insert 0 for a number that has no default. */
  private static List<String> numberTypes(String number, boolean hasDefault) {
    return hasDefault ? List.of(number, "string", "null") : List.of("string", number, "null");
  }

  /**
   * A pattern for a placeholder, or for one of the words in lower case, upper case or capitalised.
   */
  private static String spellingsOf(List<String> words) {
    return words.stream()
        .map(word -> word.toLowerCase(Locale.ROOT))
        .flatMap(word -> Stream.of(word, camelCase("-" + word), word.toUpperCase(Locale.ROOT)))
        .distinct()
        .map(EcmaPatterns::quote)
        .collect(Collectors.joining("|", "^(?:", ")$|" + PLACEHOLDER));
  }

  private static void addLimit(Limit limit, Syntax<?> syntax, Map<String, Object> schema) {
    switch (limit.rule()) {
      case AT_LEAST -> addBound("minimum", limit, syntax, schema);
      case AT_MOST -> addBound("maximum", limit, syntax, schema);
      case GREATER_THAN -> addBound("exclusiveMinimum", limit, syntax, schema);
      case LESS_THAN -> addBound("exclusiveMaximum", limit, syntax, schema);
      case MIN_LENGTH, MIN_SIZE -> addSize("min", limit, syntax, schema);
      case MAX_LENGTH, MAX_SIZE -> addSize("max", limit, syntax, schema);
      case NOT_BLANK -> schema.putIfAbsent("pattern", "\\S");
      case MATCHES -> {
        if (EcmaPatterns.isPortable(limit.operand())) {
          schema.put("pattern", "^(?:" + limit.operand() + ")$|" + PLACEHOLDER);
        }
      }
      case MATCHES_LOOSELY, ONLY, WORDS -> {}
    }
  }

  private static void addSize(
      String end, Limit limit, Syntax<?> syntax, Map<String, Object> schema) {
    Integer size = Integer.valueOf(limit.operand());
    if (syntax.isContainer()) {
      schema.put(end + (syntax.isMap() ? "Properties" : "Items"), size);
      return;
    }
    // The length of a placeholder says nothing about its value.
    Map<Object, Object> lengths =
        new LinkedHashMap<>((Map<?, ?>) schema.getOrDefault("else", Map.of()));
    lengths.put(end + "Length", size);
    schema.put("if", Map.of("pattern", PLACEHOLDER));
    schema.put("else", lengths);
  }

  /** Adds a bound that is a number. JSON Schema cannot compare durations. */
  private static void addBound(
      String keyword, Limit limit, Syntax<?> syntax, Map<String, Object> schema) {
    try {
      if (syntax.type() != Duration.class) {
        schema.put(keyword, RefusedDefaults.numberOf(limit.operand(), syntax));
      }
    } catch (BadText | NumberFormatException infinite) {
      // JSON has no such number.
    }
  }
}
