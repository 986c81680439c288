/**
 * The run time of text sources. Programs use {@link dev.optgen.text.Input}, to describe a source
 * for the generated {@code fromInput}, and {@link dev.optgen.text.Schema}, which the generated
 * {@code schema} returns. Classes without a page here are public only for generated code.
 */
@NullMarked
package dev.optgen.text;

import org.jspecify.annotations.NullMarked;
