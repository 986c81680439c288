package com.acme;

import dev.optgen.Opt;
import dev.optgen.Options;
import lombok.ToString;
import lombok.Value;

/** Lombok writes its getters, and optgen the way to make one. */
@Value
public class Login {
  String user;
  @ToString.Exclude String password;

  @Options(copy = true)
  private Login(String user, @Opt(secret = true, defaultValue = "") String password) {
    this.user = user;
    this.password = password;
  }
}
