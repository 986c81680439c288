package dev.optgen.processor.objects;

import dev.optgen.processor.harness.AlwaysOn;
import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.OnEachCompiler;
import org.junit.jupiter.api.Test;

@AlwaysOn(Compiler.PORTABLE)
class ConstructionTest {
  private static final String SERVER =
      """
      @Options
      public final class Server {
        @Opt(required = true) private String host;
        @Opt(min = "1", max = "65535") private int port = 8080;
        @Opt(min = "1ms") private Duration timeout = Duration.ofSeconds(30);
        @Opt boolean debug;
        @Opt(pattern = "[a-z]+", minSize = 2, maxSize = 4) String user;
        private Server() {}
        @Override public String toString() { return ServerOptions.describe(this); }
      }
      """;

  @OnEachCompiler
  void startsFromDefaultsAndTheLastOptionWins(Compiler compiler) {
    compiler
        .clean(SERVER)
        .assertDocumented()
        .runIn(
            "app",
            """
        prints(newServer("h", withUser("ab")), "Server[host=h, port=8080, timeout=PT30S, debug=false, user=ab]");
        prints(newServer("h", withPort(0), withUser("ab"), allOf(withDebug(), withPort(2)), withPort(3)),
            "Server[host=h, port=3, timeout=PT30S, debug=true, user=ab]");
        prints(newServer("h", List.of(withDebug(), withUser("ab"), withoutDebug())),
            "Server[host=h, port=8080, timeout=PT30S, debug=false, user=ab]");
        """);
  }

  @OnEachCompiler
  void reportsEveryProblemInDeclarationOrder(Compiler compiler) {
    compiler
        .clean(SERVER)
        .run(
            """
        problems(() -> newServer(null, withUser("A"), withTimeout(Duration.ZERO), withPort(0)),
            "host: must not be null", "port: must be at least 1, got 0",
            "timeout: must be at least 1ms, got PT0S", "user: must have at least 2 characters, got 1");
        problems(() -> newServer("h"), "user: must not be null; give it by calling withUser");
        problems(() -> newServer("h", withUser("ab"), withUser(null)), "user: must not be null");
        problems(() -> newServer("h", withUser("AB")), "user: must match [a-z]+, got AB");
        equal(thrown(() -> newServer("h", withUser("ab"), withPort(70000), allOf(withTimeout(null)))).getMessage(),
            "invalid options for Server:\\n  port: must be at most 65535, got 70000\\n  timeout: must not be null");
        """);
  }

  @OnEachCompiler
  void aNullInPlaceOfOptionsIsAProblem(Compiler compiler) {
    compiler
        .clean(SERVER)
        .run(
            """
        Option user = withUser("ab");
        problems(() -> newServer("h", null, user, allOf(user, null)), ": an option is null", ": an option is null");
        problems(() -> newServer("h", user, allOf((Option[]) null)), ": an option is null");
        problemsOn(() -> newServer("h", (Option[]) null), "", "user");
        problemsOn(() -> newServer("h", (List<Option>) null), "", "user");
        """);
  }

  @OnEachCompiler
  void optionsAreValues(Compiler compiler) {
    compiler
        .clean(SERVER)
        .run(
            """
        equal(withPort(1), new PortOption(1));
        assertThat(withPort(1)).isNotEqualTo(withPort(2));
        equal(withPort(1).name(), "port");
        Option preset = allOf(withPort(1), allOf(withUser("a")), allOf());
        equal(preset, allOf(List.of(withPort(1), withUser("a"))));
        equal(preset.hashCode(), allOf(withPort(1), withUser("a")).hashCode());
        equal(preset.name(), "");
        prints(preset, "allOf(withPort(1), withUser(a))");
        equal(flatten(withDebug(), preset), List.of(withDebug(true), withPort(1), withUser("a")));
        assertThat(thrown(() -> flatten(preset).clear())).isInstanceOf(UnsupportedOperationException.class);
        """);
  }

  @Test
  void optionIsSealedAndOneKindIsHidden() {
    Compiler.JAVAC
        .clean(SERVER)
        .run(
            """
        equal(Arrays.stream(Option.class.getPermittedSubclasses())
            .filter(type -> !java.lang.reflect.Modifier.isPublic(type.getModifiers())).count(), 1L);
        """);
  }

  @OnEachCompiler
  void theExceptionSurvivesSerialization(Compiler compiler) {
    compiler
        .clean(SERVER)
        .run(
            """
        var bytes = new java.io.ByteArrayOutputStream();
        try (var out = new java.io.ObjectOutputStream(bytes)) { out.writeObject(thrown(() -> newServer(null, withUser("ab")))); }
        var in = new java.io.ObjectInputStream(new java.io.ByteArrayInputStream(bytes.toByteArray())) {
          @Override protected Class<?> resolveClass(java.io.ObjectStreamClass type) throws ClassNotFoundException {
            return Class.forName(type.getName(), false, Server.class.getClassLoader());
          }
        };
        equal(((InvalidOptionsException) in.readObject()).problems(), List.of(new Problem("host", "must not be null")));
        """);
  }

