package dev.optgen.text;

import static com.google.common.truth.Truth.assertThat;
import static dev.optgen.text.Tables.app;
import static dev.optgen.text.Tables.problems;

import dev.optgen.text.Tables.Cert;
import dev.optgen.text.Tables.Pin;
import dev.optgen.text.Tables.Tls;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SecretsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "--pin|hunter2",
        "--pin=hunter2",
        "--pni|hunter2",
        "--pni=hunter2",
        "--pin=|hunter2",
        "--pin|1|hunter2",
        "--pin|--hunter2",
        "--pni|--hunter2",
        "--pin|--debug|hunter2",
        "--debug|hunter2",
        "--no-debug|hunter2",
        "--no-pin=hunter2",
        "--pin hunter2",
        "--pin:hunter2",
        "--pinhunter2",
        "--pin-hunter2",
        "pin=hunter2",
        "pin|hunter2",
        "-phunter2",
        "--pni|a|hunter2",
        "--max-conn=1 --pin=hunter2",
        "--max-conn|1 --pin hunter2",
        "--max-conn 1 --pin=hunter2",
        "--tags[0] --pin=hunter2",
        "--pin.hunter2"
      })
  void noCommandLineShowsASecret(String line) {
    List<String> problems = problems(app().fromArgs(line.split("\\|")));
    assertThat(problems).isNotEmpty();
    assertThat(problems.toString()).doesNotContain("hunter2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pin=hunter2",
        "pni=hunter2",
        "pinhunter2",
        "pin=1\npin=hunter2",
        "pin=hunter2\\u",
        "pin=1\nhunter2==",
        "pin=\nabc\nhunter2",
        "maxConn=1\\\npin=hunter2",
        "maxConn=1\\\n  pin: hunter2",
        "maxConn=1 pin=hunter2"
      })
  void noFileShowsASecret(String text, @TempDir Path dir) throws IOException {
    List<String> problems =
        problems(app().fromProperties(Files.writeString(dir.resolve("a"), text), ""));
    assertThat(problems).isNotEmpty();
    assertThat(problems.toString()).doesNotContain("hunter2");
  }

  @Test
  void aParsersOwnWordsAreShownUnlessTheValueIsSecret() {
    Form<Long> form = Form.parsedBy("Id", Long::valueOf);
    Map<String, String> map = Map.of("v", "hunter2");
    assertThat(Tables.problem(Tables.single(form).fromMap(map)))
        .endsWith("expected a valid Id (For input string: \"hunter2\")");
    assertThat(Tables.problem(Tables.add(Tables.empty(), "v", form, true).fromMap(map)))
        .isEqualTo("v: **** from key v is not valid: expected a valid Id");
  }

  @Test
  void aSecretGroupHidesAllItsKeys() {
    Keys<Object> keys = Tables.withTls(Tables.empty(), true);
    assertThat(Tables.problem(keys.fromArgs("--tls.verify=hunter2")))
        .startsWith("tls.verify: ****");
    assertThat(keys.toMap(List.of(keys.fromArgs("--tls.cert=a"), new Tls(List.of(new Cert("b"))))))
        .isEmpty();
    assertThat(keys.help()).contains("****");
    assertThat(keys.help()).doesNotContain("own.pem");
  }

  @Test
  void theKeysOfASecretMapAreSecretToo() {
    Keys<Object> keys =
        Tables.add(
            Tables.empty(), "v", Form.mapOf(Form.of(String.class), Form.of(int.class)), true);
    assertThat(Tables.problem(keys.fromArgs("--v[hunter2]=x")))
        .startsWith("v: **** from flag --v[****] is not valid");
    assertThat(Tables.problem(keys.fromMap(Map.of("v", Map.of("hunter2", "x")))))
        .startsWith("v: **** from key v.**** is not valid");
  }

  @Test
  void aShortFlagHoldsNoSecret() {
    assertThat(Tables.problem(app().fromArgs("--pin=1", "-h"))).startsWith(": stray word \"-h\"");
  }

  @Test
  void aSecretIsNeverWritten() {
    Object source = app().fromArgs("--pin=4711");
    assertThat(app().toMap(List.of(source, new Pin(1)))).isEmpty();
    assertThat(source.toString()).doesNotContain("4711");
  }
}
