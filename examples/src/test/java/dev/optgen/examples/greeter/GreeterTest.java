package dev.optgen.examples.greeter;

import static com.google.common.truth.Truth.assertThat;
import static dev.optgen.examples.greeter.SettingsOptions.explain;
import static dev.optgen.examples.greeter.SettingsOptions.newSettings;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.optgen.examples.greeter.SettingsOptions.InvalidOptionsException;
import dev.optgen.examples.greeter.SettingsOptions.Option;
import dev.optgen.examples.greeter.SettingsOptions.Problem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GreeterTest {
  private static final Path FILE = Path.of("greeter/greeter.yaml");

  @TempDir Path folder;

  private static String ask(Option given, String token) throws IOException {
    try (Greeter greeter = new Greeter(newSettings(given))) {
      URLConnection request = greeter.uri().toURL().openConnection();
      request.setRequestProperty("Authorization", "Bearer " + token);
      try (InputStream body = request.getInputStream()) {
        return new String(body.readAllBytes(), UTF_8);
      }
    }
  }

  @Test
  void flagsOverrideVariablesWhichOverrideTheFile() throws IOException {
    Map<String, String> env = Map.of("GREETER_GREETING", "Welcome", "GREETER_PORT", "1");

    assertThat(ask(Main.read(FILE, env, "--port=0", "--shout"), ""))
        .isEqualTo("WELCOME, ANN!\nHEI, BO!\n");
  }

  @Test
  void theFileMayBeMissing() throws IOException {
    assertThat(ask(Main.read(folder.resolve("none.yaml"), Map.of(), "--port=0"), ""))
        .isEqualTo("Hello, world!\n");
  }

  @Test
  void aTokenFromAFileGuardsTheServiceAndIsNeverShown() throws IOException {
    Path secret = Files.writeString(folder.resolve("token"), "open sesame\n");
    Option given = Main.read(FILE, Map.of("PORT", "0", "GREETER_TOKEN_FILE", secret.toString()));

    assertThat(ask(given, "open sesame")).startsWith("Hello, Ann!");
    assertThat(assertThrows(IOException.class, () -> ask(given, "guess")))
        .hasMessageThat()
        .contains("403");
    assertThat(explain(given) + newSettings(given)).doesNotContain("sesame");
  }

  @Test
  void explainsWhereEachValueCameFrom() throws IOException {
    String table = explain(Main.read(FILE, Map.of("GREETER_GREETNG", "Hi"), "--shout"));

    assertThat(table).containsMatch("guests\\[1].name .*Bo.*greeter.yaml, line 5");
    assertThat(table).containsMatch("shout .*true.*--shout");
    assertThat(table).containsMatch("GREETER_GREETNG.*GREETER_GREETING");
  }

  @Test
  void reportsTheProblemsOfAllSourcesAtOnce() throws IOException {
    Path file = Files.writeString(folder.resolve("greeter.yaml"), "guests:\n  - greeting: Hi");
    Option given = Main.read(file, Map.of("GREETER_PORT", "eighty"), "--greeting=");

    var invalid = assertThrows(InvalidOptionsException.class, () -> newSettings(given));

    assertThat(invalid.problems().stream().map(Problem::option))
        .containsExactly("port", "greeting", "guests[0].name");
    assertThat(invalid).hasMessageThat().contains("GREETER_PORT");
  }

  @Test
  void answersHelp() {
    PrintStream original = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      Main.main(new String[] {"--help"});
    } finally {
      System.setOut(original);
    }

    assertThat(printed.toString(UTF_8)).containsMatch("--port .*8080");
  }
}
