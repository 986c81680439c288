package dev.optgen.processor.write.value;

import com.palantir.javapoet.CodeBlock;
import dev.optgen.processor.write.code.Code;
import java.io.File;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.time.Duration;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;

/** Java expressions for single values of the JDK's types, in the API of Java 8. */
public final class ScalarLiterals {
  /** The methods that read a value's text, where that is not {@code parse}. */
  private static final Map<Class<?>, String> PARSERS =
      Map.of(
          URI.class,
          "create",
          UUID.class,
          "fromString",
          Charset.class,
          "forName",
          Pattern.class,
          "compile",
          ZoneOffset.class,
          "of");

  private ScalarLiterals() {}

  public static CodeBlock of(Object value) {
    if (value instanceof String || value instanceof Boolean) {
      return value instanceof String text ? Code.text(text) : Code.of("$L", value);
    }
    if (value instanceof Character each) {
      return each < ' ' || each > '~' || each == '\'' || each == '\\'
          ? Code.of("(char) $L", (int) each)
          : Code.of("'$L'", each);
    }
    if (value instanceof Number number) {
      return number(number);
    }
    if (value instanceof Duration duration) {
      return duration(duration);
    }
    if (value instanceof Path || value instanceof File) {
      CodeBlock path = Code.text(value.toString().replace(File.separatorChar, '/'));
      return value instanceof Path
          ? Code.of("$T.get($L)", Paths.class, path)
          : Code.of("new $T($L)", File.class, path);
    }
    if (value instanceof Locale locale) {
      return Code.of("@Locale.forLanguageTag($S)", locale.toLanguageTag());
    }
    // The text of a year beyond 9999 is not what parse reads.
    if (value instanceof YearMonth month) {
      return Code.of("$T.of($L, $L)", YearMonth.class, month.getYear(), month.getMonthValue());
    }
    if (value instanceof Year) {
      return Code.of("$T.of($L)", Year.class, value);
    }
    Class<?> type = value instanceof Charset ? Charset.class : value.getClass();
    return Code.of(
        "$T.$L($L)", type, PARSERS.getOrDefault(type, "parse"), Code.text(value.toString()));
  }

  private static CodeBlock number(Number number) {
    if (number instanceof BigDecimal || number instanceof BigInteger) {
      return Code.of("new $T($S)", number.getClass(), number);
    }
    if (number instanceof Byte || number instanceof Short) {
      return Code.of("($L) $L", number instanceof Byte ? "byte" : "short", number);
    }
    double real = number.doubleValue();
    if (!Double.isFinite(real)) {
      String constant =
          Double.isNaN(real) ? "NaN" : real > 0 ? "POSITIVE_INFINITY" : "NEGATIVE_INFINITY";
      return Code.of("$T.$L", number.getClass(), constant);
    }
    return Code.of(
        "$L$L", number, number instanceof Long ? "L" : number instanceof Float ? "f" : "");
  }

  /** A duration in the largest unit that holds it exactly. */
  private static CodeBlock duration(Duration duration) {
    long seconds = duration.getSeconds();
    int nanos = duration.getNano();
    if (duration.isZero()) {
      return Code.of("$T.ZERO", Duration.class);
    }
    if (nanos == 0) {
      return seconds % 86_400 == 0
          ? amount("Days", duration.toDays())
          : seconds % 3600 == 0
              ? amount("Hours", duration.toHours())
              : seconds % 60 == 0
                  ? amount("Minutes", duration.toMinutes())
                  : amount("Seconds", seconds);
    }
    if (seconds != (int) seconds) {
      return Code.of("$T.ofSeconds($LL, $L)", Duration.class, seconds, nanos);
    }
    return nanos % 1_000_000 == 0
        ? amount("Millis", duration.toMillis())
        : amount("Nanos", duration.toNanos());
  }

  private static CodeBlock amount(String unit, long amount) {
    return Code.of(
        "$T.of$L($L$L)", Duration.class, unit, amount, amount == (int) amount ? "" : "L");
  }
}
