package dev.optgen.text.internal.output;

import dev.optgen.text.internal.support.Blanks;
import dev.optgen.text.internal.support.KeySpelling;
import dev.optgen.text.internal.support.Values;
import dev.optgen.text.internal.syntax.BadText;
import dev.optgen.text.internal.syntax.Container;
import dev.optgen.text.internal.syntax.Numbers;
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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Writes a JSON Schema 2020-12. An editor should not mark what the program reads, so it allows
 * null, placeholders, and numbers in quotes.
 */
public final class JsonSchema {
  private static final String PLACEHOLDER = "\\$\\{";
  private static final List<String> TRUTHS =
      List.of(
          "true", "false", "yes", "no", "on", "off", "1", "0", "True", "False", "Yes", "No", "On",
          "Off", "TRUE", "FALSE", "YES", "NO", "ON", "OFF");

  /** What Java's expressions have and those of ECMAScript lack or read otherwise. */
  private static final Pattern ONLY_JAVA =
      Pattern.compile("\\\\[^dDwWsSbBtnrf\\W]|\\(\\?[^:=!]|[*+?}]\\+|&&|\\[[^\\]]*\\[|\\[\\^?\\]");

  /** For the inner key of each open group, the JSON pointer to its schema. */
  private final Map<String, String> pointers = new HashMap<>(Map.of("", "#"));

  private JsonSchema() {}

  public static String write(List<CatalogEntry> entries) {
    Map<String, Object> schema = new LinkedHashMap<>();
    schema.put("$schema", "https://json-schema.org/draft/2020-12/schema");
    schema.put("type", List.of("object", "null"));
    schema.put("properties", new JsonSchema().properties(entries, "#"));
    return Json.write(schema);
  }

  private Map<String, Object> properties(List<CatalogEntry> entries, String pointer) {
    Map<String, Object> properties = new LinkedHashMap<>();
    for (CatalogEntry entry : entries) {
      String key = KeySpelling.key(entry.member().name());
      String own = pointer + "/properties/" + URLEncoder.encode(key, StandardCharsets.UTF_8);
      Map<String, Object> schema = new LinkedHashMap<>();
      if (!entry.member().description().isEmpty()) {
        schema.put("description", entry.member().description());
      }
      Object defaultValue =
          entry.defaultText() == null
              ? null
              : Json.valueOf(entry.path().syntax(), entry.defaultValue());
      if (defaultValue != null) {
        schema.put("default", defaultValue);
      }
      if (entry.member().has(Trait.DEPRECATED)) {
        schema.put("deprecated", true);
      }
      schema.putAll(value(entry, entry.path().syntax(), "", own));
      properties.put(key, schema);
      properties.putIfAbsent(camelCase(key), entry.isGroup() ? Map.of("$ref", own) : schema);
      properties.putIfAbsent(entry.member().name(), entry.isGroup() ? Map.of("$ref", own) : schema);
    }
    return properties;
  }

  private static String camelCase(String key) {
    return Pattern.compile("-(.)")
        .matcher(key)
        .replaceAll(word -> Matcher.quoteReplacement(word.group(1).toUpperCase(Locale.ROOT)));
  }

