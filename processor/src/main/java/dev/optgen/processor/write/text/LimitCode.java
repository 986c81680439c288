package dev.optgen.processor.write.text;

import com.palantir.javapoet.CodeBlock;
import dev.optgen.processor.model.Constraint;
import dev.optgen.processor.model.Shape;
import dev.optgen.processor.model.Value;
import dev.optgen.processor.write.code.Code;
import dev.optgen.text.internal.table.Limit.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The calls that give a row of the table its limits, as data. */
record LimitCode(String part) implements Constraint.Visitor<CodeBlock> {
  /** Keeps an expression within the size of a string constant. */
  private static final int LONGEST_EXPRESSION = 500;

  static List<CodeBlock> of(Value value) {
    return of(value, "");
  }

  private static List<CodeBlock> of(Value value, String part) {
    List<CodeBlock> calls = new ArrayList<>();
    value.limits().forEach(limit -> calls.add(limit.constraint().accept(new LimitCode(part))));
    for (Map.Entry<Shape.Part, Value> inner : value.shape().parts().entrySet()) {
      Shape.Part place = inner.getKey();
      calls.addAll(of(inner.getValue(), place == Shape.Part.CONTENT ? part : place.noun()));
    }
    return calls;
  }

  private CodeBlock limit(Rule rule, Object operand) {
    return Code.of("limit($S, $S, $L)", part, rule.name(), Code.text(operand.toString()));
  }

  @Override
  public CodeBlock bound(Constraint.Bound bound) {
    Rule inclusive = bound.lower() ? Rule.AT_LEAST : Rule.AT_MOST;
    Rule exclusive = bound.lower() ? Rule.GREATER_THAN : Rule.LESS_THAN;
    return limit(bound.inclusive() ? inclusive : exclusive, bound.operand());
  }

  @Override
  public CodeBlock numberText(Constraint.NumberText constraint) {
    return bound(constraint.bound());
  }

  @Override
  public CodeBlock size(Constraint.Size size) {
    Rule ofText = size.lower() ? Rule.MIN_LENGTH : Rule.MAX_LENGTH;
    Rule ofContainer = size.lower() ? Rule.MIN_SIZE : Rule.MAX_SIZE;
    return limit(
        size.measure() == Constraint.Size.Measure.CHARACTERS ? ofText : ofContainer, size.limit());
  }

  @Override
  public CodeBlock match(Constraint.Match match) {
    return match.regex().length() > LONGEST_EXPRESSION
        ? limit(Rule.MATCHES_LOOSELY, match.regex().substring(0, LONGEST_EXPRESSION) + "...")
        : limit(match.flags() == 0 ? Rule.MATCHES : Rule.MATCHES_LOOSELY, match.regex());
  }

  @Override
  public CodeBlock notBlank(Constraint.NotBlank constraint) {
    return limit(Rule.NOT_BLANK, "");
  }

  @Override
  public CodeBlock truth(Constraint.Truth constraint) {
    return limit(Rule.ONLY, constraint.expected());
  }
}
