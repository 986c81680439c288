package dev.optgen.spring;

import dev.optgen.text.Outline;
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
 * @param hidden names that belong to another option, and are left out of listings
 * @param guesses how many levels in a row were entered only because a source cannot list its keys
 */
record SourceStack(
    List<ConfigurationPropertySource> all, List<ConfigurationPropertyName> hidden, int guesses) {
  /**
   * Ends the search in a type that holds itself, where such a source never says that it is over.
   */
  private static final int MOST_GUESSES = 6;

  static SourceStack of(Environment environment) {
    List<ConfigurationPropertySource> all = new ArrayList<>();
    ConfigurationPropertySources.get(environment).forEach(all::add);
    return new SourceStack(all, List.of(), 0);
  }

  private SourceStack with(List<ConfigurationPropertySource> sources) {
    return new SourceStack(sources, hidden, guesses);
  }

  /** Each source by itself. */
  List<SourceStack> oneByOne() {
    return all.stream().map(source -> with(List.of(source))).toList();
  }

  /** The sources, in which the first of these names also has what stands under the others. */
  SourceStack joining(List<ConfigurationPropertyName> names) {
    List<ConfigurationPropertySource> joined = new ArrayList<>();
    for (ConfigurationPropertySource source : all) {
      joined.add(source);
      names.stream()
          .skip(1)
          .forEach(name -> joined.add(new RenamedSource(source, name, names.get(0))));
    }
    return with(joined);
  }

  /** The sources without names that lead into a member but are further keys of its neighbours. */
  SourceStack withoutKeysOfOthers(Outline group, Outline member, ConfigurationPropertyName name) {
    ConfigurationPropertyName own = PropertyNames.of(name, member.keys().get(0));
    List<ConfigurationPropertyName> more = new ArrayList<>(hidden);
    group.members().stream()
        .flatMap(each -> each.keys().stream())
        .map(key -> PropertyNames.of(name, key))
        .filter(own::isAncestorOf)
        .forEach(more::add);
    return new SourceStack(all, more, guesses);
  }

  /** The sources but for variables and system properties, which other programs share. */
  SourceStack ownedByTheApplication() {
    return with(all.stream().filter(source -> !isShared(source)).toList());
  }

  private static boolean isShared(ConfigurationPropertySource source) {
    return source.getUnderlyingSource() instanceof PropertySource<?> properties
        && (properties instanceof SystemEnvironmentPropertySource
            || properties
                .getName()
                .equals(StandardEnvironment.SYSTEM_PROPERTIES_PROPERTY_SOURCE_NAME));
  }

  /** The property of this name in the strongest source that has one. */
  @Nullable ConfigurationProperty property(ConfigurationPropertyName name) {
    return all.stream()
        .map(source -> source.getConfigurationProperty(name))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** The sources to ask for what stands under the name, or null if nothing does. */
  @Nullable SourceStack under(ConfigurationPropertyName name) {
    List<ConfigurationPropertyState> states =
        all.stream().map(source -> source.containsDescendantOf(name)).toList();
    if (states.contains(ConfigurationPropertyState.PRESENT)) {
      return new SourceStack(all, hidden, 0);
    }
    return states.contains(ConfigurationPropertyState.UNKNOWN) && guesses < MOST_GUESSES
        ? new SourceStack(all, hidden, guesses + 1)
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
    names.removeIf(
        each -> hidden.stream().anyMatch(key -> key.equals(each) || key.isAncestorOf(each)));
    return names;
  }
}
