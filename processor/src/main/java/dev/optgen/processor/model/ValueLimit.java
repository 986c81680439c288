package dev.optgen.processor.model;

import org.jspecify.annotations.Nullable;

/**
 * A constraint on a value that is not null.
 *
 * @param message the user's own words for a violation
 */
public record ValueLimit(Constraint constraint, @Nullable String message) {}
