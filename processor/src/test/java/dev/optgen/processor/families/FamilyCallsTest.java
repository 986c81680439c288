package dev.optgen.processor.families;

import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.OnEachCompiler;
import org.junit.jupiter.api.Test;

/** What the compiler plug-in says of calls to a family, and of layers. */
class FamilyCallsTest {
  private static final String PLUGIN = "-Xplugin:optgen";

  private static final String KV =
      """
      @OptionFamily
      public interface Kv {
        @Options interface Call { @Opt(min = "1", formerly = "pause") default int timeout() { return 1; } @Opt(defaultValue = "{}") Tls tls(); }
        @Options record Tls(@Opt(nullable = true, requires = "key") String cert, @Opt(nullable = true) String key, @Opt(conflictsWith = "cert") boolean off, @Opt(min = "1") int depth) {}
        @Options interface Client extends Call { @Opt(min = "1") int limit(); @Opt Optional<String> user(); }
        @Options(defaultsFrom = Client.class, strict = true)
        interface Get extends Call {
          @Opt(required = true, minSize = 1) String path();
          @Opt(min = "1") int limit();
          @Opt Optional<String> user();
          @Opt(requires = "user") boolean audited();
          @Opt(min = "0") long revision();
        }
        @Options class Watch { @Opt(min = "1") long revision = 1; @Opt void skip(@jakarta.validation.constraints.Min(1) int count) {} }
        @Options class Scan { @Opt void skip(@jakarta.validation.constraints.Min(0) int count) {} }
      }""";

  private static final String CALLER =
      """
      import static acme.KvOptions.*;
      import static acme.KvClientOptions.newKvClient;
      import static acme.KvGetOptions.newKvGet;
      import static acme.KvWatchOptions.newKvWatch;
      class Caller {
        @SuppressWarnings("deprecation")
        void calls(Kv.Client client) {
          Object option = withRevision(0);
          option = withRevision(-1); // error: revision: must be at least 0, got -1
          option = withSkip(0);
          option = withSkip(-1); // error: skip: count must be at least 1, got -1
          option = withPause(0); // error: timeout: must be at least 1, got 0
          option = KvCallOptions.allOf(withTimeout(0)); // error: timeout: must be at least 1
          newKvGet(client, "/", withRevision(0));
          newKvWatch(withRevision(0)); // error: revision: must be at least 1, got 0
          newKvWatch(withSkip(0)); // error: skip: count must be at least 1, got 0
          newKvClient(none()); // error: limit: must be at least 1, got 0
          withRevision(1); // error: withRevision makes an option that is dropped
          none(); // error: none makes an option that is dropped

          newKvGet(client, "", withAudited()); // error: path: must have at least 1 character
          newKvGet(client, "/", withTls(withCert("c")), withTls(withDepth(1)));
          newKvGet(client, "/", withTls(withDepth(0))); // error: tls.depth: must be at least 1
          newKvGet(client, "/", withTls(withCert("c"), withOff())); // error: tls.off: conflicts with cert
          newKvGet(client, "/", withTimeout(1), none(), withPause(2)); // error: timeout: is given more than once
        }
      }""";

  @Test
  void aConstantIsRefusedOnlyIfEveryMemberThatCouldGetItRefusesIt() {
    Compiler.JAVAC.job(KV, CALLER).flags(PLUGIN).compile().assertMarkedMessages();
  }

  @OnEachCompiler
  void theSameHoldsForAFamilyInALibrary(Compiler compiler) {
    Compiler.JAVAC
        .job(CALLER)
        .against(compiler.clean(KV))
        .flags(PLUGIN)
        .compile()
        .assertMarkedMessages();
  }
}
