/** Gathers and parses what one source gives, whatever its format is. */
@NullMarked
package dev.optgen.text.internal.reading;

import org.jspecify.annotations.NullMarked;
