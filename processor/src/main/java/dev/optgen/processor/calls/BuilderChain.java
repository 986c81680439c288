package dev.optgen.processor.calls;

import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.util.TreePath;
import dev.optgen.processor.model.BuilderFace;
import dev.optgen.processor.model.ProblemTexts;
import dev.optgen.processor.read.mirror.Mirrors;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the required values that one expression from {@code builder()} to {@code build()} lacks.
 */
final class BuilderChain {
  private BuilderChain() {}

  /** The faults of the chain that ends in this call, if it is one and all its steps are known. */
  static List<Fault> endingIn(Call last, Calls calls) {
    BuilderFace builder = last.api().type().builder();
    if (builder == null || builder.own() != null || !is(last, "build") || mayBeMeantToFail(last)) {
      return List.of();
    }
    Set<String> given = new HashSet<>();
    Call step = before(last, calls);
    while (step != null && step.purpose() instanceof Purpose.Gives gives) {
      given.add(gives.setting().name());
      step = before(step, calls);
    }
    if (step == null || !is(step, "builder")) {
      return List.of();
    }
    return last.api().type().required().stream()
        .map(each -> each.name())
        .filter(name -> !given.contains(name))
        .map(name -> new Fault(last.tree(), name, ProblemTexts.unset(builder.setter(name))))
        .toList();
  }

  private static boolean is(Call call, String method) {
    return call.arguments().isEmpty() && Mirrors.name(call.method()).equals(method);
  }

  /** The call on whose result this one is made. */
  private static @Nullable Call before(Call call, Calls calls) {
    if (((MethodInvocationTree) call.tree()).getMethodSelect() instanceof MemberSelectTree select) {
      TreePath receiver = new TreePath(new TreePath(call.path(), select), select.getExpression());
      return calls.at(receiver).orElse(null);
    }
    return null;
  }

  /**
   * Whether the chain stands in a lambda or a {@code try} statement, as it does in a test that
   * expects the exception.
   */
  private static boolean mayBeMeantToFail(Call call) {
    for (Tree around : call.path()) {
      if (around instanceof LambdaExpressionTree || around instanceof TryTree) {
        return true;
      }
    }
    return false;
  }
}
