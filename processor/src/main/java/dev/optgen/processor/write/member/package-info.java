/** How generated code uses the user's fields, methods and constructors. */
@NullMarked
package dev.optgen.processor.write.member;

import org.jspecify.annotations.NullMarked;
