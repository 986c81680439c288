package dev.optgen.text;

import static com.google.common.truth.Truth.assertThat;
import static dev.optgen.text.NamedTables.service;
import static dev.optgen.text.NamedTables.values;
import static dev.optgen.text.Tables.problem;
import static dev.optgen.text.Tables.problems;
import static dev.optgen.text.Tables.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlaceholdersTest {
  private static final Map<String, String> VARIABLES =
      Map.of(
          "A",
          "a",
          "EMPTY",
          "",
          "RAW",
          "${A}",
          "shared",
          "outer",
          "S",
          "hunter2",
          "API_TOKEN",
          "hunter2");

  @TempDir Path dir;

  private Object read(String text) throws IOException {
    return service()
        .fromInput(
            Input.properties(Files.writeString(dir.resolve("a"), text))
                .prefix("app")
                .expand(VARIABLES));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "${A}${A}/$A/$$/$${A} | aa/$A/$$/${A}",
        "${B:jdbc:h2://x} | jdbc:h2://x",
        "<${EMPTY:x}${B:}> | <>",
        "${EMPTY:-x}${B:-y}${A:-z} | xya",
        "${B:--1} | -1",
        "${B:${C:{${A}}}} | {a}",
        "${A:${B}} | a",
        "${RAW} | ${A}",
        "${shared} | outer",
        "${own.name}${ownName} | a!a!",
        "${OWN_NAME:x}${APP_TITLE:y}${appTitle:z} | xyz"
      })
  void areReplaced(String text, String title) throws IOException {
    assertThat(values(read("app.title=" + text + "\nshared=own\nown.name=${A}! \nunused=${")))
        .containsExactly("title", title);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "${B} | needs ${B}, which has no value",
        "${APP_TITLE} | needs ${APP_TITLE}, which has no value",
        "${app.title} | cycle",
        "${x} | cycle",
        "${A | no } closes",
        "${} | without a plain name",
        "${a${A}} | without a plain name",
        "${dir:x} | misplaced backslash",
        "${MAX:-1} | ${MAX:--1}"
      })
  void areProblems(String text, String words) throws IOException {
    String problem = problem(read("app.title=" + text + "\nx=${y}\ny=${x}\ndir=C:\\data"));
    assertThat(problem).startsWith("title: key app.title in ");
    assertThat(problem).contains(words);
  }

  @Test
  void areReplacedInListsAndEntries() throws IOException {
    Map<String, Object> tree =
        Map.of("port", 80, "hosts", List.of("${A},${port}"), "driver", Map.of("k", "${A}"));
    assertThat(values(service().fromInput(Input.map(tree).expand(VARIABLES))))
        .containsExactly("port", 80, "hosts", List.of("a,80"), "driver", Map.of("k", "a"));
  }

  private static String chain(int length, String first, int copies) {
    StringBuilder text = new StringBuilder("k0=" + first + "\n");
    for (int i = 1; i < length; i++) {
      text.append("k")
          .append(i)
          .append("=")
          .append(("${k" + (i - 1) + "}").repeat(copies))
          .append("\n");
    }
    return text + "app.title=${k" + (length - 1) + "}";
  }

  @Test
  void depthAndGrowthAreBounded() throws IOException {
    assertThat(values(read(chain(32, "", 10)))).containsExactly("title", "");
    assertThat(problem(read(chain(33, "x", 1)))).endsWith("nest more than 32 deep");
    assertThat(problem(read("app.title=" + "${B:".repeat(10_000) + "}".repeat(10_000))))
        .endsWith("nest more than 32 deep");
    assertThat(problem(read(chain(30, "x", 10)))).endsWith("limit of 4000000 characters");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "app.port=${app.token}\napp.token=hunter2",
        "app.port=${x}\nx=${S}\napp.token=${S}",
        "app.port=${API_TOKEN}",
        "app.token=a${hunter2}",
        "app.token=${hunter2}",
        "app.title=a app.token=${hunter2}",
        "app.token=${hunter2Token}",
        "app.token=a${HUNTER2}",
        "app.token=${x}\nx=${hunter2}",
        "app.token=${B:-1hunter2}",
        "app.title=${app.token}\napp.token=a${hunter2}"
      })
  void showNoSecret(String text) throws IOException {
    assertThat(problems(read(text))).isNotEmpty();
    assertThat(problems(read(text)).toString()).doesNotContainMatch("(?i)hunter2");
  }

  @Test
  void showWhatIsNoSecret() throws IOException {
    assertThat(problem(read("app.port=${A}\napp.token=${S}"))).startsWith("port: \"a\" from");
    assertThat(problem(read("app.token=${MY_TOKEN}"))).contains("needs ${MY_TOKEN}");
    assertThat(problem(read("app.token=${x}\nx=${x}"))).contains("${x} leads back");
    Source<?> source = source(read("app.title=${app.token}\napp.driverName=${A}\napp.token=a"));
    assertThat(source.mayHoldSecret("title")).isTrue();
    assertThat(source.mayHoldSecret("driverName")).isFalse();
  }
}
