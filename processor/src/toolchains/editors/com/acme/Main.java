package com.acme;

import dev.optgen.yaml.YamlInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Without arguments, writes the schema and the page. With files, each must give the defaults. */
final class Main {
  public static void main(String[] files) throws IOException {
    if (files.length == 0) {
      Files.writeString(Path.of("schema.json"), AppOptions.schema().toJsonSchema());
      Files.writeString(Path.of("settings.md"), AppOptions.schema().toMarkdown("APP"));
    }
    for (String file : files) {
      App app = AppOptions.newApp(AppOptions.fromInput(YamlInput.file(Path.of(file))));
      if (!app.equals(AppOptions.newApp())) {
        throw new AssertionError(file + " changes a default: " + app);
      }
    }
  }
}
