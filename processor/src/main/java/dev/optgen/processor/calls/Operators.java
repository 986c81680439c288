package dev.optgen.processor.calls;

import com.sun.source.tree.Tree;
import java.util.Optional;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * Java's operators and primitive conversions, on boxed values. Each gives nothing where Java gives
 * no constant: for operands of the wrong type, and for a whole division by zero.
 */
final class Operators {
  private Operators() {}

  /** Casts to a primitive type. */
  static Optional<Object> convert(Object value, TypeKind kind) {
    if (value instanceof Boolean) {
      return kind == TypeKind.BOOLEAN ? Optional.of(value) : Optional.empty();
    }
    Number number = number(value);
    if (number == null) {
      return Optional.empty();
    }
    return switch (kind) {
      case BYTE -> Optional.of(number.byteValue());
      case SHORT -> Optional.of(number.shortValue());
      case CHAR -> Optional.of((char) number.intValue());
      case INT -> Optional.of(number.intValue());
      case LONG -> Optional.of(number.longValue());
      case FLOAT -> Optional.of(number.floatValue());
      case DOUBLE -> Optional.of(number.doubleValue());
      default -> Optional.empty();
    };
  }

  static Optional<Object> unary(Tree.Kind operator, Object operand) {
    return switch (operator) {
      // Unlike 0 - x, a product turns the sign of zero too.
      case UNARY_MINUS -> binary(Tree.Kind.MULTIPLY, operand, -1);
      case UNARY_PLUS -> binary(Tree.Kind.MULTIPLY, operand, 1);
      case BITWISE_COMPLEMENT -> binary(Tree.Kind.XOR, operand, -1);
      case LOGICAL_COMPLEMENT -> binary(Tree.Kind.XOR, operand, true);
      default -> Optional.empty();
    };
  }

  static Optional<Object> binary(Tree.Kind operator, Object left, Object right) {
    if (left instanceof String || right instanceof String) {
      return operator == Tree.Kind.PLUS
          ? Optional.of(left.toString() + right)
          : compare(operator, left.equals(right));
    }
    if (left instanceof Boolean one && right instanceof Boolean other) {
      return logic(operator, one, other);
    }
    Number one = number(left);
    Number other = number(right);
    return one == null || other == null ? Optional.empty() : arithmetic(operator, one, other);
  }

  private static Optional<Object> logic(Tree.Kind operator, boolean left, boolean right) {
    return switch (operator) {
      case AND, CONDITIONAL_AND -> Optional.of(left && right);
      case OR, CONDITIONAL_OR -> Optional.of(left || right);
      case XOR -> Optional.of(left != right);
      default -> compare(operator, left == right);
    };
  }

  /**
   * Works in the widest type of each sort and then narrows, which gives the same bits: a long keeps
   * the low bits of an int, and a double has more than twice the digits of a float.
   */
  private static Optional<Object> arithmetic(Tree.Kind operator, Number left, Number right) {
    TypeKind kind = promoted(left, right);
    Optional<Object> wide =
        switch (kind) {
          case DOUBLE -> fractional(operator, left.doubleValue(), right.doubleValue());
          case FLOAT -> fractional(operator, left.floatValue(), right.floatValue());
          default -> whole(operator, left.longValue(), right.longValue());
        };
    return wide.flatMap(
            result -> result instanceof Boolean ? Optional.of(result) : convert(result, kind))
        .or(() -> shift(operator, left, right.intValue()));
  }

  private static Optional<Object> whole(Tree.Kind operator, long left, long right) {
    return switch (operator) {
      case PLUS -> Optional.of(left + right);
      case MINUS -> Optional.of(left - right);
      case MULTIPLY -> Optional.of(left * right);
      case DIVIDE -> right == 0 ? Optional.empty() : Optional.of(left / right);
      case REMAINDER -> right == 0 ? Optional.empty() : Optional.of(left % right);
      case AND -> Optional.of(left & right);
      case OR -> Optional.of(left | right);
      case XOR -> Optional.of(left ^ right);
      default -> order(operator, left < right, left == right, left > right);
    };
  }

  private static Optional<Object> fractional(Tree.Kind operator, double left, double right) {
    return switch (operator) {
      case PLUS -> Optional.of(left + right);
      case MINUS -> Optional.of(left - right);
      case MULTIPLY -> Optional.of(left * right);
      case DIVIDE -> Optional.of(left / right);
      case REMAINDER -> Optional.of(left % right);
      default -> order(operator, left < right, left == right, left > right);
    };
  }

  /** Shifts a number. The result has the type of the left operand alone. */
  private static Optional<Object> shift(Tree.Kind operator, Number left, int by) {
    long wide = left.longValue();
    int narrow = left.intValue();
    boolean isLong = left instanceof Long;
    return switch (operator) {
      case LEFT_SHIFT -> isLong ? Optional.of(wide << by) : Optional.of(narrow << by);
      case RIGHT_SHIFT -> isLong ? Optional.of(wide >> by) : Optional.of(narrow >> by);
      case UNSIGNED_RIGHT_SHIFT -> isLong ? Optional.of(wide >>> by) : Optional.of(narrow >>> by);
      default -> Optional.empty();
    };
  }

  private static Optional<Object> order(
      Tree.Kind operator, boolean less, boolean equal, boolean greater) {
    return switch (operator) {
      case LESS_THAN -> Optional.of(less);
      case LESS_THAN_EQUAL -> Optional.of(less || equal);
      case GREATER_THAN -> Optional.of(greater);
      case GREATER_THAN_EQUAL -> Optional.of(greater || equal);
      default -> compare(operator, equal);
    };
  }

  private static Optional<Object> compare(Tree.Kind operator, boolean equal) {
    return switch (operator) {
      case EQUAL_TO -> Optional.of(equal);
      case NOT_EQUAL_TO -> Optional.of(!equal);
      default -> Optional.empty();
    };
  }

  private static TypeKind promoted(Number left, Number right) {
    if (left instanceof Double || right instanceof Double) {
      return TypeKind.DOUBLE;
    }
    if (left instanceof Float || right instanceof Float) {
      return TypeKind.FLOAT;
    }
    return left instanceof Long || right instanceof Long ? TypeKind.LONG : TypeKind.INT;
  }

  private static @Nullable Number number(Object value) {
    if (value instanceof Character character) {
      return (int) character;
    }
    return value instanceof Number number ? number : null;
  }
}
