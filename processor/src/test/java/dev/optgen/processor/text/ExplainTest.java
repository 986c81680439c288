package dev.optgen.processor.text;

import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.OnEachCompiler;
import org.junit.jupiter.api.Test;

/** {@code explain}, which tells what options give without building anything. */
class ExplainTest {
  @OnEachCompiler
  void eachKeyHasItsWinningValueAndOrigin(Compiler compiler) {
    compiler
        .clean(
            "@Options(all = true, text = true) public record Db(String url, @Opt(secret = true) String password) {}",
            """
            @Options(all = true, text = true)
            public class App {
              int maxSize;
              @Opt(merge = true) Db db;
              @Opt(singular = "tag") List<String> tags;
              @Opt(merge = true) Map<String, String> driver;
              List<Db> replicas;
              Optional<String> note;
              @Deprecated int legacy;
              App() { throw new AssertionError("nothing may be built"); }
            }
            """)
        .run(
            """
            var file = dev.optgen.text.Input.map(Map.of("maxSize", 1, "db", Map.of("url", "a", "password", "sesame"), "legacy", 3, "driver", Map.of("ssl", new dev.optgen.text.Placed("on", "line 7")))).named("app.toml");
            var variables = Map.of("APP_DB_URL", "two\\nlines", "APP_MAX_SZIE", "sesame", "APP_REPLICAS_0_URL", "r", "PATH", "/bin");
            equal(AppOptions.explain(withDb(withUrl("first")), AppOptions.fromInput(file), AppOptions.fromEnv("APP", variables), null, withTag("t"), withNote(Optional.empty()),
                    AppOptions.fromArgs("--max-size=many", "--driver.password=sesame", "--replicas.0.url=b")),
                \"""
                Key              Value       From
                max-size         1           key maxSize in app.toml
                db.url           two\\\\nlines  variable APP_DB_URL
                db.password      ****        key db.password in app.toml
                tags             withTag(t)  code
                driver.ssl       on          key driver.ssl in line 7
                driver.password  ****        flag --driver.password
                replicas[0].url  b           flag --replicas.0.url
                note             (none)      code
                legacy           3           key legacy in app.toml

                Worth a look:
                  legacy is deprecated
                  variable APP_MAX_SZIE names no option; did you mean APP_MAX_SIZE?
                  variable APP_REPLICAS_0_URL is not read by fromEnv; fromInput(Input.env()) reads it
                  maxSize: "many" from flag --max-size is not valid: expected a whole number from -2147483648 to 2147483647
                \""");
            """);
  }

  @Test
  void aFactoryKeepsItsName() {
    Compiler.JAVAC
        .clean(
            "@Options(all = true, text = true, prefix = \"\") public record Db(String schema, boolean explain) {}")
        .run("equal(newDb(schema(\"s\"), explain(true)), new Db(\"s\", true));");
  }
}
