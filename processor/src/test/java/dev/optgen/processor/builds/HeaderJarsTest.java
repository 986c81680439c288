package dev.optgen.processor.builds;

import static dev.optgen.processor.harness.Compiler.JAVAC;

import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.OnEachCompiler;
import dev.optgen.processor.harness.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/** Compiling against classes without code and private members, as Bazel does. */
class HeaderJarsTest {
  private static Result headers(String... sources) throws IOException {
    Result library = JAVAC.clean(sources);
    try (Stream<Path> files = Files.walk(library.output())) {
      for (Path file : files.filter(each -> each.toString().endsWith(".class")).toList()) {
        ClassNode type = new ClassNode();
        new ClassReader(Files.readAllBytes(file)).accept(type, ClassReader.SKIP_CODE);
        type.fields.removeIf(field -> (field.access & Opcodes.ACC_PRIVATE) != 0);
        type.methods.removeIf(method -> (method.access & Opcodes.ACC_PRIVATE) != 0);
        ClassWriter header = new ClassWriter(0);
        type.accept(header);
        Files.write(file, header.toByteArray());
      }
    }
    return library;
  }

  @OnEachCompiler
  void aPrivateMemberThatMattersIsAnError(Compiler compiler) throws IOException {
    Result library =
        headers(
            "public abstract class Base { @Opt private int retries = 3; @Check private void sane() {} }",
            "public abstract class Open { @Opt int visible; private int plain; private final int fixed = 1; }",
            "@Options public final class Login { @Opt(secret = true) private String pin = \"\"; }",
            "@Options public final class Peer { @Opt(required = true) private String host; }");
    compiler
        .job(
            "@Options class Worker extends Base {} // error: private members of Base | header jar: retries, sane();",
            "@Options(all = true) class Every extends Open {} // error: header jar: plain;",
            "@Options class Users { @Opt List<Login> logins; } // error: Login | header jar: pin;",
            "@Options class Node { @Opt(nullable = true) Peer peer; } // error: Peer | header jar: a required value;")
        .against(library)
        .compile()
        .assertMarkedMessages();
  }

  @Test
  void anyOtherIsNotMissed() throws IOException {
    Result library =
        headers(
            "public abstract class Open { @Opt int visible; private int plain; }",
            "@Options public class Tls { @Opt private int port; }",
            "@Options public record Pin(String owner, @Opt(secret = true) int code) {}");
    JAVAC
        .job(
            "@Options class Some extends Open { @Opt(nullable = true) Tls tls; @Opt List<Pin> pins; }")
        .against(library)
        .compile()
        .assertClean();
  }

  @Test
  void thePluginDoesNotAskForAnOptionWhoseDefaultIsHidden() throws IOException {
    Result library =
        headers(
            "@Options public record Row(@Opt String name) { @DefaultFor(\"name\") private static final String NAME = \"n\"; }");
    JAVAC
        .job("class Caller { Object row = RowOptions.newRow(); }")
        .against(library)
        .flags("-Xplugin:optgen")
        .compile()
        .assertClean();
  }
}
