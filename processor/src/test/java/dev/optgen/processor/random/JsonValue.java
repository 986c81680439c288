package dev.optgen.processor.random;

import dev.optgen.processor.model.GeneratedNames;
import java.util.List;

/**
 * One random value of a {@link JsonType}.
 *
 * @param option its name for optgen, which may differ from that of its member
 * @param mark its annotations for names and access, or empty
 * @param inherited whether its annotations stand in a supertype
 */
record JsonValue(String member, String option, Sort sort, String mark, boolean inherited) {
  /** A type with the annotations that go with it, and values for it in JSON. */
  enum Sort {
    INT("int", "", "5", "\"6\"", "null"),
    BOOLEAN("boolean", "", "true"),
    STRING("String", "", "\"a\"", "null"),
    EMPTY_FOR_NULL("String", "@JsonSetter(nulls = Nulls.AS_EMPTY)", "\"a\"", "null"),
    NEVER_NULL("String", "@JsonSetter(nulls = Nulls.FAIL)", "\"a\"", "null"),
    LIST("List<String>", "", "[\"a\", \"b\"]", "\"a\""),
    LENIENT_LIST(
        "List<String>",
        "@JsonFormat(with = JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY)",
        "\"a\""),
    DOUBLES(
        "List<Number>",
        "@%2.annotation.JsonDeserialize(contentAs = Double.class) @%3.annotation.JsonDeserialize(contentAs = Double.class)",
        "[1]"),
    MAP("Map<String, Integer>", "", "{\"a\": 1}"),
    OPTIONAL("Optional<String>", "", "\"a\"", "null"),
    OPTIONAL_INT("OptionalInt", "", "5", "null"),
    OPTIONAL_DOUBLE("OptionalDouble", "", "0.5", "null"),
    INJECTED("Long", "@JacksonInject", "5"),
    PRUNED("Card", "@JsonIgnoreProperties(\"extra\")", "{\"number\": 1, \"extra\": 2}"),
    TYPED(
        "Object",
        "@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = \"kind\") @JsonSubTypes(@JsonSubTypes.Type(name = \"card\", value = Card.class))",
        "{\"kind\": \"card\", \"number\": 1}",
        "{\"number\": 1}"),
    UNWRAPPED("Card", "@JsonUnwrapped(prefix = \"in_\")"),
    OTHER_KEYS("Map<String, @org.jspecify.annotations.Nullable Object>", "@JsonAnySetter");

    final String type;
    final String annotations;
    final List<String> samples;

    Sort(String type, String annotations, String... samples) {
      this.type = type;
      this.annotations = annotations;
      this.samples = List.of(samples);
    }

    /** Whether it takes the keys that no other value has, of which a type can have one. */
    boolean isKeyless() {
      return samples.isEmpty();
    }
  }

  private static final List<String> MARKS =
      List.of(
          "@JsonProperty",
          "@JsonProperty(\"re_%n\")",
          "@JsonProperty(\"re_%n\") @JsonAlias(\"or_%n\")",
          "@JsonAlias(\"or_%n\")",
          "@JsonIgnore",
          "@JsonIgnore(false)",
          "@JsonIgnore @JsonProperty(\"re_%n\")",
          "@JsonProperty(access = JsonProperty.Access.READ_ONLY)",
          "@JsonProperty(value = \"re_%n\", access = JsonProperty.Access.READ_ONLY)",
          "@JsonProperty(access = JsonProperty.Access.WRITE_ONLY)",
          "@JsonView(Integer.class)",
          "@Hidden");

  static JsonValue random(Dice dice, String member, List<JsonValue> earlier) {
    Sort sort = dice.pick(List.of(Sort.values()));
    boolean single = sort.isKeyless() || sort == Sort.INJECTED;
    if (single
        && earlier.stream().anyMatch(each -> each.sort.isKeyless() || each.sort == Sort.INJECTED)) {
      sort = Sort.STRING;
    }
    String mark = single || dice.oneIn(3) ? "" : dice.pick(MARKS).replace("%n", member);
    // A record cannot inherit an any-setter, nor any annotation together with WRITE_ONLY.
    boolean inherited = sort != Sort.OTHER_KEYS && !mark.contains("WRITE_ONLY") && dice.oneIn(4);
    return new JsonValue(
        member,
        dice.oneIn(5) ? "my" + GeneratedNames.capitalize(member) : member,
        sort,
        mark,
        inherited);
  }

  String annotations() {
    return mark + " " + sort.annotations + " ";
  }

  boolean isUnread() {
    return mark.matches("@JsonIgnore( .*)?|@Hidden|.*READ_ONLY.*");
  }

  String opt() {
    boolean nullable = sort.type.matches("String|Long|Card|Object");
    String adder = sort == Sort.LIST ? ", singular = \"one_" + member + "\"" : "";
    return "@Opt(name = \"%s\", nullable = %s%s) ".formatted(option, nullable, adder);
  }
}
