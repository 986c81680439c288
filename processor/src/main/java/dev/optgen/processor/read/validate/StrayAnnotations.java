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
      if (member instanceof ExecutableElement executable) {
        strays.checkParameters(executable);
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
        report(
            member,
            Misuse.OPT_IN_WRONG_KIND,
            type.getKind() == ElementKind.ENUM ? "an enum" : "an annotation");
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

  private void checkParameters(ExecutableElement executable) {
    for (VariableElement parameter : executable.getParameters()) {
      if (!Attributes.hasOpt(parameter) || Attributes.hasOptions(executable)) {
        continue;
      }
      if (!Records.isCanonical(executable, types)) {
        if (Attributes.hasOpt(executable)) {
          report(parameter, executable, Misuse.OPT_ON_OPTION_PARAMETER);
        } else if (executable.getKind() == ElementKind.CONSTRUCTOR) {
          boolean callable = type.getKind() != ElementKind.ENUM && !Mirrors.isAbstractClass(type);
          report(
              parameter,
              executable,
              Misuse.STRAY_OPT,
              callable ? "its constructor" : "a static method that takes the parameter instead");
        } else if (Mirrors.is(executable, Modifier.STATIC)) {
          report(parameter, executable, Misuse.STRAY_OPT, "its method");
        } else {
          report(
              parameter,
              executable,
              Misuse.NOT_TOGETHER,
              "@Opt",
              "on a parameter of an instance method");
        }
      } else if (!isCopiedFromComponent(parameter)) {
        report(parameter, executable, Misuse.OPT_BESIDE_COMPONENTS);
      }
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
    report(member, member, misuse, details);
  }

  private void report(Element element, Element around, Misuse misuse, Object... details) {
    String subject = Mirrors.describe(element) + " of " + type.getSimpleName();
    findings.add(
        Finding.of(Mirrors.isAdrift(element) ? around : element, subject, misuse, details));
  }
}
