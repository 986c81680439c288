package dev.optgen.processor.calls;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * Finds conditions that may keep a named constant from its call, as in {@code if (PORT > 0)
 * builder.port(PORT)}. Such code is meant to compile whatever the constants are.
 */
record Guards(Trees trees) {
  private static final Set<Tree.Kind> JUMPS =
      Set.of(
          Tree.Kind.RETURN, Tree.Kind.THROW, Tree.Kind.BREAK, Tree.Kind.CONTINUE, Tree.Kind.YIELD);

  /** Whether the argument names a constant, and so does a condition that the call depends on. */
  boolean protect(TreePath call, Tree argument) {
    if (!namesConstant(call, argument)) {
      return false;
    }
    for (TreePath path = call; path.getParentPath() != null; path = path.getParentPath()) {
      TreePath parent = path.getParentPath();
      Tree child = path.getLeaf();
      Tree condition = conditionOf(parent.getLeaf());
      if ((condition != null && !condition.equals(child) && namesConstant(parent, condition))
          || mayLeaveBefore(parent, child)) {
        return true;
      }
    }
    return false;
  }

  /** The part of a tree that decides whether its other parts run. */
  private static @Nullable Tree conditionOf(Tree tree) {
    return switch (tree.getKind()) {
      case IF -> ((IfTree) tree).getCondition();
      case CONDITIONAL_EXPRESSION -> ((ConditionalExpressionTree) tree).getCondition();
      case CONDITIONAL_AND, CONDITIONAL_OR -> ((BinaryTree) tree).getLeftOperand();
      case SWITCH -> ((SwitchTree) tree).getExpression();
      case SWITCH_EXPRESSION -> ((SwitchExpressionTree) tree).getExpression();
      default -> null;
    };
  }

  /** Whether an earlier statement is like {@code if (PORT == 0) return;}. */
  private boolean mayLeaveBefore(TreePath parent, Tree statement) {
    return statementsOf(parent.getLeaf()).stream()
        .takeWhile(each -> !each.equals(statement))
        .anyMatch(
            each ->
                each instanceof IfTree guard
                    && namesConstant(parent, guard.getCondition())
                    && contains(parent, guard, path -> JUMPS.contains(path.getLeaf().getKind())));
  }

  private static List<? extends Tree> statementsOf(Tree tree) {
    if (tree instanceof CaseTree group && group.getCaseKind() == CaseTree.CaseKind.STATEMENT) {
      return group.getStatements();
    }
    return tree instanceof BlockTree block ? block.getStatements() : List.of();
  }

  private boolean namesConstant(TreePath parent, Tree tree) {
    return contains(
        parent,
        tree,
        path ->
            (path.getLeaf() instanceof IdentifierTree || path.getLeaf() instanceof MemberSelectTree)
                && trees.getElement(path) instanceof VariableElement variable
                && variable.getConstantValue() != null);
  }

  private static boolean contains(TreePath parent, Tree tree, Predicate<TreePath> wanted) {
    class Search extends TreePathScanner<@Nullable Void, @Nullable Void> {
      boolean found;

      @Override
      public @Nullable Void scan(@Nullable Tree each, @Nullable Void unused) {
        found = found || (each != null && wanted.test(new TreePath(getCurrentPath(), each)));
        return found ? null : super.scan(each, null);
      }
    }
    TreePath root = new TreePath(parent, tree);
    Search search = new Search();
    search.scan(root, null);
    return search.found || wanted.test(root);
  }
}
