package dev.optgen.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.optgen.text.internal.file.PropertyLine;
import dev.optgen.text.internal.file.PropertyLines;
import dev.optgen.text.internal.file.TextFile;
import dev.optgen.text.internal.reading.ReadSettings;
import dev.optgen.text.internal.reading.SourceReading;
import dev.optgen.text.internal.source.EnvFileReader;
import dev.optgen.text.internal.source.MapReader;
import dev.optgen.text.internal.source.PropertiesFileReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;

/** A target for Jazzer, which reads the same bytes as each kind of source. */
public final class TextFuzzer {
  private static final Keys<Object> KEYS = table();
  private static final ReadSettings SETTINGS =
      ReadSettings.of(true, "").expanding(Map.of("A", "a"));

  private final String secret;

  /** The secret follows from the input, as a fuzzer would learn to spell a fixed one. */
  private TextFuzzer(byte[] input) {
    secret = "Qz" + UUID.nameUUIDFromBytes(input).toString().replace("-", "").substring(0, 12);
  }

  private static Keys<Object> table() {
    Keys<Object> keys = NamedTables.service();
    List<Form<?>> forms = Tables.allForms();
    for (int i = 0; i < forms.size(); i++) {
      NamedTables.add(keys, "v" + i, forms.get(i));
    }
    return keys;
  }

  /** Throws if a reader does, shows a secret, or cuts lines unlike {@link Properties}. */
  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    new TextFuzzer(bytes).read(bytes);
  }

  private void read(byte[] bytes) throws IOException {
    String text = new String(bytes, UTF_8);
    compareWithProperties(text);
    readFile(bytes);
    readFile((text + "token=" + secret).getBytes(UTF_8));
    hidesSecret(KEYS.fromArgs((text + "--token=" + secret).split("\n")));
    SourceReading<Object> reading = new SourceReading<>(Tables.tableOf(KEYS), SETTINGS);
    MapReader.read(nested(text), reading);
    reading.finish("");
  }

  private void readFile(byte[] bytes) {
    try {
      TextFile file = TextFile.decode("file", bytes, null);
      for (ReadSettings settings : List.of(SETTINGS, SETTINGS.ignoringUnknown())) {
        SourceReading<Object> properties = new SourceReading<>(Tables.tableOf(KEYS), settings);
        PropertiesFileReader.read(file, properties);
        hidesSecret(properties.finish(""));
      }
      SourceReading<Object> variables = new SourceReading<>(Tables.tableOf(KEYS), SETTINGS);
      EnvFileReader.read(file, variables);
      hidesSecret(variables.finish(""));
    } catch (IOException refused) {
      hidesSecret(refused.getMessage());
    }
  }

  private void hidesSecret(Object holder) {
    hidesSecret(Tables.problems(holder).toString());
  }

  private void hidesSecret(String message) {
    if (message.contains(secret)) {
      throw new AssertionError("shows the secret: " + message);
    }
  }

  /** Each line is an entry, in which {@code >} opens a map and {@code |} divides a list. */
  private static Map<String, Object> nested(String text) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (String line : text.split("\n")) {
      String[] steps = line.split(">", 100);
      String last = steps[steps.length - 1];
      Object value = last.contains("|") ? List.of(last.split("\\|")) : last;
      for (int i = steps.length - 2; i > 0; i--) {
        value = Map.of(steps[i], value);
      }
      map.put(steps[0], value);
    }
    return map;
  }

  private static void compareWithProperties(String text) throws IOException {
    Properties actual = new Properties();
    PropertyLines lines = new PropertyLines(text);
    for (PropertyLine line = lines.next(); line != null; line = lines.next()) {
      if (line.key().broken() || line.value().broken()) {
        return;
      }
      actual.put(line.key().text(), line.value().text());
    }
    Properties expected = new Properties();
    expected.load(new StringReader(text));
    // For a backslash alone on the last line, that class makes up an empty entry.
    expected.remove("");
    actual.remove("");
    if (!actual.equals(expected)) {
      throw new AssertionError("expected " + expected + " but got " + actual);
    }
  }
}
