package dev.optgen.processor.read.mirror;

import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/**
 * Tells when to wait for Lombok, which rewrites constructors and modifiers. On javac it is a
 * processor, and its changes show in the next round, which it always starts. On Eclipse's compiler
 * they are made before any processor runs.
 */
public final class Lombok {
  /**
   * Annotations that change no declaration, and that stay behind in code which no longer uses
   * Lombok.
   */
  private static final Set<String> MARKERS = Set.of("lombok.Generated", "lombok.NonNull");

  private Lombok() {}

  /** Whether Lombok is going to rewrite the type, as far as a processor can tell. */
  public static boolean mayRewrite(TypeElement type, Elements elements) {
    return (isAnnotated(type) || type.getEnclosedElements().stream().anyMatch(Lombok::isAnnotated))
        && !Mirrors.isEclipse(elements)
        && isOnProcessorPath();
  }

  private static boolean isAnnotated(Element element) {
    for (AnnotationMirror annotation : element.getAnnotationMirrors()) {
      String name = Mirrors.qualifiedName(Attributes.typeOf(annotation));
      if (name.startsWith("lombok.") && !MARKERS.contains(name)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isOnProcessorPath() {
    return Lombok.class.getResource("/lombok/launch/AnnotationProcessorHider.class") != null;
  }
}
