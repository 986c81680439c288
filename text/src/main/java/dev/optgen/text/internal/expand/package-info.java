/** Replaces placeholders. */
@NullMarked
package dev.optgen.text.internal.expand;

import org.jspecify.annotations.NullMarked;
