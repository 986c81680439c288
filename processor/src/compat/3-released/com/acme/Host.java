package com.acme;

import dev.optgen.Opt;
import dev.optgen.Options;

/** A release's code with a group of current code. */
@Options(all = true, text = true)
public record Host(@Opt(defaultValue = "h") String name, @Opt(nullable = true) Service service) {}
