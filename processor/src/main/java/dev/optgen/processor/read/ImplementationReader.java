package dev.optgen.processor.read;

import dev.optgen.processor.model.Creation;
import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.mirror.Accessors;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.mirror.Overrides;
import dev.optgen.processor.read.naming.ReadContext;
import dev.optgen.processor.read.origin.Candidate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Reads what a class has to know to implement an abstract type. */
record ImplementationReader(ReadContext context) {

  Creation.Implemented read(List<Candidate> accessors) {
    TypeElement type = context.origin().owner();
    if (type.getKind() == ElementKind.CLASS) {
      Mirrors.noArgConstructorOf(type)
          .filter(each -> !Mirrors.is(each, Modifier.PRIVATE) && !context.jdk().throwsChecked(each))
          .ifPresentOrElse(
              context.referenced()::use, () -> context.site().report(Misuse.NO_SUPER_CONSTRUCTOR));
    }
    Map<String, List<Modifier>> visibilities = new HashMap<>();
    Set<String> accessorNames = new HashSet<>();
    for (Candidate accessor : accessors) {
      accessorNames.add(Mirrors.name(accessor.element()));
      Set<Modifier> written = new HashSet<>();
      accessor.accessors().forEach(each -> written.addAll(each.getModifiers()));
      visibilities.put(
          accessor.name(),
          Stream.of(Modifier.PUBLIC, Modifier.PROTECTED)
              .filter(written::contains)
              .limit(1)
              .toList());
    }
    Set<String> methodNames = new TreeSet<>();
    Set<String> fieldNames = new TreeSet<>();
    Map<String, ExecutableElement> ofObject = new HashMap<>();
    boolean onlyMethods = true;
    for (TypeElement each : Mirrors.supertypesFirst(type)) {
      for (Element member : each.getEnclosedElements()) {
        if (!(member instanceof ExecutableElement method)) {
          onlyMethods = false;
          if (member.getKind().isField() && isInherited(member)) {
            fieldNames.add(Mirrors.name(member));
          }
        } else if (!(each.getKind().isInterface() && Mirrors.is(method, Modifier.STATIC))) {
          methodNames.add(Mirrors.name(method));
          if (Overrides.isCutOff(method, type)
              && !Mirrors.is(method, Modifier.PRIVATE)
              && accessorNames.contains(Mirrors.name(method))) {
            // ecj warns that the generated accessor does not override it, and has no word for that.
            context.referenced().suppress("all");
          }
          if (Accessors.isOfObject(method)
              && each.getKind() == ElementKind.CLASS
              && !Mirrors.isObject(each)) {
            ofObject.put(Mirrors.name(method), method);
          }
        }
      }
    }
    Map<String, Boolean> hasBody = new HashMap<>();
    ofObject.forEach((name, method) -> hasBody.put(name, !Mirrors.is(method, Modifier.ABSTRACT)));
    Creation.Implemented implemented =
        new Creation.Implemented(
            type.getKind().isInterface(),
            Mirrors.is(type, Modifier.SEALED),
            context.jdk().isA(type.asType(), "java.io.Serializable"),
            visibilities,
            hasBody,
            methodNames,
            onlyMethods,
            Mirrors.supertypesFirst(type).stream()
                .filter(ImplementationReader::mayRunStaticCode)
                .map(Mirrors::nameOf)
                .toList());
    if (implemented.hasOwn("equals") && !implemented.hasOwn("hashCode")) {
      context
          .siteOf(Objects.requireNonNull(ofObject.get("equals")))
          .report(Misuse.EQUALS_WITHOUT_HASH_CODE, type.getSimpleName());
    }
    if (implemented.isSerializable()) {
      context.referenced().reserveVariable("serialVersionUID");
    }
    avoidFields(fieldNames, !implemented.hasOwn("toString"));
    return implemented;
  }

  /**
   * Whether initialising a subclass may run static code of this type. Compilers do not show the
   * static blocks of a class. An interface has none, and is initialised with a subclass only if it
   * has an instance method with a body.
   */
  private static boolean mayRunStaticCode(TypeElement type) {
    if (Mirrors.packageOf(type).startsWith("java.")) {
      return false;
    }
    return !type.getKind().isInterface()
        || (Mirrors.fieldsOf(type).stream().anyMatch(each -> each.getConstantValue() == null)
            && Mirrors.methodsOf(type).stream()
                .filter(each -> !Mirrors.is(each, Modifier.STATIC))
                .anyMatch(each -> !Mirrors.is(each, Modifier.ABSTRACT)));
  }

  private boolean isInherited(Element field) {
    return !Mirrors.is(field, Modifier.PRIVATE)
        && !Overrides.isCutOff(field, context.origin().owner());
  }

  /**
   * In the generated subclass an inherited field hides a class of its name, so that {@code
   * Objects.hash} needs its package in front.
   */
  private void avoidFields(Set<String> fieldNames, boolean callsOptionsClass) {
    String optionsName = context.origin().optionsName();
    fieldNames.stream()
        .filter(name -> Character.isUpperCase(name.codePointAt(0)) || name.equals(optionsName))
        .forEach(context.referenced()::alwaysQualify);
    String firstPart = context.origin().qualify(optionsName).split("\\.", 2)[0];
    if (callsOptionsClass && fieldNames.containsAll(List.of(optionsName, firstPart))) {
      context.site().report(Misuse.FIELD_HIDES_CLASS, optionsName);
    }
  }
}
