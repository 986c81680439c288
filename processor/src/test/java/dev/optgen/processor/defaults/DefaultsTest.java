package dev.optgen.processor.defaults;

import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.OnEachCompiler;

class DefaultsTest {
  @OnEachCompiler
  void defaultValueIsParsedForEveryBuiltInType(Compiler compiler) {
    compiler
        .clean(
            """
        @Options
        public class All {
          enum Level { INFO, @Deprecated VERY_LOUD }
          @Opt(defaultValue = "") private String empty = "initialiser";
          @Opt(defaultValue = "a\\"\\\\\\n$L\\u00e9") String text;
          @Opt(defaultValue = "-128") private byte b;
          @Opt(defaultValue = "010") private Short s;
          @Opt(defaultValue = "-9223372036854775808") long l;
          @Opt(defaultValue = "'") char quote;
          @Opt(defaultValue = "$") private Character dollar;
          @Opt(defaultValue = "1e10") float f;
          @Opt(defaultValue = "NaN") double d;
          @Opt(defaultValue = "on") boolean flag;
          @Opt(defaultValue = "1.50") java.math.BigDecimal decimal;
          @Opt(defaultValue = "1h30m") Duration duration;
          @Opt(defaultValue = "PT-0.000000001S") Duration tiny;
          @Opt(defaultValue = "very-loud") Level level;
          @Opt(defaultValue = "a/b") java.nio.file.Path path;
          @Opt(defaultValue = "c") java.io.File file;
          @Opt(defaultValue = "urn:x") private java.net.URI uri;
          @Opt(defaultValue = "00000000-0000-0000-0000-000000000001") private UUID uuid;
          @Opt(defaultValue = "utf8") java.nio.charset.Charset charset;
          @Opt(defaultValue = "de_CH") Locale locale;
          @Opt(defaultValue = "a+") java.util.regex.Pattern pattern;
          @Opt(defaultValue = "2020-01-02T03:04:05Z") Instant instant;
          @Opt(defaultValue = "2020-01-02") LocalDate date;
          @Opt(defaultValue = "2020-02") YearMonth month;
          @Opt(defaultValue = "2020") Year year;
          @Opt(defaultValue = "--02-03") MonthDay day;
          @Opt(defaultValue = "P1M") Period period;
          @Opt(defaultValue = "Europe/Oslo") ZoneId zone;
          @Opt(defaultValue = "+01:00") ZoneOffset offset;
        }
        """)
        .assertDocumented()
        .run(
            """
        equal(describe(newAll()), "All[empty=, text=a\\"\\\\\\n$L\\u00e9, b=-128, s=10, l=-9223372036854775808, quote=', dollar=$,"
            + " f=1.0E10, d=NaN, flag=true, decimal=1.50, duration=PT1H30M, tiny=PT-0.000000001S, level=VERY_LOUD,"
            + " path=" + java.nio.file.Path.of("a/b") + ", file=c, uri=urn:x, uuid=00000000-0000-0000-0000-000000000001,"
            + " charset=UTF-8, locale=de_CH, pattern=a+, instant=2020-01-02T03:04:05Z, date=2020-01-02, month=2020-02,"
            + " year=2020, day=--02-03, period=P1M, zone=Europe/Oslo, offset=+01:00]");
        """);
  }

  @OnEachCompiler
  void defaultValueFillsContainersInOrder(Compiler compiler) {
    compiler
        .clean(
            """
        @Options
        public record Many(
            @Opt(defaultValue = "b, a\\\\,c") List<String> list,
            @Opt(defaultValue = "9, 1, 5") Set<Long> set,
            @Opt(defaultValue = "z=1s, a=2s") Map<String, Duration> map,
            @Opt(defaultValue = "") Map<String, String> none,
            @Opt(defaultValue = "1, 2") short[] array,
            @Opt(defaultValue = "monday") Optional<DayOfWeek> optional,
            @Opt(defaultValue = "friday") Collection<? extends DayOfWeek> wild) {}
        """)
        .run(
            """
        equal(describe(newMany()),
            "Many[list=[b, a,c], set=[9, 1, 5], map={z=PT1S, a=PT2S}, none={}, array=[1, 2], optional=Optional[MONDAY], wild=[FRIDAY]]");
        """);
  }

  @OnEachCompiler
  void aUsersTypeIsParsedAtRunTime(Compiler compiler) {
    compiler
        .clean(
            """
        public record Id(String text) {
          public static Id parse(CharSequence text) throws java.io.IOException {
            if (text.isEmpty()) throw new java.io.IOException("empty");
            return new Id(text.toString());
          }
        }
        """,
            "@Options public record Good(@Opt(defaultValue = \"a\") Id id, @Opt(defaultValue = \"b, c\") List<Id> more) {}",
            "@Options public record Bad(@Opt(min = \"1\") int first, @Opt(defaultValue = \"\") Id broken) {}")
        .run(
            """
        equal(newGood(), new Good(new Id("a"), List.of(new Id("b"), new Id("c"))));
        problems(() -> newBad(), "first: must be at least 1, got 0",
            "broken: its defaultValue is not valid: \\"\\" gave java.io.IOException: empty");
        """);
  }

  @OnEachCompiler
  void defaultForIsReadOnceForEachInstance(Compiler compiler) {
    compiler
        .clean(
            """
        public abstract class Base {
          @Opt(defaultValue = "1") int replaced;
        }
        """,
            """
        @Options
        public class Ticket extends Base {
          static int calls;
          @Opt long number = -1;
          @Opt List<String> names;
          @Opt Set<String> none;
          @DefaultFor("number") private static int next() throws java.io.IOException {
            if (calls == 3) throw new java.io.IOException("sold out");
            return ++calls;
          }
          @DefaultFor("names") static final List<String> NAMES = new ArrayList<>(List.of("a"));
          @DefaultFor("none") static <T> Set<T> none() { return Set.of(); }
          @DefaultFor("replaced") static final int TWO = 2;
        }
        """)
        .assertDocumented()
        .run(
            """
        equal(describe(newTicket()), "Ticket[replaced=2, number=1, names=[a], none=[]]");
        equal(newTicket(withNumber(9)).number, 9L);
        Ticket third = newTicket();
        Ticket.NAMES.add("b");
        equal(describe(third), "Ticket[replaced=2, number=3, names=[a], none=[]]");
        assertThat(thrown(() -> newTicket())).isInstanceOf(java.io.IOException.class);
        """);
  }

  @OnEachCompiler
  void textThatLooksLikeACompilersPlaceholderIsText(Compiler compiler) {
    compiler
        .clean("@Options public record Odd(@Opt(defaultValue = \"<error>\") String text) {}")
        .run("equal(newOdd().text(), \"<error>\");");
  }
}