  @OnEachCompiler
  void rangesHoldForEveryNumberType(Compiler compiler) {
    compiler
        .clean(
            """
        @Options
        public class Numbers {
          @Opt(min = "-1", max = "1") byte b;
          @Opt(max = "5_000_000_000") long l;
          @Opt(min = "0.1") float f = 0.1f;
          @Opt(max = "Infinity") Double d = 0.0;
          @Opt(min = "0.50", nullable = true) java.math.BigDecimal decimal;
          @Opt(max = "100000000000000000000", nullable = true) java.math.BigInteger whole;
          @Opt(min = "-1.5s", max = "100000d", nullable = true) Duration wait;
        }
        """)
        .run(
            """
        newNumbers(withB((byte) -1), withL(5_000_000_000L), withDecimal(new java.math.BigDecimal("0.5")), withWait(Duration.ofMillis(-1500)));
        problemsOn(() -> newNumbers(withB((byte) 2), withL(5_000_000_001L), withF(Float.NaN), withD(Double.NaN),
            withDecimal(new java.math.BigDecimal("0.49")), withWhole(java.math.BigInteger.TEN.pow(21)), withWait(Duration.ofMillis(-1501))),
            "b", "l", "f", "d", "decimal", "whole", "wait");
        """);
  }

  @OnEachCompiler
  void checksReportByThrowing(Compiler compiler) {
    compiler
        .clean(
            """
        @Options
        public class Job {
          @Opt(minSize = 2, nullable = true) String name;
          @Opt int size;
          @Opt Optional<String> tag;
          String trace = "";
          @Check("name") private static void named(CharSequence name) throws Exception {
            switch (name.toString()) {
              case "io" -> throw new java.io.IOException("no file");
              case "bare" -> throw new IllegalArgumentException();
              case "stop" -> throw new InterruptedException("stopped");
              case "bug" -> throw new IllegalStateException("bug");
              case "error" -> throw new AssertionError("error");
              case "x" -> throw new AssertionError("ran though a limit is broken");
              default -> {}
            }
          }
          @Check("size") static void valid(long size) { if (size == 13) throw new IllegalArgumentException("unlucky"); }
          static void valid(int size) { throw new AssertionError("the wrong overload"); }
          @Check("tag") static <T extends CharSequence> void tagged(T tag) { if (tag.isEmpty()) throw new IllegalArgumentException("empty"); }
          @Check void first() { trace += "1"; if (size < 0) throw new IllegalArgumentException("negative"); }
          @Check private void second() { trace += "2"; if (size < -1) throw new IllegalArgumentException("very"); }
        }
        """)
        .assertDocumented()
        .run(
            """
        equal(newJob().trace, "12");
        Throwable failure = problems(() -> newJob(withName("io"), withSize(13), withTag("")), "name: no file", "size: unlucky", "tag: empty");
        assertThat(failure.getSuppressed()[0]).isInstanceOf(java.io.IOException.class);
        problems(() -> newJob(withName("bare")), "name: java.lang.IllegalArgumentException");
        problems(() -> newJob(withName("stop")), "name: stopped");
        equal(Thread.interrupted(), true);
        problemsOn(() -> newJob(withName("x"), withSize(-2)), "name");
        problems(() -> newJob(withSize(-2)), ": negative", ": very");
        assertThat(thrown(() -> newJob(withName("bug")))).isInstanceOf(IllegalStateException.class);
        equal(thrown(() -> newJob(withName("error"))).getMessage(), "error");
        """);
  }

  @OnEachCompiler
  void aHiddenTypeHasPublicOptionsAndAHiddenConstructor(Compiler compiler) {
    compiler
        .clean(
            """
        @Options(name = "DbOptions", all = true, prefix = "set", copy = true)
        final class Settings {
          static int shared;
          final int fixed = 1;
          transient int opened;
          boolean cache;
          @Opt(name = "retries") int retryCount;
        }
        """)
        .run(
            """
        assertThat(Arrays.stream(DbOptions.class.getMethods())
            .filter(method -> method.getDeclaringClass() == DbOptions.class).map(method -> method.getName()).toList())
            .containsExactly("setCache", "setRetries", "allOf", "allOf", "flatten");
        equal(newSettings(setRetries(2)).retryCount, 2);
        """);
  }

  @OnEachCompiler
  void aTypeMayBuildItselfWhileItIsInitialized(Compiler compiler) {
    compiler
        .clean(
            """
        @Options
        public final class Pool {
          @DefaultFor("size") private static final Integer SIZE = 4;
          static final Pool STANDARD = PoolOptions.newPool();
          @Opt private int size;
          private Pool() {}
        }
        """)
        .run(
            """
        equal(describe(newPool(withSize(1))), "Pool[size=1]");
        equal(describe(Pool.STANDARD), "Pool[size=4]");
        """);
  }
}
