package dev.optgen.text.internal.source;

import dev.optgen.text.internal.expand.Expansion;
import dev.optgen.text.internal.expand.OwnKeys;
import dev.optgen.text.internal.expand.Placeholders;
import dev.optgen.text.internal.file.PropertyLine;
import dev.optgen.text.internal.file.PropertyLines;
import dev.optgen.text.internal.file.TextFile;
import dev.optgen.text.internal.file.Unescaped;
import dev.optgen.text.internal.reading.SourceReading;
import dev.optgen.text.internal.syntax.BuiltIns;
import dev.optgen.text.internal.syntax.Syntax;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The entries of a properties file, as its placeholders see them. */
record PropertiesFileEntries(TextFile file) implements OwnKeys.Entries {
  /** Starts an expansion. In the reader, this code would load these classes for every file. */
  static Expansion expansion(TextFile file, SourceReading<?> reading) {
    return new Expansion(reading, new PropertiesFileEntries(file), /* envFile= */ false);
  }

  @Override
  public void forEach(Consumer<OwnKeys.Entry> action) {
    PropertyLines lines = new PropertyLines(file.text());
    for (PropertyLine line = lines.next(); line != null; line = lines.next()) {
      boolean tooLong = line.end() - line.valueStart() > Placeholders.MAX_GROWTH;
      action.accept(new OwnKeys.Entry(line.key().text(), tooLong ? null : asString(line)));
    }
  }

  /** The value for a placeholder to insert, or null if the format would drop a backslash of it. */
  private static @Nullable String asString(PropertyLine line) {
    Syntax<?> syntax = BuiltIns.syntaxOf(String.class);
    Unescaped value = line.value();
    return value.broken() || line.losesBackslash(value.characters(), syntax)
        ? null
        : value.trimmed(syntax);
  }
}
