package dev.optgen.processor.harness;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the compilers besides javac on which even a plain {@code mvn verify} runs the {@link
 * OnEachCompiler} tests of this class, or this test. Use it where a compiler is known to differ.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface AlwaysOn {
  Compiler[] value();
}
