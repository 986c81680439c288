package dev.optgen.processor.values;

import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.OnEachCompiler;

class OverloadsTest {
  @OnEachCompiler
  void areOneOptionWithSeveralFactories(Compiler compiler) {
    compiler
        .clean(
            """
        @Options(strict = true, text = true, builder = true, constructor = "create")
        public class Socket {
          @Opt(requires = "blocking") void timeout(long millis) { timeout = Duration.ofMillis(millis); }
          @Opt(min = "1ms") Duration timeout = Duration.ofSeconds(1);
          @Opt boolean blocking;
          @Opt(internal = true) String key = "";
          @Opt private void key(String key) { this.key = key.toLowerCase(Locale.ROOT); }
          @Opt(secret = true) void key(char[] key) { this.key = new String(key); }
          @Opt(conflictsWith = "key") boolean open;
          @Check("key") static void shortEnough(String key) { if (key.length() > 3) throw new IllegalArgumentException("long"); }
        }
        """)
        .assertDocumented()
        .run(
            """
        equal(builder().timeout(5).blocking(true).build().timeout, Duration.ofMillis(5));
        equal(List.of(withTimeout(5).name(), withTimeout(5), withKey("A")), List.of("timeout", withTimeout(5), new KeyOption("A")));
        equal(java.lang.reflect.Modifier.isPublic(withTimeout(5).getClass().getModifiers()), false);
        problems(() -> create(withTimeout(0), withTimeout(Duration.ZERO)), "timeout: must be at least 1ms, got PT0S",
            "timeout: is given more than once", "timeout: requires blocking, which is not given");
        equal(create(withKey("A"), withKey("B")).key, "b");
        problems(() -> create(withKey("long".toCharArray()), withOpen()), "key: long", "open: conflicts with key, which is also given");
        prints(List.of(withKey("A"), describe(create(withKey("A")))), "[withKey(****), Socket[timeout=PT1S, blocking=false, key=****, open=false]]");
        equal(create(fromArgs("--timeout=2s", "--blocking")).timeout, Duration.ofSeconds(2));
        """);
  }

  @OnEachCompiler
  void maySpanASharedClassAndItsSubclass(Compiler compiler) {
    compiler
        .clean(
            "@Options(sharedBy = Sub.class) public abstract class Top { @Opt int size; @Opt void size(String text) { size = text.length(); } @Opt void name(int number) {} }",
            "@Options public class Sub extends Top { @Opt void size(int a, int b) { size = a * b; } @Opt String name = \"\"; }")
        .run(
            """
        equal(List.of(newSub(withSize("abc")).size, newSub(withSize(2, 3)).size), List.of(3, 6));
        equal(List.of(withName(1), withName("n")), List.of(new TopOptions.NameOption(1), new SubOptions.NameOption("n")));
        """);
  }
}
