package com.acme;

import dev.optgen.Opt;
import dev.optgen.Options;

/** A type that only the private field of a group mentions, and so the family's source does not. */
@Options
record Login(@Opt(defaultValue = "guest") String user) {}
