/** A reader for each kind of source. */
@NullMarked
package dev.optgen.text.internal.source;

import org.jspecify.annotations.NullMarked;
