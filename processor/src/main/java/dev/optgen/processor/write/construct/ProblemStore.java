package dev.optgen.processor.write.construct;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.TypeNames;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Collects the problems of one call. A parameter {@code option} is the name of one. */
abstract sealed class ProblemStore extends DraftPart permits OwnProblemStore, RunTimeProblemStore {
  ProblemStore(DraftContext context) {
    super(context);
  }

  static ProblemStore of(DraftContext context) {
    return context.type.text() ? new RunTimeProblemStore(context) : new OwnProblemStore(context);
  }

  /** The constant by which problems that came up out of turn are put in order. */
  FieldSpec names() {
    List<CodeBlock> names =
        Stream.concat(Stream.of(""), type.byName().keySet().stream()).map(Code::text).toList();
    return FieldSpec.builder(
            TypeNames.of(List.class, TypeNames.STRING), "NAMES", PRIVATE, STATIC, FINAL)
        .addJavadoc("The options in declaration order, after the name that stands for none.\n")
        .initializer("$T.asList($L)", Arrays.class, Code.list(names))
        .build();
  }

  /** Reports a value, unless it only stands in for input that gave none. */
  abstract CodeBlock reject(CodeBlock option, CodeBlock message);

  CodeBlock reject(String option, CodeBlock message) {
    return reject(Code.text(option), message);
  }

  /** Reports a problem that stands whatever the option's input was. */
  abstract CodeBlock report(String option, CodeBlock path, CodeBlock message);

  abstract CodeBlock report(String option, String message);

  /**
   * Reports input that gave no value, and spares the option the complaints that would follow. The
   * prefix leads to the draft, if it is needed.
   */
  abstract CodeBlock rejectInput(String prefix, String option, CodeBlock message);

  /** Whether there is a problem at all. */
  abstract CodeBlock any();

  abstract CodeBlock none();

  /** Whether an option is at fault, or has been {@linkplain #markUnusable marked}. */
  abstract CodeBlock concern(CodeBlock option);

  /** Marks a value as unusable for the sake of a problem that another option has. */
  abstract CodeBlock markUnusable(CodeBlock option);

  /** The statements that must come before {@link #all}. */
  abstract CodeBlock gather();

  /** A list of them all, in order. */
  abstract CodeBlock all();
}
