package dev.optgen.processor.objects;

import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.OnEachCompiler;

/** What an abstract type inherits from unrelated, generic and foreign supertypes. */
class SupertypesTest {
  private static final String IMPORTS =
      "import org.jspecify.annotations.*; import jakarta.validation.constraints.*; ";

  /** Runs the statements for a type {@code Both} that extends Left and Right, in either order. */
  private static void inBothOrders(Compiler compiler, String left, String right, String checks) {
    compiler
        .clean(
            IMPORTS + left,
            IMPORTS + right,
            "@Options(constructor = \"create\") interface First extends Left, Right {}",
            "@Options(constructor = \"create\") interface Second extends Right, Left {}")
        .run(
            "{%s} {%s}"
                .formatted(
                    checks.replace("Both.", "FirstOptions."),
                    checks.replace("Both.", "SecondOptions.")));
  }

  @OnEachCompiler
  void allLimitsApply(Compiler compiler) {
    inBothOrders(
        compiler,
        """
        interface Left {
          @Opt(min = "5", max = "90", checkDefault = false) int size();
          @Opt(min = "2", unit = "s", nullable = true) Duration pause();
          @Opt(pattern = "[a-z]+", minSize = 2, maxSize = 9, nullable = true) CharSequence code();
          @Opt Collection<@Size(min = 2) String> tags();
        }""",
        """
        interface Right {
          @Opt(min = "1", max = "9") int size();
          @Opt(min = "500", unit = "ms") Duration pause();
          @Opt(pattern = "x.*", minSize = 1, maxSize = 3) String code();
          List<@Size(max = 3) String> tags();
        }""",
        """
        Both.create(Both.withSize(5), Both.withPause(Duration.ofSeconds(2)), Both.withCode("xy"), Both.withTags("abc"));
        problems(() -> Both.create(Both.withSize(0)), "size: must be at least 5, got 0");
        problems(() -> Both.create(Both.withSize(99)), "size: must be at most 9, got 99");
        problemsOn(() -> Both.create(Both.withPause(Duration.ofSeconds(1))), "pause");
        for (String code : List.of("ab", "x1", "x", "xyzz")) problemsOn(() -> Both.create(Both.withCode(code)), "code");
        for (String tag : List.of("a", "abcd")) problemsOn(() -> Both.create(Both.withTags(tag)), "tags");
        """);
  }

  @OnEachCompiler
  void oneSecretAndOneNonNullDeclarationAreEnough(Compiler compiler) {
    inBothOrders(
        compiler,
        """
        interface Left {
          @Opt(secret = true) int pin();
          @Opt(defaultValue = "a") @Nullable String marked();
          @Opt(defaultValue = "a", nullable = true) String flagged();
          @Opt @Nullable String open();
          @Opt List<@Nullable String> cells();
        }""",
        """
        @NullMarked interface Right {
          @Opt(secret = false) int pin();
          String marked();
          String flagged();
          @NullUnmarked String open();
          List<String> cells();
        }""",
        """
        assertThat(Both.create(Both.withPin(1234), Both.withOpen(null)).toString()).contains("pin=****");
        problemsOn(() -> Both.create(Both.withMarked(null), Both.withFlagged(null), Both.withCells("a", null)), "marked", "flagged", "cells");
        """);
  }

  @OnEachCompiler
  void anOverrideReplacesOnlyWhatItInherits(Compiler compiler) {
    compiler
        .clean(
            "interface Top { @Opt(min = \"5\", max = \"9\") int size(); }",
            "interface Loose extends Top { @Opt(min = \"1\") @Override int size(); }",
            "interface Silent extends Top {}",
            "interface Again extends Top { @Override int size(); }",
            "@Options interface Kept extends Loose, Silent {}",
            "@Options interface Both extends Again, Loose {}",
            "@Options interface Own extends Again, Loose { @Opt(min = \"0\") @Override int size(); }")
        .run(
            """
            equal(newKept(KeptOptions.withSize(1)).size(), 1);
            problemsOn(() -> newBoth(BothOptions.withSize(1)), "size");
            equal(newOwn().size(), 0);
            problemsOn(() -> newOwn(OwnOptions.withSize(10)), "size");
            """);
  }

  @OnEachCompiler
  void aGenericSupertypeImplementsMethods(Compiler compiler) {
    compiler
        .clean(
            "interface Handler<T> { void one(T event); <U extends T> void many(U[] events, int count); void raw(List<T> events); }",
            """
            interface Quiet<E extends CharSequence> extends Handler<E> {
              @Override default void one(E event) {}
              @Override default <V extends E> void many(V[] events, int count) {}
            }""",
            "abstract class Lists<X> { public void raw(List<X> events) {} }",
            "@Options abstract class Sink extends Lists<String> implements Quiet<String> { abstract int size(); }",
            "abstract class Base<T> { int calls; @Opt void add(T item) { calls += 100; } }",
            "abstract class Middle<T> extends Base<T> { @Opt @Override void add(T item) { calls++; } }",
            "@Options class Leaf extends Middle<String> {}")
        .run("equal(newSink(1).size(), 1); equal(newLeaf(withAdd(\"a\")).calls, 1);");
  }

  @OnEachCompiler
  void aPackagePrivateMethodOfAnotherPackageIsNoBody(Compiler compiler) {
    compiler
        .clean(
            "package lib; public abstract class Base { int size() { return 7; } @Deprecated int depth() { return 7; } }",
            "interface Sized { int size(); @Opt int depth(); }",
            """
            @SuppressWarnings("all") @Options abstract class Box extends lib.Base implements Sized {
              public abstract int size();
              public abstract int depth();
            }""")
        .run("prints(newBox(1), \"Box[size=1, depth=0]\");");
  }

  @OnEachCompiler
  void namesOfTheUsersHideNothing(Compiler compiler) {
    compiler
        .clean(
            """
            @Options interface Conf extends java.io.Serializable {
              int ConfOptions = 1, Objects = 2, Arrays = 3, Double = 4, Long = 5, Integer = 6, Conf = 7;
              long serialVersionUID();
              @Opt default double ratio() { return serialVersionUID() / 2.0; }
              @Opt(defaultValue = "1") int[] steps();
              @Opt List<String> names();
            }""")
        .run(
            """
            prints(newConf(1), "Conf[serialVersionUID=1, ratio=0.5, steps=[1], names=[]]");
            equal(newConf(1), newConf(1));
            """);
  }

  @OnEachCompiler
  void aDeprecatedTypeBringsNoWarningOnJava8(Compiler compiler) {
    compiler
        .job(
            "package lib; @Deprecated public class Old { public enum Mode { A } }",
            "@Options(builder = true) interface Conf { @Deprecated @Opt(defaultValue = \"a\") lib.Old.Mode mode(); @Deprecated @Opt List<lib.Old> all(); }")
        .release(8)
        .compile()
        .assertClean();
  }
}
