package dev.optgen.text;

import static com.google.common.truth.Truth.assertThat;
import static dev.optgen.text.NamedTables.service;
import static dev.optgen.text.NamedTables.values;
import static dev.optgen.text.Tables.problem;
import static dev.optgen.text.Tables.problems;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The public way in for formats that others add. */
class OtherFormatsTest {
  /** Lines such as {@code port 80}. */
  private static final Input.Format WORDS =
      (text, name) -> {
        Map<String, Object> map = new LinkedHashMap<>();
        List<String> lines = text.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
          String[] words = lines.get(i).split(" ", 2);
          String place = name + ", line " + (i + 1);
          map.put(
              words[0],
              map.containsKey(words[0])
                  ? Placed.fault(place, "is given twice")
                  : new Placed(words[1], place));
        }
        return map;
      };

  @TempDir Path folder;

  private Input file(String text) throws IOException {
    return Input.file(Files.writeString(folder.resolve("app.words"), text, UTF_16), WORDS)
        .named("app.words");
  }

  @Test
  void aFileHasTheEncodingsAndSettingsOfAnyOther() throws IOException {
    assertThat(
            values(
                service()
                    .fromInput(
                        file("app.title café ${X}\nother.port x")
                            .prefix("app")
                            .expand(Map.of("X", "1")))))
        .containsExactly("title", "café 1");
    Input missing = Input.file(folder.resolve("none"), WORDS);
    assertThrows(NoSuchFileException.class, () -> service().fromInput(missing));
    assertThat(values(service().fromInput(missing.optional()))).isEmpty();
  }

  @Test
  void problemsNameThePlace() throws IOException {
    assertThat(problems(service().fromInput(file("title a\ntitle b\nprot 1"))))
        .containsExactly(
            "title: key title in app.words, line 2 is given twice",
            ": unknown key \"prot\" in app.words, line 3; did you mean port?");
    Map<String, ?> nested =
        Map.of(
            "sql",
            new Placed(Map.of("maxSize", "x"), "outer"),
            "hosts",
            new Placed(List.of(new Placed(null, "inner")), "outer"));
    assertThat(problems(service().fromMap(nested)).toString())
        .containsMatch("item 1 of key hosts in inner has no value.*key sql.maxSize in outer");
  }

  @Test
  void aFaultThatHidesKnownKeysIsNeverSkipped() throws IOException {
    assertThat(
            problem(
                service()
                    .fromInput(
                        file("app a\napp b\nother a\nother b")
                            .prefix("app.inner")
                            .ignoreUnknown())))
        .contains("key app in app.words, line 2");
    assertThat(problem(service().fromInput(file("sql a\nsql b\nother a\nother b").ignoreUnknown())))
        .contains("key sql in app.words, line 2");
  }

  @Test
  void aReaderIsToldTheKeys() throws IOException {
    List<String> seen = new ArrayList<>();
    Input.Reader reader =
        (prefix, keys) -> {
          keys.members()
              .forEach(
                  member ->
                      seen.add(
                          prefix + " " + member.kind() + member.keys() + member.members().size()));
          return Map.of("port", new Placed("x", "a register"));
        };
    assertThat(
            problem(service().fromInput(Input.of("registers", reader).prefix("app").secretFiles())))
        .contains("from key app.port in a register");
    assertThat(seen)
        .containsAtLeast(
            "app VALUE[data-dir]0",
            "app LIST[hosts]0",
            "app MAP[driver]0",
            "app VALUE[retention, log.keep.hours]0",
            "app VALUE[token, token.file]0",
            "app GROUP[main-db, sql]3")
        .inOrder();
  }

  @Test
  void aMapOrTheVariablesMayHaveAName() throws IOException {
    assertThat(problem(service().fromInput(Input.map(Map.of("port", "x")).named("app.toml"))))
        .contains("from key port in app.toml");
    assertThat(problem(service().fromInput(Input.env(Map.of("PORT", "x")).named("the pod"))))
        .contains("from variable PORT in the pod");
  }
}
