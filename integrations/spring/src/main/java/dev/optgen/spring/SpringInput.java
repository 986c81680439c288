package dev.optgen.spring;

import dev.optgen.text.Input;
import dev.optgen.text.Outline;
import java.util.Map;
import java.util.Objects;
import org.springframework.boot.context.properties.bind.PropertySourcesPlaceholdersResolver;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.core.env.Environment;

/**
 * Describes the properties of a Spring Boot application, for the generated {@code fromInput} to
 * read.
 *
 * <pre>{@code
 * Pool pool(Environment environment) {
 *   return newPool(fromInput(SpringInput.of(environment, "pool")));
 * }
 * }</pre>
 *
 * <p>Spring picks the text, as its binder would for a record: the strongest source wins, a map
 * takes entries from all sources, a list comes from one, and only the placeholders of a value that
 * wins are resolved. optgen parses the text, and applies its defaults and checks. An unknown key is
 * a problem, unless it is a variable or a system property.
 */
public final class SpringInput {
  private SpringInput() {}

  /**
   * Describes the properties under a prefix.
   *
   * @param environment that of the application
   * @param prefix such as {@code "app.pool"}, as for {@code @ConfigurationProperties}
   * @return the input
   */
  public static Input of(Environment environment, String prefix) {
    Reader reader = new Reader(Objects.requireNonNull(environment, "environment"));
    return Input.of("Spring's environment", reader).prefix(prefix);
  }

  private record Reader(Environment environment) implements Input.Reader {
    @Override
    public Map<String, ?> read(String prefix, Outline keys) {
      PropertyPicker picker =
          new PropertyPicker(
              new PropertyTexts(new PropertySourcesPlaceholdersResolver(environment)));
      return picker.members(
          keys, ConfigurationPropertyName.adapt(prefix, '.'), SourceStack.of(environment));
    }
  }
}
