package dev.optgen.text.internal.source;

import org.jspecify.annotations.Nullable;

/** A value of a map that knows where it was written. */
public interface Located {
  @Nullable Object value();

  /** Such as {@code app.yaml, line 4}. */
  String place();
}
