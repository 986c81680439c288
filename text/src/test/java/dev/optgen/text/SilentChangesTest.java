package dev.optgen.text;

import static com.google.common.truth.Truth.assertThat;
import static dev.optgen.text.NamedTables.service;
import static dev.optgen.text.NamedTables.values;
import static dev.optgen.text.Tables.problem;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Input that could pass for another value than its writer meant is read rightly, or refused. */
class SilentChangesTest {
  private static Object read(Class<?> type, Object value) {
    return Tables.single(Form.of(type)).fromMap(Map.of("v", value));
  }

  private static Object valueOf(Class<?> type, Object value) {
    return ((Tables.Value) Tables.options(read(type, value)).get(0)).value();
  }

  @Test
  void whatAParserHasPlainlyChangedMustBeQuoted() {
    Date midnight = Date.from(Instant.parse("2031-04-09T00:00:00Z"));
    assertThat(problem(read(String.class, midnight))).contains("got a date; quote it");
    assertThat(problem(read(Path.class, midnight))).contains("got a date; quote it");
    assertThat(problem(read(Locale.class, false))).contains("got a boolean; quote it");
    assertThat(problem(read(BigDecimal.class, 98765432109876543.21))).contains("rounded; quote it");
    assertThat(problem(read(BigDecimal.class, 1234567.9f))).contains("rounded; quote it");
    assertThat(problem(read(LocalTime.class, 1125))).contains("quote it");
  }

  @Test
  void whatCanBeRightStays() {
    assertThat(valueOf(BigDecimal.class, 0.5)).isEqualTo(new BigDecimal("0.5"));
    assertThat(valueOf(BigDecimal.class, 123456789012.345))
        .isEqualTo(new BigDecimal("123456789012.345"));
    assertThat(valueOf(double.class, 0.1 + 0.2)).isEqualTo(0.1 + 0.2);
    assertThat(valueOf(Instant.class, new Date(0))).isEqualTo(Instant.EPOCH);
    assertThat(valueOf(String.class, new Date(1000))).isEqualTo("1970-01-01T00:00:01Z");
  }

  @Test
  void aDefaultWhoseSignIsUnclearIsRefused() throws IOException {
    assertThat(
            problem(service().fromInput(Input.map(Map.of("title", "${X:-.5}")).expand(Map.of()))))
        .contains("${X:--.5}");
    assertThat(
            values(
                service().fromInput(Input.map(Map.of("title", "${X:-./data}")).expand(Map.of()))))
        .containsExactly("title", "./data");
  }

  @Test
  void aPlaceholderInAnEnvFileSeesOnlyEarlierLines(@TempDir Path folder) throws IOException {
    Path file = folder.resolve(".env");
    Input input = Input.envFile(file).expand(Map.of());
    Files.writeString(file, "A=1\nA=${A}2\nB=${A}${C:-none}\nA=3\nC=4\nTITLE=${B} ${A}\nA=5\n");
    assertThat(values(service().fromInput(input))).containsExactly("title", "12none 3");
    Files.writeString(file, "TITLE=${A}\nA=1\n");
    assertThat(problem(service().fromInput(input))).contains("only earlier lines");
  }

  @Test
  void toMapLeavesOutWhatAPlaceholderTookFromASecret() throws IOException {
    Keys<Object> keys = Tables.app();
    Object source =
        keys.fromInput(
            Input.map(
                    Map.of(
                        "pin",
                        "4711",
                        "title",
                        "u:${pin}",
                        "tls.cert",
                        "${pin}",
                        "debug",
                        "${D:on}"))
                .expand(Map.of()));
    assertThat(keys.toMap(List.of(source))).containsExactly("debug", "true");
  }

  @ParameterizedTest
  @CsvSource({
    "512,512",
    "512B,512",
    "64k,65536",
    "10MB,10485760",
    "1.5 GiB,1610612736",
    "2 tib,2199023255552",
    "1_024 K,1048576",
    "-1,-1",
    ".5k,512"
  })
  void sizesArePowersOf1024(String text, long bytes) {
    assertThat(Form.sizeOf(long.class).parse(text)).isEqualTo(bytes);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "k", "0.5", "0.1k", "1,5k", "1e3", "2g", "1 P", "1iB", "1kk", "1 k b"})
  void otherSizesAreRefused(String text) {
    assertThrows(IllegalArgumentException.class, () -> Form.sizeOf(int.class).parse(text));
  }

  @ParameterizedTest
  @CsvSource({
    "20 seconds,PT20S",
    "5 min,PT5M",
    "1 day,PT24H",
    "1 Hour 30 minutes,PT1H30M",
    "2 millis,PT0.002S",
    "7 nanoseconds,PT0.000000007S"
  })
  void durationsTakeWords(String text, Duration duration) {
    assertThat(Form.of(Duration.class).parse(text)).isEqualTo(duration);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 month", "2 weeks", "1 minute 1 hour", "seconds", "1 2 s"})
  void otherDurationsAreRefused(String text) {
    assertThrows(IllegalArgumentException.class, () -> Form.of(Duration.class).parse(text));
  }
}
