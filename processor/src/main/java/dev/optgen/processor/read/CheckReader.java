package dev.optgen.processor.read;

import dev.optgen.processor.model.UserMember;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.mirror.Assignability;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.mirror.Overrides;
import dev.optgen.processor.read.mirror.TypeUse;
import dev.optgen.processor.read.naming.ReadContext;
import dev.optgen.processor.read.naming.TypeNamer;
import dev.optgen.processor.read.origin.Candidate;
import dev.optgen.processor.read.origin.Origin;
import dev.optgen.processor.read.shape.ShapeKind;
import dev.optgen.processor.read.shape.ShapeKinds;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/** Reads {@code @Check} methods. */
record CheckReader(ReadContext context, ShapeKinds shapes, ChecksAndDefaults checksAndDefaults) {

  List<ValueSetting.ValueCheck> ofValue(Candidate candidate) {
    List<ValueSetting.ValueCheck> checks = new ArrayList<>();
    for (ExecutableElement method : checksAndDefaults.checks(candidate.name())) {
      DiagnosticSite site = context.siteOf(method);
      if (candidate.isMethod()) {
        site.at(Attributes.of(method, Attributes.CHECK), "value")
            .report(Misuse.VALUE_CHECK_TARGET, candidate.name());
      } else if (!Mirrors.is(method, Modifier.STATIC) || method.getParameters().size() != 1) {
        site.report(Misuse.VALUE_CHECK_SHAPE, candidate.name(), method.getSimpleName());
      } else if (returnsNothing(method, site)) {
        ofValue(method, candidate, site).ifPresent(checks::add);
      }
    }
    return checks;
  }

  private Optional<ValueSetting.ValueCheck> ofValue(
      ExecutableElement method, Candidate candidate, DiagnosticSite site) {
    TypeMirror parameter = method.getParameters().get(0).asType();
    TypeNamer namer = context.namer();
    namer.awaitMissing(TypeUse.of(parameter), site);
    Types types = context.types();
    boolean generic = !method.getTypeParameters().isEmpty();
    TypeUse value = TypeUse.of(candidate.typeIn(context.origin().owner(), types));
    ShapeKind kind = shapes.of(value);
    boolean whole = Assignability.holds(value.mirror(), parameter, generic, types);
    if (whole
        || (kind.isWrapper()
            && Assignability.holds(kind.parts(value).get(0).mirror(), parameter, generic, types))) {
      return Optional.of(new ValueSetting.ValueCheck(context.access().loose(method, site), !whole));
    }

    String taken = namer.display(TypeUse.of(parameter));
    site.report(Misuse.VALUE_CHECK_TYPE, taken, candidate.name(), namer.display(value));
    return Optional.empty();
  }

  /** The whole-object checks, an overridden one only once. */
  List<UserMember> ofObject() {
    List<ExecutableElement> accepted = new ArrayList<>();
    List<UserMember> checks = new ArrayList<>();
    TypeElement owner = context.origin().owner();
    for (ExecutableElement method : checksAndDefaults.objectChecks()) {
      DiagnosticSite site = context.siteOf(method);
      if (Mirrors.is(method, Modifier.STATIC) || !method.getParameters().isEmpty()) {
        site.report(Misuse.OBJECT_CHECK_SHAPE);
      } else if (!builds(context.origin(), method)) {
        if (Mirrors.owner(method).equals(owner)
            && Origin.in(owner).stream().noneMatch(sibling -> builds(sibling, method))) {
          site.report(Misuse.OBJECT_CHECK_OWNER, owner.getSimpleName());
        }
      } else if (returnsNothing(method, site)
          && accepted.stream().noneMatch(each -> isSameCall(method, each))) {
        accepted.add(method);
        checks.add(context.access().member(method, site));
      }
    }
    return checks;
  }

  /** Whether calling either method on the built object runs the same code. */
  private boolean isSameCall(ExecutableElement later, ExecutableElement earlier) {
    // One method of the object implements the public methods of unrelated types, such as two
    // interfaces.
    return later.getSimpleName().equals(earlier.getSimpleName())
        && ((Mirrors.is(later, Modifier.PUBLIC) && Mirrors.is(earlier, Modifier.PUBLIC))
            || Overrides.holds(later, earlier, context.origin().builtClass()));
  }

  private boolean builds(Origin maker, ExecutableElement method) {
    TypeElement built = maker.built();
    Types types = context.types();
    return built != null
        && types.isSubtype(
            types.erasure(built.asType()), types.erasure(Mirrors.owner(method).asType()));
  }

  boolean returnsNothing(ExecutableElement method, DiagnosticSite site) {
    if (method.getReturnType().getKind() == TypeKind.VOID) {
      return true;
    }
    site.report(Misuse.RESULT_IGNORED, context.namer().display(TypeUse.of(method.getReturnType())));
    return false;
  }
}
