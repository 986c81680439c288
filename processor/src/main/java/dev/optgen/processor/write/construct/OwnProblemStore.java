package dev.optgen.processor.write.construct;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.optgen.processor.model.Default;
import dev.optgen.processor.model.ProblemTexts;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.write.code.Branch;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.TypeNames;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Keeps the problems of a type that needs no run time in a list, which is made for the first one.
 * Where the type needs them, sets of the faulty options and of those without a value come with it.
 */
final class OwnProblemStore extends ProblemStore {
  private static final TypeName NAMES = TypeNames.of(Set.class, TypeNames.STRING);

  private final boolean tracksUnread;
  private final boolean tracksFaulty;
  private boolean callsRejectIfNull;

  OwnProblemStore(DraftContext context) {
    super(context);
    this.tracksUnread = type.hasValue(this::mayGetNoValue);
    this.tracksFaulty = type.hasValue(ValueSetting::hasLateDefault);
  }

  private boolean mayGetNoValue(ValueSetting setting) {
    return setting.role() == ValueSetting.Role.NAMED
        || (setting.role().isRequired() && type.builder() != null)
        || (setting.defaultValue() instanceof Default.Literal literal
            && literal.form().runsUserCode());
  }

  /** Whether problems can come up in another order than that in which the options are declared. */
  private boolean needsSorting() {
    return tracksUnread || tracksFaulty || !type.methods().isEmpty() || getsRepeatsLast(type);
  }

  /** The name of the method that adds a problem even for an option that got no value. */
  private String reporter() {
    return tracksUnread ? "report" : "reject";
  }

  private String faulty() {
    return symbols.field("faulty");
  }

  @Override
  CodeBlock reject(CodeBlock option, CodeBlock message) {
    return Code.line("reject($L, $L)", option, message);
  }

  /**
   * The method {@code rejectIfNull} returns nothing, since ignoring a result is an error in a
   * package with {@code @CheckReturnValue}.
   */
  @Override
  CodeBlock rejectNullOr(String option, String variable, Optional<Branch> limit) {
    callsRejectIfNull = true;
    CodeBlock notNull = Code.of("$L != null", variable);
    return Code.all(
        Code.line("rejectIfNull($S, $L)", option, variable),
        limit.map(each -> onlyIf(notNull, each)).orElse(Code.NONE));
  }

  @Override
  CodeBlock report(CodeBlock option, String message) {
    return Code.line("$L($L, $L)", reporter(), option, Code.text(message));
  }

  @Override
  CodeBlock reportPart(String option, CodeBlock path, CodeBlock message) {
    return Code.all(
        Code.line("$L($L,$W$L)", reporter(), path, message),
        tracksFaulty ? markUnusable(Code.text(option)) : Code.NONE);
  }

  @Override
  CodeBlock rejectInput(String prefix, String option, CodeBlock message) {
    return Code.all(
        Code.line("$Lreject($S, $L)", prefix, option, message),
        symbols.line("$L#unread.add($S)", prefix, option));
  }

  @Override
  CodeBlock any() {
    return symbols.code("#problems != null");
  }

  @Override
  CodeBlock none() {
    return symbols.code("#problems == null");
  }

  @Override
  CodeBlock isFaulty(CodeBlock option) {
    return Code.of("isFaulty($L)", option);
  }

  @Override
  CodeBlock markUnusable(CodeBlock option) {
    return Code.line("$L.add($L)", faulty(), option);
  }

  @Override
  CodeBlock sort() {
    if (!needsSorting()) {
      return Code.NONE;
    }
    CodeBlock isOfOption = symbols.code("#problem.option().equals(#option)");
    if (type.hasValue(each -> each.group() != null)) {
      isOfOption =
          symbols.code("$L$W|| #problem.option().startsWith(#option + $S)", isOfOption, ".");
    }
    // Portable code has no lambda, and a comparator would cost every build a class.
    return symbols.code(
        """
        @List<$1T> #sorted = new @ArrayList<$1T>();
        for (@String #option : NAMES) {
          for ($1T #problem : #problems) {
            if ($2L) {
              #sorted.add(#problem);
            }
          }
        }
        """,
        type.names().problem(),
        isOfOption);
  }

  @Override
  CodeBlock all() {
    return symbols.code(needsSorting() ? "#sorted" : "#problems");
  }

  @Override
  void addTo(TypeSpec.Builder draft) {
    if (needsSorting()) {
      draft.addField(names());
    }
    TypeName problems = TypeNames.of(List.class, type.names().problem());
    draft.addField(field(problems, symbols.local("problems"), "Null until there is a problem."));
    if (callsRejectIfNull) {
      CodeBlock reject = reject(symbols.code("#option"), Code.text(ProblemTexts.NULL));
      draft.addMethod(
          aboutOption("rejectIfNull")
              .addParameter(Object.class, symbols.local("value"))
              .addCode(Code.when(symbols.code("#value == null"), reject))
              .build());
    }
    if (tracksUnread) {
      CodeBlock gotValue = symbols.code("$L || !#unread.contains(#option)", none());
      draft.addMethod(
          takingProblem("reject")
              .addJavadoc("Reports a bad value, unless the option got no value at all.\n")
              .addCode(Code.when(gotValue, symbols.line("report(#option, #message)")))
              .build());
    }
    draft.addMethod(adder());
    if (tracksFaulty) {
      String doc = "The options that have a problem, or whose default needs one that has.";
      draft.addField(field(NAMES, faulty(), doc));
      draft.addMethod(
          aboutOption("isFaulty")
              .returns(boolean.class)
              .addCode(symbols.line("return $L && $L.contains(#option)", any(), faulty()))
              .build());
    }
    if (tracksUnread) {
      String doc = "The options that got no value, which has been reported.";
      draft.addField(field(NAMES, symbols.local("unread"), doc));
    }
  }

  private MethodSpec adder() {
    return takingProblem(reporter())
        .addCode(
            Code.when(
                none(),
                symbols.line("#problems = new @ArrayList<$T>()", type.names().problem()),
                tracksFaulty ? Code.line("$L = new @HashSet<@String>()", faulty()) : Code.NONE,
                tracksUnread ? symbols.line("#unread = new @HashSet<@String>()") : Code.NONE))
        .addCode(symbols.line("#problems.add(new $T(#option, #message))", type.names().problem()))
        .addCode(tracksFaulty ? markUnusable(symbols.code("#option")) : Code.NONE)
        .build();
  }

  private MethodSpec.Builder takingProblem(String name) {
    return aboutOption(name).addParameter(TypeNames.STRING, symbols.local("message"));
  }
}
