package dev.optgen.examples.greeter;

import static dev.optgen.examples.greeter.SettingsOptions.schema;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SettingsPagesTest {
  @Test
  void thePageIsCurrent() throws IOException {
    keepCurrent(Path.of("greeter/settings.md"), schema().toMarkdown("GREETER"));
  }

  @Test
  void theSchemaIsCurrent() throws IOException {
    keepCurrent(Path.of("greeter/greeter.schema.json"), schema().toJsonSchema());
  }

  private static void keepCurrent(Path file, String text) throws IOException {
    String committed = Files.exists(file) ? Files.readString(file) : "";
    Files.writeString(file, text);
    assertEquals(text, committed, file + " was out of date and has been rewritten; commit it");
  }
}
