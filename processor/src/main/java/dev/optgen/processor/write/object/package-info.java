/** The classes that implement an abstract type: that of its objects, and a stand-in for bodies. */
@NullMarked
package dev.optgen.processor.write.object;

import org.jspecify.annotations.NullMarked;
