/** Reads options from Spring's environment: see {@link dev.optgen.spring.SpringInput}. */
@NullMarked
package dev.optgen.spring;

import org.jspecify.annotations.NullMarked;
