/** The annotations that optgen reads. Start at {@link dev.optgen.Options}. */
@NullMarked
package dev.optgen;

import org.jspecify.annotations.NullMarked;
