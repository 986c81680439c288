package dev.optgen.processor.read.mirror;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.Types;

/** The parts of a record, over which the compiler spreads what is written on a component. */
public final class Records {
  private Records() {}

  /** The components in order, each as its field where there is one, since that has a line. */
  public static List<Element> components(TypeElement record) {
    Map<String, Element> components = new LinkedHashMap<>();
    record.getRecordComponents().forEach(each -> components.put(Mirrors.name(each), each));
    for (VariableElement field : Mirrors.fieldsOf(record)) {
      components.replace(Mirrors.name(field), field);
    }
    return List.copyOf(components.values());
  }

  public static boolean isComponent(TypeElement type, Element member) {
    return type.getKind() == ElementKind.RECORD
        && type.getRecordComponents().stream()
            .anyMatch(each -> Mirrors.name(each).equals(Mirrors.name(member)));
  }

  /** The annotations on a component's field, the component and its accessor, with repeats. */
  public static List<AnnotationMirror> annotations(TypeElement record, String component) {
    List<AnnotationMirror> annotations = new ArrayList<>();
    for (Element member : record.getEnclosedElements()) {
      if (member.getSimpleName().contentEquals(component)
          && !(member instanceof TypeElement)
          && Mirrors.parametersOf(member).isEmpty()) {
        annotations.addAll(member.getAnnotationMirrors());
      }
    }
    return annotations;
  }

  public static boolean isCanonical(ExecutableElement executable, Types types) {
    TypeElement owner = Mirrors.owner(executable);
    if (executable.getKind() != ElementKind.CONSTRUCTOR || owner.getKind() != ElementKind.RECORD) {
      return false;
    }
    return erased(executable.getParameters(), types).equals(erased(components(owner), types));
  }

  /** The canonical constructor of a record. Any other type has none. */
  public static Optional<ExecutableElement> canonicalOf(TypeElement type, Types types) {
    return Mirrors.constructorsOf(type).stream()
        .filter(each -> isCanonical(each, types))
        .findFirst();
  }

  private static List<String> erased(List<? extends Element> variables, Types types) {
    return variables.stream()
        .map(each -> types.erasure(each.asType()).toString().replaceAll("@\\S+\\s*|\\s", ""))
        .map(name -> name.replace("...", "[]"))
        .toList();
  }
}
