/** An HTTP server that is configured by a YAML file, variables and flags. */
@NullMarked
package dev.optgen.examples.greeter;

import org.jspecify.annotations.NullMarked;
