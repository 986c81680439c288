package dev.optgen.processor.model.provenance;

import com.palantir.javapoet.ClassName;
import java.util.List;

/**
 * What a generated class was made from. Its annotation records that for later compilations and
 * build tools.
 *
 * @param origin the qualified name of the annotated type, and after a {@code #} the name of the
 *     annotated constructor or method, if it is one
 * @param reads the classes whose change should make a build tool generate it again, beyond those
 *     that its code mentions
 * @param signatures the user's declarations that it depends on in ways that its code does not show
 */
public record Provenance(String origin, List<ClassName> reads, List<String> signatures) {}
