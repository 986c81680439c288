/** The public methods of an options class, which readers, writers and the plug-in all go by. */
@NullMarked
package dev.optgen.processor.model.api;

import org.jspecify.annotations.NullMarked;
