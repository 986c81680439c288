package dev.optgen.text;

import static com.google.common.truth.Truth.assertThat;
import static dev.optgen.text.Tables.app;
import static dev.optgen.text.Tables.options;
import static dev.optgen.text.Tables.problems;

import dev.optgen.text.Tables.LevelOption;
import dev.optgen.text.Tables.MaxConn;
import dev.optgen.text.Tables.Title;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MapSourceTest {
  @Test
  void keysMatchInAnySpellingAndOptionsComeInDeclarationOrder() {
    assertThat(options(app().fromMap(Map.of("TITLE", " a ", "max_conn", "5"))))
        .containsExactly(new MaxConn(5), new Title(" a "))
        .inOrder();
  }

  @Test
  void allProblemsComeAtOnceInOneOrder() {
    assertThat(
            problems(
                app()
                    .fromMap(
                        Map.of(
                            "timeuot",
                            "1s",
                            "zzz",
                            "",
                            "debug",
                            "maybe",
                            "maxConn",
                            "1",
                            "max-conn",
                            "2"))))
        .containsExactly(
            "maxConn: given twice, by key max-conn and by key maxConn; keep one",
            "debug: \"maybe\" from key debug is not valid: expected true or false, yes or no, on or off, 1 or 0",
            ": unknown key \"timeuot\"; did you mean timeout?",
            ": unknown key \"zzz\"")
        .inOrder();
  }

  @ParameterizedTest
  @CsvSource({"max.con,maxConn", "tls-cert,tls.cert", "tsl.cret,tls.cert", "verify,tls.verify"})
  void theNearestKeyIsSuggested(String key, String nearest) {
    assertThat(Tables.problem(app().fromMap(Map.of(key, "1"))))
        .endsWith("did you mean " + nearest + "?");
  }

  @Test
  void theNameOfAGroupLeadsToItsKeys() {
    assertThat(Tables.problem(app().fromMap(Map.of("tls", "1"))))
        .endsWith("give keys that start with tls.");
    assertThat(Tables.problem(app().fromArgs("--tls=1"))).endsWith("did you mean --tls.cert?");
  }

  @Test
  void everyUnknownKeyIsReportedButSuggestionsAreBounded() {
    Map<String, String> map =
        IntStream.range(0, 5000).boxed().collect(Collectors.toMap(i -> "timeout" + i, i -> ""));
    List<String> problems = problems(app().fromMap(map));
    assertThat(problems).hasSize(5000);
    assertThat(problems.stream().filter(p -> p.contains("did you mean")).count()).isEqualTo(100);
  }

  @Test
  void longAndMultiLineTextIsShortened() {
    String problem = Tables.problem(app().fromMap(Map.of("debug", "a\n\u001b" + "b".repeat(9999))));
    assertThat(problem).startsWith("debug: \"a\\n\\u001Bbbb");
    assertThat(problem.length()).isLessThan(200);
  }

  @Test
  void nullsAreProblems() throws IOException {
    Map<String, String> map = new HashMap<>();
    map.put(null, "1");
    map.put("title", null);
    assertThat(problems(app().fromMap(map))).containsExactly(": a key must be a string, got null");
    assertThat(problems(app().fromEnv("", map))).hasSize(2);
    for (Object source :
        List.of(
            app().fromMap(null),
            app().fromEnv(null, Map.of()),
            app().fromEnv("A", null),
            app().fromProperties((Path) null, ""),
            app().fromProperties((Properties) null, ""),
            app().fromProperties(new Properties(), null),
            app().fromArgs((String[]) null),
            app().fromArgs((String) null))) {
      assertThat(Tables.problem(source)).matches(": .* must not be null");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"my.app", "my.app.", "MY.APP_"})
  void keysOutsideThePrefixAreIgnored(String prefix) {
    Properties properties = new Properties();
    properties.putAll(
        Map.of("My.App.max-conn", "5", "my.apple.debug", "x", "debug", "x", "other", 1));
    assertThat(options(app().fromProperties(properties, prefix))).containsExactly(new MaxConn(5));
    properties.put("my.app.titel", "a");
    assertThat(Tables.problem(app().fromProperties(properties, prefix)))
        .endsWith("did you mean my.app.title?");
  }

  @Test
  void defaultsOfPropertiesCountAndAreOverriddenInAnySpelling() {
    Properties defaults = new Properties();
    defaults.putAll(Map.of("max-conn", "1", "title", "a"));
    Properties properties = new Properties(defaults);
    properties.put("maxConn", "2");
    assertThat(options(app().fromProperties(properties, "")))
        .containsExactly(new MaxConn(2), new Title("a"));
  }

  @Test
  void propertiesThatCountAsNoTextAreProblems() {
    Properties properties = new Properties();
    properties.put("maxConn", 5);
    assertThat(options(app().fromProperties(properties, ""))).containsExactly(new MaxConn(5));
    assertThat(Tables.problem(app().fromProperties(new Properties(properties), "")))
        .startsWith("maxConn: ");
    properties.clear();
    properties.put(new Object(), "x");
    assertThat(Tables.problem(app().fromProperties(properties, "")))
        .isEqualTo(": a key must be a string, got java.lang.Object");
    assertThat(Tables.problem(app().fromProperties(new Properties(properties), "")))
        .contains("defaults");
  }

  @ParameterizedTest
  @ValueSource(strings = {"MY_APP", "MY_APP_", "myApp", "my.app"})
  void unknownAndEmptyVariablesAreIgnored(String prefix) {
    Map<String, String> env =
        Map.of(
            "MY_APP_MAX_CONN",
            "6",
            "MY_APP_TITLE",
            "",
            "MY_APP_HOST",
            "x",
            "MY_APPDEBUG",
            "x",
            "DEBUG",
            "x");
    assertThat(options(app().fromEnv(prefix, env))).containsExactly(new MaxConn(6));
  }

  @Test
  void twoVariablesForOneKeyAreAProblem() {
    assertThat(Tables.problem(app().fromEnv("", Map.of("MAX_CONN", "1", "MAXCONN", "1"))))
        .isEqualTo("maxConn: given twice, by variable MAXCONN and by variable MAX_CONN; keep one");
  }

  @Test
  void theDefaultLocaleDoesNotMatter() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr"));
    try {
      assertThat(options(app().fromEnv("API", Map.of("api_TITLE", "a", "API_LEVEL", "info"))))
          .containsExactly(new LevelOption(Tables.Level.INFO), new Title("a"));
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aSourceIsAValueThatPrintsAsItsCall() {
    Keys<Object> keys = Tables.single(Form.of(Pattern.class));
    Map<String, String> env = new HashMap<>(Map.of("APP_V", "a+"));
    Object source = keys.fromEnv("APP", env);
    env.put("APP_V", "b+");
    assertThat(source).isNotEqualTo(keys.fromEnv("APP", env));
    assertThat(source).isEqualTo(keys.fromEnv("APP", Map.of("APP_V", "a+")));
    assertThat(source.hashCode()).isEqualTo(keys.fromEnv("APP", Map.of("APP_V", "a+")).hashCode());
    assertThat(Tables.source(source).toString()).isEqualTo("fromEnv(APP)");
  }
}
