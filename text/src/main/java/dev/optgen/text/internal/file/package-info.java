/** Turns the bytes of a file into text, and that into lines. */
@NullMarked
package dev.optgen.text.internal.file;

import org.jspecify.annotations.NullMarked;
