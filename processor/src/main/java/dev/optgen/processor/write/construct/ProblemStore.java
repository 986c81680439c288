package dev.optgen.processor.write.construct;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.write.code.Branch;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.TypeNames;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Writes the code that collects the problems of one call. A parameter {@code option} is an
 * expression for the name of the option that is at fault, which is empty if none is.
 */
abstract sealed class ProblemStore extends DraftPart permits OwnProblemStore, RunTimeProblemStore {
  ProblemStore(DraftContext context) {
    super(context);
  }

  /**
   * Whether one loop at the end of the checks reports the options that were given twice. That will
   * not do where a later check depends on them: a rule between options, or a default that is made
   * from other values.
   */
  static boolean getsRepeatsLast(OptionsType type) {
    return type.hasValue(ValueSetting::refusesRepeats)
        && !type.hasRulesBetweenOptions()
        && type.values().stream().noneMatch(ValueSetting::hasLateDefault);
  }

  /** The names of the options, in the order in which their problems are listed. */
  static List<String> namesOf(OptionsType type) {
    return Stream.concat(Stream.of(""), type.byName().keySet().stream()).toList();
  }

  /** The constant {@code NAMES}, which holds {@link #namesOf}. */
  FieldSpec names() {
    return FieldSpec.builder(
            TypeNames.of(List.class, TypeNames.STRING), "NAMES", PRIVATE, STATIC, FINAL)
        .addJavadoc(
            "The order of the problems: those of no option first, then in declaration order.\n")
        .initializer(Code.of("@Arrays.<@String>asList($L)", Code.list(namesOf(type), Code::text)))
        .build();
  }

  /** Reports a bad value, unless {@link #rejectInput} has reported that the option got none. */
  abstract CodeBlock reject(CodeBlock option, CodeBlock message);

  CodeBlock reject(String option, CodeBlock message) {
    return reject(Code.text(option), message);
  }

  /** Rejects the option if the variable is null, and otherwise tries its limit, if it has one. */
  abstract CodeBlock rejectNullOr(String option, String variable, Optional<Branch> limit);

  /** Tries a limit only if another test has passed. */
  static CodeBlock onlyIf(CodeBlock test, Branch limit) {
    return Code.when(Code.of("$L$W&& $L", test, limit.condition()), limit.body());
  }

  /** Reports a problem that does not depend on the option's value, such as a conflict. */
  abstract CodeBlock report(CodeBlock option, String message);

  /** Reports a problem inside a group, under a path such as {@code tls.cert}. */
  abstract CodeBlock reportPart(String option, CodeBlock path, CodeBlock message);

  /**
   * Reports that an option got no value, so that the null or zero in its place is not reported too.
   *
   * @param prefix {@code "draft."} in code outside the draft, and otherwise empty
   */
  abstract CodeBlock rejectInput(String prefix, String option, CodeBlock message);

  /** The test that there is a problem. */
  abstract CodeBlock any();

  /** The test that there is no problem. */
  abstract CodeBlock none();

  /** The test that an option has a problem, or is {@linkplain #markUnusable unusable}. */
  abstract CodeBlock isFaulty(CodeBlock option);

  /**
   * Marks an option whose default cannot be worked out, because a value that it needs is faulty.
   */
  abstract CodeBlock markUnusable(CodeBlock option);

  /** The statements that must come before {@link #all}, to put the problems in order. */
  CodeBlock sort() {
    return Code.NONE;
  }

  /** The list of all problems. */
  abstract CodeBlock all();
}
