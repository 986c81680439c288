package dev.optgen.processor.write.unit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.optgen.processor.model.ProblemTexts;
import dev.optgen.processor.write.code.Branch;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.TypeNames;
import java.util.Arrays;
import java.util.List;

/** Support methods for messages: they shorten and escape a caller's text, and leave out secrets. */
final class MessageSupport {
  private static final int LONGEST_EXCERPT = 60;
  private static final int SHORTEST_WORD = 4;
  private static final int MOST_CAUSES = 20;

  private MessageSupport() {}

  static void excerpt(MethodSpec.Builder method) {
    CodeBlock append =
        Branch.chain(
            List.of(
                new Branch(
                    CodeBlock.of("$L.indexOf(each) >= 0", Code.text("\n\r\t")),
                    Code.line(
                        "shown.append('\\\\').append(\"nrt\".charAt($L.indexOf(each)))",
                        Code.text("\n\r\t"))),
                new Branch(
                    CodeBlock.of(
                        "$1T.isISOControl(each)$W|| $1T.getType(each) == $1T.FORMAT$W|| (each != ' ' && $1T.isSpaceChar(each))",
                        Character.class),
                    Code.line(
                        "shown.append('\\\\').append($T.format(\"u%04X\", (int) each))",
                        String.class))),
            Code.line("shown.append(each)"));
    method
        .addJavadoc("The start of a text, on one line and with nothing invisible in it.\n")
        .returns(String.class)
        .addParameter(CharSequence.class, "text")
        .addStatement("$1T shown = new $1T()", StringBuilder.class)
        .addCode(
            Code.block(
                CodeBlock.of("for (int i = 0; i < text.length(); i++)"),
                Code.line("char each = text.charAt(i)"),
                Code.when(
                    CodeBlock.of(
                        "shown.length() >= $L && !$T.isLowSurrogate(each)",
                        LONGEST_EXCERPT,
                        Character.class),
                    Code.line("return shown + \"...\"")),
                append))
        .addStatement("return shown.toString()");
  }

  static void withoutSecret(MethodSpec.Builder method) {
    CodeBlock replace =
        Code.all(
            Code.line(
                "boolean isBug = thrown instanceof $T$W&& !(thrown instanceof $T)",
                RuntimeException.class,
                IllegalArgumentException.class),
            Code.line(
                "$T bare = isBug$W? new $T(thrown.getClass().getName() + $S)$W: new $T($S)",
                Throwable.class,
                RuntimeException.class,
                ", whose message may show a secret",
                IllegalArgumentException.class,
                ProblemTexts.SECRET_COMPLAINT),
            Code.line("bare.setStackTrace(thrown.getStackTrace());\nreturn bare"));
    CodeBlock search =
        Code.all(
            Code.line(
                "$1T text = secret instanceof char[]$W? new $1T((char[]) secret)$W: $2T.deepToString(new $3T[] {secret})",
                String.class,
                Arrays.class,
                Object.class),
            Code.line(
                "text = secret instanceof char[] ? text : text.substring(1, text.length() - 1)"),
            Code.line("quoted |= secret != null && !text.isEmpty() && messages.indexOf(text) >= 0"),
            Code.forEach(
                TypeNames.STRING,
                "word",
                CodeBlock.of("text.split($S, -1)", "[^\\p{L}\\p{N}]+"),
                Code.line(
                    "quoted |= secret != null && word.length() >= $L && messages.indexOf(word) >= 0",
                    SHORTEST_WORD)));
    method
        .addAnnotation(Code.suppressInErrorProne("PatternMatchingInstanceof"))
        .addJavadoc(
            "What was thrown, or a bare exception if it quotes a secret or a word of one.\n")
        .returns(Throwable.class)
        .addParameter(Throwable.class, "thrown")
        .addParameter(Object[].class, "secrets")
        .addStatement("$1T messages = new $1T()", StringBuilder.class)
        .addStatement("$T cause = thrown", Throwable.class)
        .addCode(
            Code.block(
                CodeBlock.of("for (int i = 0; cause != null && i < $L; i++)", MOST_CAUSES),
                Code.line(
                    "messages.append(cause.getMessage()).append('\\n');\ncause = cause.getCause()")))
        .addStatement("boolean quoted = false")
        .addCode(Code.forEach(ClassName.OBJECT, "secret", Code.name("secrets"), search))
        .addCode(
            Code.when(
                CodeBlock.of("!quoted || thrown instanceof $T", Error.class),
                Code.line("return thrown")))
        .addCode(replace);
  }
}
