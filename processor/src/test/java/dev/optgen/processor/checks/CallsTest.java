package dev.optgen.processor.checks;

import static com.google.common.truth.Truth.assertThat;
import static dev.optgen.processor.harness.Compiler.JAVAC;

import dev.optgen.Options;
import dev.optgen.processor.harness.Folders;
import dev.optgen.processor.harness.Job;
import dev.optgen.processor.harness.Message;
import dev.optgen.processor.harness.Result;
import dev.optgen.processor.harness.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code -Xplugin:optgen} refuses, on which line, and what it leaves to run time. */
class CallsTest {
  private static final String PLUGIN = "-Xplugin:optgen";

  private static final String SERVER =
      """
      import org.jspecify.annotations.Nullable;
      @Options(builder = true, copy = true, strict = true) class Server {
        @Opt(required = true, minSize = 1) private String host;
        @Opt(min = "1", max = "65535") private int port = 80;
        @Opt(singular = "tag", minSize = 1, maxSize = 2) List<String> tags = Arrays.asList("a");
        @Opt(secret = true, pattern = "[0-9]+") String pin = "0";
        @Opt(min = "1ms") Duration timeout = Duration.ofSeconds(1);
        @Opt(conflictsWith = "cert") boolean insecure;
        @Opt(requires = "key") @Nullable String cert;
        @Opt @Nullable String key;
        @Opt String name = "main";
        @Opt void timeout(@jakarta.validation.constraints.Positive long millis) {}
      }
      """;

  private static final String CALLER =
      """
      import static acme.ServerOptions.*;
      import java.util.function.*;
      class Caller {
        Option field = withPort(0); // error: [optgen] port: must be at least 1, got 0
        @SuppressWarnings("optgen") Option spared = withPort(0);

        void bad(Server base, Option more) {
          final int big = 1 << 16;
          newServer(
              "", // error: host: must have at least 1 character, got 0
              withPort(
                  big), // error: port: must be at most 65535, got 65536
              withName(null), // error: name: must not be null
              withPin("abc"), // error: pin: must match [0-9]+, got ****
              withTimeout(Duration.ZERO), // error: timeout: must be at least 1ms, got PT0S
              withTag(null), // error: tags: must not contain a null element
              withTags(name(),
                  null)); // error: tags: must not contain a null element
          more = withTimeout(-1); // error: timeout: millis must be greater than 0, got -1
          more = withTags("a", "b", name()); // error: tags: must have at most 2 elements, got 3
          builder().port(0).port(80); // error: port: must be at least 1, got 0
          builder().host(null); // error: host: must not be null
          builder().port('\\0'); // error: port: must be at least 1, got 0
          builder().with(withInsecure(), withCert("c")); // error: insecure: conflicts with cert
          more = allOf(withoutInsecure(), more, withCert("c")); // error: conflicts with cert
          copyOf(base, withCert("c"),
              (withCert("d"))); // error: cert: is given more than once
          newServer("h", withCert("c")); // error: cert: requires key, which is not given
          withPort(80); // error: withPort makes an option that is dropped
          allOf(more); // error: allOf makes an option that is dropped
          Runnable dropping = () -> withPort(80); // error: dropped
          Consumer<String> each = ServerOptions::withTag; // error: withTag makes an option that is dropped
          Object inner = new Object() { Option o = withPort(0); }; // error: port
        }

        void good(Server base, Option more, Option[] many, int port, String[] tags) {
          int variable = 0;
          newServer("h", withPort(variable), withKey(null), withTags(tags));
          newServer("h", withPort(port > 0 ? 0 : 1));
          newServer("h", withTags(), withTag("a"), withTag("b"), withPin("1" + name()));
          newServer("h", withTimeout(Duration.ZERO.plusSeconds(1)));
          newServer("h", withTimeout(Duration.ofDays(Long.MAX_VALUE)));
          newServer("h", withCert("c"), more);
          newServer("h", many);
          newServer("h", Arrays.asList(many));
          newServer("h", withCert("c"), withKey("k"), port > 0 ? withInsecure() : more);
          copyOf(base, withCert("c"));
          builder().with(withCert("c")).key("k");
          builder().port(80);
          Supplier<Option> kept = () -> withPort(80);
          Function<String, Option> mapping = ServerOptions::withTag;
          Consumer<String> adding = builder()::tag;
          @SuppressWarnings({"unused", "optgen"}) Option local = withPort(0);
        }

        @SuppressWarnings("optgen") class Spared { void drop() { withPort(0); } }

        static String name() { return "n"; }
      }
      """;

