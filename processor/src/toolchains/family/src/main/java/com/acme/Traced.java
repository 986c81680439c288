package com.acme;

import dev.optgen.Opt;

/** A supertype of members, outside their family. */
public interface Traced {
  /** The name of the trace. */
  @Opt
  default String trace() {
    return "none";
  }
}
