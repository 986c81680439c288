package dev.optgen.text.internal.syntax;

import dev.optgen.text.internal.support.Blanks;
import java.io.File;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.net.URL;
import java.nio.charset.Charset;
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
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The table of types that have a text form of their own. The processor uses it too. */
public final class BuiltIns {
  private BuiltIns() {}

  private record BuiltIn<T>(Class<T> type, Syntax<T> syntax) {}

  /** The built-in class of this name, a wrapper as its primitive, or null if there is none. */
  public static @Nullable Class<?> classNamed(String qualifiedName) {
    BuiltIn<?> builtIn = named(qualifiedName);
    return builtIn == null ? null : builtIn.type();
  }

  public static Syntax<?> syntaxOf(Class<?> type) {
    BuiltIn<?> builtIn = named(type.getName());
    if (builtIn == null) {
      throw new IllegalArgumentException(type.getName() + " has no built-in text form");
    }
    return builtIn.syntax();
  }

  /** A switch, not a map, so that a program loads only the types that it uses. */
  private static @Nullable BuiltIn<?> named(String name) {
    return switch (name) {
      case "java.lang.String" ->
          new BuiltIn<>(
              String.class,
              ScalarSyntax.verbatim("text", "text", text -> text).ofKind(TextKind.STRING));
      case "boolean", "java.lang.Boolean" -> new BuiltIn<>(boolean.class, new BooleanSyntax());
      case "char", "java.lang.Character" -> new BuiltIn<>(char.class, new CharSyntax());
      case "byte", "java.lang.Byte" ->
          new BuiltIn<>(byte.class, Numbers.whole(Byte.MIN_VALUE, Byte.MAX_VALUE, Byte::valueOf));
      case "short", "java.lang.Short" ->
          new BuiltIn<>(
              short.class, Numbers.whole(Short.MIN_VALUE, Short.MAX_VALUE, Short::valueOf));
      case "int", "java.lang.Integer" ->
          new BuiltIn<>(
              int.class, Numbers.whole(Integer.MIN_VALUE, Integer.MAX_VALUE, Integer::valueOf));
      case "long", "java.lang.Long" ->
          new BuiltIn<>(long.class, Numbers.whole(Long.MIN_VALUE, Long.MAX_VALUE, Long::valueOf));
      case "float", "java.lang.Float" ->
          new BuiltIn<>(float.class, Numbers.floating("float", Float::valueOf));
      case "double", "java.lang.Double" ->
          new BuiltIn<>(double.class, Numbers.floating("double", Double::valueOf));
      case "java.math.BigInteger" -> new BuiltIn<>(BigInteger.class, Numbers.bigInteger());
      case "java.math.BigDecimal" -> new BuiltIn<>(BigDecimal.class, Numbers.bigDecimal());
      case "java.nio.file.Path" ->
          new BuiltIn<>(Path.class, new PathSyntax<>(text -> Path.of(text)));
      case "java.io.File" -> new BuiltIn<>(File.class, new PathSyntax<>(File::new));
      case "java.net.URI" ->
          new BuiltIn<>(
              URI.class,
              ScalarSyntax.verbatim(
                      "uri",
                      "a URI such as https://example.com/a%20b",
                      text -> new URI(Blanks.strip(text)))
                  .ofKind(TextKind.URI));
      case "java.net.URL" -> new BuiltIn<>(URL.class, new UrlSyntax());
      case "java.util.UUID" ->
          new BuiltIn<>(
              UUID.class,
              ScalarSyntax.token(
                  "uuid", "a UUID such as 123e4567-e89b-12d3-a456-426614174000", BuiltIns::uuid));
      case "java.nio.charset.Charset" ->
          new BuiltIn<>(
              Charset.class,
              ScalarSyntax.token("charset", "a supported charset such as UTF-8", Charset::forName));
      case "java.util.Locale" ->
          new BuiltIn<>(
              Locale.class,
              ScalarSyntax.token("locale", "a locale such as en, en-US or en_US", BuiltIns::locale)
                  .writtenBy(value -> ((Locale) value).toLanguageTag()));
      case "java.util.regex.Pattern" -> new BuiltIn<>(Pattern.class, new PatternSyntax());
      default -> timeNamed(name);
    };
  }

