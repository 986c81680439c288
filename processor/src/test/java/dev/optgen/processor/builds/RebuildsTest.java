package dev.optgen.processor.builds;

import static com.google.common.truth.Truth.assertThat;

import dev.optgen.processor.OptgenProcessor;
import dev.optgen.processor.harness.Folders;
import dev.optgen.processor.harness.Source;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** javac runs again, with the classes of its last run on the class path. */
class RebuildsTest {
  private static final String SERVER = "@Options public class Server { @Opt int port = 1; }";
  private static final String MAIN =
      "import static acme.ServerOptions.*;\nclass Main { Object server = newServer(withPort(2)); }";

  private static final String KV =
      """
      @OptionFamily
      public interface Kv {
        @Options interface Call { @Opt(min = "0") int limit(); @Opt(defaultValue = "{}") Retry retry(); }
        @Options record Retry(@Opt int attempts) {}
        @Options interface Client extends Call {}
        @Options(defaultsFrom = Client.class) interface Get extends Call { @Opt(max = "9") int version(); }
      }""";
  private static final String KV_MAIN =
      """
      import static acme.KvOptions.*;
      class Main { Object get = KvGetOptions.newKvGet(KvClientOptions.newKvClient(withLimit(1)), withVersion(2), none()); }""";

  private final Path folder = Folders.fresh();
  private final Path out = folder.resolve("out");

