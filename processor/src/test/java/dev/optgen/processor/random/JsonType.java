package dev.optgen.processor.random;

import dev.optgen.processor.harness.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A random type {@code Built} that Jackson reads through its builder, and a record {@code Plain}
 * with the same annotations.
 *
 * @param marks the annotations of the type
 * @param marksInherited whether they stand on its supertype
 */
record JsonType(
    String packageName,
    RandomType.Form form,
    String prefix,
    boolean ownBuilder,
    String marks,
    boolean marksInherited,
    List<JsonValue> values) {

  private static final String NAMES =
      "port pageSize eTag xAxisMax URL withdrawal settings add _id value maxAge";

  private static final String COMPUTED =
      """
      @JsonProperty(access = JsonProperty.Access.READ_ONLY) default int getTotalSum() { return 1; }
      @JsonIgnore default int getCached() { return 1; }
      """;

  static JsonType random(Dice dice, String packageName) {
    List<String> names = new ArrayList<>(List.of(NAMES.split(" ")));
    Collections.shuffle(names, dice.random());
    List<JsonValue> values = new ArrayList<>();
    names
        .subList(0, 2 + dice.below(4))
        .forEach(name -> values.add(JsonValue.random(dice, name, values)));
    String strategy = dice.word("SnakeCase KebabCase UpperCamelCase LowerCase");
    String naming =
        "@%2.annotation.JsonNaming(%2.PropertyNamingStrategies.%sStrategy.class) "
            .replace("%s", strategy);
    String filter =
        dice.pick(
            List.of(
                "@JsonIgnoreProperties(ignoreUnknown = true)",
                "@JsonIgnoreProperties({\"stale\", \"" + names.get(0) + "\"})",
                "@JsonIncludeProperties({\"" + names.get(0) + "\", \"" + names.get(1) + "\"})"));
    return new JsonType(
        packageName,
        dice.pick(
            List.of(RandomType.Form.RECORD, RandomType.Form.INTERFACE, RandomType.Form.CLASS)),
        dice.pick(List.of("with", "set", "")),
        dice.oneIn(3),
        (dice.oneIn(3) ? naming + naming.replace("%2", "%3") : "") + (dice.oneIn(3) ? filter : ""),
        dice.oneIn(2),
        values);
  }

  List<Source> sources() {
    String own = marksInherited ? "" : marks;
    String builder = ownBuilder ? "Maker" : "BuiltOptions.Builder";
    String head =
        "@Options(builderPrefix = \"%s\", %s) %s\n"
                .formatted(
                    prefix, ownBuilder ? "builderClass = Maker.class" : "builder = true", own)
            + "@%2.annotation.JsonDeserialize(builder = %b.class) @%3.annotation.JsonDeserialize(builder = %b.class)\n"
                .replace("%b", builder);
    List<Source> sources = new ArrayList<>();
    sources.add(file("Card", "public record Card(Integer number) {}"));
    sources.add(
        file(
            "Hidden",
            "@java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME) @JacksonAnnotationsInside @JsonIgnore @interface Hidden {}"));
    sources.add(
        file(
            "Above",
            (marksInherited ? marks : "")
                + " public interface Above {\n"
                + COMPUTED
                + join(
                    "",
                    value ->
                        value.inherited() ? value.annotations() + variable(value) + "();\n" : "")
                + "}"));
    sources.add(
        file(
            "Plain",
            own + " public record Plain(" + join(",\n", this::marked) + ") implements Above {}"));
    sources.add(file("Built", head + built()));
    if (ownBuilder) {
      sources.add(file("Maker", "public final class Maker extends BuiltOptions.Builder {}"));
    }
    return sources;
  }

  private String built() {
    return switch (form) {
      case RECORD ->
          "public record Built("
              + join(",\n", value -> value.opt() + marked(value))
              + ") implements Above {}";
      case INTERFACE ->
          "public interface Built extends Above {"
              + join("", value -> value.opt() + marked(value) + "();\n")
              + "}";
      default ->
          "public final class Built implements Above {"
              + join(
                  "",
                  value ->
                      "%sprivate %s; public %s() { return %s; }\n"
                          .formatted(
                              value.opt() + annotations(value),
                              variable(value),
                              variable(value),
                              value.member()))
              + "}";
    };
  }

  private String marked(JsonValue value) {
    return annotations(value) + variable(value);
  }

  private static String annotations(JsonValue value) {
    return value.inherited() ? "" : value.annotations();
  }

  private static String variable(JsonValue value) {
    return value.sort().type + " " + value.member();
  }

  private String join(String separator, Function<JsonValue, String> code) {
    return values.stream().map(code).collect(Collectors.joining(separator));
  }

  private Source file(String name, String code) {
    return new Source(
        packageName + "/" + name + ".java",
        "package %s; import dev.optgen.*; import java.util.*; import com.fasterxml.jackson.annotation.*;\n"
                .formatted(packageName)
            + code.replace("%2", "com.fasterxml.jackson.databind")
                .replace("%3", "tools.jackson.databind"));
  }
}
