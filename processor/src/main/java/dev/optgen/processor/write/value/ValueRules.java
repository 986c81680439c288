package dev.optgen.processor.write.value;

import com.palantir.javapoet.CodeBlock;
import dev.optgen.processor.model.Constraint;
import dev.optgen.processor.model.Printing;
import dev.optgen.processor.model.ProblemTexts;
import dev.optgen.processor.model.Shape;
import dev.optgen.processor.model.Value;
import dev.optgen.processor.model.ValueLimit;
import dev.optgen.processor.write.code.Branch;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.Concatenation;
import dev.optgen.processor.write.dialect.Dialect;
import dev.optgen.processor.write.unit.Constants;
import dev.optgen.processor.write.unit.Symbols;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Writes the checks of a value and its parts against the null rule and the limits. Only the first
 * fault is reported.
 */
public record ValueRules(Symbols symbols, Dialect dialect, Constants constants) {

  /** Writes the statements that report the faults of one value. */
  public interface Complaints {
    /** The statement that reports a fault with this message. */
    CodeBlock reject(Concatenation message);

    /** What follows {@link #reject} where no further rule may be tried. */
    default CodeBlock leave() {
      return Code.RETURN;
    }

    /** The statement that reports a broken rule, and quotes the value or an excerpt of it. */
    default CodeBlock rejectQuoting(String rule, CodeBlock value) {
      return reject(words(rule + ProblemTexts.GOT).code(value));
    }
  }

  /** Whether the value or a part of it has a null rule or a limit. */
  public static boolean exist(Value value) {
    return rejectsNull(value)
        || !value.limits().isEmpty()
        || value.shape().parts().values().stream().anyMatch(ValueRules::exist);
  }

  private static boolean rejectsNull(Value value) {
    return value.rejectsNull() && !value.isWrapper();
  }

  private static boolean has(Value value, Class<? extends Constraint> kind) {
    return value.limits().stream().map(ValueLimit::constraint).anyMatch(kind::isInstance);
  }

  /**
   * The rules as statements.
   *
   * @param subject what messages start with: empty, or the name of a parameter and a blank
   * @param ifNull reports a null that the value must not be
   * @param followed whether more comes in the method, which a fault must then leave
   */
  public CodeBlock of(
      Value value,
      String variable,
      String subject,
      CodeBlock ifNull,
      boolean followed,
      Complaints complaints) {
    CodeBlock ofParts = ofParts(value, variable, subject, followed, complaints);
    CodeBlock after = followed || !ofParts.isEmpty() ? complaints.leave() : Code.NONE;
    List<Branch> branches = new ArrayList<>();
    if (rejectsNull(value)) {
      branches.add(new Branch(Code.of("$L == null", variable), Code.all(ifNull, after)));
    }
    for (ValueLimit limit : value.limits()) {
      ConstraintCode.Violation violation = violation(limit, variable);
      CodeBlock report = report(value, subject, limit, violation, complaints);
      branches.add(new Branch(violation.test(), Code.all(report, after)));
    }
    CodeBlock rules = Branch.chain(branches);
    if (has(value, Constraint.Match.class)) {
      // The JDK matches a repeated group by recursion, so a long text can overflow the stack.
      CodeBlock report =
          complaints.reject(words(subject + "is too long to be matched against its pattern"));
      rules = Code.attempt(rules, symbols.code("@StackOverflowError #tooLong"), report, after);
    }
    return Code.all(rules, ofParts);
  }

  /** The rules for a value that a caller has given, where a fault ends the method. */
  public CodeBlock of(Value value, String variable, String subject, Complaints complaints) {
    CodeBlock ifNull =
        rejectsNull(value)
            ? complaints.reject(words(ProblemTexts.nullValue(value, subject)))
            : Code.NONE;
    return of(value, variable, subject, ifNull, true, complaints);
  }

  /** Whether the value must not be null, and has no rule but that and at most one simple limit. */
  public static boolean areShort(Value value) {
    return rejectsNull(value)
        && value.limits().size() <= 1
        && value.shape().parts().isEmpty()
        && !has(value, Constraint.Match.class)
        && !has(value, Constraint.NumberText.class);
  }

