package dev.optgen.text;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.optgen.text.internal.syntax.BuiltIns;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URL;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormTest {
  private static final Form<String> TEXT = Form.of(String.class);

  private static String refusal(Form<?> form, String text) {
    return assertThrows(IllegalArgumentException.class, () -> form.parse(text)).getMessage();
  }

  @ParameterizedTest
  @CsvSource({"010,10", "1_000,1000", "+7,7", "' 7 ',7", "-2147483648,-2147483648"})
  void wholeNumbersAreDecimal(String text, int value) {
    assertThat(Form.of(int.class).parse(text)).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "128", "-129", "0x10", "1.0", "1e1", "_1", "1_", "1 0", "--1", "٣"})
  void otherWholeNumbersAreRefused(String text) {
    assertThat(refusal(Form.of(byte.class), text))
        .isEqualTo("expected a whole number from -128 to 127");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e39", "1e-46", "1e999999999999", "1f", "0x1p3", ".", "1._5", "-NaN"})
  void floatsMustBeDecimalAndFit(String text) {
    assertThat(refusal(Form.of(float.class), text)).contains("in the range of a float");
  }

  @Test
  void aCommaIsNamedAsTheCause() {
    assertThat(refusal(Form.of(int.class), "1,000")).contains("a comma is ambiguous");
    assertThat(refusal(Form.of(double.class), "1,5")).contains("a comma is ambiguous");
    assertThat(refusal(Form.of(Duration.class), "1,5s")).contains("a comma is ambiguous");
  }

  @Test
  void hugeNumbersAreRefused() {
    for (Class<?> type :
        List.of(int.class, double.class, BigInteger.class, BigDecimal.class, Duration.class)) {
      assertThat(refusal(Form.of(type), "9".repeat(1_000_000)))
          .contains("at most 10000 characters");
    }
    assertThat(Form.of(BigInteger.class).parse("9".repeat(10_000)).toString()).hasLength(10_000);
    assertThat(Form.of(BigDecimal.class).parse("1e10000").scale()).isEqualTo(-10_000);
    for (String text : List.of("1e10001", "1e999999999", "0e-999999999", "1e99999999999")) {
      assertThat(refusal(Form.of(BigDecimal.class), text)).contains("from -10000 to 10000");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0,PT0S",
    "30 s,PT30S",
    "1H 30M,PT1H30M",
    ".5h,PT30M",
    "2d,PT48H",
    "1_000ms,PT1S",
    "5µs,PT0.000005S",
    "pt30s,PT30S",
    "-1m30s,-PT90S"
  })
  void durations(String text, Duration value) {
    assertThat(Form.of(Duration.class).parse(text)).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-",
        "s",
        "30",
        "1h30",
        "1s1h",
        "1s1s",
        "1h-1m",
        "0.5ns",
        "1w",
        "1e3s",
        "P1M",
        "106751991167301d"
      })
  void otherDurationsAreRefused(String text) {
    assertThat(refusal(Form.of(Duration.class), text)).startsWith("expected a duration such as");
  }

  @ParameterizedTest
  @CsvSource({
    "TRUE,true",
    "Yes,true",
    "on,true",
    "1,true",
    "False,false",
    "NO,false",
    "oFF,false",
    "0,false"
  })
  void booleans(String text, boolean value) {
    assertThat(Form.of(Boolean.class).parse(text)).isEqualTo(value);
  }

  @Test
  void illFormedValuesAreRefused() {
    assertThat(Form.of(Locale.class).parse("en_US")).isEqualTo(Locale.US);
    assertThat(refusal(Form.of(Locale.class), "en US")).startsWith("expected a locale");
    assertThat(refusal(Form.of(Locale.class), "")).startsWith("expected a locale");
    assertThat(refusal(Form.of(UUID.class), "1-1-1-1-1")).startsWith("expected a UUID");
    assertThat(refusal(Form.of(LocalDate.class), "2030-02-30")).startsWith("expected a date");
    assertThat(refusal(Form.of(char.class), "ab")).startsWith("expected a single character");
    assertThat(refusal(Form.of(boolean.class), "y")).startsWith("expected true or false");
    assertThat(refusal(Form.of(Pattern.class), "(".repeat(10_000)))
        .isEqualTo("expected a regular expression");
    assertThat(refusal(TEXT, null)).isEqualTo("expected text");
  }

  @Test
  void aBareNumberTakesItsOptionsUnit() {
    Form<Duration> seconds = Form.durationIn("s");
    assertThat(Form.listOf(seconds).parse("90, -.5, 1_000, 2m"))
        .containsExactly(
            Duration.ofSeconds(90),
            Duration.ofMillis(-500),
            Duration.ofSeconds(1000),
            Duration.ofMinutes(2))
        .inOrder();
    assertThat(refusal(seconds, "1m30")).startsWith("expected a duration");
    assertThat(seconds.syntax().write(Duration.ofSeconds(5))).isEqualTo("5s");
    assertThat(assertThrows(IllegalArgumentException.class, () -> Form.durationIn("sec")))
        .hasMessageThat()
        .endsWith("d, h, m, s, ms, us, ns");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"sesame|sesame", "ab,c|ab,c", "a, b|ab", "x|x", "''|''"})
  void charactersAreTakenAsTypedUnlessTheyAreAList(String text, String characters) {
    assertThat(Form.characters().parse(text)).isEqualTo(characters.toCharArray());
  }

  @Test
  void sortedContainersSort() {
    assertThat(Form.sortedSetOf(Form.of(int.class)).parse("10, 9"))
        .containsExactly(9, 10)
        .inOrder();
    assertThat(Form.sortedSetOf(TEXT).parse("a").comparator()).isNull();
    assertThat(Form.sortedSetOf(Form.of(Locale.class)).parse("fr, de"))
        .containsExactly(Locale.FRENCH, Locale.GERMAN);
    assertThat(refusal(Form.sortedMapOf(Form.of(BigDecimal.class), TEXT), "1.0=a, 1.00=b"))
        .endsWith("(entry 2 repeats one)");
  }

  @Test
  void aUrlIsAbsolute() {
    assertThat(Form.of(URL.class).parse(" file:/a%20b ").toString()).isEqualTo("file:/a%20b");
    for (String text : List.of("", "a/b", "nothing:a", "file:/a b")) {
      assertThat(refusal(Form.of(URL.class), text)).startsWith("expected a URL");
    }
  }

  @Test
  void builtInClassesAreFoundByName() {
    assertThat(BuiltIns.classNamed("java.lang.Integer")).isEqualTo(int.class);
    assertThat(BuiltIns.classNamed("java.time.Duration")).isEqualTo(Duration.class);
    assertThat(BuiltIns.classNamed("java.net.URL")).isEqualTo(URL.class);
    assertThat(BuiltIns.classNamed("java.util.OptionalInt")).isNull();
  }

  @Test
  void otherClassesHaveNoForm() {
    assertThrows(IllegalArgumentException.class, () -> Form.of(Object.class));
    assertThrows(IllegalArgumentException.class, () -> Form.arrayOf(String.class, TEXT));
  }

  @Test
  void anExactConstantWinsAndAnAmbiguousOneIsRefused() {
    Form<String> form = Form.oneOf(new String[] {"A_B", "AB", "VERY_LOUD"});
    assertThat(form.parse("AB")).isEqualTo("AB");
    assertThat(form.parse("veryLoud")).isEqualTo("VERY_LOUD");
    assertThat(refusal(form, "ab")).contains("fits several");
    assertThat(refusal(form, "x")).isEqualTo("expected one of A_B, AB, VERY_LOUD");
  }

  @Test
  void aParserRefusesByThrowingOrReturningNull() {
    List<Form.Parser<Object>> parsers =
        List.of(
            text -> null,
            text -> {
              throw new IOException(text);
            },
            FormTest::endless);
    for (Form.Parser<Object> parser : parsers) {
      Exception e =
          assertThrows(
              IllegalArgumentException.class, () -> Form.parsedBy("Money", parser).parse("x"));
      assertThat(e).hasMessageThat().isEqualTo("expected a valid Money");
      assertThat(e).hasCauseThat().isNull();
    }
  }

  private static Object endless(String text) {
    return List.of(endless(text));
  }

  @Test
  void collections() {
    assertThat(Form.listOf(TEXT).parse(" a b ,, c\\d\\=, "))
        .containsExactly("a b", "", "c\\d=")
        .inOrder();
    assertThat(Form.setOf(TEXT).parse("b, a, b")).containsExactly("b", "a").inOrder();
    assertThat(Form.mapOf(TEXT, TEXT).parse("b = 1, a = 2,"))
        .containsExactly("b", "1", "a", "2")
        .inOrder();
  }

  @Test
  void aBadItemIsNamedByItsPosition() {
    Form<Integer> number = Form.of(int.class);
    assertThat(refusal(Form.listOf(number), "1, x")).endsWith("(item 2)");
    assertThat(refusal(Form.mapOf(TEXT, number), "a=1, b=x")).endsWith("(value of entry 2)");
    assertThat(refusal(Form.mapOf(TEXT, number), "a=1, b")).endsWith("(entry 2 has no =)");
    assertThat(refusal(Form.mapOf(number, TEXT), "1=a, 01=b")).endsWith("(entry 2 repeats one)");
  }
}
