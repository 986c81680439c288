package dev.optgen.processor.read.origin;

import dev.optgen.processor.read.facts.Declarations;
import dev.optgen.processor.read.mirror.Ancestor;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.Declaration;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.mirror.Overrides;
import dev.optgen.processor.read.mirror.Records;
import dev.optgen.processor.read.mirror.TypeUse;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Finds the members or parameters of an origin that are settings, in declaration order. */
public final class Candidates {
  private Candidates() {}

  /** Finds the candidates of an origin as it declares them. */
  public static List<Candidate> of(Origin origin, Compilation compilation) {
    return of(origin, Map.of(), compilation);
  }

  /**
   * Finds the candidates, and reports nothing about them.
   *
   * @param bindings the type arguments with which the type is used
   */
  public static List<Candidate> of(
      Origin origin, Map<Element, TypeUse> bindings, Compilation compilation) {
    if (origin.isAbstractType()) {
      return new AccessorCandidates(origin.owner(), bindings, compilation).find();
    }
    Declarations declarations = compilation.declarations();
    if (origin.isClass()) {
      return ofClass(origin.owner(), bindings, declarations);
    }
    Ancestor owner = new Ancestor(origin.owner(), bindings, false);
    boolean all = origin.attributes().flag("all");
    List<Declaration> arguments =
        origin.element() instanceof ExecutableElement executable
            ? parameters(executable, compilation)
            : Records.components(origin.owner()).stream().map(declarations::of).toList();
    return arguments.stream().map(each -> argument(each, owner, all)).toList();
  }

  private static List<Declaration> parameters(
      ExecutableElement executable, Compilation compilation) {
    Declarations declarations = compilation.declarations();
    List<Declaration> parameters =
        new ArrayList<>(executable.getParameters().stream().map(declarations::of).toList());
    if (Records.isCanonical(executable, compilation.types())) {
      List<Element> components = Records.components(Mirrors.owner(executable));
      for (int i = 0; i < parameters.size(); i++) {
        Declaration parameter = parameters.get(i);
        Declaration component = declarations.of(components.get(i));
        List<AnnotationMirror> annotations = new ArrayList<>(parameter.annotations());
        annotations.addAll(component.annotations());
        Declaration placed = Mirrors.isAdrift(parameter.element()) ? component : parameter;
        parameters.set(
            i, new Declaration(placed.element(), component.name(), annotations, placed.marks()));
      }
    }
    return parameters;
  }

  private static Candidate argument(Declaration declaration, Ancestor owner, boolean all) {
    Attributes opt = Attributes.in(declaration.annotations(), Attributes.OPT);
    boolean required = opt.flag("required") || !(all || opt.isPresent());
    return new Candidate(declaration, owner, opt, required);
  }

  private static List<Candidate> ofClass(
      TypeElement type, Map<Element, TypeUse> bindings, Declarations declarations) {
    List<Candidate> candidates = new ArrayList<>();
    for (Ancestor ancestor : Ancestor.of(type, bindings, each -> declarations.of(each).marks())) {
      boolean all = takesAllOf(type, ancestor.type());
      for (Element member : declarations.members(ancestor.type())) {
        if (member.getKind() != ElementKind.FIELD && member.getKind() != ElementKind.METHOD) {
          continue;
        }
        Attributes opt = Attributes.of(member, Attributes.OPT);
        if (opt.isPresent() || (all && isPlainField(member))) {
          Candidate found =
              new Candidate(declarations.of(member), ancestor, opt, opt.flag("required"));
          int overridden = found.isMethod() ? overridden(found, candidates) : -1;
          if (overridden < 0) {
            candidates.add(found);
          } else {
            // Calls are virtual, so the first declaration stands for both.
            candidates.set(overridden, redeclared(candidates.get(overridden), found));
          }
        }
      }
    }
    return candidates;
  }

  /**
   * The candidate for an overridden option method. The override's {@code @Opt} replaces the first,
   * unless the option is shared. A secret stays secret.
   */
  private static Candidate redeclared(Candidate first, Candidate override) {
    return new Origin(first.owner().type()).isShared() ? first : override.withSecrecyOf(first);
  }

  private static int overridden(Candidate method, List<Candidate> earlier) {
    for (int i = 0; i < earlier.size(); i++) {
      if (earlier.get(i).element() instanceof ExecutableElement other
          && Overrides.holds((ExecutableElement) method.element(), other, method.owner().type())) {
        return i;
      }
    }
    return -1;
  }

  public static boolean takesAll(TypeElement type) {
    return Attributes.of(type, Attributes.OPTIONS).flag("all");
  }

  /**
   * Whether the plain fields of a superclass are options, as it or a class below it has {@code all
   * = true}.
   */
  public static boolean takesAllOf(TypeElement type, TypeElement superclass) {
    List<TypeElement> lineage = Mirrors.lineage(type);
    return lineage.subList(0, lineage.indexOf(superclass) + 1).stream()
        .anyMatch(Candidates::takesAll);
  }

  /** Whether this is a field that is not static, final or transient. */
  public static boolean isPlainField(Element member) {
    return member.getKind() == ElementKind.FIELD
        && Collections.disjoint(
            member.getModifiers(), Set.of(Modifier.STATIC, Modifier.FINAL, Modifier.TRANSIENT));
  }
}
