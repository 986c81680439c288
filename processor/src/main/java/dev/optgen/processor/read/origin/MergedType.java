package dev.optgen.processor.read.origin;

import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.KnownAnnotations;
import dev.optgen.processor.read.mirror.TypeMarks;
import dev.optgen.processor.read.mirror.TypeUse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;

/**
 * Merges the types that unrelated supertypes declare for one accessor, whatever their order. The
 * constraints of all apply. A value, or an element inside it, may be null if one supertype allows
 * that and none declares it non-null.
 */
final class MergedType {
  private final Map<String, List<AnnotationMirror>> annotationsByPath = new HashMap<>();
  private final boolean declaredNonNull;

  /**
   * What one supertype declares for the value, or for a type inside it.
   *
   * @param declared the annotations of the method, which count only for the value itself
   * @param opt the {@code @Opt} in that supertype, likewise
   */
  record View(TypeUse use, List<AnnotationMirror> declared, Attributes opt, boolean nullMarked) {
    private Stream<AnnotationMirror> annotations() {
      return Stream.concat(declared.stream(), use.annotations().stream());
    }

    private boolean declaresNonNull() {
      return !opt.flag("nullable")
          && annotations().noneMatch(KnownAnnotations::isNullable)
          && (nullMarked
              || opt.has("nullable")
              || annotations().anyMatch(KnownAnnotations::isNullness));
    }

    private View child(int index) {
      return new View(use.children().get(index), List.of(), Attributes.ABSENT, nullMarked);
    }
  }

  /** Takes the supertypes' views, first the one whose Java type the accessor has. */
  MergedType(List<View> views) {
    declaredNonNull = views.stream().anyMatch(View::declaresNonNull);
    merge(views, TypeMarks.ROOT);
  }

  /** Whether a supertype declares the value itself non-null. */
  boolean isDeclaredNonNull() {
    return declaredNonNull;
  }

  TypeMarks marks() {
    return new TypeMarks(annotationsByPath, TypeMarks.ROOT, true);
  }

  /** The annotations of one place, with those of the other supertypes about null. */
  static List<AnnotationMirror> withNullRule(
      List<AnnotationMirror> own, Stream<AnnotationMirror> others, boolean nonNull) {
    List<AnnotationMirror> merged = new ArrayList<>(own);
    if (nonNull) {
      merged.removeIf(KnownAnnotations::isNullable);
    } else if (own.stream().noneMatch(KnownAnnotations::isNullable)) {
      others.filter(KnownAnnotations::isNullable).findFirst().ifPresent(merged::add);
    }
    return merged;
  }

  private void merge(List<View> views, String path) {
    TypeUse first = views.get(0).use();
    List<AnnotationMirror> others =
        views.stream().skip(1).flatMap(view -> view.use().annotations().stream()).toList();
    List<AnnotationMirror> merged =
        withNullRule(
            first.annotations(), others.stream(), views.stream().anyMatch(View::declaresNonNull));
    others.stream().filter(KnownAnnotations::isConstraint).forEach(merged::add);
    annotationsByPath.put(path, merged);
    List<View> alike = views.stream().filter(view -> haveSameParts(view.use(), first)).toList();
    for (int i = 0; i < first.children().size(); i++) {
      int index = i;
      merge(alike.stream().map(view -> view.child(index)).toList(), TypeMarks.path(path, index));
    }
  }

  /**
   * Whether the types inside mean the same, as those of a {@code List} and its {@code Iterable}.
   */
  private static boolean haveSameParts(TypeUse one, TypeUse other) {
    return one.children().size() == other.children().size()
        && (one.className().equals(other.className())
            || (one.className().startsWith("java.") && other.className().startsWith("java.")));
  }
}
