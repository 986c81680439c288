package dev.optgen.processor.calls;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.optgen.processor.read.mirror.Mirrors;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.QualifiedNameable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Works out Java's constant expressions, and durations made of them. javac has done the former too,
 * but its public API gives only the values of literals and variables.
 */
record ConstantExpressions(Trees trees) {
  private static final String DURATION = Duration.class.getName();

  /** Whether the argument is {@code null}, with any casts and parentheses. */
  boolean isNull(Argument argument) {
    Tree tree = argument.tree();
    while (tree instanceof ParenthesizedTree || tree instanceof TypeCastTree) {
      tree =
          tree instanceof TypeCastTree cast
              ? cast.getExpression()
              : ((ParenthesizedTree) tree).getExpression();
    }
    return tree.getKind() == Tree.Kind.NULL_LITERAL && !argument.type().getKind().isPrimitive();
  }

  /** The value as the method receives it, if it is a constant other than null. */
  Optional<Object> of(Argument argument) {
    TypeKind wanted = argument.type().getKind();
    Optional<Object> value = asObject(argument.path());
    return wanted.isPrimitive() ? value.flatMap(each -> Operators.convert(each, wanted)) : value;
  }

  /**
   * The value of a constant expression, of a duration made of constants, or of a cast that boxes
   * one.
   */
  private Optional<Object> asObject(TreePath path) {
    Tree tree = path.getLeaf();
    if (tree instanceof ParenthesizedTree parenthesized) {
      return asObject(new TreePath(path, parenthesized.getExpression()));
    }
    if (tree instanceof TypeCastTree cast && !kindOf(path).isPrimitive()) {
      return fold(path, cast.getExpression());
    }
    if (tree instanceof MethodInvocationTree call) {
      return duration(path, call);
    }
    return memberOf(DURATION, path).equals("ZERO") ? Optional.of(Duration.ZERO) : fold(path);
  }

  private Optional<Object> duration(TreePath path, MethodInvocationTree call) {
    String method = memberOf(DURATION, new TreePath(path, call.getMethodSelect()));
    if (method.isEmpty()) {
      return Optional.empty();
    }
    List<Object> arguments = new ArrayList<>();
    for (Tree argument : call.getArguments()) {
      String unit = memberOf(ChronoUnit.class.getName(), new TreePath(path, argument));
      Optional<Object> value = fold(path, argument).or(() -> Durations.unit(unit));
      if (value.isEmpty()) {
        return value;
      }
      arguments.add(value.get());
    }
    return Durations.of(method, arguments);
  }

  /** The name of the static member of that class which the expression names, or else empty. */
  private String memberOf(String className, TreePath path) {
    Element member = named(path);
    return member != null
            && Mirrors.is(member, Modifier.STATIC)
            && member.getEnclosingElement() instanceof TypeElement owner
            && owner.getQualifiedName().contentEquals(className)
        ? Mirrors.name(member)
        : "";
  }

  /** The element that a simple name, or a name qualified by a type, refers to. */
  private @Nullable Element named(TreePath path) {
    boolean isName =
        path.getLeaf() instanceof MemberSelectTree select
            ? named(new TreePath(path, select.getExpression())) instanceof QualifiedNameable
            : path.getLeaf() instanceof IdentifierTree;
    return isName ? trees.getElement(path) : null;
  }

  private Optional<Object> fold(TreePath parent, Tree child) {
    return fold(new TreePath(parent, child));
  }

  private Optional<Object> fold(TreePath path) {
    Tree tree = path.getLeaf();
    if (tree instanceof LiteralTree literal) {
      return Optional.ofNullable(literal.getValue());
    }
    if (tree instanceof ParenthesizedTree parenthesized) {
      return fold(path, parenthesized.getExpression());
    }
    if (tree instanceof UnaryTree unary) {
      return fold(path, unary.getExpression()).flatMap(one -> Operators.unary(tree.getKind(), one));
    }
    if (tree instanceof BinaryTree binary) {
      return fold(path, binary.getLeftOperand())
          .flatMap(
              left ->
                  fold(path, binary.getRightOperand())
                      .flatMap(right -> Operators.binary(tree.getKind(), left, right)));
    }
    if (tree instanceof TypeCastTree cast) {
      return fold(path, cast.getExpression()).flatMap(value -> cast(value, path));
    }
    if (tree instanceof ConditionalExpressionTree conditional) {
      return choose(path, conditional);
    }
    return named(path) instanceof VariableElement variable
        ? Optional.ofNullable(variable.getConstantValue())
        : Optional.empty();
  }

  private Optional<Object> cast(Object value, TreePath cast) {
    TypeMirror type = trees.getTypeMirror(cast);
    return value instanceof String
            && type != null
            && Mirrors.className(type).equals(String.class.getName())
        ? Optional.of(value)
        : Operators.convert(value, kindOf(cast));
  }

  private Optional<Object> choose(TreePath path, ConditionalExpressionTree conditional) {
    Optional<Object> ifTrue = fold(path, conditional.getTrueExpression());
    Optional<Object> ifFalse = fold(path, conditional.getFalseExpression());
    if (ifTrue.isEmpty()
        || ifFalse.isEmpty()
        || !(fold(path, conditional.getCondition()).orElse(null) instanceof Boolean condition)) {
      return Optional.empty();
    }
    Optional<Object> chosen = condition ? ifTrue : ifFalse;
    return ifTrue.get() instanceof String && ifFalse.get() instanceof String
        ? chosen
        : Operators.convert(chosen.get(), kindOf(path));
  }

  private TypeKind kindOf(TreePath path) {
    TypeMirror type = trees.getTypeMirror(path);
    return type == null ? TypeKind.ERROR : type.getKind();
  }
}