  private static @Nullable BuiltIn<?> timeNamed(String name) {
    return switch (name) {
      case "java.time.Duration" -> new BuiltIn<>(Duration.class, Durations.syntax());
      case "java.time.Instant" ->
          new BuiltIn<>(
              Instant.class,
              ScalarSyntax.token(
                  "instant", "an instant such as 2030-12-31T23:59:00Z", Instant::parse));
      case "java.time.LocalDate" ->
          new BuiltIn<>(
              LocalDate.class,
              ScalarSyntax.token("date", "a date such as 2030-12-31", LocalDate::parse));
      case "java.time.LocalTime" ->
          new BuiltIn<>(
              LocalTime.class,
              ScalarSyntax.token("time", "a time such as 08:30 or 23:59:30", LocalTime::parse));
      case "java.time.LocalDateTime" ->
          new BuiltIn<>(
              LocalDateTime.class,
              ScalarSyntax.token(
                  "date-time", "a date and time such as 2030-12-31T23:59", LocalDateTime::parse));
      case "java.time.OffsetTime" ->
          new BuiltIn<>(
              OffsetTime.class,
              ScalarSyntax.token(
                  "time+offset", "a time and offset such as 23:59+01:00", OffsetTime::parse));
      case "java.time.OffsetDateTime" ->
          new BuiltIn<>(
              OffsetDateTime.class,
              ScalarSyntax.token(
                  "date-time+offset",
                  "a date, time and offset such as 2030-12-31T23:59+01:00",
                  OffsetDateTime::parse));
      case "java.time.ZonedDateTime" ->
          new BuiltIn<>(
              ZonedDateTime.class,
              ScalarSyntax.token(
                  "date-time+zone",
                  "a date, time and zone such as 2030-12-31T23:59+01:00[Europe/Paris]",
                  ZonedDateTime::parse));
      // Year.parse refuses what Year.toString writes for some years, and which ones depends on the
      // JDK.
      case "java.time.Year" ->
          new BuiltIn<>(
              Year.class,
              ScalarSyntax.token(
                      "year",
                      "a year such as 2030",
                      text -> Year.of(Integer.parseInt(Numbers.wholeDigits(text))))
                  .ofKind(TextKind.PLAIN_NUMBER));
      // YearMonth.toString omits the plus sign that YearMonth.parse needs after the year 9999.
      case "java.time.YearMonth" ->
          new BuiltIn<>(
              YearMonth.class,
              ScalarSyntax.token("year-month", "a year and month such as 2030-12", YearMonth::parse)
                  .writtenBy(
                      value ->
                          DateTimeFormatter.ofPattern("uuuu-MM", Locale.ROOT)
                              .format((YearMonth) value)));
      case "java.time.MonthDay" ->
          new BuiltIn<>(
              MonthDay.class,
              ScalarSyntax.token("month-day", "a month and day such as --12-31", MonthDay::parse));
      case "java.time.Period" ->
          new BuiltIn<>(
              Period.class,
              ScalarSyntax.token("period", "a period such as P1Y2M3D or P2W", Period::parse));
      case "java.time.ZoneId" ->
          new BuiltIn<>(
              ZoneId.class,
              ScalarSyntax.token(
                  "zone", "a time zone such as Europe/Paris, UTC or +01:00", ZoneId::of));
      case "java.time.ZoneOffset" ->
          new BuiltIn<>(
              ZoneOffset.class,
              ScalarSyntax.token("offset", "an offset such as +01:00 or Z", ZoneOffset::of));
      default -> null;
    };
  }

  /** {@code UUID.fromString} alone also takes groups that are too short or too long. */
  private static UUID uuid(String text) {
    UUID uuid = UUID.fromString(text);
    if (!uuid.toString().equalsIgnoreCase(text)) {
      throw new IllegalArgumentException();
    }
    return uuid;
  }

  private static Locale locale(String text) {
    if (text.isEmpty()) {
      throw new IllegalArgumentException();
    }
    return new Locale.Builder().setLanguageTag(text.replace('_', '-')).build();
  }
}
