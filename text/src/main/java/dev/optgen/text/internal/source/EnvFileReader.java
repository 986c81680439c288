package dev.optgen.text.internal.source;

import dev.optgen.text.internal.expand.OwnKeys;
import dev.optgen.text.internal.expand.Placeholders;
import dev.optgen.text.internal.file.EnvLine;
import dev.optgen.text.internal.file.EnvLines;
import dev.optgen.text.internal.file.TextFile;
import dev.optgen.text.internal.reading.Given;
import dev.optgen.text.internal.reading.SourceReading;
import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the variables of a {@code .env} file, in the order of the file. */
public final class EnvFileReader implements OwnKeys.Entries {
  private final TextFile file;
  private final SourceReading<?> reading;
  private final VariableReader variables;

  private EnvFileReader(TextFile file, SourceReading<?> reading) {
    this.file = file;
    this.reading = reading;
    this.variables = new VariableReader(reading, this, /* envFile= */ true);
  }

  public static void read(TextFile file, SourceReading<?> reading) throws IOException {
    EnvFileReader reader = new EnvFileReader(file, reading);
    EnvLines lines = new EnvLines(file.text());
    for (EnvLine line = lines.next(); line != null; line = lines.next()) {
      file.checkEncoding(line.start(), line.end(), line.number());
      reader.read(line);
    }
    reader.variables.finish();
  }

  private void read(EnvLine line) {
    VariableReader.Purpose purpose = variables.purposeOf(line.name());
    EnvLine.Flaw flaw = line.flaw();
    if (purpose == null) {
      // Such a line may hide one of the program's variables. It may be a secret, so it is not
      // shown.
      if (flaw == EnvLine.Flaw.OPEN_QUOTE
          || (flaw == EnvLine.Flaw.NO_ASSIGNMENT && !reading.settings().ignoreUnknown())) {
        reading.problem("the text" + file.place(line.number()) + " " + flaw.cause);
      }
      return;
    }
    String origin = "variable " + purpose.path().shown(line.name()) + file.place(line.number());
    String mistake = flaw == null ? mistakeIn(line, purpose) : flaw.cause;
    if (mistake == null) {
      boolean toExpand = reading.settings().expands();
      variables.read(
          new OwnKeys.Entry(line.name(), line.value(file.text(), toExpand), line.number()),
          purpose,
          origin);
    } else {
      reading.give(purpose.path(), new Given.Fault(origin, origin + " " + mistake));
    }
  }

  private @Nullable String mistakeIn(EnvLine line, VariableReader.Purpose purpose) {
    boolean path = purpose.namesFile() || purpose.path().syntax().holdsPaths();
    return path && line.hasControlEscape(file.text())
        ? "has a backslash that double quotes take for an escape; use single quotes, or write \\\\ or / in a path"
        : null;
  }

  @Override
  public void forEach(Consumer<OwnKeys.Entry> action) {
    EnvLines lines = new EnvLines(file.text());
    for (EnvLine line = lines.next(); line != null; line = lines.next()) {
      boolean usable = line.flaw() == null && line.end() - line.start() <= Placeholders.MAX_GROWTH;
      action.accept(
          new OwnKeys.Entry(
              line.name(), usable ? line.value(file.text(), true) : null, line.number()));
    }
  }
}
