package dev.optgen.text;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.optgen.text.Tables.options;
import static dev.optgen.text.Tables.problems;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.optgen.text.internal.file.TextFile;
import dev.optgen.text.internal.reading.ReadSettings;
import dev.optgen.text.internal.reading.SourceReading;
import dev.optgen.text.internal.source.EnvFileReader;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.DayOfWeek;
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
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class RoundTripTest {
  private static final String SEED = "20301231";
  private static final Form<String> TEXT = Form.of(String.class);

  private static void roundTrip(Form<?> form, Object value) {
    Map<String, String> text = Tables.single(form).toMap(List.of(new Tables.Value(value)));
    assertWithMessage("the text of %s", value).that(text).containsKey("v");
    Tables.Value back = (Tables.Value) options(Tables.single(form).fromMap(text)).get(0);
    assertWithMessage("read from %s", text).that(back.value()).isEqualTo(value);
  }

  private static <T> void roundTrip(Class<T> type, T value) {
    roundTrip(Form.of(type), value);
    roundTrip(Form.listOf(Form.of(type)), List.of(value, value));
  }

  @Provide
  Arbitrary<String> awkward() {
    return Arbitraries.oneOf(
        Arbitraries.strings().withChars("a ,=\\\t\n\u00a0").ofMaxLength(5),
        Arbitraries.strings().ofMaxLength(5));
  }

  @Provide
  Arbitrary<List<String>> awkwardLists() {
    return awkward().list().ofMaxSize(4);
  }

  @Provide
  Arbitrary<Map<String, String>> awkwardMaps() {
    return Arbitraries.maps(awkward(), awkward()).ofMaxSize(4);
  }

  @Provide
  Arbitrary<String> nearlyValid() {
    return Arbitraries.of(
            "0",
            "1",
            "99999999999",
            "-",
            "+",
            ".",
            "_",
            ",",
            "=",
            "\\",
            " ",
            "e",
            "s",
            "h",
            "P",
            "T",
            ":",
            "Z",
            "(",
            "[",
            "%",
            "\0",
            "\ud800",
            "2030-12-31")
        .list()
        .ofMaxSize(8)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = SEED, tries = 500)
  void strings(@ForAll("awkward") String text, @ForAll char character) {
    roundTrip(String.class, text);
    roundTrip(char.class, character);
    roundTrip(Form.optionalOf(TEXT), Optional.of(text));
    roundTrip(File.class, new File(text));
    assertThat(Form.of(Pattern.class).parse(Pattern.quote(text)).matcher(text).matches()).isTrue();
  }

  @Property(seed = SEED, tries = 500)
  void collections(
      @ForAll("awkwardLists") List<String> list, @ForAll("awkwardMaps") Map<String, String> map) {
    roundTrip(Form.listOf(TEXT), list);
    roundTrip(Form.setOf(TEXT), Set.copyOf(list));
    roundTrip(Form.arrayOf(String[].class, TEXT), list.toArray(String[]::new));
    roundTrip(Form.optionalOf(Form.mapOf(TEXT, TEXT)), Optional.of(map));
    roundTrip(Form.sortedSetOf(TEXT), new TreeSet<>(list));
    roundTrip(Form.nullable(Form.sortedMapOf(TEXT, TEXT)), new TreeMap<>(map));
    roundTrip(Form.characters(), String.join("", list).toCharArray());
  }

  @Property(seed = SEED, tries = 300)
  void partsGiveTheSameValueAsTheWhole(
      @ForAll("awkwardLists") List<String> list, @ForAll("awkwardMaps") Map<String, String> map) {
    Keys<Object> keys = NamedTables.service();
    assertThat(NamedTables.values(keys.fromMap(Map.of("hosts", list, "driver", map))))
        .containsExactly("hosts", list, "driver", map);
    List<String> flags = new ArrayList<>(List.of("--hosts[0]=first"));
    list.forEach(item -> flags.add(0, "--hosts." + flags.size() + "=" + item));
    assertThat(NamedTables.values(keys.fromArgs(flags.toArray(String[]::new))))
        .containsExactly("hosts", Stream.concat(Stream.of("first"), list.stream()).toList());
  }

  @Provide
  Arbitrary<String> fileLike() {
    return Arbitraries.of(
            "a", "b", "=", ":", " ", "\t", "\\", "\\", "\n", "\r", "#", "t", "\\u0041", "$", "{",
            "}", "'", "\"")
        .list()
        .ofMaxSize(14)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = SEED, tries = 3000)
  void linesAreCutAsPropertiesCutsThemAndShowNoSecret(@ForAll("fileLike") String text)
      throws IOException {
    TextFuzzer.fuzzerTestOneInput(text.getBytes(UTF_8));
  }

  @Property(seed = SEED, tries = 500)
  void anyTextSurvivesQuotesAndPlaceholders(@ForAll("fileLike") String tail) throws IOException {
    String text = "x" + tail;
    String quoted = text.replaceAll("[\\\\\"$]", "\\\\$0").replace("\r", "\\r");
    TextFile file = new TextFile(".env", "RAW=\"" + quoted + "\"\nTITLE=${RAW}", null);
    SourceReading<Object> reading =
        new SourceReading<>(
            Tables.tableOf(NamedTables.service()), ReadSettings.of(true, "").expanding(Map.of()));
    EnvFileReader.read(file, reading);
    assertThat(NamedTables.values(reading.finish(""))).containsExactly("title", text);
  }

  @Property(seed = SEED, tries = 300)
  void numbers(@ForAll long bits, @ForAll short scale) {
    roundTrip(boolean.class, bits > 0);
    roundTrip(byte.class, (byte) bits);
    roundTrip(short.class, (short) bits);
    roundTrip(int.class, (int) bits);
    roundTrip(long.class, bits);
    roundTrip(Form.of(OptionalInt.class), OptionalInt.of((int) bits));
    roundTrip(Form.of(OptionalLong.class), OptionalLong.of(bits));
    roundTrip(Form.of(OptionalDouble.class), OptionalDouble.of(Double.longBitsToDouble(bits)));
    roundTrip(Form.durationIn("ms"), Duration.ofNanos(bits));
    EnumSet<DayOfWeek> days = EnumSet.allOf(DayOfWeek.class);
    days.removeIf(day -> (bits >> day.ordinal() & 1) == 0);
    roundTrip(Form.enumSetOf(DayOfWeek.class, Form.oneOf(DayOfWeek.values())), days);
    roundTrip(float.class, Float.intBitsToFloat((int) bits));
    roundTrip(double.class, Double.longBitsToDouble(bits));
    roundTrip(BigInteger.class, BigInteger.valueOf(bits).pow(5));
    roundTrip(BigDecimal.class, BigDecimal.valueOf(bits, scale / 4));
    roundTrip(UUID.class, new UUID(bits, scale));
    roundTrip(Path.class, Path.of("a," + bits, "b c"));
    roundTrip(URI.class, URI.create("app:/a,b?c=" + bits));
  }

  @Property(seed = SEED, tries = 300)
  void times(@ForAll long seconds, @ForAll int n) {
    int nanos = Math.floorMod(n, 1_000_000_000);
    Instant instant = Instant.ofEpochSecond(seconds % 31_000_000_000_000_000L, nanos);
    ZoneOffset offset = ZoneOffset.ofTotalSeconds(n % 64_800);
    OffsetDateTime time = instant.atOffset(offset);
    roundTrip(Duration.class, Duration.ofSeconds(seconds, nanos));
    roundTrip(Instant.class, instant);
    roundTrip(ZoneOffset.class, offset);
    roundTrip(ZoneId.class, ZoneId.ofOffset("UTC", offset));
    roundTrip(OffsetDateTime.class, time);
    roundTrip(ZonedDateTime.class, instant.atZone(ZoneId.of("Europe/Paris")));
    roundTrip(OffsetTime.class, time.toOffsetTime());
    roundTrip(LocalDateTime.class, time.toLocalDateTime());
    roundTrip(LocalDate.class, time.toLocalDate());
    roundTrip(LocalTime.class, time.toLocalTime());
    roundTrip(Year.class, Year.from(time));
    roundTrip(YearMonth.class, YearMonth.from(time));
    roundTrip(MonthDay.class, MonthDay.from(time));
    roundTrip(Period.class, Period.of(n, (int) seconds, -nanos));
  }

  @Test
  void charsetsAndLocales() {
    Charset.availableCharsets().values().forEach(charset -> roundTrip(Charset.class, charset));
    for (Locale locale : Locale.getAvailableLocales()) {
      roundTrip(Locale.class, Locale.forLanguageTag(locale.toLanguageTag()));
    }
  }

  @Property(seed = SEED, tries = 500)
  void anyTextGivesAValueOrAProblem(
      @ForAll("nearlyValid") String near, @ForAll("awkward") String any) {
    for (Form<?> form : Tables.allForms()) {
      for (String text : List.of(near, any)) {
        Object source = Tables.single(form).fromMap(Map.of("v", text));
        assertThat(Tables.source(source).options().size() + problems(source).size()).isEqualTo(1);
      }
    }
  }
}
