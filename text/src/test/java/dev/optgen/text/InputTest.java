package dev.optgen.text;

import static com.google.common.truth.Truth.assertThat;
import static dev.optgen.text.NamedTables.NUMBER;
import static dev.optgen.text.NamedTables.TEXT;
import static dev.optgen.text.NamedTables.add;
import static dev.optgen.text.NamedTables.service;
import static dev.optgen.text.NamedTables.values;
import static dev.optgen.text.Tables.problem;
import static dev.optgen.text.Tables.source;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputTest {
  @TempDir Path dir;

  private Path file(String text) throws IOException {
    return Files.writeString(dir.resolve("a"), text);
  }

  private static Object read(Input input) throws IOException {
    return service().fromInput(input);
  }

  private static String refusal(Input input) {
    return assertThrows(IOException.class, () -> read(input)).getMessage();
  }

  @Test
  void isAValueThatPrintsNoValue() throws IOException {
    Input plain = Input.env(Map.of("APP_TOKEN", "hunter2"));
    Input changed =
        plain
            .prefix("APP")
            .optional()
            .ignoreUnknown()
            .secretFiles()
            .expand(Map.of("A", "hunter2"))
            .charset(UTF_8);
    assertThat(plain).isEqualTo(Input.env(new HashMap<>(Map.of("APP_TOKEN", "hunter2"))));
    assertThat(plain.optional().prefix("A").hashCode())
        .isEqualTo(plain.prefix("A").optional().hashCode());
    assertThat(
            List.of(
                plain,
                plain.prefix("A"),
                plain.optional(),
                plain.ignoreUnknown(),
                plain.secretFiles(),
                plain.expand(Map.of()),
                plain.charset(UTF_8),
                Input.env(),
                Input.env(Map.of()),
                Input.map(Map.of())))
        .containsNoDuplicates();
    assertThat(source(read(changed)).toString())
        .isEqualTo(
            "fromInput(Input.env(...).prefix(APP).optional().ignoreUnknown().expand(...).secretFiles().charset(UTF-8))");
    assertThat(problem(read(null))).isEqualTo(": the input must not be null");
  }

  @Test
  void aFileIsReadAtEachCallAndMayBeOptional() throws IOException {
    Input input = Input.properties(dir.resolve("a")).prefix("app");
    assertThat(assertThrows(NoSuchFileException.class, () -> read(input)))
        .hasMessageThat()
        .endsWith("the file is missing");
    assertThat(values(read(input.optional()))).isEmpty();
    file("app.port=1\napp.other=2\nport=3");
    assertThat(problem(read(input))).startsWith(": unknown key \"app.other\"");
    assertThat(values(read(input.ignoreUnknown()))).containsExactly("port", 1);
    assertThat(refusal(Input.properties(dir).optional())).contains("is a directory");
  }

  @Test
  void aResourceComesFromTheContextClassLoader() throws IOException {
    file("port=1");
    Files.createDirectory(dir.resolve("folder"));
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {dir.toUri().toURL()}, null)) {
      thread.setContextClassLoader(loader);
      assertThat(values(read(Input.resource("/a")))).containsExactly("port", 1);
      assertThat(source(read(Input.resource("a"))).originOf("port"))
          .isEqualTo("key port in a, line 1");
      assertThat(values(read(Input.resource("b").optional()))).isEmpty();
      assertThat(refusal(Input.resource("b")))
          .isEqualTo("b: the resource is missing from the class path");
      assertThat(refusal(Input.resource("folder"))).contains("is a directory");
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  @Test
  void theVariablesOfTheProcessAreRead() throws IOException {
    Keys<Object> keys = add(Tables.empty(), "path", TEXT);
    assertThat(values(keys.fromInput(Input.env())).get("path")).isEqualTo(System.getenv("PATH"));
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1251,Привет",
    "Shift_JIS,こんにちは",
    "UTF-16LE,été",
    "UTF-16,été",
    "UTF-32,été",
    "ISO-8859-1,Ã©"
  })
  void aCharsetReplacesTheGuess(Charset charset, String title) throws IOException {
    Input input =
        Input.properties(Files.write(dir.resolve("a"), ("title=" + title).getBytes(charset)));
    assertThat(values(read(input.charset(charset)))).containsExactly("title", title);
  }

  @Test
  void aFileThatContradictsItsCharsetIsRefused() throws IOException {
    assertThat(refusal(Input.properties(file("title=é")).charset(StandardCharsets.US_ASCII)))
        .contains("is not valid US-ASCII");
    assertThat(
            refusal(Input.properties(file("\uFEFFtitle=é")).charset(StandardCharsets.ISO_8859_1)))
        .contains("byte-order mark of UTF-8");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,你好世界,mixes UTF-8",
    "UTF-8,Zürich,mixes UTF-8",
    "UTF-8,мир,mixes UTF-8",
    "UTF-8,я,neither UTF-8",
    "windows-1251,Привет,another encoding"
  })
  void aValueThatIsNotWindows1252RefutesTheGuess(Charset charset, String title, String cause)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write("# été\n".getBytes(StandardCharsets.ISO_8859_1));
    bytes.write(("title=" + title).getBytes(charset));
    Path file = Files.write(dir.resolve("a"), bytes.toByteArray());
    for (Input input : List.of(Input.properties(file), Input.envFile(file))) {
      assertThat(refusal(input)).containsMatch(cause + ".*as UTF-8.*Input.charset");
    }
  }

  @Test
  void commentsEscapesAndRulesDoNotRefuteIt() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write("# Zürich, été\n".getBytes(UTF_8));
    bytes.write("title=é ••••••\ndriverName=\\u00c3\\u00a9".getBytes("windows-1252"));
    assertThat(values(read(Input.properties(Files.write(dir.resolve("a"), bytes.toByteArray())))))
        .containsExactly("title", "é ••••••", "driverName", "Ã©");
  }

  @Test
  void aSecretMayStandInAFile() throws IOException {
    String path = file(" a${b}\n\r\n").toString();
    Input env =
        Input.env(Map.of("A_TOKEN_FILE", path, "A_SQL_PASSWORD_FILE", path, "A_TITLE_FILE", path))
            .prefix("A");
    assertThat(values(read(env))).isEmpty();
    assertThat(values(read(env.secretFiles().expand(Map.of()))))
        .containsExactly("token", " a${b}\n", "mainDb.password", " a${b}\n");
    assertThat(values(read(Input.map(Map.of("token.file", path)).secretFiles())))
        .containsExactly("token", " a${b}\n");
    assertThat(values(read(Input.map(Map.of("token", Map.of("file", path))).secretFiles())))
        .containsExactly("token", " a${b}\n");
    assertThat(
            values(
                add(service(), "tokenFile", TEXT)
                    .fromInput(Input.env(Map.of("TOKEN_FILE", path)).secretFiles())))
        .containsExactly("tokenFile", path);
  }

  @Test
  void theFileOfASecretMustBeThereAndBeItsOnlySource() throws IOException {
    String absent = dir.resolve("absent").toString();
    assertThat(problem(read(Input.env(Map.of("TOKEN", "a", "TOKEN_FILE", absent)).secretFiles())))
        .isEqualTo("token: given twice, by variable TOKEN and by variable TOKEN_FILE; keep one");
    Input input = Input.env(Map.of("TOKEN_FILE", absent)).secretFiles().optional();
    assertThat(assertThrows(NoSuchFileException.class, () -> read(input)))
        .hasMessageThat()
        .isEqualTo(absent + ": the file is missing; variable TOKEN_FILE names it");
  }

  @Test
  void aSecretInPlaceOfItsFileIsNotShown() {
    for (String secret : List.of("hunter2", "/hunter2/a+b=", "a/hunter2", "hunter2".repeat(99))) {
      Input input = Input.env(Map.of("TOKEN_FILE", secret)).secretFiles();
      IOException failure = assertThrows(IOException.class, () -> read(input));
      assertThat(failure).hasMessageThat().contains("variable TOKEN_FILE");
      assertThat(failure).hasMessageThat().doesNotContain("hunter2");
      assertThat(failure).hasCauseThat().isNull();
    }
  }

  @Test
  void anEmptyValueIsNoneWhereTheContentRefusesIt() throws IOException {
    Keys<Object> keys = Tables.empty();
    add(keys, "seed", Form.optionalOf(Form.of(long.class)));
    add(keys, "limit", Form.nullable(Form.of(OptionalInt.class)));
    add(keys, "size", Form.nullable(NUMBER));
    add(keys, "note", Form.nullable(TEXT));
    add(keys, "log", Form.optionalOf(Form.of(Path.class)));
    add(keys, "link", Form.nullable(Form.of(URI.class)));
    Path file = file("seed=\nlimit= \nsize\nnote=\nlog=\nlink=");
    assertThat(values(keys.fromProperties(file, "")).values())
        .containsExactly(
            Optional.empty(),
            OptionalInt.empty(),
            null,
            "",
            Optional.of(Path.of("")),
            URI.create(""))
        .inOrder();
    assertThat(values(keys.fromInput(Input.properties(file))).values())
        .containsExactly(Optional.empty(), OptionalInt.empty(), null, "", Optional.empty(), null)
        .inOrder();
    assertThat(values(keys.fromArgs("--seed=1", "--seed=", "--size=", "--size=2")))
        .containsExactly("seed", Optional.empty(), "size", 2);
    assertThat(problem(service().fromArgs("--port="))).startsWith("port: ");
  }
}
