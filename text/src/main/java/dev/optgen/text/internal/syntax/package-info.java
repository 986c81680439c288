/** How the values of each type are read from text and written back. */
@NullMarked
package dev.optgen.text.internal.syntax;

import org.jspecify.annotations.NullMarked;
