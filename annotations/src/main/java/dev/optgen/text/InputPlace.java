package dev.optgen.text;

import dev.optgen.text.internal.file.FileBytes;
import dev.optgen.text.internal.file.TextFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where an {@link Input} is, and which reader understands it. */
sealed interface InputPlace {
  void read(String prefix, @Nullable Charset charset, SourceReading<?> reading) throws IOException;

  /** The call that describes it, without any value. */
  String call();

  record PropertiesFile(Path file) implements InputPlace {
    @Override
    public void read(String prefix, @Nullable Charset charset, SourceReading<?> reading)
        throws IOException {
      PropertiesFileReader.read(
          TextFile.decode(file.toString(), FileBytes.of(file), charset), prefix, reading);
    }

    @Override
    public String call() {
      return "properties(" + file + ")";
    }
  }

  record Resource(String name) implements InputPlace {
    @Override
    public void read(String prefix, @Nullable Charset charset, SourceReading<?> reading)
        throws IOException {
      PropertiesFileReader.read(
          TextFile.decode(name, FileBytes.ofResource(name), charset), prefix, reading);
    }

    @Override
    public String call() {
      return "resource(" + name + ")";
    }
  }

  record EnvFile(Path file) implements InputPlace {
    @Override
    public void read(String prefix, @Nullable Charset charset, SourceReading<?> reading)
        throws IOException {
      EnvFileReader.read(
          TextFile.decode(file.toString(), FileBytes.of(file), charset), prefix, reading);
    }

    @Override
    public String call() {
      return "envFile(" + file + ")";
    }
  }

  /** Variables; null stands for those of the process. */
  record Variables(@Nullable Map<String, String> variables) implements InputPlace {
    @Override
    public void read(String prefix, @Nullable Charset charset, SourceReading<?> reading) {
      VariableReader.readMap(variables == null ? System.getenv() : variables, prefix, reading);
    }

    @Override
    public String call() {
      return variables == null ? "env()" : "env(...)";
    }
  }

  record Entries(Map<String, ?> map) implements InputPlace {
    @Override
    public void read(String prefix, @Nullable Charset charset, SourceReading<?> reading) {
      MapReader.read(map, prefix, reading);
    }

    @Override
    public String call() {
      return "map(...)";
    }
  }
}
