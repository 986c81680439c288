package com.acme;

import dev.optgen.Opt;
import dev.optgen.Options;

/** In a clean build MapStruct does not see this builder, and calls the constructor. */
@Options(builder = true)
public record Pool(@Opt(defaultValue = "1", min = "1") int size) {
  public static PoolOptions.Builder builder() {
    return PoolOptions.builder();
  }
}
