package dev.optgen.processor.calls;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.optgen.processor.read.diagnostic.Finding;
import dev.optgen.processor.read.mirror.Attributes;
import java.util.HashSet;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;

/**
 * Prints the plug-in's messages. Each is printed once, although javac offers a class again after an
 * error.
 */
final class Errors {
  private final Trees trees;
  private final Set<Printed> printed = new HashSet<>();

  private record Printed(Tree tree, String message) {}

  Errors(Trees trees) {
    this.trees = trees;
  }

  /** Reports a tree in the call at this path, unless a declaration around that suppresses it. */
  void report(TreePath call, Tree tree, String message) {
    if (!isSuppressed(call)) {
      print(Diagnostic.Kind.ERROR, call, tree, message);
    }
  }

  /**
   * Reports a failure of the plug-in itself. It is only a note, as the calls are still checked at
   * run time.
   */
  void noteCrash(TreePath type, Throwable fault) {
    String message = "the calls in this class were not all checked, as the plug-in failed: ";
    print(Diagnostic.Kind.NOTE, type, type.getLeaf(), message + fault);
  }

  private void print(Diagnostic.Kind kind, TreePath around, Tree tree, String message) {
    if (printed.add(new Printed(tree, message))) {
      trees.printMessage(
          kind, "[optgen] " + Finding.onOneLine(message), tree, around.getCompilationUnit());
    }
  }

  private boolean isSuppressed(TreePath call) {
    for (TreePath path = call; path != null; path = path.getParentPath()) {
      Tree tree = path.getLeaf();
      if (tree instanceof VariableTree || tree instanceof MethodTree || tree instanceof ClassTree) {
        Element declared = trees.getElement(path);
        if (declared != null && Attributes.suppressesOptgen(declared)) {
          return true;
        }
      }
    }
    return false;
  }
}
