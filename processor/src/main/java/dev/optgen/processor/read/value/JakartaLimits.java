package dev.optgen.processor.read.value;

import dev.optgen.processor.model.ValueLimit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What Jakarta constraints ask of one value.
 *
 * @param nullMessage the user's own words for a null
 */
record JakartaLimits(List<ValueLimit> limits, boolean notNull, @Nullable String nullMessage) {}
