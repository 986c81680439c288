package dev.optgen.processor.calls;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.util.List;
import java.util.function.Predicate;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * Finds code that may keep a named constant from its call, as in {@code if (hasPort())
 * builder.port(PORT)}. Such code is meant to compile whatever the constants are. What a condition
 * tests is not looked at, as any variable or method may depend on the constant.
 */
record Guards(Trees trees) {
  /** Whether the argument names a constant, and the call may never be reached. */
  boolean protect(TreePath call, Tree argument) {
    if (!contains(new TreePath(call, argument), this::isNamedConstant)) {
      return false;
    }
    for (TreePath path = call; path.getParentPath() != null; path = path.getParentPath()) {
      TreePath parent = path.getParentPath();
      if (maySkip(parent.getLeaf(), path.getLeaf()) || mayLeaveBefore(parent, path.getLeaf())) {
        return true;
      }
    }
    return false;
  }

  private static boolean maySkip(Tree tree, Tree part) {
    return switch (tree.getKind()) {
      case IF -> !part.equals(((IfTree) tree).getCondition());
      case CONDITIONAL_EXPRESSION ->
          !part.equals(((ConditionalExpressionTree) tree).getCondition());
      case CONDITIONAL_AND, CONDITIONAL_OR -> part.equals(((BinaryTree) tree).getRightOperand());
      case CASE, CATCH, ASSERT, LAMBDA_EXPRESSION -> true;
      case FOR_LOOP, ENHANCED_FOR_LOOP, WHILE_LOOP, DO_WHILE_LOOP -> true;
      default -> false;
    };
  }

  /**
   * Whether an earlier statement may leave the block. Such an exit is conditional, or this
   * statement would be unreachable.
   */
  private static boolean mayLeaveBefore(TreePath parent, Tree statement) {
    List<? extends Tree> statements =
        parent.getLeaf() instanceof BlockTree block ? block.getStatements() : List.of();
    return statements.stream()
        .takeWhile(each -> !each.equals(statement))
        .anyMatch(each -> contains(new TreePath(parent, each), path -> isExit(path.getLeaf())));
  }

  private static boolean isExit(Tree tree) {
    return switch (tree.getKind()) {
      case RETURN, THROW, BREAK, CONTINUE, YIELD, ASSERT -> true;
      case MEMBER_SELECT -> ((MemberSelectTree) tree).getIdentifier().contentEquals("exit");
      case IDENTIFIER -> ((IdentifierTree) tree).getName().contentEquals("exit");
      default -> false;
    };
  }

  private boolean isNamedConstant(TreePath path) {
    return (path.getLeaf() instanceof IdentifierTree || path.getLeaf() instanceof MemberSelectTree)
        && trees.getElement(path) instanceof VariableElement variable
        && variable.getConstantValue() != null;
  }

  /**
   * Whether a tree contains a wanted one, outside the lambdas and classes in it, whose code does
   * not run here.
   */
  private static boolean contains(TreePath root, Predicate<TreePath> wanted) {
    class Search extends TreePathScanner<@Nullable Void, @Nullable Void> {
      boolean found;

      @Override
      public @Nullable Void scan(@Nullable Tree each, @Nullable Void unused) {
        if (found
            || each == null
            || each instanceof LambdaExpressionTree
            || each instanceof ClassTree) {
          return null;
        }
        found = wanted.test(new TreePath(getCurrentPath(), each));
        return super.scan(each, null);
      }
    }
    Search search = new Search();
    search.scan(root, null);
    return search.found || wanted.test(root);
  }
}
