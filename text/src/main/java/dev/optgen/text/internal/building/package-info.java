/** What the sources of one call come to while an object is built: layers, groups and messages. */
@NullMarked
package dev.optgen.text.internal.building;

import org.jspecify.annotations.NullMarked;
