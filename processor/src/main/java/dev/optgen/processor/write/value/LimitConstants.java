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
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the patterns and bounds that are made once, and kept in constants. */
public final class LimitConstants implements Constraint.Visitor<Optional<Constant>> {
  private final String option;

  private LimitConstants(String option) {
    this.option = option;
  }

  /** The constants for the limits of a value and of its parts. */
  public static List<Constant> of(String option, Value value) {
    List<Constant> constants = new ArrayList<>();
    for (Value part : value.withParts()) {
      for (ValueLimit limit : part.limits()) {
        limit.constraint().accept(new LimitConstants(option)).ifPresent(constants::add);
      }
    }
    return constants;
  }

  /** Whether a bound is written as a literal, and so needs no constant. */
  static boolean isLiteral(Object limit) {
    return limit instanceof Long || limit instanceof Double || limit instanceof Float;
  }

  @Override
  public Optional<Constant> bound(Constraint.Bound bound) {
    Object limit = bound.limit();
    return isLiteral(limit)
        ? Optional.empty()
        : Optional.of(
            new Constant(
                bound,
                option + (bound.lower() ? "Min" : "Max"),
                ClassName.get(limit.getClass()),
                ScalarLiterals.of(limit)));
  }

  @Override
  public Optional<Constant> numberText(Constraint.NumberText text) {
    return bound(text.bound());
  }

  @Override
  public Optional<Constant> size(Constraint.Size size) {
    return Optional.empty();
  }

  @Override
  public Optional<Constant> match(Constraint.Match match) {
    String flags = match.flags() == 0 ? "" : ", " + match.flags();
    CodeBlock compiled =
        Code.of("$T.compile($L$L)", Pattern.class, Code.text(match.regex()), flags);
    return Optional.of(
        new Constant(match, option + "Pattern", ClassName.get(Pattern.class), compiled));
  }

  @Override
  public Optional<Constant> notBlank(Constraint.NotBlank constraint) {
    return Optional.empty();
  }

  @Override
  public Optional<Constant> truth(Constraint.Truth truth) {
    return Optional.empty();
  }
}
