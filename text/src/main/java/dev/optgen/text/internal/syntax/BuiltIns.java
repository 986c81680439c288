package dev.optgen.text.internal.syntax;

import java.io.File;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.net.URL;
import java.nio.charset.Charset;
import java.nio.file.Path;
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
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The table of types that have a text form of their own. The processor uses it too. */
public final class BuiltIns {
  private BuiltIns() {}

  /** The built-in class of this name, a wrapper as its primitive, or null if there is none. */
  public static @Nullable Class<?> classNamed(String qualifiedName) {
    Syntax<?> syntax = named(qualifiedName);
    return syntax == null ? null : syntax.type();
  }

  public static Syntax<?> syntaxOf(Class<?> type) {
    Syntax<?> syntax = named(type.getName());
    if (syntax == null) {
      throw new IllegalArgumentException(type.getName() + " has no built-in text form");
    }
    return syntax;
  }

  /** A switch, not a map, so that a program loads only the types that it uses. */
  private static @Nullable Syntax<?> named(String name) {
    return switch (name) {
      case "java.lang.String" -> new ScalarSyntax(String.class, "text", "text", TextKind.STRING);
      case "boolean", "java.lang.Boolean" ->
          new ScalarSyntax(
              boolean.class,
              "boolean",
              "true or false, yes or no, on or off, 1 or 0",
              TextKind.BOOLEAN);
      case "char", "java.lang.Character" ->
          token(char.class, "character", "a single character, no higher than U+FFFF");
      case "byte", "java.lang.Byte" -> whole(byte.class, Byte.MIN_VALUE, Byte.MAX_VALUE);
      case "short", "java.lang.Short" -> whole(short.class, Short.MIN_VALUE, Short.MAX_VALUE);
      case "int", "java.lang.Integer" -> whole(int.class, Integer.MIN_VALUE, Integer.MAX_VALUE);
      case "long", "java.lang.Long" -> whole(long.class, Long.MIN_VALUE, Long.MAX_VALUE);
      case "float", "java.lang.Float" -> floating(float.class);
      case "double", "java.lang.Double" -> floating(double.class);
      case "java.math.BigInteger" ->
          new ScalarSyntax(BigInteger.class, "integer", "a whole number", TextKind.PLAIN_NUMBER);
      case "java.math.BigDecimal" ->
          new ScalarSyntax(
              BigDecimal.class,
              "number",
              "a number such as 1.5 or 2e3, with an exponent from "
                  + -Numbers.MAX_EXPONENT
                  + " to "
                  + Numbers.MAX_EXPONENT,
              TextKind.DECIMAL);
      case "java.nio.file.Path" -> path(Path.class);
      case "java.io.File" -> path(File.class);
      case "java.net.URI" ->
          new ScalarSyntax(
              URI.class, "uri", "a URI such as https://example.com/a%20b", TextKind.URI);
      case "java.net.URL" -> token(URL.class, "url", "a URL such as https://example.com/a");
      case "java.util.UUID" ->
          token(UUID.class, "uuid", "a UUID such as 123e4567-e89b-12d3-a456-426614174000");
      case "java.nio.charset.Charset" ->
          token(Charset.class, "charset", "a supported charset such as UTF-8");
      case "java.util.Locale" ->
          new ScalarSyntax(
              Locale.class, "locale", "a locale such as en, en-US or en_US", TextKind.LOCALE);
      case "java.util.regex.Pattern" -> new PatternSyntax();
      default -> timeNamed(name);
    };
  }

  private static @Nullable Syntax<?> timeNamed(String name) {
    return switch (name) {
      case "java.time.Duration" -> new DurationSyntax("");
      case "java.time.Instant" ->
          token(Instant.class, "instant", "an instant such as 2030-12-31T23:59:00Z");
      case "java.time.LocalDate" -> token(LocalDate.class, "date", "a date such as 2030-12-31");
      case "java.time.LocalTime" ->
          token(LocalTime.class, "time", "a time such as 08:30 or 23:59:30");
      case "java.time.LocalDateTime" ->
          token(LocalDateTime.class, "date-time", "a date and time such as 2030-12-31T23:59");
      case "java.time.OffsetTime" ->
          token(OffsetTime.class, "time+offset", "a time and offset such as 23:59+01:00");
      case "java.time.OffsetDateTime" ->
          token(
              OffsetDateTime.class,
              "date-time+offset",
              "a date, time and offset such as 2030-12-31T23:59+01:00");
      case "java.time.ZonedDateTime" ->
          token(
              ZonedDateTime.class,
              "date-time+zone",
              "a date, time and zone such as 2030-12-31T23:59+01:00[Europe/Paris]");
      case "java.time.Year" ->
          new ScalarSyntax(Year.class, "year", "a year such as 2030", TextKind.PLAIN_NUMBER);
      case "java.time.YearMonth" ->
          token(YearMonth.class, "year-month", "a year and month such as 2030-12");
      case "java.time.MonthDay" ->
          token(MonthDay.class, "month-day", "a month and day such as --12-31");
      case "java.time.Period" -> token(Period.class, "period", "a period such as P1Y2M3D or P2W");
      case "java.time.ZoneId" ->
          token(ZoneId.class, "zone", "a time zone such as Europe/Paris, UTC or +01:00");
      case "java.time.ZoneOffset" ->
          token(ZoneOffset.class, "offset", "an offset such as +01:00 or Z");
      default -> null;
    };
  }

  private static Syntax<?> whole(Class<?> type, long min, long max) {
    return new ScalarSyntax(
        type, "integer", "a whole number from " + min + " to " + max, TextKind.PLAIN_NUMBER);
  }

  private static Syntax<?> floating(Class<?> type) {
    return new ScalarSyntax(
        type,
        "number",
        "a number such as 1.5 or 2e3, in the range of a " + type,
        TextKind.FLOATING);
  }

  private static Syntax<?> path(Class<?> type) {
    return new ScalarSyntax(type, "path", "a path that is legal on this system", TextKind.PATH);
  }

  private static Syntax<?> token(Class<?> type, String label, String expected) {
    return new ScalarSyntax(type, label, expected, TextKind.OTHER);
  }
}
