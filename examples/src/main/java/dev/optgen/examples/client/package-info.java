/** The client library of a key-value store: a family of options for several operations. */
@NullMarked
package dev.optgen.examples.client;

import org.jspecify.annotations.NullMarked;
