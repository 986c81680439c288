package dev.optgen.processor.read.jackson;

import dev.optgen.processor.model.BuilderFace;
import dev.optgen.processor.model.GeneratedNames;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The keys that Jackson derives from the names of methods.
 *
 * @param strategy the simple name of the class in the type's {@code @JsonNaming}, or empty
 * @param announcesPrefix whether optgen tells Jackson the prefix, as the user's own builder does
 *     not
 */
record JacksonNames(BuilderFace builder, String strategy, boolean announcesPrefix) {
  /** A prefix that no method has. Unlike an empty one, it makes Jackson take names as they are. */
  private static final String NO_PREFIX = "-";

  private static final Pattern CAPITALS = Pattern.compile("^\\p{Lu}+");
  private static final Pattern WORD_START = Pattern.compile("(?<=[^\\p{Lu}_])(?=\\p{Lu})");

  /** How each of Jackson's own naming strategies spells a key, by the name of its class. */
  private static final Map<String, UnaryOperator<String>> STRATEGIES =
      Map.of(
          "SnakeCaseStrategy", key -> words(key, "_"),
          "UpperSnakeCaseStrategy", key -> words(key, "_").toUpperCase(Locale.ROOT),
          "KebabCaseStrategy", key -> words(key, "-"),
          "LowerDotCaseStrategy", key -> words(key, "."),
          "LowerCaseStrategy", JacksonNames::lower,
          "UpperCamelCaseStrategy", GeneratedNames::capitalize);

  /** The prefix for {@code @JsonPOJOBuilder}. */
  String announcedPrefix() {
    return builder.prefix().isEmpty() ? NO_PREFIX : builder.prefix();
  }

  /** The key of an option's setter in Jackson 2: {@code withETag} is {@code etag}. */
  String inJackson2(String option) {
    return CAPITALS.matcher(afterPrefix(option)).replaceFirst(found -> lower(found.group()));
  }

  /** The key of an option's setter in Jackson 3: {@code withETag} is {@code ETag}. */
  String inJackson3(String option) {
    String rest = afterPrefix(option);
    return rest.length() > 1 && Character.isUpperCase(rest.charAt(1)) ? rest : inJackson2(option);
  }

  /** Whether both versions take the option's setter for this key. */
  boolean setterMeans(String option, String key) {
    if (builder.prefix().isEmpty() && announcesPrefix) {
      return option.equals(key);
    }
    return inJackson2(option).equals(key)
        && inJackson3(option).equals(key)
        && (builder.prefix().isEmpty() || Character.isLetter(key.codePointAt(0)));
  }

  /** Whether Jackson takes an annotated method of the builder for the key that is its very name. */
  boolean isTakenAsItIs(String method) {
    return builder.prefix().isEmpty()
        ? announcesPrefix || !Character.isUpperCase(method.codePointAt(0))
        : !method.startsWith(builder.prefix());
  }

  /** The key under the type's strategy, if that is one of Jackson's own. */
  String translated(String key) {
    return STRATEGIES.getOrDefault(strategy, UnaryOperator.identity()).apply(key);
  }

  /**
   * The aliases that keep an old key readable. A mapper does not apply its naming strategy to an
   * alias, so a type that has no strategy of its own needs the spelling of each.
   */
  List<String> spellings(String key) {
    return strategy.isEmpty()
        ? Stream.concat(
                Stream.of(key), STRATEGIES.values().stream().map(each -> each.apply(key)).sorted())
            .toList()
        : List.of(translated(key));
  }

  private String afterPrefix(String option) {
    return builder.setter(option).substring(builder.prefix().length());
  }

  private static String words(String key, String separator) {
    return lower(WORD_START.matcher(key).replaceAll(separator));
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
