package dev.optgen.text;

import static com.google.common.truth.Truth.assertThat;
import static dev.optgen.text.NamedTables.NUMBER;
import static dev.optgen.text.NamedTables.TEXT;
import static dev.optgen.text.NamedTables.service;
import static dev.optgen.text.Tables.problem;
import static dev.optgen.text.Tables.source;

import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a source tells generated code about the values that it gave. */
class OriginsTest {
  @Test
  void aValueHasTheOriginOfItsLastText() {
    Source<?> flags = source(service().fromArgs("--retention=1", "--log.keep.hours=2"));
    assertThat(flags.originOf("retention")).isEqualTo("flag --log.keep.hours");
    assertThat(flags.originOf("port")).isNull();
    assertThat(source(service().fromEnv("A", Map.of("A_PORT", "1"))).originOf("port"))
        .isEqualTo("variable A_PORT");
    Source<?> parts =
        source(
            service()
                .fromMap(
                    Map.of("hosts.0", "a", "hosts.1", "b", "driver", Map.of("a", "", "b", ""))));
    assertThat(parts.originOf("hosts")).isEqualTo("key hosts.0 and 1 more");
    assertThat(parts.originOf("driver")).isEqualTo("key driver");
  }

  @Test
  void aGroupKnowsItsPlace() {
    Source<?> inner =
        new Source<>(
            source(service().fromArgs("--sql.max-size=1", "--sql.hints.a=b --token=c"))
                .contents()
                .groups()
                .get("mainDb"));
    assertThat(inner.originOf("maxSize")).isEqualTo("flag --sql.max-size");
    assertThat(inner.flagOf("password")).isEqualTo("--main-db.password");
    assertThat(inner.mayHoldSecret("hints")).isTrue();
    assertThat(inner.mayHoldSecret("maxSize")).isFalse();
  }

  private static boolean gave(Form<?> form, String text, Object value) {
    return source(Tables.single(form).fromMap(Map.of("v", text))).gave("v", value);
  }

  @Test
  void valuesAreComparedByTheirContent() {
    assertThat(gave(NUMBER, "1", 1)).isTrue();
    assertThat(gave(NUMBER, "1", 2)).isFalse();
    assertThat(gave(NUMBER, "x", null)).isFalse();
    assertThat(gave(Form.nullable(NUMBER), "", null)).isTrue();
    assertThat(gave(Form.arrayOf(int[].class, NUMBER), "1, 2", new int[] {1, 2})).isTrue();
    assertThat(gave(Form.listOf(NUMBER), "1, 2", new ArrayDeque<>(List.of(1, 2)))).isTrue();
    assertThat(gave(Form.listOf(NUMBER), "1, 2", List.of(2, 1))).isFalse();
    assertThat(gave(Form.setOf(NUMBER), "2, 1", new TreeSet<>(Set.of(1, 2)))).isTrue();
    assertThat(gave(Form.mapOf(TEXT, NUMBER), "a=1", Map.of("a", 2))).isFalse();
  }

  @Test
  void aUrlIsComparedByItsText() throws IOException {
    Form<Optional<List<URL>>> form = Form.optionalOf(Form.listOf(Form.of(URL.class)));
    assertThat(gave(form, "file:/a?b", Optional.of(List.of(URI.create("file:/a?b").toURL()))))
        .isTrue();
    // URL.equals, which may look up a host, ignores the user and calls these two equal.
    assertThat(
            gave(form, "file://me@/a", Optional.of(List.of(URI.create("file://you@/a").toURL()))))
        .isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "x --token=a,true",
    "x --tokn a,true",
    "1APP_TOKEN=a,true",
    "x sql.password: a,true",
    "1\token=a,true",
    "1broken=a,false",
    "tokens,false",
    "a token,false",
    "a=b,false"
  })
  void aJoinedSecretIsNoticed(String title, boolean joined) {
    assertThat(source(service().fromArgs("--title=" + title)).mayHoldSecret("title"))
        .isEqualTo(joined);
    assertThat(problem(service().fromArgs("--port=" + title)).contains(title)).isEqualTo(!joined);
  }

  @ParameterizedTest
  @CsvSource({"db.token,true", "PASSWORD,true", "tokens,false"})
  void anEntryThatIsNamedLikeASecretIsHidden(String name, boolean hidden) {
    assertThat(source(service().fromArgs("--driver." + name + "=Qz7")).mayHoldSecret("driver"))
        .isEqualTo(hidden);
    assertThat(problem(service().fromMap(Map.of("driverPool." + name, "Qz7"))).contains("Qz7"))
        .isEqualTo(!hidden);
  }
}
