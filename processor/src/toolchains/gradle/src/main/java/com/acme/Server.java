package com.acme;

import dev.optgen.Opt;
import dev.optgen.Options;

/** The settings of a server. */
@Options
public final class Server {
  @Opt(required = true)
  private String host;

  /** TCP port to listen on. */
  @Opt(min = "1", max = "65535")
  private int port = 8080;

  private Server() {}

  @Override
  public String toString() {
    return ServerOptions.describe(this);
  }
}
