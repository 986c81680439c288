package dev.optgen.processor.write.construct;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeSpec;
import dev.optgen.processor.write.code.Branch;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.TypeNames;
import java.util.Optional;

/** Keeps the problems of a type that reads text in the run time's class {@code Problems}. */
final class RunTimeProblemStore extends ProblemStore {

  private static final ClassName PROBLEMS = TypeNames.ofRunTime("Problems");

  RunTimeProblemStore(DraftContext context) {
    super(context);
  }

  @Override
  CodeBlock reject(CodeBlock option, CodeBlock message) {
    return symbols.line("#problems.reject($L, $L)", option, message);
  }

  @Override
  CodeBlock reportPart(String option, CodeBlock path, CodeBlock message) {
    return symbols.line("#problems.report($S,$W$L,$W$L)", option, path, message);
  }

  @Override
  CodeBlock report(CodeBlock option, String message) {
    return symbols.line("#problems.report($L,$W$L)", option, Code.text(message));
  }

  @Override
  CodeBlock rejectNullOr(String option, String variable, Optional<Branch> limit) {
    CodeBlock notNull = symbols.code("#problems.notNull($S, $L)", option, variable);
    return limit.map(each -> onlyIf(notNull, each)).orElse(Code.line("$L", notNull));
  }

  @Override
  CodeBlock rejectInput(String prefix, String option, CodeBlock message) {
    return symbols.line("$L#problems.rejectInput($S, $L)", prefix, option, message);
  }

  @Override
  CodeBlock any() {
    return symbols.code("!#problems.isEmpty()");
  }

  @Override
  CodeBlock none() {
    return symbols.code("#problems.isEmpty()");
  }

  @Override
  CodeBlock isFaulty(CodeBlock option) {
    return symbols.code("#problems.concern($L)", option);
  }

  @Override
  CodeBlock markUnusable(CodeBlock option) {
    return symbols.line("#problems.markUnusable($L)", option);
  }

  @Override
  CodeBlock all() {
    return symbols.code("#sources.problems(NAMES, $T::new)", type.names().problem());
  }

  @Override
  void addTo(TypeSpec.Builder draft) {
    FieldSpec.Builder problems =
        FieldSpec.builder(PROBLEMS, symbols.local("problems"), PRIVATE, FINAL);
    draft.addField(names()).addField(problems.initializer("new $T()", PROBLEMS).build());
  }
}
