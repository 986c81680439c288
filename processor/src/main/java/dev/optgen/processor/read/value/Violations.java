package dev.optgen.processor.read.value;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.optgen.processor.model.Constraint;
import dev.optgen.processor.model.Printing;
import dev.optgen.processor.model.ProblemTexts;
import dev.optgen.processor.model.Shape;
import dev.optgen.processor.model.Value;
import dev.optgen.processor.model.ValueLimit;
import dev.optgen.text.internal.support.MessageText;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks a value that is known at compile time, a {@code defaultValue} or an argument, against its
 * rules.
 */
public final class Violations {
  private static final Set<TypeName> STRING_TYPES =
      Set.of(ClassName.get(String.class), ClassName.get(CharSequence.class));

  /** A limit that a constant, or a part of one, breaks. */
  private record Violation(Value value, ValueLimit limit, Object constant, String subject) {
    String rule() {
      return (subject.isEmpty() ? "the value " : subject) + limit.constraint().rule();
    }

    /**
     * Whether the limit is surely broken. A pattern that overflows the compiler's stack may still
     * match at run time.
     */
    boolean isCertain() {
      return !(limit.constraint() instanceof Constraint.Match match)
          || match.matches(constant).isPresent();
    }

    String problem() {
      if (limit.message() != null) {
        return limit.message();
      }
      Optional<String> got = limit.constraint().got(constant).map(this::shown);
      return subject + limit.constraint().rule() + got.map(ProblemTexts.GOT::concat).orElse("");
    }

    private String shown(Object got) {
      if (value.holdsSecret()) {
        return Printing.MASK;
      }
      return got instanceof String text ? MessageText.plain(text) : got.toString();
    }
  }

  private Violations() {}

  /**
   * The first rule that a default breaks, in words.
   *
   * @param constant a value as {@link dev.optgen.processor.model.TextForm#atCompileTime()} gives it
   */
  public static Optional<String> of(Value value, Object constant) {
    return all(value, constant, "").findFirst().map(Violation::rule);
  }

  /**
   * The problem that a given value is sure to have at run time.
   *
   * @param constant for an {@code Optional} or one of its kin, the content
   */
  public static Optional<String> ofGiven(Value value, @Nullable Object constant, String subject) {
    Value content = value.shape().parts().get(Shape.Part.CONTENT);
    if (constant != null) {
      return firstProblem(all(content == null ? value : content, constant, subject));
    }
    if (content == null) {
      return value.rejectsNull()
          ? Optional.of(ProblemTexts.nullValue(value, subject))
          : Optional.empty();
    }
    boolean staysNull = value.nullable() && value.shape() instanceof Shape.MaybeNumber;
    return staysNull || content.nullable()
        ? Optional.empty()
        : Optional.of(ProblemTexts.absent(content, subject));
  }

  /** The problem that one element, key or value of a map is sure to have. */
  public static Optional<String> ofPart(
      Value part, Shape.Part place, @Nullable Object constant, String subject) {
    if (constant != null) {
      return firstProblem(all(part, constant, ProblemTexts.each(place, subject)));
    }
    return part.rejectsNull()
        ? Optional.of(ProblemTexts.nullPart(part, place, subject))
        : Optional.empty();
  }

  /**
   * The problem that a collection is sure to have with this number of elements.
   *
   * @param mayGrow whether more can be added, so that too few are no problem yet
   */
  public static Optional<String> ofSize(
      Value value, Collection<?> elements, boolean mayGrow, String subject) {
    return firstProblem(
        own(value, elements, subject)
            .filter(
                each ->
                    each.limit.constraint() instanceof Constraint.Size size
                        && !(mayGrow && size.lower())));
  }

  private static Optional<String> firstProblem(Stream<Violation> violations) {
    return violations.filter(Violation::isCertain).findFirst().map(Violation::problem);
  }

  private static Stream<Violation> all(Value value, Object constant, String subject) {
    if (constant instanceof String && !STRING_TYPES.contains(value.type().plain())) {
      // The text stands for an object of the user's class, which does not exist yet.
      return Stream.empty();
    }
    return Stream.concat(own(value, constant, subject), inParts(value, constant, subject));
  }

  private static Stream<Violation> own(Value value, Object constant, String subject) {
    return value.limits().stream()
        .filter(limit -> !limit.constraint().allows(constant))
        .map(limit -> new Violation(value, limit, constant, subject));
  }

  private static Stream<Violation> inParts(Value value, Object constant, String subject) {
    if (constant instanceof Optional<?> content) {
      return inAll(value, Shape.Part.CONTENT, content.stream().toList(), subject);
    }
    if (constant instanceof Map<?, ?> map) {
      return Stream.concat(
          inAll(value, Shape.Part.KEY, map.keySet(), subject),
          inAll(value, Shape.Part.VALUE, map.values(), subject));
    }
    return constant instanceof Collection<?> elements
        ? inAll(value, Shape.Part.ELEMENT, elements, subject)
        : Stream.empty();
  }

  private static Stream<Violation> inAll(
      Value whole, Shape.Part place, Collection<?> constants, String subject) {
    Value part = whole.shape().parts().get(place);
    String about = ProblemTexts.each(place, subject);
    return part == null
        ? Stream.empty()
        : constants.stream().flatMap(each -> all(part, each, about));
  }
}
