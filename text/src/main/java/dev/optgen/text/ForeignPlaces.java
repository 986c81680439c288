package dev.optgen.text;

import dev.optgen.text.internal.file.TextFile;
import dev.optgen.text.internal.reading.SourceReading;
import dev.optgen.text.internal.source.InputPlace;
import dev.optgen.text.internal.source.MapReader;
import dev.optgen.text.internal.support.KeySpelling;
import dev.optgen.text.internal.syntax.BadText;
import dev.optgen.text.internal.syntax.Syntax;
import dev.optgen.text.internal.table.KeyPath;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The inputs that an {@link Input.Format} or {@link Input.Reader} turns into a map. */
final class ForeignPlaces {
  private ForeignPlaces() {}

  record InFile(InputPlace.Location location, Input.Format format) implements InputPlace {
    @Override
    public void read(@Nullable Charset charset, SourceReading<?> reading) throws IOException {
      TextFile file = location.read(charset, reading.settings());
      file.checkEncoding();
      MapReader.readFile(format.parse(file.text(), file.name()), reading);
    }

    @Override
    public String call() {
      return (location.file() == null ? "resource(" : "file(") + location.name() + ", ...)";
    }
  }

  record ByReader(String name, Input.Reader reader) implements InputPlace {
    @Override
    public void read(@Nullable Charset charset, SourceReading<?> reading) throws IOException {
      String prefix = reading.settings().prefix();
      Map<String, ?> map =
          reader.read(prefix, new PathOutline(reading.root(), reading.settings().secretFiles()));
      String start = KeySpelling.keyPrefix(prefix);
      MapReader.read(map, start.isEmpty() ? null : start.substring(0, start.length() - 1), reading);
    }

    @Override
    public String call() {
      return "of(" + name + ", ...)";
    }
  }

  private record PathOutline(KeyPath path, boolean secretFiles) implements Outline {
    @Override
    public Kind kind() {
      if (!path.syntax().isContainer()) {
        return path.syntax().isGroup() ? Kind.GROUP : Kind.VALUE;
      }
      return path.syntax().isMap() ? Kind.MAP : Kind.LIST;
    }

    @Override
    public List<String> keys() {
      if (path.depth() == 0 || path.part() != null) {
        return List.of();
      }
      List<String> keys = new ArrayList<>(List.of(KeySpelling.key(path.member().name())));
      keys.addAll(path.member().aliases());
      if (secretFiles && path.secret() && !path.syntax().holdsGroup()) {
        keys.addAll(keys.stream().map(key -> key + ".file").toList());
      }
      return Collections.unmodifiableList(keys);
    }

    @Override
    public List<Outline> members() {
      if (kind() != Kind.GROUP || path.depth() > KeyPath.MAX_DEPTH) {
        return List.of();
      }
      return path.open().table().members().stream()
          .map(path::child)
          .filter(each -> each.isSettable() || each.isPlainGroup())
          .<Outline>map(each -> new PathOutline(each, secretFiles))
          .toList();
    }

    @Override
    public Outline element() {
      if (!path.syntax().isContainer()) {
        throw new IllegalStateException("an outline of kind " + kind() + " has no element");
      }
      return new PathOutline(path.part("0"), secretFiles);
    }

    @Override
    public boolean takes(String text) {
      try {
        path.syntax().readOrNone(text, false);
        return true;
      } catch (BadText refused) {
        return false;
      }
    }

    @Override
    public String entryKey(String text) {
      Syntax<?> keys = path.syntax().keys();
      if (keys == null) {
        return text;
      }
      try {
        // A variable cannot tell the _ in a constant's name from a dot.
        Object key = keys.read(keys.choices().isEmpty() ? text : text.replace('.', '_'));
        return Objects.requireNonNullElse(keys.write(key), text);
      } catch (BadText refused) {
        return text;
      }
    }

    @Override
    public String toString() {
      return kind() + " " + path.path();
    }
  }
}
