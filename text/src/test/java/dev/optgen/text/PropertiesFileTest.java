package dev.optgen.text;

import static com.google.common.truth.Truth.assertThat;
import static dev.optgen.text.Tables.app;
import static dev.optgen.text.Tables.options;
import static dev.optgen.text.Tables.problems;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.optgen.text.Tables.Dir;
import dev.optgen.text.Tables.MaxConn;
import dev.optgen.text.Tables.Tags;
import dev.optgen.text.Tables.Title;
import dev.optgen.text.Tables.Value;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PropertiesFileTest {
  private static final String CLEAN = "maxConn=5\ntitle=café €\n";
  private static final List<Object> CLEAN_OPTIONS = List.of(new MaxConn(5), new Title("café €"));

  @TempDir Path dir;

  private Path file(byte[] bytes) throws IOException {
    return Files.write(dir.resolve("app.properties"), bytes);
  }

  private Path file(String text) throws IOException {
    return file(text.getBytes(StandardCharsets.UTF_8));
  }

  private Object read(String text) throws IOException {
    return app().fromProperties(file(text), "");
  }

  private static String refusal(Path file) {
    return assertThrows(IOException.class, () -> app().fromProperties(file, "")).getMessage();
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "windows-1252,false"})
  void encodings(Charset charset, boolean mark) throws IOException {
    Path file = file(((mark ? "\uFEFF" : "") + CLEAN).getBytes(charset));
    assertThat(options(app().fromProperties(file, ""))).isEqualTo(CLEAN_OPTIONS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "maxConn=5\r\ntitle=café €",
        "maxConn=5\rtitle=café €\r",
        "\n  MAX_CONN : 5\t\n\n\ttitle  café €  \n \n",
        "# C:\\users\\\nmaxConn=5\n! x\ntitle=caf\\u00e9 \\\r\n   €",
        "maxConn\u00a0=\u00a05\n\u00a0\n\uFEFFtitle=café €\u00a0"
      })
  void layouts(String text) throws IOException {
    assertThat(options(read(text))).isEqualTo(CLEAN_OPTIONS);
  }

  @Test
  void escapedBlanksSurviveInListsAndCharacters() throws IOException {
    assertThat(options(read("tags=a\\\\,b, c\\\\ ")))
        .containsExactly(new Tags(List.of("a,b", "c ")));
    assertThat(options(Tables.single(Form.of(char.class)).fromProperties(file("v=\\t"), "")))
        .containsExactly(new Value('\t'));
  }

  @Test
  void aRepeatedKeyNamesBothLines() throws IOException {
    String place = "key title in " + dir.resolve("app.properties") + ", line ";
    assertThat(Tables.problem(read("title=a\\\r\n b\r\n\r\ntitle=ab")))
        .isEqualTo("title: given twice, by " + place + "1 and by " + place + "4; keep one");
  }

  @Test
  void aBrokenEscapeDoesNotHideOtherProblems() throws IOException {
    List<String> problems = problems(read("dir=C:\\users\ndebug=x\nmaxConn=x"));
    assertThat(problems).hasSize(3);
    assertThat(problems.get(2)).containsMatch("^dir: .*line 1 has a broken \\\\u escape");
  }

  @Test
  void linesOutsideThePrefixCannotFail() throws IOException {
    Path file = file("app.maxConn=5\nother=\\u12\nother=2");
    Object source = app().fromProperties(file, "app");
    assertThat(options(source)).containsExactly(new MaxConn(5));
    assertThat(Tables.source(source).toString()).isEqualTo("fromProperties(" + file + ", app)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dir=C:\\temp\\new",
        "dir=logs\\app",
        "dir=C:\\\ndebug=true",
        "title=C:\\data",
        "dir=C:\\",
        "tags=a\\,b"
      })
  void aLostBackslashIsAProblem(String text) throws IOException {
    assertThat(Tables.problem(read(text))).contains("has a single backslash");
  }

  @ParameterizedTest
  @ValueSource(strings = {"dir=logs\\\nmax.conn=5", "tags=a,\\\r\nb,\\\r\ntls.cert = a"})
  void aSwallowedKeyIsAProblem(String text) throws IOException {
    assertThat(Tables.problem(read(text))).contains("ends a line with a backslash");
  }

  @Test
  void aStringOrAnIndentedLineMayReadLikeAKey() throws IOException {
    assertThat(options(read("title=a \\\ndebug=1\ntags=a,\\\n debug=1,\\\nother=1")))
        .containsExactly(new Title("a debug=1"), new Tags(List.of("a", "debug=1", "other=1")));
  }

  @Test
  void aPathInQuotesIsAProblem() throws IOException {
    assertThat(Tables.problem(read("dir=\"a b\" "))).contains("has a path in quotes");
    Keys<Object> keys = Tables.single(Form.listOf(Form.of(Path.class)));
    assertThat(Tables.problem(keys.fromProperties(file("v=a, 'b'"), "")))
        .contains("has a path in quotes");
    assertThat(options(read("title='a'"))).containsExactly(new Title("'a'"));
  }

  @Test
  void aPatternNeedsItsBackslashes() throws IOException {
    Keys<Object> keys = Tables.single(Form.of(Pattern.class));
    assertThat(Tables.problem(keys.fromProperties(file("v=\\d+"), "")))
        .contains("has a single backslash");
    assertThat(keys.toMap(List.of(keys.fromProperties(file("v=\\\\d+"), ""))))
        .containsExactly("v", "\\d+");
  }

  @Test
  void whatPropertiesStoresIsReadBack() throws IOException {
    Map<String, String> map =
        app()
            .toMap(
                List.of(
                    new Title("Q:\na\\b #=é"),
                    new Tags(List.of("a,b", " ")),
                    new Dir(Path.of("C:\\new a"))));
    Properties properties = new Properties();
    properties.putAll(map);
    StringWriter text = new StringWriter();
    properties.store(text, null);
    assertThat(app().toMap(List.of(read(text.toString())))).isEqualTo(map);
  }

  @Test
  void whatIsNotTextIsRefusedWithTheCause() throws IOException {
    assertThat(refusal(file(CLEAN.getBytes(StandardCharsets.UTF_16LE))))
        .contains("UTF-16 without a byte-order mark");
    assertThat(refusal(file(new byte[] {-1, -2, 'a'}))).contains("is not valid UTF-16LE");
    assertThat(refusal(file(new byte[] {'a', (byte) 0x81})))
        .contains("neither UTF-8 nor Windows-1252");
    assertThat(refusal(dir)).contains("is a directory");
    assertThat(refusal(dir.resolve("missing"))).contains("missing");
  }

  @Test
  void mixedEncodingsAreRefusedButAChanceSequenceIsNot() throws IOException {
    Path mixed =
        Files.write(file("title=café\n"), new byte[] {'#', (byte) 0xE9}, StandardOpenOption.APPEND);
    assertThat(refusal(mixed)).contains("mixes UTF-8 with another encoding, first on line 2");
    Path western = file("title=„groß“".getBytes("windows-1252"));
    assertThat(options(app().fromProperties(western, ""))).containsExactly(new Title("„groß“"));
  }

  @Test
  void escapedBlanksAreKept() throws IOException {
    assertThat(options(read("title=\\t"))).containsExactly(new Title("\t"));
    assertThat(options(read("title=\\u00\\\n  41 "))).containsExactly(new Title("A"));
    assertThat(options(read("title = \\ a\\u0020  \n"))).containsExactly(new Title(" a "));
    assertThat(options(read("title=a\\\\ \n"))).containsExactly(new Title("a\\"));
  }

  @Test
  void aLetterAndAColonAloneAreNoDrive() throws IOException {
    assertThat(options(read("title=Q: say \\\"hi\\\"")))
        .containsExactly(new Title("Q: say \"hi\""));
  }

  @Test
  void quotesAreNamedAsTheCause() throws IOException {
    assertThat(Tables.problem(read("maxConn=\"5\""))).endsWith("quotes count as part of a value");
  }

  @Test
  void theLimitIsEightMebibytes() throws IOException {
    String full = "#".repeat(8 * 1024 * 1024);
    assertThat(options(read(full))).isEmpty();
    assertThat(refusal(file(full + "#"))).contains("8 MiB");
  }

  @Test
  void anEndlessFileIsRefused() {
    Path endless = Path.of("/dev/zero");
    assumeTrue(Files.isReadable(endless));
    assertThat(refusal(endless)).contains("8 MiB");
  }

  @ParameterizedTest
  @ValueSource(strings = {"other=a\\", "other\\", "other=a,\\\r\n  b\\"})
  void anotherProgramsEntryMaySwallowAKeyOnlyInFromProperties(String entry) throws IOException {
    Input shared = Input.properties(file(entry + "\nmaxConn=5")).ignoreUnknown();
    assertThat(Tables.problem(app().fromInput(shared)))
        .containsMatch("entry in .*, line 1 ends a line with a backslash.*key \"maxConn\"");
    Path file = file(entry + "\napp.maxConn=5");
    assertThat(Tables.problem(app().fromInput(Input.properties(file).prefix("app"))))
        .contains("key \"app.maxConn\"");
    assertThat(options(app().fromProperties(file, "app"))).isEmpty();
    assertThat(
            options(
                app().fromInput(Input.properties(file(entry + "\n maxConn=5")).ignoreUnknown())))
        .isEmpty();
  }
}
