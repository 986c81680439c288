package dev.optgen.processor.read;

import dev.optgen.processor.model.Creation;
import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.mirror.Accessors;
import dev.optgen.processor.read.mirror.JdkTypes;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.naming.ReferencedTypes;
import dev.optgen.processor.read.origin.Candidate;
import dev.optgen.processor.read.origin.Origin;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Reads what a class has to know to implement an abstract type. */
record ImplementationReader(Origin origin, JdkTypes jdk, ReferencedTypes referenced) {

  Creation.Implemented read(List<Candidate> accessors, DiagnosticSite site) {
    TypeElement type = origin.owner();
    if (type.getKind() == ElementKind.CLASS) {
      ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
          .filter(this::isCallable)
          .findFirst()
          .ifPresentOrElse(referenced::use, () -> site.report(Misuse.NO_SUPER_CONSTRUCTOR));
    }
    Map<String, List<Modifier>> visibilities = new HashMap<>();
    for (Candidate accessor : accessors) {
      visibilities.put(
          accessor.name(),
          Stream.of(Modifier.PUBLIC, Modifier.PROTECTED)
              .filter(
                  each ->
                      accessor.accessors().stream().anyMatch(method -> Mirrors.is(method, each)))
              .limit(1)
              .toList());
    }
    Set<String> methodNames = new TreeSet<>();
    Map<String, Boolean> hasBody = new HashMap<>();
    boolean onlyMethods = true;
    for (TypeElement each : Mirrors.supertypesFirst(type)) {
      for (Element member : each.getEnclosedElements()) {
        if (!(member instanceof ExecutableElement method)) {
          onlyMethods = false;
        } else if (!(each.getKind().isInterface() && Mirrors.is(method, Modifier.STATIC))) {
          methodNames.add(Mirrors.name(method));
          if (Accessors.isOfObject(method)
              && each.getKind() == ElementKind.CLASS
              && !each.getQualifiedName().contentEquals("java.lang.Object")) {
            hasBody.put(Mirrors.name(method), !Mirrors.is(method, Modifier.ABSTRACT));
          }
        }
      }
    }
    return new Creation.Implemented(
        type.getKind().isInterface(),
        Mirrors.is(type, Modifier.SEALED),
        jdk.isA(type.asType(), "java.io.Serializable"),
        visibilities,
        hasBody,
        methodNames,
        onlyMethods);
  }

  private boolean isCallable(ExecutableElement constructor) {
    return constructor.getParameters().isEmpty()
        && !Mirrors.is(constructor, Modifier.PRIVATE)
        && constructor.getThrownTypes().stream().noneMatch(jdk::isChecked);
  }
}
