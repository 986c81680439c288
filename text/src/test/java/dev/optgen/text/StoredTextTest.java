package dev.optgen.text;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.File;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Text that users have stored. Every release must read it so: add rows, but never change one. */
class StoredTextTest {
  private static final Form<String> TEXT = Form.of(String.class);
  private static final LocalDateTime NOON = LocalDateTime.of(2030, 12, 31, 12, 0);
  private static final ZoneOffset PLUS_ONE = ZoneOffset.ofHours(1);

  static Stream<Arguments> stored() {
    return Stream.of(
        row(String.class, " a\\b, c ", " a\\b, c "),
        row(boolean.class, "true", true),
        row(char.class, " ", ' '),
        row(byte.class, "-128", (byte) -128),
        row(short.class, "32767", (short) 32767),
        row(int.class, "-5", -5),
        row(Long.class, "9223372036854775807", Long.MAX_VALUE),
        row(float.class, "-Infinity", Float.NEGATIVE_INFINITY),
        row(double.class, "NaN", Double.NaN),
        row(double.class, "-0.0", -0.0),
        row(double.class, "1.5E-7", 1.5e-7),
        row(BigInteger.class, "18446744073709551616", BigInteger.TWO.pow(64)),
        row(BigDecimal.class, "1.50", BigDecimal.valueOf(150, 2)),
        row(BigDecimal.class, "1E+3", BigDecimal.valueOf(1, -3)),
        row(Duration.class, "0s", Duration.ZERO),
        row(Duration.class, "500ms", Duration.ofMillis(500)),
        row(Duration.class, "1.5s", Duration.ofMillis(1500)),
        row(Duration.class, "-1h30m", Duration.ofMinutes(-90)),
        row(Duration.class, "2d1ns", Duration.ofDays(2).plusNanos(1)),
        row(Duration.class, "20us", Duration.ofNanos(20_000)),
        row(Duration.class, "-106751991167300d15h30m8s", Duration.ofSeconds(Long.MIN_VALUE)),
        row(
            Duration.class,
            "106751991167300d15h30m7.999999999s",
            Duration.ofSeconds(Long.MAX_VALUE, 999_999_999)),
        row(Path.class, "a.txt", Path.of("a.txt")),
        row(File.class, "a.txt", new File("a.txt")),
        row(URI.class, "https://example.com/a%20b", URI.create("https://example.com/a%20b")),
        row(UUID.class, "00000000-0000-0001-0000-00000000000a", new UUID(1, 10)),
        row(Charset.class, "UTF-8", StandardCharsets.UTF_8),
        row(Locale.class, "en-US", Locale.US),
        row(Locale.class, "und", Locale.ROOT),
        row(Instant.class, "1970-01-01T00:00:00Z", Instant.EPOCH),
        row(LocalDate.class, "2030-12-31", NOON.toLocalDate()),
        row(LocalTime.class, "12:00", LocalTime.NOON),
        row(LocalDateTime.class, "2030-12-31T12:00", NOON),
        row(OffsetTime.class, "12:00+01:00", LocalTime.NOON.atOffset(PLUS_ONE)),
        row(OffsetDateTime.class, "2030-12-31T12:00+01:00", NOON.atOffset(PLUS_ONE)),
        row(
            ZonedDateTime.class,
            "2030-12-31T12:00+01:00[Europe/Paris]",
            NOON.atZone(ZoneId.of("Europe/Paris"))),
        row(Year.class, "5", Year.of(5)),
        row(YearMonth.class, "2030-12", YearMonth.of(2030, 12)),
        row(YearMonth.class, "+10000-01", YearMonth.of(10000, 1)),
        row(MonthDay.class, "--12-31", MonthDay.of(12, 31)),
        row(Period.class, "P1Y-2M3D", Period.of(1, -2, 3)),
        row(ZoneId.class, "Europe/Paris", ZoneId.of("Europe/Paris")),
        row(ZoneOffset.class, "+01:00", PLUS_ONE),
        arguments(Form.oneOf(Tables.Level.values()), "VERY_LOUD", Tables.Level.VERY_LOUD),
        arguments(Form.listOf(TEXT), "", List.of()),
        arguments(Form.listOf(TEXT), ",", List.of("")),
        arguments(Form.listOf(TEXT), "a, ,", List.of("a", "")),
        arguments(Form.listOf(TEXT), "a\\,b, \\ c\\ , d\\\\", List.of("a,b", " c ", "d\\")),
        arguments(Form.setOf(TEXT), "a", Set.of("a")),
        arguments(
            Form.mapOf(TEXT, TEXT), "a\\=b=c=d, e=", new TreeMap<>(Map.of("a=b", "c=d", "e", ""))),
        arguments(Form.arrayOf(int[].class, Form.of(int.class)), "1, 2", new int[] {1, 2}),
        arguments(Form.optionalOf(TEXT), "", Optional.of("")));
  }

  private static <T> Arguments row(Class<T> type, String text, T value) {
    return arguments(Form.of(type), text, value);
  }

  @ParameterizedTest(name = "[{1}]")
  @MethodSource("stored")
  void isReadAndWritten(Form<?> form, String text, Object value) {
    assertThat(form.parse(text)).isEqualTo(value);
    assertThat(Tables.single(form).toMap(List.of(new Tables.Value(value))))
        .containsExactly("v", text);
  }

  @Test
  void patternKeepsItsFlags() {
    Form<Pattern> form = Form.of(Pattern.class);
    assertThat(form.parse("(?i)a+").matcher("AA").matches()).isTrue();
    assertThat(form.syntax().write(Pattern.compile("(?i)a+"))).isEqualTo("(?i)a+");
    assertThat(form.syntax().write(Pattern.compile("a+", Pattern.CASE_INSENSITIVE)))
        .isEqualTo("(?i)a+");
    assertThat(form.syntax().write(Pattern.compile("a+", Pattern.LITERAL))).isEqualTo("\\Qa+\\E");
    assertThat(form.syntax().write(Pattern.compile("a+", Pattern.CANON_EQ))).isNull();
  }
}
