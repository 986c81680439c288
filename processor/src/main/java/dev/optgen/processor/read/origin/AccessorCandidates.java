package dev.optgen.processor.read.origin;

import dev.optgen.processor.read.facts.Declarations;
import dev.optgen.processor.read.mirror.Accessors;
import dev.optgen.processor.read.mirror.Ancestor;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.Declaration;
import dev.optgen.processor.read.mirror.KnownAnnotations;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.mirror.Overrides;
import dev.optgen.processor.read.mirror.TypeMarks;
import dev.optgen.processor.read.mirror.TypeUse;
import java.util.ArrayList;
import java.util.Collections;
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
import javax.lang.model.util.Types;

/**
 * Finds the accessors of an abstract type. A method that several supertypes declare is one
 * accessor, which has the place of the first declaration and the type and body of the last.
 */
final class AccessorCandidates {

  private final TypeElement type;
  private final Compilation compilation;
  private final Map<TypeElement, Ancestor> ancestors = new LinkedHashMap<>();

  AccessorCandidates(TypeElement type, Map<Element, TypeUse> bindings, Compilation compilation) {

    this.type = type;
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
    return byName.values().stream().flatMap(each -> candidate(inherited(each)).stream()).toList();
  }

  /**
   * Leaves out a package-private method of another package, which the type does not inherit and
   * which is no body. It stays if the type overrides it, or has no other method of that name.
   */
  private List<ExecutableElement> inherited(List<ExecutableElement> declared) {
    DeclaredAccessor accessor = new DeclaredAccessor(declared);
    List<ExecutableElement> kept = new ArrayList<>(declared);
    kept.retainAll(
        accessor.lowest().stream()
            .filter(each -> !Overrides.isCutOff(each, type))
            .flatMap(each -> accessor.upTo(each).declarations().stream())
            .toList());
    return kept.isEmpty() ? declared : kept;
  }

  private Optional<Candidate> candidate(List<ExecutableElement> declared) {
    DeclaredAccessor accessor = new DeclaredAccessor(declared);
    List<ExecutableElement> lowest = new ArrayList<>(accessor.lowest());
    ExecutableElement last =
        lowest.stream().reduce((one, other) -> givesWay(one, other) ? other : one).orElseThrow();
    Attributes opt = accessor.opt();
    boolean hasBody = !Mirrors.is(last, Modifier.ABSTRACT);
    Attributes own = Attributes.of(last, Attributes.OPT);
    boolean isOption = opt.isPresent() || isTakenByAll(declared, last);
    if (hasBody && !own.isPresent() && (opt.flag("required") || !isOption)) {
      return Optional.empty();
    }
    // A body replaces the default that it inherits.
    opt = hasBody ? own.over(opt.without("defaultValue", "required")) : opt;
    boolean required = opt.flag("required") || !isOption;
    List<ExecutableElement> lastFirst = new ArrayList<>(declared);
    Collections.reverse(lastFirst);
    lastFirst.remove(last);
    lastFirst.add(0, last);
    Declaration declaration = declaration(lastFirst);
    if (lowest.size() > 1) {
      lowest.remove(last);
      lowest.add(0, last);
      List<MergedType.View> views = lowest.stream().map(each -> view(each, accessor)).toList();
      MergedType merged = new MergedType(views);
      List<AnnotationMirror> annotations =
          MergedType.withNullRule(
              declaration.annotations(),
              views.stream().flatMap(view -> view.declared().stream()),
              merged.isDeclaredNonNull());
      declaration = new Declaration(last, declaration.name(), annotations, merged.marks());
      opt = merged.isDeclaredNonNull() ? opt.without("nullable") : opt;
    }
    return Optional.of(
        new Candidate(declaration, ancestorOf(last), opt, accessor.limits(), required, lastFirst));
  }

  private MergedType.View view(ExecutableElement method, DeclaredAccessor accessor) {
    Declaration declaration = compilation.declarations().of(method);
    return new MergedType.View(
        ancestorOf(method).use(method.getReturnType(), declaration.marks(), compilation.types()),
        declaration.annotations(),
        accessor.upTo(method).opt(),
        KnownAnnotations.isNullMarked(method, true));
  }

  private Ancestor ancestorOf(ExecutableElement method) {
    return Objects.requireNonNull(ancestors.get(Mirrors.owner(method)));
  }

  /** Of two unrelated declarations, a class's body counts, and otherwise the narrower result. */
  private boolean givesWay(ExecutableElement earlier, ExecutableElement later) {
    TypeMirror before = resultOf(earlier);
    TypeMirror after = resultOf(later);
    return Mirrors.is(earlier, Modifier.ABSTRACT)
        && after.getKind() == TypeKind.DECLARED
        && compilation.types().isSubtype(after, before)
        && !compilation.types().isSameType(after, before)
        && (Mirrors.is(later, Modifier.ABSTRACT) || Mirrors.owner(earlier).getKind().isInterface());
  }

  private TypeMirror resultOf(ExecutableElement method) {
    Types types = compilation.types();
    return types.erasure(
        ancestorOf(method).use(method.getReturnType(), TypeMarks.OF_COMPILER, types).mirror());
  }

  /**
   * Whether a type with {@code all = true} sees the method as abstract, and so makes it an option.
   */
  private boolean isTakenByAll(List<ExecutableElement> declared, ExecutableElement last) {
    boolean hasBody = !Mirrors.is(last, Modifier.ABSTRACT);
    return ancestors.keySet().stream()
        .filter(each -> new Origin(each).attributes().flag("all"))
        .filter(each -> !hasBody || !Mirrors.isSubtype(each, Mirrors.owner(last)))
        .flatMap(
            each -> declared.stream().filter(one -> Mirrors.isSubtype(each, Mirrors.owner(one))))
        .anyMatch(seen -> Mirrors.is(seen, Modifier.ABSTRACT));
  }

  /** The first declaration, with the annotations of the others added, except those about null. */
  private Declaration declaration(List<ExecutableElement> lastFirst) {
    Declarations declarations = compilation.declarations();
    Declaration last = declarations.of(lastFirst.get(0));
    List<AnnotationMirror> annotations = new ArrayList<>(last.annotations());
    for (ExecutableElement above : lastFirst.subList(1, lastFirst.size())) {
      Set<TypeElement> written = Set.copyOf(annotations.stream().map(Attributes::typeOf).toList());
      for (AnnotationMirror annotation : declarations.of(above).annotations()) {
        TypeElement kind = Attributes.typeOf(annotation);
        if (!KnownAnnotations.isNullness(annotation)
            && (!written.contains(kind) || KnownAnnotations.isConstraint(annotation))) {
          annotations.add(annotation);
        }
      }
    }
    return new Declaration(
        last.element(), Accessors.valueName(lastFirst.get(0)), annotations, last.marks());
  }
}
