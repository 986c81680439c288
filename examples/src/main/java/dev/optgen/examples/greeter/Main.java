package dev.optgen.examples.greeter;

import static dev.optgen.examples.greeter.SettingsOptions.allOf;
import static dev.optgen.examples.greeter.SettingsOptions.explain;
import static dev.optgen.examples.greeter.SettingsOptions.fromArgs;
import static dev.optgen.examples.greeter.SettingsOptions.fromInput;
import static dev.optgen.examples.greeter.SettingsOptions.help;
import static dev.optgen.examples.greeter.SettingsOptions.newSettings;

import dev.optgen.examples.greeter.SettingsOptions.InvalidOptionsException;
import dev.optgen.examples.greeter.SettingsOptions.Option;
import dev.optgen.text.Input;
import dev.optgen.yaml.YamlInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Starts the greeter. Flags override variables, which override the file. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    if (List.of(args).contains("--help")) {
      System.out.println("Reads greeter.yaml, GREETER_* variables, then flags:\n");
      System.out.print(help());
      return;
    }
    try {
      Option given = read(Path.of("greeter.yaml"), System.getenv(), args);
      System.out.print(explain(given));
      Greeter greeter = new Greeter(newSettings(given));
      Runtime.getRuntime().addShutdownHook(new Thread(greeter::close));
      System.out.println("Listening on " + greeter.uri());
    } catch (InvalidOptionsException | IOException failure) {
      System.err.println(failure.getMessage());
      System.exit(1);
    }
  }

  static Option read(Path file, Map<String, String> env, String... args) throws IOException {
    return allOf(
        fromInput(YamlInput.file(file).optional().expand(env)),
        fromInput(Input.env(env).prefix("GREETER").secretFiles()),
        fromArgs(args));
  }
}
