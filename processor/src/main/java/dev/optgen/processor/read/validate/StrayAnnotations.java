package dev.optgen.processor.read.validate;

import dev.optgen.processor.read.diagnostic.Finding;
import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.mirror.Accessors;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.Kotlin;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.mirror.Records;
import dev.optgen.processor.read.origin.Compilation;
import dev.optgen.processor.read.origin.Origin;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.Types;

/** Finds annotations of optgen that no {@code @Options} would ever read. */
public final class StrayAnnotations {
  private final TypeElement type;
  private final Types types;
  private final List<Origin> origins;
  private final List<Finding> findings = new ArrayList<>();

  private StrayAnnotations(TypeElement type, Compilation compilation) {
    this.type = type;
    this.types = compilation.types();
    this.origins = Origin.in(type);
  }

  /** Looks at the type's own members and their parameters, but not into nested types. */
  public static List<Finding> in(TypeElement type, Compilation compilation) {
    StrayAnnotations strays = new StrayAnnotations(type, compilation);
    if (Attributes.of(type, Attributes.FAMILY).isPresent() && Attributes.hasOptions(type)) {
      strays.findings.add(Finding.of(type, Mirrors.name(type), Misuse.FAMILY_WITH_OPTIONS));
    }
    for (Element member : type.getEnclosedElements()) {
      if (Kotlin.isEcho(member)) {
        continue;
      }
      if (member instanceof ExecutableElement executable && !Attributes.hasOptions(executable)) {
        executable.getParameters().stream()
            .filter(Attributes::hasOpt)
            .forEach(parameter -> strays.checkParameter(parameter, executable));
      }
      if (member.getKind().isField() || member.getKind() == ElementKind.METHOD) {
        strays.checkOpt(member);
        strays.checkCovered(member, Attributes.CHECK, "Check");
        strays.checkCovered(member, Attributes.DEFAULT_FOR, "DefaultFor");
      }
    }
    return strays.findings;
  }

  private void checkOpt(Element member) {
    if (!Attributes.hasOpt(member) || Mirrors.isAbstractClass(type)) {
      return;
    }
    if (type.getKind() == ElementKind.INTERFACE) {
      Accessors.fault(member).ifPresent(fault -> report(member, Misuse.OPT_ON_NO_ACCESSOR, fault));
    } else if (type.getKind() != ElementKind.RECORD) {
      if (Attributes.hasOptions(type)) {
        return;
      }
      if (type.getKind() == ElementKind.CLASS) {
        report(member, Misuse.STRAY_OPT, type.getSimpleName());
      } else {
        String kind = type.getKind() == ElementKind.ENUM ? "an enum" : "an annotation";
        report(member, Misuse.OPT_IN_WRONG_KIND, kind);
      }
    } else if (member instanceof ExecutableElement method) {
      if (!method.getParameters().isEmpty() || !isCopiedFromComponent(method)) {
        report(member, Misuse.OPT_BESIDE_COMPONENTS);
      }
    } else if (!Records.isComponent(type, member)) {
      report(member, Misuse.OPT_BESIDE_COMPONENTS);
    } else if (origins.stream().noneMatch(this::readsComponents)) {
      report(member, Misuse.STRAY_OPT, type.getSimpleName());
    }
  }

  private void checkParameter(VariableElement parameter, ExecutableElement executable) {
    String subject = Mirrors.describe(parameter) + " of " + type.getSimpleName();
    Element element = Mirrors.isAdrift(parameter) ? executable : parameter;
    if (Records.isCanonical(executable, types)) {
      if (!isCopiedFromComponent(parameter)) {
        findings.add(Finding.of(element, subject, Misuse.OPT_BESIDE_COMPONENTS));
      }
    } else if (Attributes.hasOpt(executable)) {
      findings.add(Finding.of(element, subject, Misuse.OPT_ON_OPTION_PARAMETER));
    } else if (executable.getKind() == ElementKind.CONSTRUCTOR) {
      boolean callable = type.getKind() != ElementKind.ENUM && !Mirrors.isAbstractClass(type);
      String where =
          callable ? "its constructor" : "a static method that takes the parameter instead";
      findings.add(Finding.of(element, subject, Misuse.STRAY_OPT, where));
    } else if (Mirrors.is(executable, Modifier.STATIC)) {
      findings.add(Finding.of(element, subject, Misuse.STRAY_OPT, "its method"));
    } else {
      String where = "on a parameter of an instance method";
      findings.add(Finding.of(element, subject, Misuse.NOT_TOGETHER, "@Opt", where));
    }
  }

  private void checkCovered(Element member, String annotation, String shortName) {
    Attributes attributes = Attributes.of(member, annotation);
    // In an abstract type, the subtypes that inherit the member report it.
    if (origins.isEmpty() && !Mirrors.isAbstract(type) && attributes.isPresent()) {
      String where = type.getKind() == ElementKind.ENUM ? "a static method of " : "";
      report(member, Misuse.STRAY_MEMBER, shortName, where + type.getSimpleName());
    }
  }

  private boolean readsComponents(Origin origin) {
    return origin.isRecord()
        || (origin.element() instanceof ExecutableElement executable
            && Records.isCanonical(executable, types));
  }

  private boolean isCopiedFromComponent(Element element) {
    return Records.components(type).stream()
        .anyMatch(
            each -> Mirrors.name(each).equals(Mirrors.name(element)) && Attributes.hasOpt(each));
  }

  private void report(Element member, Misuse misuse, Object... details) {
    String subject = Mirrors.describe(member) + " of " + type.getSimpleName();
    findings.add(Finding.of(member, subject, misuse, details));
  }
}
