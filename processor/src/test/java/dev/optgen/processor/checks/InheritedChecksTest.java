package dev.optgen.processor.checks;

import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.OnEachCompiler;
import dev.optgen.processor.harness.Result;
import java.io.IOException;
import java.nio.file.Files;

/** Checks that stand outside the annotated class and its superclasses. */
class InheritedChecksTest {
  @OnEachCompiler
  void aFactoryRunsTheChecksOfTheTypeThatItReturns(Compiler compiler) {
    compiler
        .clean(
            """
            package lib;
            abstract class Hidden { @Check private void first() { throw new IllegalArgumentException("first"); } }
            """,
            """
            package lib;
            public abstract class Shape extends Hidden {
              @Opt int size;
              @Check protected void second() { throw new IllegalArgumentException("second"); }
              @Check public void third() { throw new IllegalArgumentException("third"); }
              @Check("sides") static void sides(int sides) { if (sides < 0) { throw new IllegalArgumentException("negative"); } }
              @Check("size") static void ofItsOwnField(int size) { throw new IllegalArgumentException("not for the factory"); }
            }
            """,
            "public class Shapes { @Options static lib.Shape of(@Opt int sides, @Opt int size) { return new lib.Shape() {}; } }")
        .run(
            """
            problems(() -> newShape(), ": first", ": second", ": third");
            problems(() -> newShape(withSides(-1)), "sides: negative");
            """);
  }

  @OnEachCompiler
  void theChecksOfInterfacesRunOnceEach(Compiler compiler) {
    compiler
        .clean(
            """
            public interface Named {
              @Check default void named() { throw new IllegalArgumentException("named"); }
              @Check private void hidden() { throw new IllegalArgumentException("hidden"); }
              @Check void both();
            }
            """,
            "public interface Sized extends Named { @Check default void sized() { throw new IllegalArgumentException(\"sized\"); } }",
            "public interface Other { @Check void both(); }",
            """
            @Options public class Box implements Sized, Named, Other {
              @Check public void both() { throw new IllegalArgumentException("both"); }
            }
            """,
            "@Options public record Tag() implements Named { public void both() {} public void named() {} }")
        .run(
            """
            problems(() -> newBox(), ": named", ": hidden", ": both", ": sized");
            problems(() -> newTag(), ": hidden");
            """);
  }

  @OnEachCompiler
  void theCheckOfAFactorysParameterStaysWithThatFactory(Compiler compiler) {
    compiler
        .clean(
            """
            public interface Pool {
              @Options static Pool of(@Opt int size) { return new Pool() {}; }
              @DefaultFor("size") int SIZE = 4;
              @Check("size") static void size(int size) { throw new IllegalArgumentException("is " + size); }
            }
            """,
            "@Options public class Fixed implements Pool { @Opt int size; }")
        .run("problems(() -> newPool(), \"size: is 4\"); equal(newFixed().size, 0);");
  }

  @OnEachCompiler
  void whatCannotBeRunIsRefused(Compiler compiler) {
    Result library =
        Compiler.JAVAC
            .job("public interface Ported { @Check(\"port\") static void port(int port) {} }")
            .with()
            .flags("-proc:none")
            .compile();
    compiler
        .job(
            "@Options public class Server implements Ported { @Opt int port; } // error: 'port' of Ported | do not inherit")
        .against(library)
        .compile()
        .assertMarkedMessages();
  }

  @OnEachCompiler
  void aLibraryMayMentionClassesThatAreNotThere(Compiler compiler) throws IOException {
    Result library =
        Compiler.JAVAC.clean(
            "package lib; public class Gone {}",
            "package lib; public class Client { private Gone gone; void use(Gone gone) {} }",
            "package lib; public interface Plugged { static void use(Gone gone) {} }");
    Files.delete(library.output().resolve("lib/Gone.class"));
    compiler
        .job(
            "public class Clients { @Options static lib.Client of(@Opt int size) { return new lib.Client(); } }",
            "@Options public class Plug implements lib.Plugged {}")
        .against(library)
        .compile()
        .assertClean();
  }
}
