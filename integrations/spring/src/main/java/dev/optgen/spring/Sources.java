package dev.optgen.spring;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.context.properties.source.ConfigurationPropertyState;
import org.springframework.boot.context.properties.source.IterableConfigurationPropertySource;
import org.springframework.core.env.Environment;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/**
 * Property sources, the strongest first.
 *
 * @param guesses how many steps in a row were taken only because a source cannot list its keys
 */
record Sources(List<ConfigurationPropertySource> all, int guesses) {
  /** A type may hold itself, and such a source never says that there is no more. */
  private static final int MOST_GUESSES = 6;

  static Sources of(Environment environment) {
    List<ConfigurationPropertySource> all = new ArrayList<>();
    ConfigurationPropertySources.get(environment).forEach(all::add);
    return new Sources(all, 0);
  }

  /** Each source by itself. */
  List<Sources> oneByOne() {
    return all.stream().map(source -> new Sources(List.of(source), guesses)).toList();
  }

  /** Those that are no variables or system properties, which other programs share. */
  Sources ownedByTheApplication() {
    return new Sources(all.stream().filter(source -> !isShared(source)).toList(), guesses);
  }

  private static boolean isShared(ConfigurationPropertySource source) {
    return source.getUnderlyingSource() instanceof PropertySource<?> properties
        && (properties instanceof SystemEnvironmentPropertySource
            || properties
                .getName()
                .equals(StandardEnvironment.SYSTEM_PROPERTIES_PROPERTY_SOURCE_NAME));
  }

  /** The property of this very name that wins. */
  @Nullable ConfigurationProperty property(ConfigurationPropertyName name) {
    return all.stream()
        .map(source -> source.getConfigurationProperty(name))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** The sources to ask for what stands under the name, or null if nothing does. */
  @Nullable Sources under(ConfigurationPropertyName name) {
    List<ConfigurationPropertyState> states =
        all.stream().map(source -> source.containsDescendantOf(name)).toList();
    if (states.contains(ConfigurationPropertyState.PRESENT)) {
      return new Sources(all, 0);
    }
    return states.contains(ConfigurationPropertyState.UNKNOWN) && guesses < MOST_GUESSES
        ? new Sources(all, guesses + 1)
        : null;
  }

  /** The names under this one, from the sources that can list them. */
  List<ConfigurationPropertyName> namesUnder(ConfigurationPropertyName name) {
    List<ConfigurationPropertyName> names = new ArrayList<>();
    for (ConfigurationPropertySource source : all) {
      if (source instanceof IterableConfigurationPropertySource listing) {
        listing.stream().filter(name::isAncestorOf).forEach(names::add);
      }
    }
    return names;
  }
}
