package dev.optgen.processor.checks;

import static dev.optgen.processor.harness.Compiler.JAVAC;

import org.junit.jupiter.api.Test;

/** What {@code -Xplugin:optgen} says of a shared option whose rules a subtype has changed. */
class SharedCallsTest {
  @Test
  void aSharedOptionIsRefusedOnlyIfEveryTypeThatMayGetItRefusesIt() {
    JAVAC
        .job(
            """
            @Options(sharedBy = {Client.class, Request.class}) interface Common {
              @Opt(min = "1") default int retries() { return 1; }
              @Opt(conflictsWith = "retries", defaultValue = "a") String mode();
            }""",
            "@Options interface Client extends Common {}",
            """
            @Options interface Request extends Common {
              @Override @Opt(min = "0") int retries();
              @Override @Opt(conflictsWith = {}, nullable = true) String mode();
            }""",
            """
            import static acme.CommonOptions.*;
            class Caller {
              Object loose = RequestOptions.newRequest(withRetries(0), withMode(null));
              Object preset = allOf(withRetries(0), withMode(null));
              Object strict = ClientOptions.newClient(withRetries(0)); // error: must be at least 1, got 0
              Object nested = ClientOptions.newClient(allOf(withMode(null))); // error: mode: must not be null
              Object own = RequestOptions.newRequest(withRetries(-1)); // error: must be at least 0, got -1
              Object everywhere = withRetries(-1); // error: retries: must be at least
            }""")
        .flags("-Xplugin:optgen")
        .compile()
        .assertMarkedMessages();
  }
}
