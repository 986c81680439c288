package dev.optgen.processor.read.validate;

import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.facts.Declarations;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.ClassFile;
import dev.optgen.processor.read.mirror.KnownAnnotations;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.mirror.TypeUse;
import dev.optgen.processor.read.origin.Candidate;
import dev.optgen.processor.read.origin.Compilation;
import dev.optgen.processor.read.origin.OptionsClasses;
import dev.optgen.processor.read.origin.Origin;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/** Warns where a class file may say less than its source did, and no facts make up for it. */
public record CompiledTypes(Compilation compilation) {
  private static final Pattern MADE_UP_NAME = Pattern.compile("arg\\d+");
  private static final Pattern DESCRIPTOR = Pattern.compile("L([\\w/$]+);");

  /**
   * Checks the types that declare these candidates, each once.
   *
   * @param order whether the order of their members matters, besides names and annotations
   */
  public void check(List<Candidate> candidates, boolean order, DiagnosticSite site) {
    Map<TypeElement, List<Candidate>> byType = new LinkedHashMap<>();
    candidates.forEach(
        each -> byType.computeIfAbsent(each.owner().type(), type -> new ArrayList<>()).add(each));
    byType.forEach((type, own) -> check(type, own, order, site));
  }

  private void check(TypeElement type, List<Candidate> own, boolean order, DiagnosticSite site) {
    Declarations declarations = compilation.declarations();
    if (declarations.isFromSource(type) || Mirrors.isOfPlatform(type)) {
      return;
    }
    for (String missing : declarations.missingAnnotations(type)) {
      site.report(Misuse.ANNOTATION_MISSING, type.getSimpleName(), missing);
    }
    if (declarations.hasFacts(type) || hadNoFacts(type)) {
      return;
    }
    List<String> losses = new ArrayList<>();
    if (order && mayBeOutOfOrder(type, own)) {
      losses.add("the order of its required values");
    }
    if (own.stream().anyMatch(CompiledTypes::lostNames)) {
      losses.add("the names of its parameters");
    }
    if (hidesTypeAnnotations(type, own)) {
      losses.add("its type annotations");
    }
    if (!losses.isEmpty()) {
      site.report(
          Misuse.COMPILED_WITHOUT_FACTS, type.getSimpleName(), String.join(" and ", losses));
    }
  }

  /** Whether this version of optgen compiled the type, and found nothing to record. */
  private boolean hadNoFacts(TypeElement type) {
    return Mirrors.isFinal(type)
        && Origin.in(type).stream()
            .findFirst()
            .map(origin -> compilation.beside(origin, origin.optionsName()))
            .filter(OptionsClasses::knowsItsOrigin)
            .isPresent();
  }

  /**
   * Whether the order of the required values may be lost. That of accessors can be read from the
   * class file, if the compiler hands it out.
   */
  private boolean mayBeOutOfOrder(TypeElement type, List<Candidate> own) {
    return compilation.sortsMembersOf(type)
        && (own.get(0).isAccessor()
            ? compilation.classFile(type).isEmpty()
            : type.getKind() == ElementKind.CLASS)
        && own.stream().filter(Candidate::required).count() > 1;
  }

  private static boolean lostNames(Candidate candidate) {
    return Mirrors.parametersOf(candidate.element()).stream()
        .anyMatch(each -> MADE_UP_NAME.matcher(each.getSimpleName()).matches());
  }

  /** Whether the class file has type annotations that matter, while the compiler shows none. */
  private boolean hidesTypeAnnotations(TypeElement type, List<Candidate> own) {
    List<Element> variables = new ArrayList<>();
    for (Candidate each : own) {
      variables.addAll(
          each.isMethod() ? Mirrors.parametersOf(each.element()) : List.of(each.element()));
    }
    variables.removeIf(each -> typeOf(each).kind().isPrimitive());
    if (variables.isEmpty() || variables.stream().anyMatch(each -> shows(typeOf(each)))) {
      return false;
    }
    Set<String> texts = compilation.classFile(type).map(ClassFile::texts).orElse(null);
    if (texts == null) {
      // A module's class file is out of a processor's reach. javac shows them since JDK 22.
      return !Mirrors.isEclipse(compilation.elements()) && Runtime.version().feature() < 22;
    }
    boolean hasInside = variables.stream().anyMatch(each -> !typeOf(each).children().isEmpty());
    return texts.stream().anyMatch(text -> text.matches("Runtime(Inv|V)isibleTypeAnnotations"))
        && texts.stream()
            .map(DESCRIPTOR::matcher)
            .filter(Matcher::matches)
            .map(descriptor -> descriptor.group(1).replace('/', '.').replace('$', '.'))
            .filter(name -> matters(name, type))
            .anyMatch(name -> hasInside || !isOnADeclaration(name, variables));
  }

  private static TypeUse typeOf(Element value) {
    return TypeUse.of(Mirrors.valueType(value));
  }

  private static boolean shows(TypeUse use) {
    return !use.annotations().isEmpty() || use.children().stream().anyMatch(CompiledTypes::shows);
  }

  private boolean matters(String className, TypeElement user) {
    TypeElement found = compilation.find(compilation.moduleOf(user), className);
    return KnownAnnotations.NULLNESS.contains(className.substring(className.lastIndexOf('.') + 1))
        || (found != null && KnownAnnotations.isForAValidator(found));
  }

  /** Whether the annotation also stands on a declaration, where the class file keeps it visible. */
  private static boolean isOnADeclaration(String annotation, List<Element> variables) {
    return variables.stream().anyMatch(each -> Attributes.of(each, annotation).isPresent());
  }
}
