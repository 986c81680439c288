package dev.optgen.processor.read.mirror;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeMirror;

/**
 * An element as its source declares it, also where it comes from a class file.
 *
 * @param annotations those of the declaration, as opposed to those of its type
 * @param marks for a variable's type, a method's result, a class's superclass, or the bounds of a
 *     type parameter
 */
public record Declaration(
    Element element, String name, List<AnnotationMirror> annotations, TypeMarks marks) {

  /** The type of a variable, the result of a method, or the superclass of a class. */
  public TypeUse type(Map<Element, TypeUse> bindings) {
    TypeMirror mirror =
        element instanceof TypeElement type ? type.getSuperclass() : Mirrors.valueType(element);
    return TypeUse.of(mirror, bindings, marks);
  }

  /** The bounds of a type parameter. */
  public List<TypeUse> bounds(Map<Element, TypeUse> bindings) {
    List<TypeUse> bounds = new ArrayList<>();
    for (TypeMirror bound : ((TypeParameterElement) element).getBounds()) {
      bounds.add(TypeUse.of(bound, bindings, marks.inside(bounds.size())));
    }
    return bounds;
  }
}
