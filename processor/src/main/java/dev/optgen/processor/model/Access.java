package dev.optgen.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.List;

/** How generated code reaches a member. */
public sealed interface Access {
  /** By its name, qualified with {@code owner} if it is static. */
  record Direct(ClassName owner) implements Access {}

  /**
   * By looking its name up at run time.
   *
   * @param start a class that generated code can name
   * @param superclasses the superclasses that lead from {@code start} to a class that generated
   *     code cannot name, in which the member is then looked up
   * @param declaredIn the class that declares the member
   */
  record LookedUp(ClassName start, List<ClassName> superclasses, ClassName declaredIn)
      implements Access {}
}
