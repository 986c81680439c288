package com.acme;

import dev.optgen.Opt;
import dev.optgen.Options;

/** The type of a group, outside the family. */
@Options(layered = true)
public final class Proxy {
  /** Whom to log in as. */
  @Opt(defaultValue = "{}")
  private Login login;
}