  /** Gives what javac prints, which for a success is nothing. */
  private String javac(Path output, List<String> classes, String... sources) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    StringWriter printed = new StringWriter();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, null)) {
      List<Path> paths = Stream.of(sources).map(each -> Source.of(each).writeTo(folder)).toList();
      List<String> flags =
          List.of(
              "-cp", Folders.join(List.of(Folders.locate(dev.optgen.Options.class), out)),
              "-d", Files.createDirectories(output).toString(),
              "-s", Files.createDirectories(folder.resolve("generated")).toString());
      JavaCompiler.CompilationTask task =
          javac.getTask(
              printed, files, null, flags, classes, files.getJavaFileObjectsFromPaths(paths));
      task.setProcessors(List.of(new OptgenProcessor()));
      return task.call() ? printed.toString() : "failed: " + printed;
    }
  }

  private String javac(String... sources) throws IOException {
    return javac(out, List.of(), sources);
  }

  private String generated(String name) throws IOException {
    return Files.readString(folder.resolve("generated/acme/" + name + ".java"));
  }

  @Test
  void theSameCodePassesAndItsJavadocFollows() throws IOException {
    assertThat(javac(SERVER, MAIN)).isEmpty();
    assertThat(javac(SERVER, MAIN)).isEmpty();
    assertThat(javac(SERVER.replace("= 1", "= 80"), MAIN)).isEmpty();
    assertThat(generated("ServerOptions")).contains("{@code 80}");
    assertThat(generated("Server_OptgenFacts")).contains("initializer 80");
  }

  @Test
  void aChangedTypePassesOrNamesTheWayOut() throws IOException {
    javac(SERVER, MAIN);
    String printed = javac(SERVER.replace("}", "@Opt int backlog; }"), MAIN);
    if (printed.isEmpty()) {
      assertThat(Files.exists(out.resolve("acme/ServerOptions$BacklogOption.class"))).isTrue();
    } else {
      assertThat(printed).containsMatch("Server.java:1: error: .*make a clean build");
      assertThat(printed).doesNotContain("NullPointerException");
    }
  }

  @Test
  void theSameFamilyPassesAgain() throws IOException {
    assertThat(javac(KV, KV_MAIN)).isEmpty();
    assertThat(javac(KV, KV_MAIN)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "int version();, int version(); @Opt int depth();, KvOptions, withDepth",
    "\"9\", \"777\", KvGetOptions, 777",
    "Client extends Call {}, Client extends Call { @Opt int version(); }, KvClientOptions, VersionOption",
    "@Options record, @Options interface Put extends Call {} @Options record, KvPutOptions, LimitOption"
  })
  void aChangedFamilyPassesOrNamesTheWayOut(String old, String now, String changed, String text)
      throws IOException {
    javac(KV, KV_MAIN);
    String printed = javac(KV.replace(old, now), KV_MAIN);
    if (printed.isEmpty()) {
      assertThat(generated(changed)).contains(text);
    } else {
      assertThat(printed).containsMatch("Kv.java:\\d: error: .*make a clean build");
      assertThat(printed).doesNotContain("NullPointerException");
    }
  }

  /** The failed build writes placeholders, unless the classes of an earlier one are there. */
  @Test
  void aFamilyPassesOnceItsMistakeIsMended() throws IOException {
    for (int turn = 0; turn < 2; turn++) {
      assertThat(javac(KV.replace("\"9\"", "\"x\""), KV_MAIN))
          .containsMatch("(?s)has max = \"x\".*\n1 error");
      assertThat(javac(KV, KV_MAIN)).isEmpty();
      assertThat(generated("KvOptions")).contains("record VersionOption");
    }
  }

  @Test
  void aConstantThatTheOldClassHasInlinedCountsAsAChange() throws IOException {
    String limit = "public class Limit { static final int VALUE = 123456; }";
    String pool =
        "@Options public final class Pool { @Opt int size; @DefaultFor(\"size\") static final int SIZE = Limit.VALUE; }";
    javac(limit, pool);
    String before = generated("PoolOptions");
    assertThat(javac(limit.replace("123456", "7"), pool)).isEmpty();
    assertThat(generated("PoolOptions")).isNotEqualTo(before);
  }

  @Test
  void classesThatTheOutputLacksAreGeneratedAgain() throws IOException {
    javac(SERVER);
    Path elsewhere = folder.resolve("elsewhere");
    assertThat(javac(elsewhere, List.of(), SERVER)).isEmpty();
    assertThat(Files.exists(elsewhere.resolve("acme/ServerOptions.class"))).isTrue();
    assertThat(Files.exists(elsewhere.resolve("acme/Server_OptgenFacts.class"))).isTrue();

    Path record = out.resolve("acme/ServerOptions$PortOption.class");
    Files.delete(record);
    assertThat(javac(SERVER)).isEmpty();
    assertThat(Files.exists(record)).isTrue();
  }

  @Test
  void aFamilyThatComesAsAClassFileGivesTheSame() throws IOException {
    javac(
        KV.replace(
            "@Options record", "/** Again.\n@param attempts how often to try */ @Options record"));
    Map<String, String> before = new TreeMap<>();
    for (String member : List.of("", "Call", "Retry", "Client", "Get")) {
      String name = "Kv" + member + "Options";
      before.put(name, generated(name));
      Files.delete(out.resolve("acme/" + name + ".class"));
      Files.delete(folder.resolve("generated/acme/" + name + ".java"));
    }
    assertThat(javac(out, List.of("acme.Kv"))).isEmpty();
    for (String name : before.keySet()) {
      assertThat(generated(name)).isEqualTo(before.get(name));
    }
    assertThat(before.get("KvOptions")).contains("often to try");
  }

  @Test
  void aTypeThatTakesItsDefaultsGivesTheSameAsAClassFile() throws IOException {
    javac(
        SERVER,
        "@Options(defaultsFrom = Server.class) public final class Call { @Opt int port; /** How often to try. */ @Opt int tries = 3; }");
    String before = generated("CallOptions");
    Files.delete(out.resolve("acme/CallOptions.class"));
    Files.delete(folder.resolve("generated/acme/CallOptions.java"));
    assertThat(javac(out, List.of("acme.Call"))).isEmpty();
    assertThat(generated("CallOptions")).isEqualTo(before);
  }

  /** Gradle does this when only a generated class is out of date. */
  @Test
  void anOriginThatComesAsAClassFileGivesTheSame() throws IOException {
    javac(
        "public enum Mode { A }",
        """
        public final class Link {
          /**
           * Opens one.
           * @param mode how to open it
           */
          @Options Link(int port, @Opt(nullable = true) Mode mode) {}
        }""");
    String before = generated("LinkOptions");
    Files.delete(out.resolve("acme/LinkOptions.class"));
    Files.delete(folder.resolve("generated/acme/LinkOptions.java"));
    assertThat(javac(out, List.of("acme.Link"))).isEmpty();
    assertThat(generated("LinkOptions")).isEqualTo(before);
    assertThat(before).contains("to open it");
  }
}
