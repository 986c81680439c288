package dev.optgen.processor.calls;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.List;
import javax.lang.model.element.ExecutableElement;

/**
 * A call to a method of an options class or its builder.
 *
 * @param arguments one for each parameter
 */
record Call(TreePath path, ExecutableElement method, Api api, List<Argument> arguments) {
  Tree tree() {
    return path.getLeaf();
  }

  Purpose purpose() {
    return api.purposeOf(method);
  }

  Argument lastArgument() {
    return arguments.get(arguments.size() - 1);
  }

  boolean onlyMakesOption() {
    return api.onlyMakesOption(method);
  }
}
