package dev.optgen.processor.read.value;

import dev.optgen.processor.read.mirror.TypeUse;
import dev.optgen.text.internal.syntax.BuiltIns;
import org.jspecify.annotations.Nullable;

/** The types that the run time can parse by itself. */
final class BuiltInTypes {
  private BuiltInTypes() {}

  /** The class of such a type, a wrapper as its primitive, and null for any other type. */
  static @Nullable Class<?> of(TypeUse use) {
    return BuiltIns.classNamed(use.kind().isPrimitive() ? use.erasure() : use.className());
  }
}
