package dev.optgen.processor.read.origin;

import dev.optgen.processor.read.facts.Declarations;
import dev.optgen.processor.read.mirror.Accessors;
import dev.optgen.processor.read.mirror.Ancestor;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.Declaration;
import dev.optgen.processor.read.mirror.KnownAnnotations;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.mirror.TypeMarks;
import dev.optgen.processor.read.mirror.TypeUse;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/**
 * Finds the accessors of an abstract type. A method that several supertypes declare is one
 * accessor, which has the place of the first declaration and the type and body of the last.
 */
final class AccessorCandidates {

  private final Compilation compilation;
  private final Map<TypeElement, Ancestor> ancestors = new LinkedHashMap<>();

  AccessorCandidates(TypeElement type, Map<Element, TypeUse> bindings, Compilation compilation) {

    this.compilation = compilation;
    Ancestor.withInterfaces(type, bindings, each -> compilation.declarations().of(each).marks())
        .forEach(each -> ancestors.put(each.type(), each));
  }

  List<Candidate> find() {
    Map<String, List<ExecutableElement>> byName = new LinkedHashMap<>();
    for (TypeElement each : ancestors.keySet()) {
      for (ExecutableElement method : ElementFilter.methodsIn(compilation.members(each))) {
        if (Accessors.fault(method).isEmpty() && !Accessors.isOfObject(method)) {
          byName.computeIfAbsent(Mirrors.name(method), name -> new ArrayList<>()).add(method);
        }
      }
    }
    return byName.values().stream().flatMap(each -> candidate(each).stream()).toList();
  }

  private Optional<Candidate> candidate(List<ExecutableElement> declared) {
    ExecutableElement last = declared.get(0);
    Attributes opt = Attributes.ABSENT;
    for (ExecutableElement each : declared) {
      last = givesWay(last, each) ? each : last;
      opt = Attributes.of(each, Attributes.OPT).over(opt);
    }
    boolean hasBody = !Mirrors.is(last, Modifier.ABSTRACT);
    Attributes own = Attributes.of(last, Attributes.OPT);
    if (hasBody
        && !own.isPresent()
        && (opt.flag("required") || !(opt.isPresent() || isTakenByAll(declared, last)))) {
      return Optional.empty();
    }
    // A body replaces the default that it inherits.
    opt = hasBody ? own.over(opt.without("defaultValue", "required")) : opt;
    boolean required = opt.flag("required") || !(opt.isPresent() || isTakenByAll(declared, last));
    List<ExecutableElement> lastFirst = new ArrayList<>();
    declared.forEach(each -> lastFirst.add(0, each));
    lastFirst.remove(last);
    lastFirst.add(0, last);
    Ancestor owner = Objects.requireNonNull(ancestors.get(Mirrors.owner(last)));
    return Optional.of(new Candidate(declaration(lastFirst), owner, opt, required, lastFirst));
  }

  /** Whether a declaration that comes later counts in place of an earlier one. */
  private boolean givesWay(ExecutableElement earlier, ExecutableElement later) {
    if (later.equals(earlier) || Mirrors.isSubtype(Mirrors.owner(later), Mirrors.owner(earlier))) {
      return true;
    }
    // Of unrelated types, a class's body counts, and otherwise the narrower result.
    TypeMirror before = resultOf(earlier);
    TypeMirror after = resultOf(later);
    return Mirrors.is(earlier, Modifier.ABSTRACT)
        && after.getKind() == TypeKind.DECLARED
        && compilation.types().isSubtype(after, before)
        && !compilation.types().isSameType(after, before)
        && (Mirrors.is(later, Modifier.ABSTRACT) || Mirrors.owner(earlier).getKind().isInterface());
  }

  private TypeMirror resultOf(ExecutableElement method) {
    Ancestor owner = Objects.requireNonNull(ancestors.get(Mirrors.owner(method)));
    return compilation
        .types()
        .erasure(
            owner.use(method.getReturnType(), TypeMarks.OF_COMPILER, compilation.types()).mirror());
  }

  /** Whether the method is abstract as some type with {@code all = true} sees it. */
  private boolean isTakenByAll(List<ExecutableElement> declared, ExecutableElement last) {
    boolean hasBody = !Mirrors.is(last, Modifier.ABSTRACT);
    return ancestors.keySet().stream()
        .filter(each -> new Origin(each).attributes().flag("all"))
        .filter(each -> !hasBody || !Mirrors.isSubtype(each, Mirrors.owner(last)))
        .anyMatch(
            each ->
                declared.stream()
                    .anyMatch(
                        method ->
                            Mirrors.is(method, Modifier.ABSTRACT)
                                && Mirrors.isSubtype(each, Mirrors.owner(method))));
  }

  /** The declaration that counts, with what the others say, except about null. */
  private Declaration declaration(List<ExecutableElement> lastFirst) {
    Declarations declarations = compilation.declarations();
    Declaration last = declarations.of(lastFirst.get(0));
    List<AnnotationMirror> annotations = new ArrayList<>(last.annotations());
    for (ExecutableElement above : lastFirst.subList(1, lastFirst.size())) {
      Set<TypeElement> written = Set.copyOf(annotations.stream().map(Attributes::typeOf).toList());
      for (AnnotationMirror annotation : declarations.of(above).annotations()) {
        TypeElement kind = Attributes.typeOf(annotation);
        boolean aboutNull =
            KnownAnnotations.NULLNESS.contains(Mirrors.name(kind))
                && !KnownAnnotations.isForAValidator(kind);
        if (!aboutNull && (!written.contains(kind) || KnownAnnotations.isForAValidator(kind))) {
          annotations.add(annotation);
        }
      }
    }
    return new Declaration(
        last.element(), Accessors.valueName(lastFirst.get(0)), annotations, last.marks());
  }
}
