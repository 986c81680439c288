package com.acme;

import dev.optgen.Opt;
import dev.optgen.Options;
import java.util.List;

/** A type that MapStruct can only make through its checks. */
@Options(builderClass = Server.Builder.class)
public interface Server {
  String host();

  @Opt(min = "1")
  default int port() {
    return 8080;
  }

  @Opt
  List<String> tags();

  static Builder builder() {
    return ServerOptions.builder();
  }

  /** MapStruct waits for the superclass, which is generated. */
  final class Builder extends ServerOptions.Builder {}
}
