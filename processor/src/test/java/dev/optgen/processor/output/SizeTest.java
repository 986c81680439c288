package dev.optgen.processor.output;

import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.OnEachCompiler;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class SizeTest {
  private static String repeat(int count, String separator, String format) {
    return IntStream.range(0, count)
        .mapToObj(i -> format.replace("#", "" + i))
        .collect(Collectors.joining(separator));
  }

  @OnEachCompiler
  void noOptions(Compiler compiler) {
    compiler
        .clean(
            "@Options(copy = true) public class None {}",
            "@Options(copy = true) public record Unit() {}")
        .assertDocumented()
        .run(
            """
        equal(NoneOptions.describe(newNone(NoneOptions.allOf())), "None[]");
        equal(UnitOptions.copyOf(newUnit()), new Unit());
        problemsOn(() -> newNone((NoneOptions.Option) null), "");
        """);
  }

  @OnEachCompiler
  void moreOptionsThanAWordHasBits(Compiler compiler) {
    for (int count : List.of(33, 65)) {
      compiler
          .clean(
              "@Options(strict = true) public record Wide("
                  + repeat(count, ",", "@Opt int f#")
                  + ") {}")
          .run(
              """
          equal(newWide(%s).f%d(), %<d);
          problemsOn(() -> newWide(allOf(withF1(1), null)), "");
              problemsOn(() -> newWide(withF0(1), withF%<d(1), withF%<d(1)), "f%<d");
          """
                  .formatted(repeat(count, ",", "withF#(#)"), count - 1));
    }
  }

  @OnEachCompiler
  void longDefaultsAndComments(Compiler compiler) {
    String comment = "/** " + "wörd ".repeat(20_000) + "*/";
    compiler
        .clean(
            """
            @Options(all = true, text = true) public class Lists {
              %s @Opt(defaultValue = "%s") List<Integer> list;
              @Opt(defaultValue = "%<s") long[] array;
              @Opt(defaultValue = "%s") SortedSet<String> names;
              @Opt(defaultValue = "%<s") Set<Id> ids;
              @Opt(defaultValue = "%s") Map<String, Duration> waits;
              public record Id(String text) {
                public static Id valueOf(String text) throws java.io.IOException { return new Id(text); }
              }
            }
            """
                .formatted(
                    comment,
                    repeat(9000, ",", "#"),
                    repeat(101, ",", "#"),
                    repeat(101, ",", "k#=#s")))
        .run(
            """
        Lists lists = newLists();
        equal(lists.list, java.util.stream.IntStream.range(0, 9000).boxed().toList());
        equal(lists.array[8999], 8999L);
        equal(List.of(lists.names.last(), lists.ids.size(), lists.waits.get("k100")), List.of("99", 101, Duration.ofSeconds(100)));
        equal(help().split("w\\u00f6rd", -1).length, 20_001);
        """);
  }

  @OnEachCompiler
  void lineSeparatorsStayText(Compiler compiler) {
    String ends = "a\\u2028b\\u2029c\\u0085d\\ne";
    compiler
        .clean(
            """
            @Options(all = true, text = true) public class Lines {
              /** One\\u2028two. */
              @Opt(pattern = "%s", defaultValue = "%<s") @Deprecated(since = "%<s") String text;
              @Opt(defaultValue = "%<s", secret = true) char[] characters;
              @Opt(defaultValue = "%<s") java.util.regex.Pattern pattern;
              @jakarta.validation.constraints.Max(value = 1, message = "a\\u2028b") int size;
              String first = "a\\u2028b";
            }
            """
                .formatted(ends))
        .run(
            """
        Lines lines = newLines();
        equal(List.of(lines.text, new String(lines.characters), lines.pattern.pattern()), Collections.nCopies(3, "%s"));
        problemsOn(() -> newLines(withText("x"), withSize(2)), "text", "size");
        """
                .formatted(ends));
  }

  @Tag("slow")
  @OnEachCompiler
  void aThousandOptionsWithLimits(Compiler compiler) {
    String fields =
        repeat(
            1000,
            "\n",
            "@Opt(min = \"#ms\", max = \"1#s\", defaultValue = \"1s\") private Duration f#;");
    compiler
        .clean("@Options public class Huge {" + fields + "}")
        .run(
            """
        Huge huge = newHuge(withF999(Duration.ofSeconds(2)), withF500(Duration.ofSeconds(3)));
        assertThat(describe(huge)).containsMatch("^Huge.f0=PT1S, .* f500=PT3S, .* f999=PT2S.$");
        problemsOn(() -> newHuge(withF999(Duration.ZERO), withF0(Duration.ofDays(1)), withF600(null)), "f0", "f600", "f999");
        """);
  }

  @Tag("slow")
  @Test
  void aThousandOfTheCostliestOptions() {
    String members =
        repeat(
                1000,
                "\n",
                """
        @Opt(singular = "e#", minSize = 1, maxSize = 1#, requires = "last") private List<@jakarta.validation.constraints.Pattern(regexp = "a|#") String> f#;
        @DefaultFor("f#") private static final List<String> D# = List.of("a");
        @Check("f#") private static void c#(List<String> value) {}
        """)
            .replaceFirst("(?s)@Opt\\(singular = \"e999\".*", "@Opt void last() {}");
    Compiler.JAVAC
        .clean(
            "@Options(copy = true, strict = true, text = true) public class Huge {" + members + "}")
        .run(
            """
        Huge huge = copyOf(newHuge(fromArgs("--f998=a,a"), withLast()), withE998("998"), withLast());
        assertThat(describe(huge)).endsWith("f998=[a, a, 998]]");
        equal(toMap(allOf(optionsOf(huge))).size(), 999);
        """);
  }

  @OnEachCompiler
  void asManyRequiredValuesAsAMethodTakes(Compiler compiler) {
    compiler
        .clean(
            "@Options(copy = true) public class Full {"
                + repeat(127, "\n", "@Opt(required = true, min = \"0\") private long f#;")
                + "}",
            "@Options public record Row(" + repeat(254, ",", "int f#") + ") {}")
        .run(
            "assertThat(FullOptions.describe(newFull(%s))).endsWith(\"f126=126]\"); equal(newRow(%s).f253(), 253);"
                .formatted(repeat(127, ",", "#"), repeat(254, ",", "#")));
  }

  @OnEachCompiler
  void moreIsRefused(Compiler compiler) {
    compiler
        .job(
            "@Options public class Huge { // error: 1001 options | limit is 1000\n"
                + repeat(1001, "\n", "@Opt int f#;")
                + "}",
            "@Options public class Full { // error: too many required values | 255 slots\n"
                + repeat(255, "\n", "@Opt(required = true) int f#;")
                + "}")
        .compile()
        .assertMarkedMessages();
  }
}
