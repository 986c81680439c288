package dev.optgen.spring;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertyState;
import org.springframework.boot.context.properties.source.IterableConfigurationPropertySource;

/**
 * Shows what a source has under a further key of a map or group as if it stood under the option's
 * own name. It is asked only for that name and for those below it.
 */
record RenamedSource(
    ConfigurationPropertySource source,
    ConfigurationPropertyName key,
    ConfigurationPropertyName own)
    implements IterableConfigurationPropertySource {

  @Override
  public @Nullable ConfigurationProperty getConfigurationProperty(ConfigurationPropertyName name) {
    return source.getConfigurationProperty(moved(name, own, key));
  }

  @Override
  public ConfigurationPropertyState containsDescendantOf(ConfigurationPropertyName name) {
    return source.containsDescendantOf(moved(name, own, key));
  }

  @Override
  public Stream<ConfigurationPropertyName> stream() {
    return source instanceof IterableConfigurationPropertySource listing
        ? listing.stream().filter(key::isAncestorOf).map(name -> moved(name, key, own))
        : Stream.empty();
  }

  @Override
  public @Nullable Object getUnderlyingSource() {
    return source.getUnderlyingSource();
  }

  private static ConfigurationPropertyName moved(
      ConfigurationPropertyName name,
      ConfigurationPropertyName from,
      ConfigurationPropertyName to) {
    return to.append(name.subName(from.getNumberOfElements()));
  }
}
