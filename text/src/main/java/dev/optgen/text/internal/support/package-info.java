/** Small helpers for spellings, blanks and messages, which know nothing of options. */
@NullMarked
package dev.optgen.text.internal.support;

import org.jspecify.annotations.NullMarked;
