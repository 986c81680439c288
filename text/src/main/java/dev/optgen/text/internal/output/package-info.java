/** The readers of a table that write text: help, maps, explanations and schemas. */
@NullMarked
package dev.optgen.text.internal.output;

import org.jspecify.annotations.NullMarked;
