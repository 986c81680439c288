package dev.optgen.processor.write.value;

import com.palantir.javapoet.CodeBlock;
import dev.optgen.processor.model.Constraint;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.dialect.Dialect;
import dev.optgen.processor.write.unit.Constants;
import dev.optgen.processor.write.unit.SupportMethod;
import dev.optgen.processor.write.unit.Symbols;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns a constraint into the test for a value that breaks it. */
record ConstraintCode(String variable, Constants constants, Symbols symbols, Dialect dialect)
    implements Constraint.Visitor<ConstraintCode.Violation> {

  /**
   * How a bad value is found and reported.
   *
   * @param test is true for a bad value
   * @param got writes what the message quotes, if anything
   * @param isValue whether that is the value itself
   */
  record Violation(CodeBlock test, @Nullable Supplier<CodeBlock> got, boolean isValue) {}

  @Override
  public Violation bound(Constraint.Bound bound) {
    return new Violation(outside(bound, Code.name(variable)), () -> Code.name(variable), true);
  }

  @Override
  public Violation numberText(Constraint.NumberText text) {
    CodeBlock number = symbols.call(SupportMethod.DECIMAL, Code.name(variable));
    return new Violation(
        Code.of("$L == null || $L", number, outside(text.bound(), number)),
        () -> symbols.call(SupportMethod.EXCERPT, Code.name(variable)),
        true);
  }

  @Override
  public Violation size(Constraint.Size size) {
    String accessor =
        switch (size.measure()) {
          case CHARACTERS -> "length()";
          case ELEMENTS -> "size()";
          case ARRAY_ELEMENTS -> "length";
        };
    CodeBlock measured = Code.of("$L.$L", variable, accessor);
    return new Violation(
        Code.of("$L $L $L", measured, size.lower() ? "<" : ">", size.limit()),
        () -> measured,
        false);
  }

  @Override
  public Violation match(Constraint.Match match) {
    return new Violation(
        Code.of("!$L.matcher($L).matches()", constants.of(match), variable),
        () -> symbols.call(SupportMethod.EXCERPT, Code.name(variable)),
        true);
  }

  @Override
  public Violation notBlank(Constraint.NotBlank constraint) {
    return new Violation(dialect.isBlank(variable), null, false);
  }

  @Override
  public Violation truth(Constraint.Truth truth) {
    return new Violation(Code.of(truth.expected() ? "!$L" : "$L", variable), null, false);
  }

  private CodeBlock outside(Constraint.Bound bound, CodeBlock value) {
    Object limit = bound.limit();
    String violates = (bound.lower() ? "<" : ">") + (bound.inclusive() ? "" : "=");
    if (limit instanceof Long whole) {
      return Code.of("$L $L $L$L", value, violates, whole, whole == whole.intValue() ? "" : "L");
    }
    if (LimitConstants.isLiteral(limit)) {
      // Negated, as every comparison with NaN is false.
      String holds = (bound.lower() ? ">" : "<") + (bound.inclusive() ? "=" : "");
      return Code.of("!($L $L $L)", value, holds, ScalarLiterals.of(limit));
    }
    return Code.of("$L.compareTo($L) $L 0", value, constants.of(bound), violates);
  }
}
