package dev.optgen.processor.write.construct;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.optgen.processor.model.MethodSetting;
import dev.optgen.processor.model.ProblemTexts;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.write.code.Branch;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.TypeNames;
import dev.optgen.processor.write.option.FailureTypes;
import dev.optgen.processor.write.unit.SupportMethod;
import java.util.List;
import java.util.Optional;

/**
 * Writes the code that turns what a check or option method throws into a problem, and the code that
 * throws the exception with all problems.
 */
final class Failure extends DraftPart {

  Failure(DraftContext context) {
    super(context);
  }

  /** Whether making the exception takes several statements, which then get a method. */
  private boolean hasMethod() {
    return hasCauses() || !context.problemStore.sort().isEmpty();
  }

  private CodeBlock exception() {
    return context.sourcePlaces.withCauses(
        FailureTypes.exceptionOf(type, context.problemStore.all()));
  }

  /** Throws if there is a problem. */
  CodeBlock throwIfAny() {
    return Code.when(
        context.problemStore.any(), Code.line("throw $L", hasMethod() ? "failure()" : exception()));
  }

  /**
   * Runs a check of the whole object or an option method, and turns what it reports into a problem.
   */
  CodeBlock guard(CodeBlock call, String option) {
    return guard(call, option, symbols.code("complaintOf(#thrown)"));
  }

  /**
   * The same for the check of one value, whose problem also tells where the value came from.
   *
   * @param shownIf if the value may be made from a secret, the test that the check's message may be
   *     shown
   */
  CodeBlock guardCheck(CodeBlock call, ValueSetting setting, Optional<CodeBlock> shownIf) {
    CodeBlock complaint =
        shownIf
            .map(shown -> symbols.code("($L ? complaintOf(#thrown) : withheld(#thrown))", shown))
            .orElse(symbols.code("complaintOf(#thrown)"));
    CodeBlock origin =
        context.sourcePlaces.of(setting).map(words -> Code.of(" + $L", words)).orElse(Code.NONE);
    return guard(call, setting.name(), Code.all(complaint, origin));
  }

  /** The same for an option method, whose arguments are in variables. */
  CodeBlock guardMethod(CodeBlock call, MethodSetting method, List<CodeBlock> arguments) {
    if (!method.info().secret() || method.parameters().isEmpty()) {
      return guard(call, method.name());
    }
    CodeBlock bare =
        symbols.call(
            SupportMethod.WITHOUT_SECRET,
            symbols.code("#thrown, new @Object[] {$L}", Code.list(arguments)));
    return guard(call, method.name(), Code.of("complaintOf($L)", bare));
  }

  private CodeBlock guard(CodeBlock call, String option, CodeBlock message) {
    CodeBlock report = context.problemStore.reject(option, message);
    return Code.attempt(Code.line("$L", call), symbols.code("@Throwable #thrown"), report);
  }

  private boolean hasCauses() {
    return type.hasChecksOrMethods()
        || type.hasValue(each -> each.group() != null && !each.info().secret());
  }

  @Override
  void addTo(TypeSpec.Builder draft) {
    if (hasCauses()) {
      draft.addField(list(TypeNames.THROWABLE, symbols.local("causes")));
    }
    if (type.hasChecksOrMethods()) {
      draft.addMethod(complaintOf());
    }
    if (type.hasValue(each -> !each.checks().isEmpty() && type.isMadeFromSecret(each))) {
      draft.addMethod(withheld());
    }
    if (hasMethod()) {
      draft.addMethod(failure());
    }
  }

  private MethodSpec withheld() {
    return privateMethod("withheld")
        .addJavadoc("Leaves out what a check says of a default that is made from a secret.\n")
        .returns(TypeNames.STRING)
        .addParameter(TypeNames.THROWABLE, symbols.local("thrown"))
        .addCode(symbols.line("complaintOf(#thrown)"))
        .addCode(symbols.line("#causes.remove(#thrown)"))
        .addStatement("return $S", ProblemTexts.SECRET_COMPLAINT)
        .build();
  }

  private MethodSpec complaintOf() {

    CodeBlock throwBug =
        Code.when(
            symbols.code("!(#bug instanceof @IllegalArgumentException)"),
            symbols.line("throw #bug"));
    List<Branch> kinds =
        List.of(
            dialect.ifInstance(
                "thrown", ClassName.get(Error.class), "error", symbols.line("throw #error")),
            dialect.ifInstance("thrown", ClassName.get(RuntimeException.class), "bug", throwBug),
            new Branch(
                symbols.code("#thrown instanceof @InterruptedException"),
                Code.line("@Thread.currentThread().interrupt()")));
    return privateMethod("complaintOf")
        .addJavadoc(
            "Returns the message of what a check or option method threw. A bug is thrown again.\n")
        .returns(TypeNames.STRING)
        .addParameter(TypeNames.THROWABLE, symbols.local("thrown"))
        .addCode(Branch.chain(kinds))
        .addCode(context.sourcePlaces.withholdThrown())
        .addCode(symbols.line("#causes.add(#thrown)"))
        .addCode(
            symbols.line(
                "return #thrown.getMessage() == null ? #thrown.toString() : #thrown.getMessage()"))
        .build();
  }

  private MethodSpec failure() {
    CodeBlock body =
        hasCauses()
            ? symbols.code(
                """
                $T #failure = $L;
                for (@Throwable #cause : #causes) {
                  #failure.addSuppressed(#cause);
                }
                return #failure;
                """,
                FailureTypes.THROWN,
                exception())
            : Code.line("return $L", exception());
    return privateMethod("failure")
        .returns(FailureTypes.THROWN)
        .addCode(Code.all(context.problemStore.sort(), body))
        .build();
  }
}
