package dev.optgen.processor.read.mirror;

import java.util.List;
import java.util.Map;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Where the annotations of a type, and of the types inside it, come from.
 *
 * @param recorded the annotations by path, or null if the compiler's are to be used
 * @param path the way from the declared type to this one
 * @param coversVariables whether {@code recorded} also has the annotations of the types that a
 *     subtype gives to type variables
 */
public record TypeMarks(
    @Nullable Map<String, List<AnnotationMirror>> recorded, String path, boolean coversVariables) {
  /** The path of a declared type itself. */
  public static final String ROOT = "t";

  /** The step from an inner class to the class around it. */
  public static final String OUTER = "o";

  public static final TypeMarks OF_COMPILER = new TypeMarks(null, ROOT, false);

  public static String path(String outer, Object step) {
    return outer + "." + step;
  }

  /**
   * The marks of a type inside this one: of a type argument or bound by its index, or of {@link
   * #OUTER}.
   */
  public TypeMarks inside(Object step) {
    return recorded == null ? this : new TypeMarks(recorded, path(path, step), coversVariables);
  }

  public List<AnnotationMirror> on(TypeMirror type) {
    return recorded == null
        ? List.copyOf(type.getAnnotationMirrors())
        : recorded.getOrDefault(path, List.of());
  }
}
