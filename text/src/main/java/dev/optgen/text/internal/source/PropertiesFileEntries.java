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
import dev.optgen.text.internal.table.Prefix;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The entries of a properties file, as its placeholders see them. */
record PropertiesFileEntries(TextFile file, Prefix prefix, SourceReading<?> reading)
    implements Expansion.Entries {
  static Expansion expansion(TextFile file, Prefix prefix, SourceReading<?> reading) {
    return new Expansion(
        reading, Expansion.Dialect.KEYS, new PropertiesFileEntries(file, prefix, reading));
  }

  @Override
  public boolean isSecret(String key) {
    return reading.setsSecret(prefix.removeFrom(key));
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
