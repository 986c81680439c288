package dev.optgen.processor.tools;

import static dev.optgen.processor.harness.Compiler.JAVAC;

import org.junit.jupiter.api.Test;

/** Stubs as kapt writes them. {@code .ci/toolchains} runs kapt itself. */
class KotlinStubsTest {
  private static final String METADATA =
      "package kotlin; public @interface Metadata { int[] mv(); int k(); int xi(); String[] d1(); String[] d2(); }";

  /**
   * What Kotlin 2.3 says of {@code data class Retry(val tries: Int = 3, val pause: Long = 100)}.
   */
  private static final String OF_RETRY =
      """
      @kotlin.Metadata(mv = {2, 3, 0}, k = 1, xi = 48, d1 = {"\\u0000&\\n\\u0002\\u0018\\u0002\\n\\u0002\\u0010\\u0000\\n\\u0000\\n\\u0002\\u0010\\b\\n\\u0000\\n\\u0002\\u0010\\t\\n\\u0002\\b\\n\\n\\u0002\\u0010\\u000b\\n\\u0002\\b\\u0003\\n\\u0002\\u0010\\u000e\\n\\u0000\\b\\u0086\\b\\u0018\\u00002\\u00020\\u0001B\\u001d\\b\\u0007\\u0012\\b\\b\\u0003\\u0010\\u0002\\u001a\\u00020\\u0003\\u0012\\b\\b\\u0002\\u0010\\u0004\\u001a\\u00020\\u0005\\u00a2\\u0006\\u0004\\b\\u0006\\u0010\\u0007J\\t\\u0010\\f\\u001a\\u00020\\u0003H\\u00c6\\u0003J\\t\\u0010\\r\\u001a\\u00020\\u0005H\\u00c6\\u0003J\\u001d\\u0010\\u000e\\u001a\\u00020\\u00002\\b\\b\\u0003\\u0010\\u0002\\u001a\\u00020\\u00032\\b\\b\\u0002\\u0010\\u0004\\u001a\\u00020\\u0005H\\u00c6\\u0001J\\u0014\\u0010\\u000f\\u001a\\u00020\\u00102\\b\\u0010\\u0011\\u001a\\u0004\\u0018\\u00010\\u0001H\\u00d6\\u0083\\u0004J\\n\\u0010\\u0012\\u001a\\u00020\\u0003H\\u00d6\\u0081\\u0004J\\n\\u0010\\u0013\\u001a\\u00020\\u0014H\\u00d6\\u0081\\u0004R\\u0011\\u0010\\u0002\\u001a\\u00020\\u0003\\u00a2\\u0006\\b\\n\\u0000\\u001a\\u0004\\b\\b\\u0010\\tR\\u0011\\u0010\\u0004\\u001a\\u00020\\u0005\\u00a2\\u0006\\b\\n\\u0000\\u001a\\u0004\\b\\n\\u0010\\u000b\\u00a8\\u0006\\u0015"}, d2 = {"Lcom/acme/Retry;", "", "tries", "", "pause", "", "<init>", "(IJ)V", "getTries", "()I", "getPause", "()J", "component1", "component2", "copy", "equals", "", "other", "hashCode", "toString", "", "service"})
      """;

  @Test
  void whatKotlinRepeatsIsSkippedAndItsDefaultsAreWarnedOf() {
    JAVAC
        .job(
            METADATA,
            OF_RETRY
                + """
        public final class Retry {
          @Options(all = true) public Retry(@Opt(defaultValue = "3") int tries,
              long pause) {} // warning: option 'pause' has a default in Kotlin
          @Options(all = true) public Retry(@Opt(defaultValue = "3") int tries) {}
          @Options(all = true) public Retry() {}
          public Retry copy(@Opt(defaultValue = "3") int tries, long pause) { return null; }
        }
        """)
        .compile()
        .assertMarkedMessages()
        .run("newRetry(withTries(1), withPause(2));");
  }

  @Test
  void aBodyThatIsNoDefaultMethodIsWarnedOf() {
    JAVAC
        .job(
            METADATA,
            """
        @kotlin.Metadata(mv = 2, k = 1, xi = 0, d1 = {}, d2 = {})
        @Options public interface Server {
          @Opt default int getPort() { return 80; }
          @Opt int getSize(); // warning: option 'size' has a default in Kotlin
          @Opt int getDepth();
          final class DefaultImpls {
            @Opt public static int getPort(Server self) { return 80; }
            @Opt public static int getSize(Server self) { return 1; }
          }
        }
        """)
        .compile()
        .assertMarkedMessages()
        .run("equal(newServer().getPort(), 80);");
  }

  @Test
  void unreadableMetadataMayHideAnyDefault() {
    JAVAC
        .job(
            METADATA,
            """
        @kotlin.Metadata(mv = 9, k = 1, xi = 0, d1 = "\\0\\177?", d2 = {})
        public final class Link {
          @Options public Link(String host, @Opt int port) {} // warning: option 'port' | Kotlin
        }
        """)
        .compile()
        .assertMarkedMessages();
  }
}
