package dev.optgen.processor.write.value;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.optgen.processor.model.Constraint;
import dev.optgen.processor.model.Value;
import dev.optgen.processor.model.ValueLimit;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.unit.Constant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the patterns and bounds that are made once, and kept in constants. */
public final class LimitConstants {
  private LimitConstants() {}

  /** The constants for the limits of a value and of its parts. */
  public static List<Constant> of(String option, Value value) {
    List<Constant> constants = new ArrayList<>();
    for (Value part : value.withParts()) {
      for (ValueLimit limit : part.limits()) {
        Constraint constraint =
            limit.constraint() instanceof Constraint.NumberText text
                ? text.bound()
                : limit.constraint();
        if (constraint instanceof Constraint.Bound bound && !isLiteral(bound.limit())) {
          constants.add(bound(option, bound));
        } else if (constraint instanceof Constraint.Match match) {
          constants.add(pattern(option, match));
        }
      }
    }
    return constants;
  }

  /** Whether a bound is written as a literal, and so needs no constant. */
  static boolean isLiteral(Object limit) {
    return limit instanceof Long || limit instanceof Double || limit instanceof Float;
  }

  private static Constant bound(String option, Constraint.Bound bound) {
    String wish = option + (bound.lower() ? "Min" : "Max");
    Object limit = bound.limit();
    return new Constant(bound, wish, ClassName.get(limit.getClass()), ScalarLiterals.of(limit));
  }

  private static Constant pattern(String option, Constraint.Match match) {
    String flags = match.flags() == 0 ? "" : ", " + match.flags();
    CodeBlock compiled =
        Code.of("$T.compile($L$L)", Pattern.class, Code.text(match.regex()), flags);
    return new Constant(match, option + "Pattern", ClassName.get(Pattern.class), compiled);
  }
}
