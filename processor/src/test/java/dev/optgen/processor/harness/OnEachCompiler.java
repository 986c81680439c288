package dev.optgen.processor.harness;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.ArgumentsProvider;
import org.junit.jupiter.params.provider.ArgumentsSource;
import org.junit.jupiter.params.support.ParameterDeclarations;

/**
 * Runs a test once for each {@link Compiler}, which it takes as its first parameter.
 *
 * <p>A plain {@code mvn verify} saves time: it runs the test on javac, and on the compilers that
 * {@link AlwaysOn} names. With {@code -Pfull}, and outside Maven, the test runs on all of them.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@ParameterizedTest(name = "{0}")
@ArgumentsSource(OnEachCompiler.Compilers.class)
public @interface OnEachCompiler {
  /** Chooses the compilers for one test. */
  final class Compilers implements ArgumentsProvider {
    @Override
    public Stream<Arguments> provideArguments(
        ParameterDeclarations parameters, ExtensionContext test) {
      if (!Boolean.getBoolean("optgen.quick")) {
        return Stream.of(Compiler.values()).map(Arguments::of);
      }
      Stream<Compiler> named =
          Stream.of(test.getRequiredTestClass(), test.getRequiredTestMethod())
              .flatMap(place -> Stream.ofNullable(place.getAnnotation(AlwaysOn.class)))
              .flatMap(always -> Stream.of(always.value()));
      return Stream.concat(Stream.of(Compiler.JAVAC), named).distinct().map(Arguments::of);
    }
  }
}
