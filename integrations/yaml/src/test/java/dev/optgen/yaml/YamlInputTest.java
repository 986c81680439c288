package dev.optgen.yaml;

import static com.google.common.truth.Truth.assertThat;
import static dev.optgen.yaml.AppOptions.fromInput;
import static dev.optgen.yaml.AppOptions.newApp;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.optgen.text.Input;
import dev.optgen.yaml.App.Node;
import dev.optgen.yaml.AppOptions.InvalidOptionsException;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class YamlInputTest {
  @TempDir Path folder;

  private Input file(String text) throws IOException {
    return file(text, UTF_8);
  }

  private Input file(String text, Charset charset) throws IOException {
    return YamlInput.file(Files.writeString(folder.resolve("app.yaml"), text, charset));
  }

  private App read(String text) throws IOException {
    return newApp(fromInput(file(text)));
  }

  /** Each problem as its option and message, with the file's simple name. */
  private List<String> problems(Input input) {
    return assertThrows(InvalidOptionsException.class, () -> newApp(fromInput(input)))
        .problems()
        .stream()
        .map(each -> each.option() + ": " + each.message().replaceAll("\\S*app.yaml", "app.yaml"))
        .toList();
  }

  @Test
  void aScalarIsTheTextThatWasWritten() throws IOException {
    App app =
        read(
            """
            words: [no, 1.10, 010, 0x1F, 1e3, .inf, "null", '~', "", !!int 7, !custom x, 'a, b', //host/share]
            languages: [en, no]
            closes: 18:45
            since: 2031-04-09
            ceiling: 98765432109876543.21
            labels: {no: Norway, 010: ten, a.b: dotted, null: key}
            name: |
              two
              lines
            """);

    assertThat(app.words())
        .containsExactly(
            "no",
            "1.10",
            "010",
            "0x1F",
            "1e3",
            ".inf",
            "null",
            "~",
            "",
            "7",
            "x",
            "a, b",
            "//host/share")
        .inOrder();
    assertThat(app.languages()).containsExactly(Locale.ENGLISH, Locale.forLanguageTag("no"));
    assertThat(app.closes()).hasValue(LocalTime.of(18, 45));
    assertThat(app.since()).hasValue(LocalDate.of(2031, 4, 9));
    assertThat(app.ceiling()).hasValue(new BigDecimal("98765432109876543.21"));
    assertThat(app.labels())
        .containsExactly("no", "Norway", "010", "ten", "a.b", "dotted", "null", "key")
        .inOrder();
    assertThat(app.name()).isEqualTo("two\nlines\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " ", "\t", "\n\t", "\r\n    "})
  void jsonIsReadHoweverItIsSpaced(String gap) throws IOException {
    String json =
        "{_\"name\"_:_\"a\\/\\u00e9\\ud83d\\ude00\"_,_\"leader\":_null,_\"nodes\":_[_{_\"port\":_81_}_]_}_";

    App app = read(json.replace("_:", ":").replace("_", gap));

    assertThat(app.name()).isEqualTo("a/é😀");
    assertThat(app.nodes()).containsExactly(new Node("localhost", 81));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "\n",
        "# nothing yet",
        "---\n",
        "---\n...\n",
        "~",
        "{}",
        "name:",
        "name: ~",
        "name: NULL",
        "leader: null",
        "nodes:\n",
        "name: &n\ntoken: *n",
        "leader: &unused",
        "other: &unused",
        "name:\n---\n",
        "{}\n---\n# nothing\n---\n...\n",
        "$schema: app.json"
      })
  void nullGivesNothing(String text) throws IOException {
    assertThat(read(text)).isEqualTo(newApp());
  }

  @Test
  void anchorsAndMergeKeysWork() throws IOException {
    App app =
        read(
            """
            name: &name first
            nodes:
              - &one {host: *name, port: 81}
              - &two
                host: second
                <<: *one
              - <<: [*two, {host: third, port: 83}]
              - {<<: *one, port: ~}
            leader: *two
            labels: {"<<": quoted, *name : key}
            """);

    Node second = new Node("second", 81);
    assertThat(app.nodes())
        .containsExactly(new Node("first", 81), second, second, new Node("first", 80))
        .inOrder();
    assertThat(app.leader()).hasValue(second);
    assertThat(app.labels()).containsExactly("<<", "quoted", "first", "key");
  }

  @Test
  void problemsHaveTheirPathAndLine() throws IOException {
    List<String> problems =
        problems(
            file(
                """
                nodes:
                  - host: a
                  - host: b
                    port: 0
                languages:
                  - en
                  -
                nmae: x
                token: Sesame42
                """));

    assertThat(problems).hasSize(4);
    String all = String.join("\n", problems);
    assertThat(all).containsMatch("nodes\\[1].port: must be at least 1.*app.yaml, line 4");
    assertThat(all).containsMatch("languages: .*app.yaml, line 7");
    assertThat(all).containsMatch("nmae.*app.yaml, line 8.*name");
    assertThat(all).containsMatch("token: .*app.yaml, line 9");
    assertThat(all).doesNotContain("Sesame42");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name: a\nname: a",
        "name:\nname: a",
        "leader: {port: 1}\nleader: {host: a}",
        "nodes: [{}]\nnodes: []",
        "labels: {a: 1,\n a: 2}",
        "nodes: [{port: 1,\n port: 2}]"
      })
  void aKeyTwiceIsAProblemThatCannotBeIgnored(String text) throws IOException {
    assertThat(problems(file(text).ignoreUnknown()).toString())
        .contains("line 2 is given twice, also on line 1");
  }

  @Test
  void soIsThePrefixTwice() throws IOException {
    Input input = file("app: {name: a}\napp: {words: b}").prefix("app").ignoreUnknown();
    assertThat(problems(input).toString()).contains("line 2 is given twice");
  }

  @Test
  void aValueThatYamlTakesForATagIsAProblem() throws IOException {
    assertThat(problems(file("token: !sesame")))
        .containsExactly(
            "token: key token in app.yaml, line 1 has a tag and no value; quote a value that starts with !");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "token: &sesame",
        "labels: {a: &sesame }",
        "leader:\n  host: &sesame",
        "x: &x\n  host: &sesame\nleader: {<<: *x}",
        "token: &sesame\nname: &sesame a\nwords: [*sesame]"
      })
  void anUnusedAnchorIsNoValue(String text) throws IOException {
    List<String> problems = problems(file(text).ignoreUnknown());

    assertThat(problems).hasSize(1);
    assertThat(problems.get(0))
        .endsWith("has an anchor and no value; quote a value that starts with &");
    assertThat(problems.get(0)).doesNotContain("sesame");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{token:sesame}",
        "nodes: [{host: a, port:81}]",
        "labels: {a:sesame}",
        "zones: {a:sesame}",
        "{leader:sesame}"
      })
  void aColonInBracesNeedsItsBlank(String text) throws IOException {
    List<String> problems = problems(file(text).ignoreUnknown());

    assertThat(problems).hasSize(1);
    assertThat(problems.get(0)).contains("line 1 has no blank after its colon");
    assertThat(problems.get(0)).doesNotContain("sesame");
  }

  @Test
  void aKeyWithNothingAfterItIsAnEntryOrIsListed() throws IOException {
    Input input =
        file(
            """
            zones:
              z:
              b: {port: 81}
              a.b:
              gone: ~
              b.host:
            labels: {"a:b", c:d: e}
            leader:
            name: null
            sesame:
            """);
    App app = newApp(fromInput(input));

    Node usual = new Node("localhost", 80);
    assertThat(app.zones())
        .containsExactly("z", usual, "b", new Node("localhost", 81), "a.b", usual)
        .inOrder();
    assertThat(app.labels()).containsExactly("c:d", "e");
    assertThat(app.leader()).isEmpty();
    assertThat(
            AppOptions.explain(fromInput(input))
                .lines()
                .filter(line -> line.endsWith("has nothing after it, so it is not given"))
                .map(line -> line.strip().split(" ", 3)[1]))
        .containsExactly("zones.b.host", "labels.a:b", "leader", "****");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "token: &t sesame\nname: *t",
        "labels: {a: &t sesame}\ntoken: *t",
        "x: &t sesame\ntoken: *t\nwords: [a, *t]",
        "token: &t sesame\nnodes: [{host: *t}]",
        "token: &t sesame\nx: *t\nname: ${x}",
        "token: &t sesame\nleader: {port: *t}",
        "x: &x {token: sesame}\n<<: *x\nzones: {a: {host: b}}\ntables: {a: *x}"
      })
  void anAliasOfASecretIsHidden(String text) throws IOException {
    AppOptions.Option source = fromInput(file(text).ignoreUnknown().expand(Map.of()));

    assertThat(AppOptions.explain(source) + AppOptions.toMap(source)).doesNotContain("sesame");
  }

  @Test
  void anEqualValueIsNoAlias() throws IOException {
    assertThat(AppOptions.toMap(fromInput(file("token: same\nname: same"))))
        .containsExactly("name", "same");
  }

  @Test
  void thePrefixMustBeAMap() throws IOException {
    assertThat(problems(file("app:\n  name:a").prefix("app")))
        .containsExactly(
            ": the value of key app in app.yaml, line 1 must be a map, got a single value");
  }

  static Stream<String[]> broken() {
    return Stream.of(
        new String[] {"token: \"sesame", "the quote that opens on line 2"},
        new String[] {"token: \"\\qsesame\"", "backslash"},
        new String[] {"token: \"\\UFFFFFFFFsesame\"", "not valid"},
        new String[] {"token: sesame: x", "colon"},
        new String[] {"\ttoken: sesame", "tab"},
        new String[] {"token: @sesame", "quote a value"},
        new String[] {"token: *sesame", "alias"},
        new String[] {"token: !sesame! x", "not valid"},
        new String[] {"token: &sesame [*sesame]", "alias"},
        new String[] {"token: [sesame", "closing bracket"},
        new String[] {"token: {{sesame}}", "key that is no text"},
        new String[] {"token=sesame", "lacks a colon"},
        new String[] {"token: sesame\u001b", "control character"},
        new String[] {"<<: sesame", "<<"},
        new String[] {"words: [\"a\", // sesame\n \"b\"]", "comment"},
        new String[] {"labels: {\"a\": \"b\" /* sesame */}", "comment"},
        new String[] {"labels: {/*sesame*/\"a\": \"b\"}", "comment"},
        new String[] {"leader: {<<: {}, <<: {host: sesame}}", "second <<"},
        new String[] {"--- {token: sesame}", "second document"});
  }

  @ParameterizedTest
  @MethodSource("broken")
  void brokenSyntaxNamesItsLineAndCauseAndQuotesNothing(String line, String cause) {
    IOException failure = assertThrows(IOException.class, () -> read("name: 'a'\n" + line));

    assertThat(failure).hasMessageThat().contains("app.yaml, line 2 ");
    assertThat(failure).hasMessageThat().contains(cause);
    assertThat(failure).hasMessageThat().doesNotContain("sesame");
    assertThat(failure).hasCauseThat().isNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n- a", "\nname=a", "\n[]", "\n''"})
  void theRootMustBeAMap(String text) {
    assertThat(assertThrows(IOException.class, () -> read(text)))
        .hasMessageThat()
        .contains("line 2 must start a map");
  }

  @Test
  void aCommentAboveJsonIsNamed() {
    assertThat(assertThrows(IOException.class, () -> read("// Settings\n{\n  \"name\": \"a\"\n}")))
        .hasMessageThat()
        .contains("line 1 is not valid YAML or JSON: a comment");
  }

  @Test
  void aFileReadsTheSameHoweverItIsSaved() throws IOException {
    String text = "# Größe\nname: café\nwords:\n  - >-\n    one\n    two\n";
    App app = read(text);

    assertThat(app.name()).isEqualTo("café");
    assertThat(read("\uFEFF" + text.replace("\n", "\r\n"))).isEqualTo(app);
    assertThat(read(text.replace("\n", "\r"))).isEqualTo(app);
    assertThat(newApp(fromInput(file("\uFEFF" + text, UTF_16LE)))).isEqualTo(app);
    assertThat(newApp(fromInput(file(text, Charset.forName("windows-1252"))))).isEqualTo(app);
  }

  @Test
  void charactersBeyondSixteenBitsMayStandAnywhere() throws IOException {
    for (String start : List.of("a", "ab")) {
      String name = start + "😀".repeat(20_000);
      assertThat(read("name: " + name).name()).isEqualTo(name);
    }
  }

  @Test
  void theChangesOfAnInputWork() throws IOException {
    Path secret = Files.writeString(folder.resolve("token"), "sesame\n");
    Input input =
        file("other: 1\napp:\n  name: ${WHO}\n  more: 1\n  token:\n    file: '" + secret + "'")
            .prefix("app")
            .ignoreUnknown()
            .expand(Map.of("WHO", "Ann"))
            .secretFiles();

    assertThat(newApp(fromInput(input)))
        .isEqualTo(newApp(AppOptions.withName("Ann"), AppOptions.withToken("sesame")));
  }

  @Test
  void aFileOrResourceMayBeOptional() throws IOException {
    Input missing = YamlInput.file(folder.resolve("none.yaml"));

    assertThat(newApp(fromInput(YamlInput.resource("app.yaml"))).name())
        .isEqualTo("from a resource");
    assertThat(
            newApp(
                fromInput(missing.optional()),
                fromInput(YamlInput.resource("none.yaml").optional())))
        .isEqualTo(newApp());
    assertThrows(NoSuchFileException.class, () -> fromInput(missing));
    assertThat(missing).isEqualTo(YamlInput.file(folder.resolve("none.yaml")));
  }
}