  private static void check(String... sources) {
    JAVAC.job(sources).flags(PLUGIN).compile().assertMarkedMessages();
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Aoptgen.portable=false", "-Aoptgen.portable=true", "--release=8"})
  void checksCallsInEachDialect(String flag) {
    JAVAC
        .job(SERVER, CALLER)
        .flags(PLUGIN, flag, "-Xlint:-options")
        .compile()
        .assertMarkedMessages();
  }

  @Test
  void checksCallsIntoClassFilesWithoutTheProcessor() {
    Result library = JAVAC.clean(SERVER);
    JAVAC.job(CALLER).against(library).flags(PLUGIN, "-proc:none").compile().assertMarkedMessages();
  }

  @Test
  void raisesNoAlarmForWhatTheClassPathLacks() throws IOException {
    Result library =
        JAVAC.clean(
            """
            import jakarta.validation.constraints.*;
            import org.jspecify.annotations.Nullable;
            @Options record Mail(
                @Opt @Nullable String to, @Opt List<@Nullable String> copies, @Opt(max = "9") int size,
                @Opt @Size(min = 1) @Nullable String subject, @Opt @DecimalMin("0") int tries) {}
            """);
    Path annotations = Folders.locate(Options.class);
    checkMails(library.job().against(library).classPath());
    checkMails(List.of(library.output(), annotations));
    checkMails(List.of(library.output()));
    Files.delete(library.output().resolve("acme/Mail_OptgenFacts.class"));
    checkMails(library.job().against(library).classPath());
  }

  @Test
  void trustsNoNullRuleWithoutTheFactsClass() throws IOException {
    Result library =
        JAVAC.clean(
            """
            @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.SOURCE)
            @interface Nullable {}
            """,
            "@Options record Note(@Opt @Nullable String text) {}");
    Files.delete(library.output().resolve("acme/Note_OptgenFacts.class"));
    JAVAC
        .job("class Caller { Object o = NoteOptions.newNote(NoteOptions.withText(null)); }")
        .against(library)
        .flags(PLUGIN, "-proc:none")
        .compile()
        .assertClean();
  }

  private static void checkMails(List<Path> classPath) {
    Source caller =
        new Source(
            "acme/Caller.java",
            """
            package acme;
            import static acme.MailOptions.*;
            class Caller {{
              newMail(withTo(null), withCopies("a", null), withSubject("hello"), withTries(0));
              newMail();
              newMail(withSize(10)); // error: size: must be at most 9, got 10
            }}
            """);
    new Job(JAVAC, List.of(caller), classPath, List.of(), List.of(PLUGIN, "-Xlint:-classfile"))
        .compile()
        .assertMarkedMessages();
  }

  @Test
  void doesNothingUnlessItIsAskedFor() {
    JAVAC.clean(SERVER, CALLER);
  }

  @Test
  void changesNothingInAGoodProgram() {
    String caller =
        "class Good { Object o = ServerOptions.builder().host(\"h\").port(1).build(); }";
    JAVAC
        .job(SERVER, caller)
        .flags(PLUGIN)
        .compile()
        .assertClean()
        .run("assertThat(new Good().o).isInstanceOf(Server.class);");
  }

  @Test
  void findsOptionsThatMustBeGiven() {
    check(
        """
        @Options(text = true) record Login(
            @Opt String user, @Opt(min = "1") int tries, @Opt(min = "1") int limit,
            @Opt(checkDefault = false) String hint) {
          @DefaultFor("limit") static int limitFor(int tries) { return tries; }
        }
        """,
        """
        import static acme.LoginOptions.*;
        class Caller {{
          newLogin(withTries(1)); // error: user: must not be null; give it by calling withUser, or with the flag --user
          newLogin(withUser("u")); // error: tries: must be at least 1, got 0
          newLogin(withUser("u"), withTries(1));
          newLogin(fromEnv("APP"));
        }}
        """);
  }

  @Test
  void looksIntoGroups() {
    check(
        """
        @Options(text = true) record Tls(
            @Opt(requires = "key") Optional<String> cert, @Opt Optional<String> key,
            @Opt(max = "3", conflictsWith = "key") int version) {}
        """,
        "@Options record Proxy(@Opt(required = true, min = \"1\") int port, @Opt String user) {}",
        """
        @Options(text = true) record Client(
            @Opt(nullable = true) Tls tls, @Opt(nullable = true) Proxy proxy,
            @Opt(nullable = true, secret = true) Tls vault) {}
        """,
        """
        import static acme.ClientOptions.newClient;
        import static acme.ClientOptions.withProxy;
        import static acme.ClientOptions.withTls;
        import static acme.ClientOptions.withVault;
        import static acme.TlsOptions.*;
        class Caller {{
          newClient(withTls(withVersion(4))); // error: tls.version: must be at most 3, got 4
          newClient(withTls(withCert("c"))); // error: tls.cert: requires key
          newClient(withTls(withCert("c")), ClientOptions.fromEnv("APP"));
          newClient(withTls(withCert("c")), withTls(withCert("c"), withKey("k")));
          newClient((withTls(withCert("c"))), withTls());
          newClient(withTls(allOf(withVersion(1), withKey("k"))), withProxy(1), withTls(),
              withProxy(2)); // error: proxy.user: must not be null
          newClient(withTls(withVersion(4)), withTls()); // error: tls.version: must be at most 3
          newClient(withTls(hashCode() > 0 ? withVersion(4) : allOf())); // error: tls.version: must
          Object later = withTls(withCert("c"));
          later = withTls(withVersion(1), withKey("k")); // error: tls.version: conflicts with key
          later = withProxy(0, ProxyOptions.withUser("u")); // error: proxy.port: must be at least 1
          later = withProxy(1); // error: proxy.user: must not be null
          later = withVault(allOf(withVersion(4))); // error: vault.version: is not valid; the reason is left out
        }}
        """);
  }

  @Test
  void knowsSharedInheritedAndNamedOptions() {
    check(
        """
        @Options(sharedBy = Get.class) abstract class Request {
          @Opt(max = "9", conflictsWith = "once") int retries;
          @Opt boolean once;
        }
        """,
        "@Options(builder = true, builderPrefix = \"set\") class Get extends Request {}",
        "@Options class Base<T> { @Opt(singular = \"item\") List<T> items; }",
        """
        @Options(namedRequired = true, builder = true, prefix = "") class Box<U> extends Base<U> {
          @Opt(required = true, min = "1") long size;
        }
        """,
        """
        import static acme.RequestOptions.*;
        class Caller {{
          GetOptions.newGet(withRetries(10)); // error: retries: must be at most 9, got 10
          GetOptions.newGet(withRetries(1), withOnce()); // error: retries: conflicts with once
          GetOptions.builder().setRetries(10); // error: retries: must be at most 9
          BoxOptions.newBox(BoxOptions.size(0)); // error: size: must be at least 1, got 0
          BoxOptions.newBox(null); // error: size: must not be null
          BoxOptions.builder().size(0); // error: size: must be at least 1, got 0
          BoxOptions.<String>builder().item(null); // error: items: must not contain a null element
          BoxOptions.size(1); // error: dropped
        }}
        """);
  }

  @Test
  void leavesAloneANamedConstantThatAConditionGuards() {
    check(
        SERVER,
        """
        import static acme.ServerOptions.*;
        class Caller {
          static final int PORT = 0;
          static final String HOST = "";
          static final boolean REMOTE = false;

          void guarded(Builder builder, int mode) {
            if (PORT > 0) builder.port(PORT);
            if (!REMOTE) {} else { Runnable later = () -> builder.port(Caller.PORT); }
            Object made = HOST.isEmpty() ? null : newServer(HOST);
            made = REMOTE && builder.port(PORT) != null;
            made = switch (PORT) { case 0 -> allOf(); default -> withPort(PORT); };
            switch (PORT) { case 0: break; default: builder.port(PORT); }
            switch (mode) { case 0: if (PORT == 0) break; builder.port(PORT); }
            if (mode > 0) builder.port(PORT);
            for (int i = 0; i < PORT; i++) builder.port(PORT);
            while (mode-- > 0) builder.port(PORT);
            for (String each : List.<String>of()) builder.port(PORT);
            try { made.toString(); } catch (RuntimeException e) { builder.port(PORT); }
            Optional.empty().ifPresent(any -> builder.port(PORT));
          }

          void afterAnExit(Builder builder, boolean remote) {
            if (remote) { if (HOST.isEmpty()) return; }
            builder.host(HOST);
          }

          void afterTheEnd(Builder builder) {
            if (PORT == 0) System.exit(0);
            builder.port(PORT);
          }

          void unguarded(Builder builder) {
            if (REMOTE) builder.port(0); // error: port: must be at least 1, got 0
            if (builder.port(PORT) == null) {} // error: port: must be at least 1, got 0
            Runnable elsewhere = () -> { return; };
            builder.port(PORT); // error: port: must be at least 1, got 0
            if (PORT == 0) return;
          }
        }
        """);
  }

  @Test
  void findsRequiredValuesThatAChainNeverSets() {
    check(
        SERVER,
        "@Options(builder = true, builderPrefix = \"set\", namedRequired = true) record Pair<T>(T left, int right) {}",
        """
        @Options(builderClass = Own.Builder.class) record Own(String name) {
          static class Builder extends OwnOptions.Builder { Builder() { name("given"); } }
        }
        """,
        """
        import static acme.ServerOptions.*;
        class Caller {
          Server field = builder().build(); // error: host: is required; give it by calling host

          void call(Server base, Option preset, Builder begun) {
            (builder().port(1)).tag("a").build(); // error: host: is required
            PairOptions.<String>builder().setLeft("l").build(); // error: right: is required; give it by calling setRight
            builder().port(1).host("h").build();
            builder().with(preset).port(1).build();
            builder(base).port(1).build();
            begun.port(1).build();
            OwnOptions.builder().build();
            Runnable onPurpose = () -> builder().build();
            try { builder().build(); } catch (IllegalArgumentException expected) {}
          }
        }
        """);
  }

  @Test
  void reportsOnceWhatJavacOffersTwice() {
    JAVAC
        .job(
            "class First extends Second { Object o = new Third() {}; }",
            "class Second { Object o = ServerOptions.withPort(0); } // error: port",
            "class Third { Object o = ServerOptions.withPort(0); } // error: port",
            SERVER)
        .flags(PLUGIN, "--should-stop=ifError=ATTR")
        .compile()
        .assertMarkedMessages();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "@Target(ElementType.TYPE_USE)"})
  void allowsANullWhoseAnnotationOnlyTheSourceHad(String target) {
    Result marks =
        JAVAC.clean(
            "import java.lang.annotation.*; @Retention(RetentionPolicy.SOURCE) %s @interface Nullable {}"
                .formatted(target));
    Result library =
        JAVAC
            .job(
                "@Options(all = true) record Row(@Nullable String name, @Opt(max = \"9\") int size) {}",
                "class Cell { @Options Cell(@Nullable String text) {} }")
            .against(marks)
            .compile()
            .assertClean();
    JAVAC
        .job(
            """
            class Caller {
              Object[] good = {RowOptions.newRow(), RowOptions.withName(null), CellOptions.newCell(null)};
              Object bad = RowOptions.withSize(10); // error: size: must be at most 9
            }
            """)
        .against(library)
        .flags(PLUGIN)
        .compile()
        .assertMarkedMessages();
  }

