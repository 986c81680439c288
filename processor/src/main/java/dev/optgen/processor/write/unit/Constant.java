package dev.optgen.processor.write.unit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;

/**
 * A static field that the file needs.
 *
 * @param origin the part of the model that it stands for: a member, a constraint or a default
 */
public record Constant(Object origin, String wish, TypeName type, CodeBlock initializer) {}
