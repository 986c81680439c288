package dev.optgen.processor.builds;

import static com.google.common.truth.Truth.assertThat;

import dev.optgen.processor.OptgenProcessor;
import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.Folders;
import dev.optgen.processor.harness.Source;
import dev.optgen.processor.harness.Tools;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class EnvironmentTest {
  private static final String ODD =
      """
      @Options(text = true)
      public class Odd {
        /** Größe in İstanbul. */
        @Opt(name = "idı", defaultValue = "é", pattern = "[é𝄞]") private String title;
        @Opt(min = "1000.5") private double limit = 1234.5;
        @Opt(defaultValue = "friday") DayOfWeek item;
      }
      """;

  private static Path folderWith(String... sources) {
    Path folder = Folders.fresh();
    Arrays.stream(sources).map(Source::of).forEach(source -> source.writeTo(folder));
    return folder;
  }

  private static String annotations() {
    return Folders.locate(dev.optgen.Options.class).toString();
  }

  @Test
  void localeAndEncodingDoNotChangeTheBytes() throws IOException {
    Path folder = folderWith(ODD);
    Tools.javac(
            folder,
            "-J-Duser.language=tr",
            "-J-Duser.country=TR",
            "-J-Dfile.encoding=ISO-8859-9",
            "-proc:only",
            "-cp",
            annotations(),
            "acme/Odd.java")
        .assertQuiet();
    assertThat(Files.readString(folder.resolve("acme/OddOptions.java"), StandardCharsets.US_ASCII))
        .isEqualTo(Compiler.JAVAC.clean(ODD).generated("OddOptions"));
  }

  @Test
  void aNamedModuleNeedsOptgenOnlyToCompile() {
    Path folder =
        folderWith(
            "package inner; public enum Mode { A }",
            """
            @Options(copy = true)
            public class App extends java.io.ByteArrayOutputStream {
              @Opt private int port;
              @Opt(defaultValue = "a") private inner.Mode mode;
              private App() {}
              public static void main(String[] args) { System.out.print(AppOptions.describe(AppOptions.newApp(AppOptions.withPort(1)))); }
            }
            """);
    new Source("module-info.java", "module app { requires static dev.optgen; exports acme; }")
        .writeTo(folder);
    Tools.javac(
            folder,
            "--release",
            "17",
            "-Xlint:all",
            "-Werror",
            "-p",
            annotations(),
            "-d",
            "out",
            "module-info.java",
            "inner/Mode.java",
            "acme/App.java")
        .assertQuiet();
    assertThat(Tools.run(folder, "java", "-p", "out", "-m", "app/acme.App").output())
        .isEqualTo("App[port=1, mode=A]");
  }

  @Test
  void ofASuperclassInAnotherModuleOnlyWhatIsInheritedCanBeReached() {
    Path folder = Folders.fresh();
    new Source("lib/module-info.java", "module lib { requires static dev.optgen; exports lib; }")
        .writeTo(folder);
    Source.of(
            "package lib; public abstract class Open { @Opt protected int size; @Check protected void check() { size++; } }")
        .writeTo(folder.resolve("lib"));
    Source.of("package lib; public abstract class Closed { @Opt private int size; }")
        .writeTo(folder.resolve("lib"));
    new Source("app/module-info.java", "module app { requires static dev.optgen; requires lib; }")
        .writeTo(folder);
    Source.of(
            "@Options public class App extends lib.Open { public static void main(String[] args) { System.out.print(AppOptions.newApp(AppOptions.withSize(1)).size); } }")
        .writeTo(folder.resolve("app"));
    String[] compile = {
      "-p", annotations(), "--module-source-path", ".", "-d", "out", "-m", "lib,app"
    };
    Tools.javac(folder, compile).assertQuiet();
    assertThat(Tools.run(folder, "java", "-p", "out", "-m", "app/acme.App").output())
        .isEqualTo("2");

    Source.of("@Options public class Bad extends lib.Closed {}").writeTo(folder.resolve("app"));
    assertThat(Tools.javac(folder, compile).output())
        .contains("Bad.java:1: error: option 'size' of Closed is declared in module lib");
  }

  @Test
  void lombokMayRunFirstOrSecond() throws ClassNotFoundException {
    Path lombok = Folders.locate(Class.forName("lombok.Getter"));
    for (int position : List.of(0, Tools.processorPath().size())) {
      Path folder =
          folderWith(
              """
              @Options
              @lombok.Getter
              @lombok.AllArgsConstructor
              @lombok.NoArgsConstructor(access = lombok.AccessLevel.PRIVATE)
              @lombok.experimental.FieldDefaults(level = lombok.AccessLevel.PRIVATE)
              public class Bean {
                @Opt @lombok.NonNull String name = "n";
                public static void main(String[] args) { System.out.print(BeanOptions.newBean(BeanOptions.withName(null), BeanOptions.withName("x")).getName()); }
              }
              """);
      List<Path> path = new ArrayList<>(Tools.processorPath());
      path.add(position, lombok);
      Tools.Outcome outcome =
          Tools.javac(
              folder,
              "-processorpath",
              Folders.join(path),
              "-cp",
              Folders.join(path),
              "acme/Bean.java");
      assertThat(outcome.output()).doesNotContainMatch("warning:|error:");
      assertThat(Tools.run(folder, "java", "-cp", ".", "acme.Bean").output()).isEqualTo("x");
    }
  }

  @Test
  void withoutAFolderForClassesNoRulesAreScattered() throws IOException {
    Path folder =
        folderWith(
            "@Options public class A { @Opt private int a; }",
            "@Options public class B { @Opt private int b; }");
    Tools.javac(folder, "-cp", annotations(), "acme/A.java", "acme/B.java").assertQuiet();
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files.toList()).containsExactly(folder.resolve("acme"));
    }
  }

  @Test
  void anEarlierOutputIsReplacedOrReported() throws IOException {
    Path folder = folderWith("@Options public class Server { @Opt int port; }");
    String path = annotations() + File.pathSeparator + ".";
    Tools.javac(folder, "-cp", path, "acme/Server.java").assertQuiet();
    Tools.javac(folder, "-cp", path, "acme/Server.java", "acme/ServerOptions.java").assertQuiet();

    Source.of("@Options public class Server { @Opt int port, backlog; }").writeTo(folder);
    assertThat(
            Tools.javac(folder, "-cp", path, "acme/Server.java", "acme/ServerOptions.java")
                .output())
        .contains(
            "Server.java:1: error: Server cannot be generated, as the compiler was given an earlier ServerOptions");
    Tools.javac(folder, "-cp", path, "acme/Server.java").assertQuiet();
    assertThat(Files.readString(folder.resolve("acme/ServerOptions.java"))).contains("withBacklog");
  }

  @Test
  void lombokMayBeThereWithoutRunning() throws ClassNotFoundException {
    List<Path> path = new ArrayList<>(Tools.processorPath());
    path.add(Folders.locate(Class.forName("lombok.Getter")));
    String all = Folders.join(path);
    String bean =
        "import static acme.BeanOptions.*; @Options public final class Bean { @%s @Opt int port; Option one = withPort(1); }";
    Tools.javac(folderWith(bean.formatted("lombok.Getter")), "-cp", all, "acme/Bean.java")
        .assertQuiet();

    String[] leftOut = {
      "-processorpath",
      all,
      "-processor",
      OptgenProcessor.class.getName(),
      "-cp",
      all,
      "acme/Bean.java"
    };
    Tools.javac(folderWith(bean.formatted("lombok.Generated")), leftOut).assertQuiet();
    assertThat(Tools.javac(folderWith(bean.formatted("lombok.Getter")), leftOut).output())
        .contains(
            "Bean.java:1: warning: Bean has Lombok's annotations, but Lombok's processor did not run");
  }

  @Test
  void commentsWithoutMarkupNeedNoParser() {
    Path folder =
        folderWith(
            """
            @Options public class Plain {
              /** The {@code List<T>} of {@link String strings}, if a < b && c. <p>More. */
              @Opt int html;
              /// The {@code List<T>}, if a-b is 1.
              ///
              /// More.
              @Opt int markdown;
            }
            """);
    List<Path> path = new ArrayList<>(Tools.processorPath());
    assertThat(path.removeIf(jar -> jar.toString().matches(".*(jsoup|commonmark)-.*jar"))).isTrue();
    Tools.javac(
            folder, "-processorpath", Folders.join(path), "-cp", annotations(), "acme/Plain.java")
        .assertQuiet();
  }
}
