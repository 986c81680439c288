package dev.optgen.text.internal.source;

import dev.optgen.text.internal.file.FileBytes;
import dev.optgen.text.internal.file.TextFile;
import dev.optgen.text.internal.reading.ReadSettings;
import dev.optgen.text.internal.reading.SourceReading;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where an {@code Input} is, and which reader understands it. */
public interface InputPlace {
  void read(@Nullable Charset charset, SourceReading<?> reading) throws IOException;

  /** The call that describes it, without any value. */
  String call();

  /**
   * A file, or a resource on the class path.
   *
   * @param file null for a resource
   */
  record Location(String name, @Nullable Path file) {
    public TextFile read(@Nullable Charset charset, ReadSettings settings) throws IOException {
      byte[] bytes = file == null ? FileBytes.ofResource(name) : FileBytes.of(file);
      return TextFile.decode(settings.name().isEmpty() ? name : settings.name(), bytes, charset);
    }
  }

  /** A properties file. */
  record PropertiesFile(Location location) implements InputPlace {
    @Override
    public void read(@Nullable Charset charset, SourceReading<?> reading) throws IOException {
      PropertiesFileReader.read(location.read(charset, reading.settings()), reading);
    }

    @Override
    public String call() {
      return (location.file() == null ? "resource(" : "properties(") + location.name() + ")";
    }
  }

  /** A {@code .env} file. */
  record EnvFile(Location location) implements InputPlace {
    @Override
    public void read(@Nullable Charset charset, SourceReading<?> reading) throws IOException {
      // Hints name variables even if the file is missing.
      reading.expectVariables();
      EnvFileReader.read(location.read(charset, reading.settings()), reading);
    }

    @Override
    public String call() {
      return "envFile(" + location.name() + ")";
    }
  }

  /** Variables; null stands for those of the process. */
  record Variables(@Nullable Map<String, String> variables) implements InputPlace {
    @Override
    public void read(@Nullable Charset charset, SourceReading<?> reading) {
      VariableReader.readMap(variables == null ? System.getenv() : variables, reading);
    }

    @Override
    public String call() {
      return variables == null ? "env()" : "env(...)";
    }
  }

  /** A map. */
  record Entries(Map<String, ?> map) implements InputPlace {
    @Override
    public void read(@Nullable Charset charset, SourceReading<?> reading) {
      MapReader.read(map, reading);
    }

    @Override
    public String call() {
      return "map(...)";
    }
  }
}