  /**
   * The test and the report for the limit of a value whose rules {@linkplain #areShort are short}.
   */
  public Optional<Branch> onlyLimit(Value value, String variable, Complaints complaints) {
    if (value.limits().isEmpty()) {
      return Optional.empty();
    }
    ValueLimit limit = value.limits().get(0);
    ConstraintCode.Violation violation = violation(limit, variable);
    return Optional.of(
        new Branch(violation.test(), report(value, "", limit, violation, complaints)));
  }

  /** The rules of what an adder is given: an element, or a key and a value. */
  public CodeBlock ofAddition(Value whole, List<CodeBlock> given, Complaints complaints) {
    Iterator<CodeBlock> each = given.iterator();
    CodeBlock.Builder code = CodeBlock.builder();
    whole
        .shape()
        .parts()
        .forEach(
            (place, part) -> code.add(ofPart(part, place, each.next().toString(), "", complaints)));
    return code.build();
  }

  /** Wraps code so that it is skipped for null, if the value may be null. */
  public static CodeBlock unlessNull(Value value, String variable, CodeBlock code) {
    return value.nullable() && !value.type().isPrimitive()
        ? Code.when(Code.of("$L != null", variable), code)
        : code;
  }

  public static Concatenation words(String message) {
    return new Concatenation().text(message);
  }

  private CodeBlock ofParts(
      Value value, String variable, String subject, boolean followed, Complaints complaints) {
    ShapeCode shape = ShapeCodes.of(value, symbols);
    CodeBlock.Builder code = CodeBlock.builder();
    for (Map.Entry<Shape.Part, Value> part : value.shape().parts().entrySet()) {
      CodeBlock loop = shape.loops(variable).get(part.getKey());
      if (loop == null) {
        CodeBlock get = shape.content(variable).orElseThrow();
        code.add(ofContent(part.getValue(), variable, get, subject, followed, complaints));
      } else {
        code.add(ofEach(part.getValue(), part.getKey(), loop, subject, complaints));
      }
    }
    return code.build();
  }

  private CodeBlock ofEach(
      Value part, Shape.Part place, CodeBlock loop, String subject, Complaints complaints) {
    String element = symbols.local("element");
    CodeBlock body = ofPart(part, place, element, subject, complaints);
    return body.isEmpty()
        ? body
        : Code.block(Code.of("for ($T $L : $L)", part.type().plain(), element, loop), body);
  }

  private CodeBlock ofPart(
      Value part, Shape.Part place, String variable, String subject, Complaints complaints) {
    CodeBlock ifNull = complaints.reject(words(ProblemTexts.nullPart(part, place, subject)));
    return unlessNull(
        part,
        variable,
        of(part, variable, ProblemTexts.each(place, subject), ifNull, true, complaints));
  }

  private CodeBlock ofContent(
      Value content,
      String wrapper,
      CodeBlock get,
      String subject,
      boolean followed,
      Complaints complaints) {
    String variable = symbols.local("content");
    CodeBlock rules =
        of(content.allowingNull(), variable, subject, Code.NONE, followed, complaints);
    CodeBlock ifEmpty =
        content.nullable()
            ? Code.NONE
            : Code.all(
                complaints.reject(words(ProblemTexts.absent(content, subject))),
                followed ? complaints.leave() : Code.NONE);
    return rules.isEmpty()
        ? Code.when(Code.of("!$L.isPresent()", wrapper), ifEmpty)
        : Branch.either(
            Code.of("$L.isPresent()", wrapper),
            Code.all(Code.line("$T $L = $L", content.type().plain(), variable, get), rules),
            ifEmpty);
  }

  private ConstraintCode.Violation violation(ValueLimit limit, String variable) {
    return limit.constraint().accept(new ConstraintCode(variable, constants, symbols, dialect));
  }

  private static CodeBlock report(
      Value value,
      String subject,
      ValueLimit limit,
      ConstraintCode.Violation violation,
      Complaints complaints) {
    String rule = subject + limit.constraint().rule();
    Supplier<CodeBlock> got = violation.got();
    if (limit.message() != null || got == null) {
      return complaints.reject(words(Objects.requireNonNullElse(limit.message(), rule)));
    }
    if (value.holdsSecret()) {
      return complaints.reject(words(rule + ProblemTexts.GOT + Printing.MASK));
    }
    return violation.isValue()
        ? complaints.rejectQuoting(rule, got.get())
        : complaints.reject(words(rule + ProblemTexts.GOT).code(got.get()));
  }
}
