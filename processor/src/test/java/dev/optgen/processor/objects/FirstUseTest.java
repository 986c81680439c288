package dev.optgen.processor.objects;

import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.OnEachCompiler;

/** A type with a constant that its own constructor builds, first used by two threads at once. */
class FirstUseTest {
  /**
   * Starts the second use while the first is in a static initialiser, and lets the first go on when
   * the second has stopped moving or ended. No state shows that a thread waits for a class.
   */
  private static final String RACE =
      """
      public final class Race {
        private static volatile Thread second;

        private Race() {}

        public static int pause() {
          Thread other = second;
          second = null;
          if (other != null) {
            other.start();
            try {
              StackTraceElement[] before;
              do {
                before = other.getStackTrace();
                other.join(50);
              } while (!Arrays.equals(before, other.getStackTrace()));
            } catch (InterruptedException interrupted) {
              throw new AssertionError(interrupted);
            }
          }
          return 0;
        }

        public static void run(java.util.concurrent.Callable<Object> one, java.util.concurrent.Callable<Object> other) throws Exception {
          var first = new java.util.concurrent.FutureTask<>(one);
          var later = new java.util.concurrent.FutureTask<>(other);
          second = daemon(later);
          daemon(first).start();
          first.get(30, java.util.concurrent.TimeUnit.SECONDS);
          later.get(30, java.util.concurrent.TimeUnit.SECONDS);
        }

        private static Thread daemon(Runnable task) {
          Thread thread = new Thread(task);
          thread.setDaemon(true);
          return thread;
        }
      }
      """;

  private static final String BODY = "@Opt default int port() { return 80; }";

  /** The two constants of a type: one that starts the race, and one that is built. */
  private static String constants(String modifiers, String type) {
    return "%1$s int PAUSE = Race.pause(); %1$s %2$s DEFAULT = %2$sOptions.new%2$s();"
        .formatted(modifiers, type);
  }

  private static String anInterface(String name, String attributes, String supertypes) {
    return "@Options(%s) public interface %s %s { %s %s }"
        .formatted(attributes, name, supertypes, constants("", name), BODY);
  }

  @OnEachCompiler
  void noFormAndNoWayToBuildDeadlocks(Compiler compiler) {
    String inClass = "public static final";
    compiler
        .clean(
            RACE,
            anInterface("Plain", "", ""),
            anInterface("Built", "builder = true", ""),
            anInterface("Copied", "copy = true", ""),
            anInterface("Part", "", ""),
            "@Options public record Whole(@Opt(defaultValue = \"{}\") Part part) {}",
            "@Options public sealed interface Closed permits ClosedOptions.Value {%s %s}"
                .formatted(constants("", "Closed"), BODY),
            "@Options public abstract class Partial {%s @Opt int port() { return 80; } }"
                .formatted(constants(inClass, "Partial")),
            "@Options public abstract class Block { static { Race.pause(); BlockOptions.newBlock(); } public static void touch() {} @Opt abstract int port(); }",
            "public interface Above {%s %s}".formatted(constants("", "Below"), BODY),
            "@Options public interface Below extends Above {}",
            "public abstract class Parent {%s}".formatted(constants(inClass, "Child")),
            "@Options public abstract class Child extends Parent { @Opt abstract int port(); }",
            "@Options public final class Fields {%s @Opt private int port; private Fields() {} }"
                .formatted(constants(inClass, "Fields")),
            "@Options public record Row(@Opt int port) {%s}".formatted(constants(inClass, "Row")))
        .run(
            """
        Race.run(() -> Plain.DEFAULT, () -> newPlain());
        Race.run(() -> Built.DEFAULT, () -> BuiltOptions.builder().build());
        Race.run(() -> Part.DEFAULT, () -> newWhole());
        Race.run(() -> Closed.DEFAULT, () -> newClosed());
        Race.run(() -> Partial.DEFAULT, () -> newPartial());
        Race.run(() -> { Block.touch(); return 0; }, () -> newBlock());
        Race.run(() -> Above.DEFAULT, () -> newBelow());
        Race.run(() -> Parent.DEFAULT, () -> newChild());
        Race.run(() -> Fields.DEFAULT, () -> newFields());
        Race.run(() -> Row.DEFAULT, () -> newRow());
        Race.run(() -> Copied.DEFAULT, () -> CopiedOptions.copyOf(new Copied() {}));
        """);
  }

  @OnEachCompiler
  void readingAStoredObjectDoesNotDeadlock(Compiler compiler) {
    compiler
        .clean(
            RACE,
            anInterface("Kept", "", "extends java.io.Serializable"),
            "@Options public abstract class Saved implements java.io.Serializable { private static final long serialVersionUID = 1; %s @Opt int port() { return 80; } }"
                .formatted(constants("public static final", "Saved")))
        .run(
            """
        java.net.URLClassLoader own = (java.net.URLClassLoader) Main.class.getClassLoader();
        java.util.function.Function<String, java.util.concurrent.Callable<Object>> reading = type -> {
          // Another loader's classes write the object, so that these are still to be initialised.
          var bytes = new java.io.ByteArrayOutputStream();
          try (var other = new java.net.URLClassLoader(own.getURLs(), own.getParent()); var out = new java.io.ObjectOutputStream(bytes)) {
            out.writeObject(other.loadClass("acme." + type).getField("DEFAULT").get(null));
          } catch (Exception failure) {
            throw new AssertionError(failure);
          }
          return () -> {
            Object read = new java.io.ObjectInputStream(new java.io.ByteArrayInputStream(bytes.toByteArray())).readObject();
            equal(read, own.loadClass("acme." + type).getField("DEFAULT").get(null));
            return read;
          };
        };
        Race.run(() -> Kept.DEFAULT, reading.apply("Kept"));
        Race.run(() -> Saved.DEFAULT, reading.apply("Saved"));
        """);
  }
}
