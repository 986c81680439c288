package dev.optgen.processor.output;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.optgen.processor.OptgenProcessor;
import dev.optgen.processor.harness.Folders;
import dev.optgen.processor.harness.Source;
import dev.optgen.processor.harness.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Users exclude nothing: the output passes the strict tools that their own code does. */
@Tag("slow")
class CleanOutputTest {
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  /** What the golden types lack, in a package that is null-marked as a whole. */
  private static final List<String> MORE =
      List.of(
          """
          package com.acme; import org.jspecify.annotations.Nullable;
          /** A box. */
          @Options(builder = true, copy = true, namedRequired = true, text = true)
          public record Box<T extends @Nullable Object>(T first, @Opt T value, @Opt(singular = "cell") List<@Nullable String> cells, @Opt Set<Long> ids,
              @Opt Optional<List<String>> more, @Opt @Nullable Retry retry, @Opt(defaultValue = "a=1h") Map<String, Duration> waits, @Opt @Nullable OptionalLong size) {}
          """,
          """
          package com.acme; import org.jspecify.annotations.Nullable;
          /** A file. */
          public final class Blob {
            private final byte @Nullable [] data;
            private final String name;
            @Options(builderClass = Maker.class, copy = true)
            private Blob(String name, @Opt byte @Nullable [] data) { this.name = name; this.data = data; }
            @DefaultFor("data") static byte @Nullable [] none() { return null; }
            @Override public String toString() { return name + Arrays.toString(data); }
            /** Makes one. */
            public static final class Maker extends BlobOptions.Builder { Maker() {} }
          }
          """,
          """
          package com.acme;
          /** What is shared. */
          @Options(sharedBy = Wide.class, all = true)
          public abstract class Common { int a, b, c, d, e, f, g, h, i, j, k, l, m; Common() {} @Opt void reset() { a = 0; } }
          """,
          """
          package com.acme;
          /** What others may extend. */
          public abstract class Open { @Opt int depth; Open() {} }
          """,
          """
          package com.acme;
          /** Has many options. */
          @Options(all = true)
          public final class Wide extends Common { int n, o, p, q, r, s, t, u, v, w, x, y; double z; Set<String> names = Set.of(); Wide() {} }
          """,
          """
          package com.acme;
          /** Has rules between options, and members that only generated code calls. */
          @Options(all = true, copy = true)
          public final class Vault {
            Optional<String> store = Optional.empty();
            @Opt(requires = "store") private Optional<String> password = Optional.empty();
            @Opt(requires = "password", checkDefault = false) String name = "";
            private Vault() {}
            @Opt private void lean() { name = "lean" + password; }
            @Opt(secret = true) void unlock(char[] key) { name = new String(key); }
            @Check("name") private static void named(String name) { name.chars().close(); }
            @DefaultFor("store") private static Optional<String> none() { return Optional.empty(); }
          }
          """,
          """
          package com.acme;
          /** Is implemented by optgen. */
          @Options(copy = true, builder = true, text = true)
          public interface Pool extends java.io.Serializable {
            /** @return the address */ String url();
            /** @return the size */ @Opt(min = "1") default int size() { return url().length(); }
            /** @return the tags */ @Opt(singular = "tag") default List<String> tags() { return List.of("a"); }
            /** @return the key */ @Opt(secret = true) byte[] key();
            /** @return the token */ @Opt(requires = "delay") Optional<String> token();
            /** @return the wait */ @Opt(name = "delay") OptionalDouble pause();
          }
          """);

  private static Path write() throws IOException {
    Path folder = Folders.fresh();
    for (String type : List.of("Server", "Retry", "Client", "Kv")) {
      GoldenFileTest.input(type).writeTo(folder);
    }
    MORE.forEach(text -> Source.of(text).writeTo(folder));
    new Source(
            "com/acme/package-info.java",
            "/** Samples. */ @org.jspecify.annotations.NullMarked package com.acme;")
        .writeTo(folder);
    return folder;
  }

  @ParameterizedTest(name = "portable: {0}")
  @ValueSource(booleans = {false, true})
  void errorProneNullAwayAndJavadocFindNothingInIt(boolean portable) throws IOException {
    Path folder = write();
    List<String> arguments = new ArrayList<>();
    for (String flag : Files.readAllLines(Path.of("../.mvn/jvm.config"))) {
      arguments.add("-J" + flag.replace(' ', '='));
    }
    arguments.addAll(
        List.of(
            "-XDcompilePolicy=simple",
            "--should-stop=ifError=FLOW",
            "-XDaddTypeAnnotationsToSymbol=true",
            "-Xplugin:ErrorProne -XepAllErrorsAsWarnings -XepOpt:NullAway:OnlyNullMarked=true -XepOpt:NullAway:JSpecifyMode=true "
                + flagOfTheManual(),
            "-Xmaxwarns",
            "999",
            "-Aoptgen.portable=" + portable,
            "-cp",
            CLASS_PATH,
            "-processorpath",
            CLASS_PATH,
            "-processor",
            OptgenProcessor.class.getName()));
    arguments.addAll(sourcesIn(folder));
    Tools.Outcome compiled = Tools.javac(folder, arguments.toArray(new String[0]));
    assertWithMessage(compiled.output()).that(compiled.code()).isEqualTo(0);
    // The README's class leaves its required field to optgen, which shows that NullAway runs.
    assertThat(compiled.output()).containsMatch("Server.java:\\d+: warning: \\[NullAway]");
    assertThat(
            compiled
                .output()
                .lines()
                .filter(line -> line.matches(".*(Options|_OptgenFacts)\\.java:\\d+: .*"))
                .toList())
        .isEmpty();

    assertThat(compiled.output()).doesNotContain("[UnusedMethod]");

    List<String> documented =
        new ArrayList<>(
            List.of(
                "-J-XX:TieredStopAtLevel=1",
                "-quiet",
                "-Xmaxwarns",
                "999",
                "-cp",
                CLASS_PATH,
                "-d",
                "doc"));
    documented.addAll(sourcesIn(folder));
    Tools.Outcome javadoc = Tools.run(folder, "javadoc", documented.toArray(new String[0]));
    assertWithMessage(javadoc.output()).that(javadoc.code()).isEqualTo(0);
    assertThat(
            javadoc
                .output()
                .lines()
                .filter(line -> line.matches(".*Options\\.java:\\d+: .*"))
                .toList())
        .isEmpty();
  }

  private static String flagOfTheManual() throws IOException {
    return Pattern.compile("-XepOpt:UnusedMethod:[^`]+")
        .matcher(Files.readString(Path.of("../docs/setup.md")))
        .results()
        .findFirst()
        .orElseThrow()
        .group();
  }

  private static List<String> sourcesIn(Path folder) {
    return Folders.sources(folder).stream().map(Source::path).toList();
  }
}
