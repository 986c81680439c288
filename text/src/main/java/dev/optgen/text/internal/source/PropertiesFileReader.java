package dev.optgen.text.internal.source;

import dev.optgen.text.internal.expand.Expansion;
import dev.optgen.text.internal.expand.OwnKeys;
import dev.optgen.text.internal.file.PropertyLine;
import dev.optgen.text.internal.file.PropertyLines;
import dev.optgen.text.internal.file.TextFile;
import dev.optgen.text.internal.file.Unescaped;
import dev.optgen.text.internal.reading.Given;
import dev.optgen.text.internal.reading.SourceReading;
import dev.optgen.text.internal.support.Blanks;
import dev.optgen.text.internal.support.LineEnds;
import dev.optgen.text.internal.support.MessageText;
import dev.optgen.text.internal.syntax.BuiltIns;
import dev.optgen.text.internal.syntax.Quotes;
import dev.optgen.text.internal.syntax.Syntax;
import dev.optgen.text.internal.syntax.TextKind;
import dev.optgen.text.internal.table.KeyPath;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reads the entries of a properties file, in the order of the file. */
public final class PropertiesFileReader {
  private final TextFile file;
  private final SourceReading<?> reading;

  /** Null unless the input asks for placeholders. */
  private final @Nullable Expansion expansion;

  /** Whether the last known key was secret, so that an unknown one may be the rest of its value. */
  private boolean afterSecret;

  private PropertiesFileReader(TextFile file, SourceReading<?> reading) {
    this.file = file;
    this.reading = reading;
    this.expansion =
        reading.settings().expands() ? PropertiesFileEntries.expansion(file, reading) : null;
  }

  public static void read(TextFile file, SourceReading<?> reading) throws IOException {
    PropertiesFileReader reader = new PropertiesFileReader(file, reading);
    PropertyLines lines = new PropertyLines(file.text());
    for (PropertyLine line = lines.next(); line != null; line = lines.next()) {
      file.checkEncoding(line.valueStart(), line.end(), line.number());
      reader.read(line);
    }
  }

  private void read(PropertyLine line) throws IOException {
    String key = line.key().text();
    String name = reading.prefix().removeFrom(key);
    if (name == null || (name.isEmpty() && line.isBlank())) {
      skip(line);
      return;
    }
    KeyPath match = reading.find(reading.root(), name);
    KeyPath inFile = reading.findInFile(reading.root(), name);
    if (inFile != null) {
      SecretFiles.give(inFile, given(line, key, inFile, BuiltIns.syntaxOf(Path.class)), reading);
    } else if (match != null) {
      file.checkEncoding(line.start(), line.keyEnd(), line.number());
      afterSecret = match.secret();
      reading.give(match, given(line, key, match, match.syntax()));
    } else if (reading.settings().ignoreUnknown()) {
      if (reading.hasElements()) {
        reading.keepElementOfUnknown(reading.root(), name, "key", key, file.place(line.number()));
      }
      skip(line);
    } else {
      unknown(line, key, name);
    }
  }

  /**
   * Skips another program's entry. For {@code fromInput} it is a problem if that entry ends in a
   * backslash and so swallows a known key.
   */
  private void skip(PropertyLine line) {
    String mistake = reading.settings().fromInput() ? swallowing(line, line.start()) : null;
    if (mistake != null) {
      reading.problem("the entry" + file.place(line.number()) + " " + mistake);
    }
  }

  private Given given(PropertyLine line, String key, KeyPath match, Syntax<?> syntax) {
    String origin = "key " + match.shown(key) + file.place(line.number());
    Unescaped value = line.value();
    String text = value.trimmed(syntax);
    String mistake = mistakeIn(line, value, syntax);
    if (mistake == null && syntax.holdsPaths() && Quotes.encloseAny(text, syntax)) {
      mistake =
          "has a path in quotes, which a properties file keeps as part of the path; remove them";
    }
    if (mistake != null) {
      return new Given.Fault(origin, origin + " " + mistake);
    }
    return expansion == null
        ? new Given.Text(origin, text)
        : expansion.of(new OwnKeys.Entry(key, text), match, origin);
  }

  /** Says how a backslash made the value into something that its writer did not mean. */
  private @Nullable String mistakeIn(PropertyLine line, Unescaped value, Syntax<?> syntax) {
    if (value.broken() || line.key().broken()) {
      return "has a broken \\u escape: four hex digits must follow it; write \\\\ for a backslash";
    }
    if (line.losesBackslash(value.characters(), syntax)) {
      return "has a single backslash, which a properties file takes for an escape; write \\\\ for a backslash, or / in a path";
    }
    boolean mayHoldKeys = syntax.kind() == TextKind.STRING || syntax.isMap();
    return mayHoldKeys ? null : swallowing(line, line.keyEnd());
  }

  private @Nullable String swallowing(PropertyLine line, int from) {
    if (LineEnds.find(line.text(), from) >= line.end()) {
      return null;
    }
    String key = line.swallowedKey(from, each -> find(each) != null);
    KeyPath match = key == null ? null : find(key);
    return key == null || match == null
        ? null
        : "ends a line with a backslash, which makes the line of key "
            + MessageText.name(match.shown(key))
            + " part of its value; remove the backslash, write \\\\ for one, or indent a line that is meant to continue";
  }

  private @Nullable KeyPath find(String key) {
    return reading.findWithFiles(reading.root(), reading.prefix().removeFrom(key));
  }

  private void unknown(PropertyLine line, String key, String name) {
    KeyPath nearest = reading.suggest(reading.root(), name);
    String place = file.place(line.number());
    // A line with no separator reads as a key with no value, or with Base64 padding for one.
    boolean valueless =
        line.value().characters().chars().allMatch(c -> c == '=' || Blanks.isBlank((char) c));
    String hidden = "unknown key " + MessageText.SECRET + place;
    if (valueless && reading.secretNames().runsIntoSecret(name)) {
      reading.problem(hidden + "; put = between a key and its value");
    } else if (valueless && afterSecret && nearest == null) {
      reading.problem(hidden + "; if it continues a secret, end the line before it with \\");
    } else {
      afterSecret |= nearest != null && nearest.secret();
      String spelling = Blanks.strip(key);
      String shown = reading.keepElementOfUnknown(reading.root(), name, "key", spelling, place);
      reading.unknownKey(spelling, MessageText.name(shown) + place, name, nearest);
    }
  }
}