  @Test
  void leavesAloneWhatAnOwnBuilderOverrides() {
    check(
        """
        @Options(builderClass = Pool.Builder.class)
        record Pool(@Opt(min = "0") int idle, @Opt(min = "0") int size) {
          static class Builder extends PoolOptions.Builder {
            @Override public Builder idle(int idle) { return super.idle(Math.max(0, idle)); }
          }
        }
        """,
        """
        class Caller {
          void call(PoolOptions.Builder general) {
            PoolOptions.builder().idle(-1);
            general.idle(-1);
            PoolOptions.builder().size(-1); // error: size: must be at least 0, got -1
          }
        }
        """);
  }

  @Test
  void leavesATextThatOverflowsItsPatternToRunTime() {
    check(
        "@Options record Word(@Opt(pattern = \"(a|b)*\", defaultValue = \"a\") String text) {}",
        "class Caller { Object o = WordOptions.withText(\"" + "ab".repeat(30_000) + "\"); }");
  }

  @Test
  void saysNothingIfTheClassDoesNotFitItsOrigin() {
    Result library = JAVAC.clean("@Options class Old { @Opt(min = \"1\") int size = 1; }");
    JAVAC
        .job(
            "@Options class Old { @Opt(min = \"1\") int size = 1; @Opt int added; }",
            "class Caller { Object o = OldOptions.withSize(0); }")
        .against(library)
        .flags(PLUGIN, "-proc:none")
        .compile()
        .assertClean();
  }

  @Test
  void addsOnlyItsOwnErrorsToBrokenCode() {
    String broken =
        """
        import static acme.ServerOptions.*;
        class Broken {
          void call() {
            Unknown unknown = null;
            newServer();
            newServer(unknown, withPort(), withPort(1, 2), withPort("80"), withPort(unknown.x));
            newServer("h", withTags(nothing), withTimeout(Duration.ofSeconds()), withPrt(1));
            newServer("h", withPort(true + 1), withPort((Gone) 0), withName(-"a"), () -> {});
            builder().port(null).host(1).missing();
          }
        }
        """;
    String other =
        """
        class Other {
          int wrong = "";
          Object o = ServerOptions.withPort(0);
        }
        """;
    List<Message> plain = JAVAC.job(SERVER, broken, other).compile().messages();
    List<Message> checked = JAVAC.job(SERVER, broken, other).flags(PLUGIN).compile().messages();
    Message own = new Message(true, "Other.java", 3, "[optgen] port: must be at least 1, got 0");

    assertThat(checked)
        .containsExactlyElementsIn(Stream.concat(plain.stream(), Stream.of(own)).toList());
  }
}
