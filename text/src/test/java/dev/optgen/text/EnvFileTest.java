package dev.optgen.text;

import static com.google.common.truth.Truth.assertThat;
import static dev.optgen.text.NamedTables.service;
import static dev.optgen.text.NamedTables.values;
import static dev.optgen.text.Tables.problem;
import static dev.optgen.text.Tables.problems;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class EnvFileTest {
  @TempDir Path dir;

  private Input input(String text) throws IOException {
    return Input.envFile(Files.writeString(dir.resolve(".env"), text));
  }

  static Stream<Arguments> lines() {
    return Stream.of(
        arguments("TITLE=a b  ", "a b"),
        arguments("  export\tTITLE = a # b", "a"),
        arguments("TITLE: a", "a"),
        arguments("TITLE=#a#b", "#a#b"),
        arguments("TITLE=a\\n\"b\"\\", "a\\n\"b\"\\"),
        arguments("TITLE=\" a # b \"# c", " a # b "),
        arguments("TITLE=\"a\\n\\t\\\\\\\"\\d\\$\"", "a\n\t\\\"\\d$"),
        arguments("TITLE='it\\'s \\n \"a\"' # c", "it's \\n \"a\""),
        arguments("TITLE=\"a\r\nPORT=1\"", "a\nPORT=1"),
        arguments(
            "# it's\r\rOTHER='x\nPORT=1'\nexport PORT\nexport=1\nDEBUG= # no\nDATA_DIR=''\nTITLE=${A}",
            "${A}"));
  }

  @ParameterizedTest
  @MethodSource("lines")
  void quotesCommentsAndExport(String text, String title) throws IOException {
    assertThat(values(service().fromInput(input(text)))).containsExactly("title", title);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "TITLE=\"hunter2 | title: .*line 1 has a quote that is not closed",
        "OTHER=\"hunter2;TITLE=\"b\" | : the text in .*line 1 has a quote that is not closed",
        "TITLE='a'hunter2 | title: .* has text after its closing quote",
        "PORT 80 | port: .* is not of the form NAME=value",
        "A='a;b';hunter2+/ | : the text in .*line 3 is not of the form NAME=value",
        "DATA_DIR=\"C:\\temp\" | dataDir: .* use single quotes",
        "PORT=1;PORT=2 | port: given twice, by variable PORT in .*line 1 and by variable PORT in .*line 2"
      })
  void slipsAreProblems(String lines, String pattern) throws IOException {
    String problem = problem(service().fromInput(input(lines.replace(';', '\n'))));
    assertThat(problem).containsMatch("^" + pattern);
    assertThat(problem).doesNotContain("hunter2");
  }

  @Test
  void theLinesOfOtherProgramsMayBeOdd() throws IOException {
    assertThat(
            values(service().fromInput(input("source other.env\nA='a'b\nPORT=1").ignoreUnknown())))
        .containsExactly("port", 1);
  }

  @Test
  void placeholdersFollowCompose() throws IOException {
    Input input =
        input(
            """
        RAW='${A}'
        TITLE="${RAW} \\${A} $${A} ${A:?needed} $A"
        TOKEN='$${A}${A}'
        PORT=${PORT:-80}
        DEBUG=${UNSET:-}
        """);
    assertThat(values(service().fromInput(input.expand(Map.of("A", "a")))))
        .containsExactly("title", "${A} ${A} ${A} a $A", "token", "$${A}${A}", "port", 80);
    assertThat(
            problems(
                service().fromInput(input("TITLE=${A:?needed}\nPORT=${A:+1}").expand(Map.of()))))
        .hasSize(2);
  }

  @Test
  void anOperatorWithoutAColonIsRefused() throws IOException {
    Input input =
        input("TITLE=${A-http://x}\nPORT=${A?a:1}\nDEBUG=${A+on}").expand(Map.of("A", "1"));
    assertThat(problems(service().fromInput(input)).toString())
        .containsMatch("(without a colon.*){3}");
  }

  @Test
  void aDemandedVariableIsReportedInItsWritersWords() throws IOException {
    Input input =
        input("TITLE=${A:?name the site}\nTOKEN=${MY_TOKEN:?see the vault}").expand(Map.of());
    assertThat(problems(service().fromInput(input)).toString())
        .containsMatch("has no value: name the site, .*has no value: see the vault]");
    Input byChance = input("TOKEN=ab${cd:?hunter2}").expand(Map.of());
    assertThat(problems(service().fromInput(byChance)).toString())
        .endsWith("the characters themselves]");
  }
}
