package dev.optgen.processor.model.provenance;

import com.palantir.javapoet.ClassName;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A class that stands in for a generated one after a mistake in a family. It has only names, so
 * that the compiler reports the mistake and not every use of the family.
 *
 * @param types the names of its nested types
 * @param methods its static methods, each with its result if callers need to know that
 */
public record Placeholder(
    ClassName name,
    Provenance provenance,
    Set<String> types,
    Map<String, Optional<ClassName>> methods) {}
