package dev.optgen.benchmarks.loading;

import java.io.IOException;
import java.nio.file.Path;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.env.PropertiesPropertySourceLoader;
import org.springframework.boot.env.PropertySourceLoader;
import org.springframework.boot.env.YamlPropertySourceLoader;
import org.springframework.core.io.FileSystemResource;

/** Loads a properties or YAML file with Spring Boot's loaders and binder, and no application. */
final class Spring {
  private Spring() {}

  public static void main(String[] args) throws IOException {
    Path file = Path.of(args[0]);
    long start = System.nanoTime();
    PropertySourceLoader loader =
        args[0].endsWith(".yaml")
            ? new YamlPropertySourceLoader()
            : new PropertiesPropertySourceLoader();
    App app =
        new Binder(
                ConfigurationPropertySources.from(loader.load("app", new FileSystemResource(file))))
            .bind("", App.class)
            .get();
    long end = System.nanoTime();
    System.out.println(app);
    System.out.println(end - start);
  }
}
