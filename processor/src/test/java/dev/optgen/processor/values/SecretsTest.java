package dev.optgen.processor.values;

import static com.google.common.truth.Truth.assertThat;

import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.OnEachCompiler;
import dev.optgen.processor.harness.Result;

class SecretsTest {
  @OnEachCompiler
  void aSecretShowsNowhere(Compiler compiler) {
    Result result =
        compiler.clean(
            "package far; @Options(text = true) public record Far(@Opt(secret = true, defaultValue = \"hunter2\") String key) {}",
            "@Options(text = true) public record Near(@Opt(secret = true, pattern = \"h.*\", defaultValue = \"hunter2\") String key, @Opt int size) {}",
            "@Options public record Login(@Opt(required = true, secret = true) String password) {}",
            "@Options(text = true) public record Open(@Opt(maxSize = 7, pattern = \"x\", defaultValue = \"x\") String word) { @Check(\"word\") static void c(String w) {} }",
            "@Options public record Box<T>(@Opt(nullable = true) T item) {}",
            "public record Wrapper(Near near) {}",
            """
        @Options(copy = true, text = true)
        public class Vault {
          @Opt(secret = true, min = "1000") int pin = 4711;
          @Opt(secret = true, singular = "token") List<@jakarta.validation.constraints.Pattern(regexp = "h.*") String> tokens;
          @Opt(secret = true, singular = "pair") Map<String, String> pairs;
          @Opt(secret = true, maxSize = 9) Optional<String> maybe;
          @Opt(secret = true) char[] chars = {};
          @Opt(nullable = true) Near near;
          @Opt(nullable = true) far.Far far;
          @Opt(nullable = true) Login login;
          @Opt(nullable = true, secret = true) Open open;
          @Opt(singular = "one") List<Near> nears;
          @Opt Optional<Near> perhaps;
          @Opt(nullable = true) Near[] array;
          @Opt(nullable = true) Box<Near> box;
          @Opt(nullable = true) Wrapper wrapper;
          @Opt void use(Near near, far.Far far) {}
        }
        """);
    result.run(
        """
        Near near = newNear();
        VaultOptions.Option all = VaultOptions.allOf(withPin(4711), withToken("hunter2"), withPair("hunter2", "hunter2"), withMaybe("hunter2"),
            withChars("hunter2".toCharArray()), withNear(near), withNear(NearOptions.withKey("hunter2")), withFar(newFar()),
            withLogin("hunter2"), withOpen(new Open("hunter2")), withOne(near), withPerhaps(near), withArray(near),
            withBox(new Box<>(near)), withBox(withItem(near)), withWrapper(new Wrapper(near)), withUse(near, newFar()));
        Vault vault = newVault(all);
        Throwable failure = thrown(() -> newVault(withPin(471), withToken("xhunter2"), withMaybe("hunter2hunter2"),
            withNear(NearOptions.withKey("xhunter2")), withOpen(withWord("hunter2")), VaultOptions.fromArgs("--pin=hunter2")));
        String shown = List.of(all, VaultOptions.describe(vault), optionsOf(vault), VaultOptions.toMap(all), VaultOptions.help(),
            withOpen(withWord("hunter2")), failure, thrown(() -> newVault(withPin(471))), VaultOptions.fromArgs("--open.word=hunter2")).toString();
        assertThat(shown).doesNotContainMatch("hunter|471|h, u");
        assertThat(shown).contains("near=Near[key=****, size=0], far=****");
        equal(optionsAtFault(failure), List.of("pin", "tokens", "maybe", "near.key", "open.word"));
        """);
    assertThat(result.generated("VaultOptions")).doesNotContain("4711");
    assertThat(result.generated("NearOptions")).contains("Default: {@code ****}");
  }

  @OnEachCompiler
  void theTextOfATypeThatHoldsASecretIsSecret(Compiler compiler) {
    Result result =
        compiler.clean(
            """
        @Options
        public record Login(@Opt(required = true, secret = true) String password) {
          public static Login parse(String text) { if (text.contains(":")) throw new IllegalArgumentException(text); return new Login(text); }
          @Override public String toString() { return password; }
        }
        """,
            "public abstract class Base { @Opt(secret = true) void unlock(String key) {} }",
            """
        @Options(text = true)
        public class Client extends Base {
          @Opt Login first = new Login("hunter1");
          @Opt(defaultValue = "hunter2") Login second;
          @Opt @Override void unlock(String key) {}
        }
        """);
    result.run(
        """
        assertThat(List.of(help(), toMap(withFirst(new Login("hunter3"))), withUnlock("hunter4"), thrown(() -> newClient(fromArgs("--first=hunter:5")))).toString())
            .doesNotContain("hunter");
        """);
    assertThat(result.generated("ClientOptions")).doesNotContainMatch("Default.*hunter");
  }

  @OnEachCompiler
  void aSecretIsFoundThroughAGenericSuperclass(Compiler compiler) {
    compiler
        .clean(
            "@Options public record Login(@Opt(required = true, secret = true) String password) {}",
            "public class Box<T> extends ArrayList<T> { private static final long serialVersionUID = 1; }",
            "public class Logins extends Box<Login> { private static final long serialVersionUID = 1; }",
            "@Options public interface Client { Logins logins(); }")
        .run(
            """
        Logins logins = new Logins();
        logins.add(new Login("hunter1"));
        assertThat(ClientOptions.newClient(logins).toString()).isEqualTo("Client[logins=****]");
        """);
  }

