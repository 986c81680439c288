package com.acme;

import dev.optgen.Opt;
import dev.optgen.Options;

/** A type that no edit of the family concerns. */
@Options
record Apart(@Opt int size) {}
