package dev.optgen.text.internal.syntax;

import dev.optgen.text.internal.support.Blanks;
import java.io.File;
import java.net.MalformedURLException;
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
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The syntax of a built-in single value. Parsing is a switch, not a lambda for each type, as a new
 * JVM takes longer to link a few lambdas than to read a whole file.
 */
record ScalarSyntax(Class<?> type, String label, String expected, TextKind kind)
    implements Syntax<Object> {
  /** Bounds the work of parsers whose time grows faster than their input. */
  private static final int MAX_LENGTH = 10_000;

  static String bounded(String text, String expected) throws BadText {
    if (text.length() > MAX_LENGTH) {
      throw new BadText(expected + ", in at most " + MAX_LENGTH + " characters");
    }
    return text;
  }

  @Override
  public Object read(String text) throws BadText {
    try {
      return switch (type.getName()) {
        case "java.lang.String" -> text;
        case "boolean" -> truth(Blanks.strip(text));
        case "char" -> character(trim(text));
        case "java.nio.file.Path" -> Path.of(text);
        case "java.io.File" -> new File(text);
        case "java.net.URI" -> URI.create(Blanks.strip(text));
        case "java.net.URL" -> URI.create(Blanks.strip(text)).toURL();
        default ->
            kind.isNumber() && (type.isPrimitive() || Number.class.isAssignableFrom(type))
                ? Numbers.read(type, Numbers.token(text, expected))
                : readToken(bounded(Blanks.strip(text), expected));
      };
    } catch (MalformedURLException | RuntimeException e) {
      throw new BadText(expected);
    }
  }

  private Object readToken(String text) {
    return switch (type.getSimpleName()) {
      case "UUID" -> uuid(text);
      case "Charset" -> Charset.forName(text);
      case "Locale" -> locale(text);
      case "Instant" -> Instant.parse(text);
      case "LocalDate" -> LocalDate.parse(text);
      case "LocalTime" -> LocalTime.parse(text);
      case "LocalDateTime" -> LocalDateTime.parse(text);
      case "OffsetTime" -> OffsetTime.parse(text);
      case "OffsetDateTime" -> OffsetDateTime.parse(text);
      case "ZonedDateTime" -> ZonedDateTime.parse(text);
      // Year.parse refuses what Year.toString writes for some years, and which ones depends on the
      // JDK.
      case "Year" -> Year.of(Integer.parseInt(Numbers.wholeDigits(text)));
      case "YearMonth" -> YearMonth.parse(text);
      case "MonthDay" -> MonthDay.parse(text);
      case "Period" -> Period.parse(text);
      case "ZoneId" -> ZoneId.of(text);
      case "ZoneOffset" -> ZoneOffset.of(text);
      default -> throw new AssertionError(type);
    };
  }

  private boolean truth(String word) throws BadText {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on", "1" -> true;
      case "false", "no", "off", "0" -> false;
      default -> throw new BadText(expected);
    };
  }

  private char character(String text) throws BadText {
    if (text.length() != 1) {
      throw new BadText(expected);
    }
    return text.charAt(0);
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

  @Override
  public @Nullable String write(Object value) {
    String text = value instanceof Locale locale ? locale.toLanguageTag() : value.toString();
    if (value instanceof YearMonth month) {
      // Its toString omits the plus sign that YearMonth.parse needs after the year 9999.
      text = DateTimeFormatter.ofPattern("uuuu-MM", Locale.ROOT).format(month);
    }
    try {
      Object back = read(text);
      // URL.equals would look up the host.
      return (type == URL.class ? back.toString().equals(text) : back.equals(value)) ? text : null;
    } catch (BadText e) {
      return null;
    }
  }

  /** Keeps a blank that is itself the value of a {@code char}. */
  @Override
  public String trim(CharSequence text) {
    return type == char.class && text.length() == 1 ? text.toString() : Blanks.strip(text);
  }

  @Override
  public boolean needsBackslashBefore(char c) {
    return kind == TextKind.PATH;
  }
}
