package dev.optgen.benchmarks.loading;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.dataformat.javaprop.JavaPropsMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;

/** Loads a properties or YAML file with Jackson. */
final class Jackson {
  private Jackson() {}

  public static void main(String[] args) throws IOException {
    Path file = Path.of(args[0]);
    long start = System.nanoTime();
    ObjectMapper mapper = args[0].endsWith(".yaml") ? new YAMLMapper() : new JavaPropsMapper();
    App app =
        mapper
            .setPropertyNamingStrategy(PropertyNamingStrategies.KEBAB_CASE)
            .registerModule(new SimpleModule().addDeserializer(Duration.class, new Durations()))
            .readValue(file.toFile(), App.class);
    long end = System.nanoTime();
    System.out.println(app);
    System.out.println(end - start);
  }

  /** Jackson has no reader for {@code 30s}. This one also spares it the module for time. */
  private static final class Durations extends JsonDeserializer<Duration> {
    @Override
    public Duration deserialize(JsonParser parser, DeserializationContext context)
        throws IOException {
      return ByHand.duration(parser.getText());
    }
  }
}
