package dev.optgen.spring;

import dev.optgen.text.Placed;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.PlaceholdersResolver;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.util.ObjectUtils;

/**
 * Resolves the placeholders of a property, and gives its text with Spring's origin as the place.
 */
record PropertyTexts(PlaceholdersResolver placeholders) {
  Placed of(ConfigurationProperty property) {
    try {
      return new Placed(
          text(placeholders.resolvePlaceholders(property.getValue())), placeOf(property));
    } catch (IllegalArgumentException quotesTheValue) {
      return Placed.fault(placeOf(property), "has a placeholder that needs itself");
    }
  }

  static String placeOf(@Nullable ConfigurationProperty property) {
    return property == null || property.getOrigin() == null
        ? "Spring's environment"
        : property.getOrigin().toString();
  }

  private static @Nullable Object text(@Nullable Object value) {
    if (value == null || value instanceof Map<?, ?> || value instanceof char[]) {
      return value;
    }
    if (value.getClass().isArray()) {
      return text(Arrays.asList(ObjectUtils.toObjectArray(value)));
    }
    if (value instanceof Collection<?> items) {
      return items.stream().map(PropertyTexts::text).toList();
    }
    return value instanceof Enum<?> constant ? constant.name() : value.toString();
  }
}
