package dev.optgen.processor.calls;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.optgen.processor.read.mirror.Mirrors;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/** Recognises the calls that go to generated methods. */
record Calls(Trees trees, Types types, Apis apis) {
  /** The call that the expression is, with or without parentheses. */
  Optional<Call> at(TreePath path) {
    if (path.getLeaf() instanceof ParenthesizedTree parenthesized) {
      return at(new TreePath(path, parenthesized.getExpression()));
    }
    if (!(path.getLeaf() instanceof MethodInvocationTree tree)) {
      return Optional.empty();
    }
    TreePath name = new TreePath(path, tree.getMethodSelect());
    if (!(trees.getElement(name) instanceof ExecutableElement method)) {
      return Optional.empty();
    }
    Optional<Api> api = apiOf(method);
    if (api.isEmpty() || !(trees.getTypeMirror(name) instanceof ExecutableType signature)) {
      return Optional.empty();
    }
    List<TreePath> given =
        tree.getArguments().stream().map(each -> new TreePath(path, each)).toList();
    return arguments(path, given, signature.getParameterTypes(), method.isVarArgs())
        .map(arguments -> new Call(path, method, api.get(), arguments));
  }

  /** The API that the method belongs to, if it is a generated one. */
  Optional<Api> apiOf(ExecutableElement method) {
    return method.getEnclosingElement() instanceof TypeElement owner
        ? apis.of(owner)
        : Optional.empty();
  }

  /** The API of the group whose options the call takes. */
  Optional<Api> groupOf(Call call) {
    TypeMirror options = call.lastArgument().type();
    return Optional.ofNullable(Mirrors.classOf(((ArrayType) options).getComponentType()))
        .flatMap(option -> apis.of(Mirrors.nesting(option).get(0)));
  }

  /**
   * Matches the arguments with the parameters. Returns nothing if they do not fit, which javac
   * reports.
   */
  private Optional<List<Argument>> arguments(
      TreePath call, List<TreePath> given, List<? extends TypeMirror> parameters, boolean varargs) {
    int last = parameters.size() - 1;
    boolean oneEach = given.size() == parameters.size();
    boolean spread = varargs && !(oneEach && fits(given.get(last), parameters.get(last)));
    if (spread ? given.size() < last : !oneEach) {
      return Optional.empty();
    }
    List<Argument> arguments = new ArrayList<>();
    for (int i = 0; i < (spread ? last : parameters.size()); i++) {
      arguments.add(new Argument(given.get(i), parameters.get(i), null));
    }
    if (spread) {
      TypeMirror element = ((ArrayType) parameters.get(last)).getComponentType();
      List<Argument> elements =
          given.stream().skip(last).map(each -> new Argument(each, element, null)).toList();
      arguments.add(new Argument(call, parameters.get(last), elements));
    }
    return Optional.of(arguments);
  }

  /** Whether the argument is the whole array of a varargs parameter. One of unknown type may be. */
  private boolean fits(TreePath argument, TypeMirror array) {
    TypeMirror type = trees.getTypeMirror(argument);
    return type == null
        || type.getKind() == TypeKind.ERROR
        || types.isAssignable(type, types.erasure(array));
  }
}
