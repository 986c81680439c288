package dev.optgen.text;

import dev.optgen.text.internal.table.Table;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tables of keys written as the processor would generate them, and ways to look at a source. */
final class Tables {
  enum Level {
    INFO,
    VERY_LOUD
  }

  record MaxConn(int value) {}

  record Timeout(Duration value) {}

  record Debug(boolean value) {}

  record LevelOption(Level value) {}

  record Title(String value) {}

  record Tags(List<String> value) {}

  record Dir(Path value) {}

  record Pin(int value) {}

  record Cert(String value) {}

  record Verify(boolean value) {}

  record Tls(List<Object> contents) {}

  record Next(List<Object> contents) {}

  record Value(Object value) {}

  record AppSource(Source<Object> source) implements Source.Holder<Object> {}

  record TlsSource(Source<Object> source) implements Source.Holder<Object> {}

  record ChainSource(Source<Object> source) implements Source.Holder<Object> {}

  private Tables() {}

  static Keys<Object> app() {
    List<Object> defaults =
        List.of(
            new MaxConn(100),
            new Timeout(Duration.ofSeconds(30)),
            new Debug(false),
            new LevelOption(Level.INFO),
            new Title(""),
            new Dir(null),
            new Pin(4711));
    Keys<Object> keys =
        new Keys<Object>(AppSource::new, () -> defaults)
            .key(
                "maxConn",
                Form.of(int.class),
                MaxConn.class,
                MaxConn::new,
                MaxConn::value,
                false,
                "at least 1",
                "Most connections held open.")
            .key(
                "timeout",
                Form.of(Duration.class),
                Timeout.class,
                Timeout::new,
                Timeout::value,
                false,
                "",
                "")
            .key(
                "debug",
                Form.of(boolean.class),
                Debug.class,
                Debug::new,
                Debug::value,
                false,
                "",
                "")
            .key(
                "level",
                Form.oneOf(Level.values()),
                LevelOption.class,
                LevelOption::new,
                LevelOption::value,
                false,
                "",
                "")
            .key(
                "title",
                Form.of(String.class),
                Title.class,
                Title::new,
                Title::value,
                false,
                "",
                "")
            .key(
                "tags",
                Form.listOf(Form.of(String.class)),
                Tags.class,
                Tags::new,
                Tags::value,
                false,
                "",
                "")
            .key("dir", Form.of(Path.class), Dir.class, Dir::new, Dir::value, false, "", "")
            .key("pin", Form.of(int.class), Pin.class, Pin::new, Pin::value, true, "", "");
    return withTls(keys, false);
  }

  static Keys<Object> withTls(Keys<Object> keys, boolean secret) {
    return keys.<Object>group(
        "tls",
        () -> tls().fromArgs(),
        source -> new Tls(List.of(source)),
        option -> option instanceof Tls tls ? tls.contents() : null,
        Void.class,
        secret,
        "Encryption.");
  }

  static Keys<Object> tls() {
    return new Keys<Object>(TlsSource::new, () -> List.of(new Cert("own.pem")))
        .key("cert", Form.of(String.class), Cert.class, Cert::new, Cert::value, false, "", "")
        .key(
            "verify",
            Form.of(boolean.class),
            Verify.class,
            Verify::new,
            Verify::value,
            false,
            "",
            "");
  }

  /** A type that contains itself. */
  static Keys<Object> chain() {
    return add(new Keys<Object>(ChainSource::new, List::of), "x", Form.of(int.class), false)
        .<Object>group(
            "next",
            () -> chain().fromArgs(),
            source -> new Next(List.of(source)),
            option -> option instanceof Next next ? next.contents() : null,
            Void.class,
            false,
            "");
  }

  static Keys<Object> empty() {
    return new Keys<>(AppSource::new, List::of);
  }

  /** A table whose one key is {@code v}. */
  static Keys<Object> single(Form<?> form) {
    return add(empty(), "v", form, false);
  }

  /** Adds a key whose options are {@link Value}s. */
  static Keys<Object> add(Keys<Object> keys, String name, Form<?> form, boolean secret) {
    return keys.key(name, form, Value.class, Value::new, Value::value, secret, "", "");
  }

  @SuppressWarnings("unchecked") // All these tables have options of any class.
  static Table<Object> tableOf(Keys<Object> keys) {
    return (Table<Object>) source(keys.fromArgs()).contents().table();
  }

  static Source<?> source(Object holder) {
    return ((Source.Holder<?>) holder).source();
  }

  /** The options of a source that must have no problems. */
  static List<Object> options(Object holder) {
    if (!problems(holder).isEmpty()) {
      throw new AssertionError("unexpected problems: " + problems(holder));
    }
    return new ArrayList<>(source(holder).options());
  }

  /** Each problem as {@code option: message}. */
  static List<String> problems(Object holder) {
    List<String> problems = new ArrayList<>();
    source(holder).forEachProblem((option, message) -> problems.add(option + ": " + message));
    return problems;
  }

  /** The one problem of a source. */
  static String problem(Object holder) {
    List<String> problems = problems(holder);
    if (problems.size() != 1) {
      throw new AssertionError("expected one problem: " + problems);
    }
    return problems.get(0);
  }

  /** A form of every built-in type, and of every way to combine them. */
  static List<Form<?>> allForms() {
    List<Form<?>> forms = new ArrayList<>();
    Stream.of(
            String.class,
            boolean.class,
            char.class,
            byte.class,
            short.class,
            int.class,
            long.class,
            float.class,
            double.class,
            BigInteger.class,
            BigDecimal.class,
            Duration.class,
            Path.class,
            File.class,
            URI.class,
            UUID.class,
            Charset.class,
            Locale.class,
            Pattern.class,
            Instant.class,
            LocalDate.class,
            LocalTime.class,
            LocalDateTime.class,
            OffsetTime.class,
            OffsetDateTime.class,
            ZonedDateTime.class,
            Year.class,
            YearMonth.class,
            MonthDay.class,
            Period.class,
            ZoneId.class,
            ZoneOffset.class)
        .forEach(type -> forms.add(Form.of(type)));
    Form<String> text = Form.of(String.class);
    forms.add(Form.oneOf(Level.values()));
    forms.add(Form.parsedBy("Long", Long::decode));
    forms.add(Form.listOf(text));
    forms.add(Form.setOf(Form.of(char.class)));
    forms.add(Form.mapOf(text, text));
    forms.add(Form.arrayOf(double[].class, Form.of(double.class)));
    forms.add(Form.optionalOf(Form.listOf(Form.of(Duration.class))));
    forms.add(Form.of(URL.class));
    forms.add(Form.of(OptionalLong.class));
    forms.add(Form.nullable(Form.durationIn("ms")));
    forms.add(Form.characters());
    forms.add(Form.enumSetOf(Level.class, Form.oneOf(Level.values())));
    forms.add(Form.sortedSetOf(text));
    forms.add(Form.sortedMapOf(text, text));
    return forms;
  }
}
