package com.acme;

import dev.optgen.Opt;
import dev.optgen.Options;

/**
 * A type that an edit of the server must leave alone.
 *
 * @param version the oldest version to accept
 */
@Options
public record Tls(@Opt(defaultValue = "3") int version) {}
