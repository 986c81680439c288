package dev.optgen.processor.write.unit;

import com.palantir.javapoet.MethodSpec;
import dev.optgen.processor.model.ProblemTexts;
import dev.optgen.processor.write.code.Code;

/** Support methods for messages: they shorten and escape a caller's text, and leave out secrets. */
final class MessageSupport {
  private static final int LONGEST_EXCERPT = 60;
  private static final int SHORTEST_WORD = 4;
  private static final int MOST_CAUSES = 20;

  private MessageSupport() {}

  static void excerpt(MethodSpec.Builder method) {
    method
        .addJavadoc("The start of a text, on one line and with nothing invisible in it.\n")
        .returns(String.class)
        .addParameter(CharSequence.class, "text")
        .addCode(
            Code.of(
                """
                @StringBuilder shown = new @StringBuilder();
                for (int i = 0; i < text.length(); i++) {
                  char each = text.charAt(i);
                  if (shown.length() >= $L && !@Character.isLowSurrogate(each)) {
                    return shown + "...";
                  }
                  if ("\\n\\r\\t".indexOf(each) >= 0) {
                    shown.append('\\\\').append("nrt".charAt("\\n\\r\\t".indexOf(each)));
                  } else if (@Character.isISOControl(each)
                      $W|| @Character.getType(each) == @Character.FORMAT
                      $W|| (each != ' ' && @Character.isSpaceChar(each))) {
                    shown.append('\\\\').append(@String.format("u%04X", (int) each));
                  } else {
                    shown.append(each);
                  }
                }
                return shown.toString();
                """,
                LONGEST_EXCERPT));
  }

  static void withoutSecret(MethodSpec.Builder method) {
    method
        .addAnnotation(Code.suppressInErrorProne("PatternMatchingInstanceof"))
        .addJavadoc(
            "What was thrown, or a bare exception if it quotes a secret or a word of one.\n")
        .returns(Throwable.class)
        .addParameter(Throwable.class, "thrown")
        .addParameter(Object[].class, "secrets")
        .addCode(
            Code.of(
                """
                @StringBuilder messages = new @StringBuilder();
                @Throwable cause = thrown;
                for (int i = 0; cause != null && i < $L; i++) {
                  messages.append(cause.getMessage()).append('\\n');
                  cause = cause.getCause();
                }
                boolean quoted = false;
                for (@Object secret : secrets) {
                  @String text = secret instanceof char[]$W? new @String((char[]) secret)
                      $W: @Arrays.deepToString(new @Object[] {secret});
                  text = secret instanceof char[] ? text : text.substring(1, text.length() - 1);
                  quoted |= secret != null && !text.isEmpty() && messages.indexOf(text) >= 0;
                  for (@String word : text.split($S, -1)) {
                    quoted |= secret != null && word.length() >= $L && messages.indexOf(word) >= 0;
                  }
                }
                if (!quoted || thrown instanceof @Error) {
                  return thrown;
                }
                boolean isBug = thrown instanceof @RuntimeException
                    $W&& !(thrown instanceof @IllegalArgumentException);
                @Throwable bare = isBug
                    $W? new @RuntimeException(thrown.getClass().getName() + $S)
                    $W: new @IllegalArgumentException($S);
                bare.setStackTrace(thrown.getStackTrace());
                return bare;
                """,
                MOST_CAUSES,
                "[^\\p{L}\\p{N}]+",
                SHORTEST_WORD,
                ", whose message may show a secret",
                ProblemTexts.SECRET_COMPLAINT));
  }
}
