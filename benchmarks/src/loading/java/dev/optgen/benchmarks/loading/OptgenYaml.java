package dev.optgen.benchmarks.loading;

import dev.optgen.yaml.YamlInput;
import java.io.IOException;
import java.nio.file.Path;

/** Loads a YAML file with optgen. */
final class OptgenYaml {
  private OptgenYaml() {}

  public static void main(String[] args) throws IOException {
    Path file = Path.of(args[0]);
    long start = System.nanoTime();
    App app = AppOptions.newApp(AppOptions.fromInput(YamlInput.file(file)));
    long end = System.nanoTime();
    System.out.println(app);
    System.out.println(end - start);
  }
}