  /** The schema of a value, which limits know as this part of the member, if they reach so far. */
  private Map<String, Object> value(
      CatalogEntry entry, Syntax<?> syntax, @Nullable String part, String pointer) {
    Map<String, Object> schema = new LinkedHashMap<>();
    Container<?> container = syntax.container();
    if (syntax.isGroup()) {
      schema.put("type", List.of("object", "null"));
      if (entry.repeats() == null) {
        pointers.put(entry.innerKey(), pointer);
        schema.put("properties", properties(entry.children(), pointer));
      } else {
        schema.put("$ref", Objects.requireNonNull(pointers.get(entry.repeats())));
      }
    } else if (container == null) {
      addScalar(syntax, schema);
    } else {
      List<String> types = new ArrayList<>(List.of(container.isMap() ? "object" : "array", "null"));
      if (!syntax.holdsGroup()) {
        types.addAll(
            container.isMap() ? List.of("string") : List.of("string", "number", "boolean"));
      }
      String inside = container.isMap() ? "additionalProperties" : "items";
      String innerPart = !"".equals(part) ? null : container.isMap() ? "value" : "element";
      schema.put("type", types);
      schema.put(inside, value(entry, container.values(), innerPart, pointer + "/" + inside));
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

  private static void addScalar(Syntax<?> syntax, Map<String, Object> schema) {
    Set<@Nullable Object> choices = new LinkedHashSet<>(syntax.choices());
    syntax.choices().stream().map(choice -> choice.toLowerCase(Locale.ROOT)).forEach(choices::add);
    if (syntax.kind() == TextKind.BOOLEAN) {
      choices.addAll(List.of(true, false, 1, 0));
      choices.addAll(TRUTHS);
    }
    if (!choices.isEmpty()) {
      Map<String, Object> placeholder =
          new TreeMap<>(Map.of("type", List.of("string", "null"), "pattern", PLACEHOLDER));
      schema.put("anyOf", List.of(Map.of("enum", new ArrayList<>(choices)), placeholder));
    } else if (syntax.label().equals("integer") && syntax.kind().isNumber()) {
      schema.put("type", List.of("integer", "string", "null"));
      schema.put("pattern", "^\\s*([+-]?[0-9][0-9_]*)?\\s*$|" + PLACEHOLDER);
    } else if (syntax.kind() == TextKind.DECIMAL || syntax.kind() == TextKind.FLOATING) {
      schema.put("type", List.of("number", "string", "null"));
      schema.put("pattern", "^\\s*([+-]?([0-9.][0-9_.eE+-]*|Infinity)|NaN)?\\s*$|" + PLACEHOLDER);
    } else {
      schema.put(
          "type",
          syntax.kind().isNumber()
              ? List.of("string", "number", "null")
              : List.of("string", "number", "boolean", "null"));
    }
  }

  private static void addLimit(Limit limit, Syntax<?> syntax, Map<String, Object> schema) {
    Container<?> container = syntax.container();
    String counted = container == null ? "Length" : container.isMap() ? "Properties" : "Items";
    switch (limit.rule()) {
      case AT_LEAST -> addBound("minimum", limit, syntax, schema);
      case AT_MOST -> addBound("maximum", limit, syntax, schema);
      case GREATER_THAN -> addBound("exclusiveMinimum", limit, syntax, schema);
      case LESS_THAN -> addBound("exclusiveMaximum", limit, syntax, schema);
      case MIN_LENGTH, MIN_SIZE -> schema.put("min" + counted, Integer.valueOf(limit.operand()));
      case MAX_LENGTH, MAX_SIZE -> schema.put("max" + counted, Integer.valueOf(limit.operand()));
      case NOT_BLANK -> schema.putIfAbsent("pattern", "\\S");
      case MATCHES -> {
        if (!ONLY_JAVA.matcher(limit.operand()).find()) {
          schema.put("pattern", "^(?:" + limit.operand() + ")$|" + PLACEHOLDER);
        }
      }
      case MATCHES_LOOSELY, ONLY, WORDS -> {}
    }
  }

  /** A bound of a duration has no number, and the schema does without it. */
  private static void addBound(
      String keyword, Limit limit, Syntax<?> syntax, Map<String, Object> schema) {
    try {
      if (syntax.type() != Duration.class) {
        boolean size = syntax.label().equals("size") && limit.operand().matches(".*[a-zA-Z]");
        schema.put(
            keyword,
            size
                ? Objects.requireNonNull(Values.contentOf(syntax.read(limit.operand())))
                : Numbers.readBigDecimal(Blanks.strip(limit.operand())));
      }
    } catch (BadText | NumberFormatException infinite) {
      // JSON has no such number.
    }
  }
}
