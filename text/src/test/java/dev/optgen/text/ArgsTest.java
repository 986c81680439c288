package dev.optgen.text;

import static com.google.common.truth.Truth.assertThat;
import static dev.optgen.text.Tables.app;
import static dev.optgen.text.Tables.options;

import dev.optgen.text.Tables.Debug;
import dev.optgen.text.Tables.MaxConn;
import dev.optgen.text.Tables.Title;
import dev.optgen.text.Tables.Value;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArgsTest {
  @Test
  void aValueIsAttachedOrFollows() {
    assertThat(options(app().fromArgs("--max-conn", "-5", "--title=--a=b")))
        .containsExactly(new MaxConn(-5), new Title("--a=b"));
  }

  @ParameterizedTest
  @CsvSource({"--debug,true", "--no-debug,false", "--debug=false,false", "--NO_DEBUG,false"})
  void booleanFlags(String flag, boolean value) {
    assertThat(options(app().fromArgs(flag))).containsExactly(new Debug(value));
    Keys<Object> optional =
        Tables.add(Tables.empty(), "debug", Form.optionalOf(Form.of(Boolean.class)), false);
    assertThat(options(optional.fromArgs(flag))).containsExactly(new Value(Optional.of(value)));
  }

  @Test
  void aFlagThatIsBothAKeyAndANegationNeedsAValue() {
    Keys<Object> keys = Tables.add(app(), "noDebug", Form.of(boolean.class), false);
    assertThat(Tables.problem(keys.fromArgs("--no-debug")))
        .isEqualTo(
            "noDebug: flag --no-debug is ambiguous: it could set noDebug or turn off debug; write --no-debug=true or --debug=false");
    assertThat(options(keys.fromArgs("--no-debug=true"))).containsExactly(new Value(true));
    assertThat(options(keys.fromArgs("--noDebug"))).containsExactly(new Value(true));
    assertThat(keys.help()).contains("Needs a value: --no-debug=true.");
  }

  @Test
  void onlyABooleanWithoutAValueIsNegated() {
    assertThat(Tables.problem(app().fromArgs("--no-debug=true")))
        .isEqualTo("debug: flag --no-debug takes no value");
    assertThat(Tables.problem(app().fromArgs("--no-title")))
        .startsWith(": unknown flag \"--no-title\"");
    assertThat(Tables.problem(app().fromArgs("--no-debgu"))).endsWith("did you mean --no-debug?");
  }

  @Test
  void aFlagIsNeverAValue() {
    Object source = app().fromArgs("--title", "--debug");
    assertThat(Tables.problem(source)).startsWith("title: flag --title needs a value");
    assertThat(Tables.source(source).options()).containsExactly(new Debug(true));
    assertThat(Tables.problem(app().fromArgs("--title"))).contains("needs a value");
  }

  @Test
  void theLastScalarWinsButBadTextIsStillReported() {
    Object source = app().fromArgs("--max-conn=1", "--max-conn=x", "--max-conn=3");
    assertThat(Tables.source(source).options()).containsExactly(new MaxConn(3));
    assertThat(Tables.problem(source))
        .startsWith("maxConn: \"x\" from flag --max-conn is not valid");
  }

  @Test
  void collectionsAccumulate() {
    Form<Integer> number = Form.of(int.class);
    assertThat(read(Form.listOf(number), "1,2", "1")).isEqualTo(List.of(1, 2, 1));
    assertThat(read(Form.optionalOf(Form.setOf(number)), "1,2", "1"))
        .isEqualTo(Optional.of(Set.of(1, 2)));
    assertThat(read(Form.arrayOf(int[].class, number), "1,2", "1")).isEqualTo(new int[] {1, 2, 1});
    assertThat(read(Form.mapOf(number, number), "1=1,2=2", "1=3")).isEqualTo(Map.of(1, 3, 2, 2));
    assertThat(
            (List<?>)
                read(Form.listOf(number), Collections.nCopies(100_000, "1").toArray(String[]::new)))
        .hasSize(100_000);
  }

  private static Object read(Form<?> form, String... texts) {
    String[] words = Stream.of(texts).map(text -> "--v=" + text).toArray(String[]::new);
    return ((Value) options(Tables.single(form).fromArgs(words)).get(0)).value();
  }

  @Test
  void anUnknownFlagAndItsValueAreOneProblem() {
    assertThat(Tables.problem(app().fromArgs("--max-con", "5")))
        .isEqualTo(": unknown flag \"--max-con\"; did you mean --max-conn?");
  }

  @Test
  void aStrayWordIsShownOnlyInAClassWithoutASecret() {
    assertThat(Tables.problem(app().fromArgs("--max-conn=5", "extra")))
        .startsWith(": stray word **** in argument 2");
    assertThat(Tables.problem(Tables.tls().fromArgs("--verify", "false")))
        .startsWith(": stray word \"false\"");
    assertThat(Tables.problem(Tables.tls().fromArgs("--"))).startsWith(": stray word \"--\"");
  }
}
