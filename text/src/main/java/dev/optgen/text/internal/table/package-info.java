/** The keys of an options class as plain data, the ways to find one, and what was read for them. */
@NullMarked
package dev.optgen.text.internal.table;

import org.jspecify.annotations.NullMarked;
