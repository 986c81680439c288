package dev.optgen.processor.calls;

import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.optgen.processor.model.Creation;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.ProblemTexts;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.read.mirror.Mirrors;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Walks one class, and reports each call that cannot succeed. */
final class CallScanner extends TreePathScanner<@Nullable Void, CallScanner.Place> {
  private final Trees trees;
  private final Elements elements;
  private final Calls calls;
  private final Errors errors;

  /**
   * What the calls around an expression tell about it.
   *
   * @param path the names of the groups whose option it is, each with a dot
   * @param secret whether one of the groups around it is secret
   * @param whole whether it is an option of a call whose options are all known, so that no text
   *     source is among them
   * @param discarded whether a later option replaces it, or one of the groups around it
   * @param taker the API of the call that takes it as an option, if it stands in one
   */
  record Place(String path, boolean secret, boolean whole, boolean discarded, @Nullable Api taker) {
    static final Place OUTSIDE = new Place("", false, false, false, null);

    /** The place of the options of a call that stands here. */
    Place among(Api api, boolean allKnown) {
      return new Place(path, secret, allKnown, discarded, api);
    }

    Place discard() {
      return new Place(path, secret, whole, true, taker);
    }

    /** The place inside an expression that may do anything with an option. */
    Place apart() {
      return secret ? new Place("", true, false, false, null) : OUTSIDE;
    }
  }

  CallScanner(Trees trees, Elements elements, Calls calls, Errors errors) {
    this.errors = errors;
    this.trees = trees;
    this.elements = elements;
    this.calls = calls;
  }

  @Override
  public @Nullable Void scan(@Nullable Tree tree, Place place) {
    boolean keeps =
        tree instanceof MethodInvocationTree
            || tree instanceof ParenthesizedTree
            || tree instanceof ConditionalExpressionTree;
    return super.scan(tree, keeps ? place : place.apart());
  }

  @Override
  public @Nullable Void visitMethodInvocation(MethodInvocationTree tree, Place place) {
    Call call = calls.at(getCurrentPath()).orElse(null);
    if (call == null) {
      return super.visitMethodInvocation(tree, place.apart());
    }
    OptionList options = OptionList.of(call, calls);
    Place inside = check(call, options, place);
    scan(tree.getMethodSelect(), place.apart());
    for (Tree argument : tree.getArguments()) {
      scan(argument, options.overridden().contains(argument) ? inside.discard() : inside);
    }
    return null;
  }

  @Override
  public @Nullable Void visitMemberReference(MemberReferenceTree tree, Place place) {
    if (trees.getElement(getCurrentPath()) instanceof ExecutableElement method
        && calls.apiOf(method).filter(api -> api.onlyMakesOption(method)).isPresent()
        && returnsNothing(getCurrentPath())) {
      reportDropped(tree, method);
    }
    return super.visitMemberReference(tree, place);
  }

  /** Reports the call's faults, and returns the place in which its arguments stand. */
  private Place check(Call call, OptionList options, Place place) {
    if (call.onlyMakesOption() && isDropped()) {
      reportDropped(call.tree(), call.method());
    }
    Place own = call.onlyMakesOption() ? place : place.apart();
    ConstantExpressions constants = new ConstantExpressions(trees);
    report(unguarded(agreed(call, own, api -> new ArgumentRules(api, constants).of(call))), own);
    report(BuilderChain.endingIn(call, calls), own);
    if (call.purpose() instanceof Purpose.Takes takes) {
      if (!own.discarded) {
        report(
            agreed(call, own, api -> options.faults(api, takes == Purpose.Takes.CONSTRUCTOR)), own);
      }
      return own.among(takerOf(call, own), takes != Purpose.Takes.SOME && options.isWhole());
    }
    return call.purpose() instanceof Purpose.Gives gives && gives.form() == Purpose.Form.GROUP
        ? checkGroup(call, options, (ValueSetting) gives.setting(), own)
        : place.apart();
  }

  /** The faults that every type which may get the call's options would find. */
  private List<Fault> agreed(Call call, Place place, Function<Api, List<Fault>> judge) {
    Receivers receivers = new Receivers(calls.apis());
    return call.api().type().creation() instanceof Creation.Family family
            && call.purpose() instanceof Purpose.Gives gives
        ? receivers.agreedFaults(family, gives.setting(), takerOf(call, place), judge)
        : receivers.agreedFaults(call.api(), takerOf(call, place), judge);
  }

  /** The API that tells best which types get the call's options. */
  private static Api takerOf(Call call, Place place) {
    return call.api().type().isShared() && place.taker != null ? place.taker : call.api();
  }

  private Place checkGroup(Call call, OptionList options, ValueSetting group, Place place) {
    Place inside =
        new Place(
            place.path + group.name() + ".",
            place.secret || group.info().secret(),
            false,
            place.discarded,
            null);
    Optional<Api> api = calls.groupOf(call);
    if (api.isEmpty()) {
      return inside;
    }
    OptionsType type = api.get().type();
    OptionsType outer = call.api().type();
    // A later text source may add to the group's options. For a shared option, that source may
    // belong to a subclass.
    boolean alone =
        !group.isLayered() && (place.whole || !type.text() || !(outer.text() || outer.isShared()));
    ArgumentRules rules = new ArgumentRules(api.get(), new ConstantExpressions(trees));
    report(unguarded(rules.ofRequired(call.arguments())), inside);
    if (!inside.discarded) {
      report(options.faults(api.get(), alone), inside);
    }
    return inside.among(api.get(), alone && options.isWhole());
  }

  /** The faults of those arguments that no condition keeps from their call. */
  private List<Fault> unguarded(List<Fault> ofArguments) {
    return ofArguments.stream()
        .filter(fault -> !new Guards(trees).protect(getCurrentPath(), fault.tree()))
        .toList();
  }

  /** Whether the current call is a statement, or the body of a lambda that returns nothing. */
  private boolean isDropped() {
    TreePath parent = getCurrentPath().getParentPath();
    return parent.getLeaf() instanceof LambdaExpressionTree
        ? returnsNothing(parent)
        : parent.getLeaf() instanceof ExpressionStatementTree;
  }

  private boolean returnsNothing(TreePath lambdaOrReference) {
    TypeMirror target = trees.getTypeMirror(lambdaOrReference);
    TypeElement function = target == null ? null : Mirrors.classOf(target);
    if (function == null) {
      return false;
    }
    // The lambda implements the abstract method that no default method overrides.
    List<ExecutableElement> methods = ElementFilter.methodsIn(elements.getAllMembers(function));
    List<ExecutableElement> bodies = methods.stream().filter(ExecutableElement::isDefault).toList();
    return methods.stream()
        .filter(each -> Mirrors.is(each, Modifier.ABSTRACT))
        .filter(each -> each.getReturnType().getKind() == TypeKind.VOID)
        .anyMatch(
            each -> bodies.stream().noneMatch(body -> elements.overrides(body, each, function)));
  }

  private void reportDropped(Tree tree, ExecutableElement factory) {
    errors.report(
        getCurrentPath(),
        tree,
        Mirrors.name(factory)
            + " makes an option that is dropped here; pass it to the call that builds the object");
  }

  private void report(List<Fault> faults, Place place) {
    for (Fault fault : faults) {
      String message = place.secret ? ProblemTexts.SECRET_GROUP : fault.message();
      errors.report(getCurrentPath(), fault.tree(), place.path + fault.option() + ": " + message);
    }
  }
}