  @OnEachCompiler
  void aCheckCannotQuoteASecretThatTextPutIntoAnotherValue(Compiler compiler) {
    compiler
        .clean(
            """
        @Options(all = true, text = true) public record Db(@Opt(defaultValue = "") String url) {
          @Check("url") static void url(String url) { if (url.startsWith("!")) throw new IllegalArgumentException("odd", new Exception(url)); }
        }
        """,
            """
        @Options(all = true, text = true)
        public record App(@Opt(defaultValue = "") String title, @Opt(secret = true, defaultValue = "") String pw, @Opt(nullable = true) Db db, int size) {
          @Check("title") static void title(String title) { if (title.contains(" ")) throw new IllegalArgumentException(title.substring(title.length() - 3).toUpperCase(Locale.ROOT)); }
          @Check void whole() { if (size > 0) throw new IllegalArgumentException(size == 1 ? "too big" : "unfit: " + db); }
        }
        """)
        .run(
            """
        String hidden = "is not valid; the reason is left out, as it may show a secret";
        problems(() -> newApp(AppOptions.fromArgs("--title=x --pw=abc")), "title: " + hidden + " (from flag --title)");
        problems(() -> newApp(AppOptions.fromArgs("--title=x abc")), "title: ABC (from flag --title)");
        Throwable inCause = thrown(() -> newApp(AppOptions.fromArgs("--db.url=! --pw=hunter2")));
        assertThat(inCause.getMessage()).endsWith("db.url: " + hidden + " (from flag --db.url)");
        equal(inCause.getSuppressed().length, 0);
        var text = AppOptions.fromInput(dev.optgen.text.Input.map(Map.of("pw", "hunter2", "db.url", "db/${pw}")).expand(Map.of()));
        assertThat(thrown(() -> newApp(text, withSize(1))).getMessage()).endsWith("too big");
        assertThat(thrown(() -> newApp(text, withSize(2))).getMessage()).endsWith(hidden);
        """);
  }

  @OnEachCompiler
  void aDefaultThatIsMadeFromASecretIsHidden(Compiler compiler) {
    compiler
        .clean(
            """
        @Options(all = true)
        public record Link(@Opt(secret = true) String pw, String login, @Opt(pattern = "[a-z]*") String url, @Opt(max = "3") int size) {
          @DefaultFor("login") static String login(String pw) { return pw; }
          @DefaultFor("url") static String url(String login) { return login; }
          @DefaultFor("size") static int size(String pw) { return pw.length(); }
          @Check("url") static void check(String url) { if (url.startsWith("x")) throw new IllegalArgumentException(url); }
        }
        """,
            """
        @Options(all = true, text = true)
        public record Site(@Opt(secret = true, defaultValue = "") String key, String host, @Opt(pattern = "[a-z]*") String home) {
          @DefaultFor("home") static String home(String host) { return host; }
        }
        """)
        .run(
            """
        problems(() -> newLink(withPw("hunter2")), "url: must match [a-z]*, got ****", "size: must be at most 3, got ****");
        problems(() -> newLink(withPw("a"), withUrl("B"), withSize(4)), "url: must match [a-z]*, got B", "size: must be at most 3, got 4");
        problems(() -> newLink(withPw("xyz")), "url: is not valid; the reason is left out, as it may show a secret");
        equal(thrown(() -> newLink(withPw("xyz"))).getSuppressed().length, 0);
        problems(() -> newLink(withPw("a"), withUrl("xyz")), "url: xyz");
        problems(() -> newSite(fromArgs("--host=a --key=hunter2")), "home: must match [a-z]*, got ****");
        problems(() -> newSite(fromArgs("--host=A")), "home: must match [a-z]*, got A");
        """);
  }

  @OnEachCompiler
  void theExceptionOfASecretMethodLosesAMessageThatQuotesItsArgument(Compiler compiler) {
    compiler
        .clean(
            """
        @Options public class Db {
          @Opt(secret = true) void dsn(String text) { java.net.URI.create(text); }
          @Opt(secret = true) void pin(char[] text) { Integer.parseInt(new String(text).split(":", -1)[1]); }
          @Opt(secret = true) void day(String text) { LocalDate.parse(text); }
          @Opt(secret = true) void key(String text) { throw new IllegalArgumentException("is too weak"); }
        }
        """)
        .run(
            """
        String withheld = ": is not valid; the reason is left out, as it may show a secret";
        Throwable refused = problems(() -> newDb(withDsn("a b"), withPin("u:sesame".toCharArray()), withKey("sesame")),
            "dsn" + withheld, "pin" + withheld, "key: is too weak");
        for (Throwable each : List.of(refused, thrown(() -> newDb(withDay("sesame"))))) {
          var trace = new java.io.StringWriter();
          each.printStackTrace(new java.io.PrintWriter(trace));
          assertThat(trace.toString()).doesNotContainMatch("sesame|a b");
        }
        """);
  }
}
