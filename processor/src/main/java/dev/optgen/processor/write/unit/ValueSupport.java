package dev.optgen.processor.write.unit;

import static dev.optgen.processor.write.unit.CollectionSupport.T;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.TypeNames;
import java.math.BigDecimal;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.util.List;
import java.util.Optional;

/** Support methods for single values. */
final class ValueSupport {
  private ValueSupport() {}

  static void contentOf(MethodSpec.Builder method) {
    method
        .addTypeVariable(T)
        .returns(T)
        .addParameter(TypeNames.of(Optional.class, TypeNames.below(T)), "optional")
        .addStatement("return optional == null ? null : optional.orElse(null)");
  }

  static void same(MethodSpec.Builder method) {
    method
        .addJavadoc("Tells whether the two are one object, as opposed to equal ones.\n")
        .addAnnotation(Code.suppressInErrorProne("ReferenceEquality"))
        .returns(boolean.class)
        .addParameter(Object.class, "one")
        .addParameter(Object.class, "other")
        .addStatement("return one == other");
  }

  static void decimal(MethodSpec.Builder method) {
    method
        .addJavadoc("The number that the text spells, or null.\n")
        .returns(BigDecimal.class)
        .addParameter(CharSequence.class, "text")
        .addCode(
            Code.attempt(
                Code.line("return new $T(text.toString())", BigDecimal.class),
                Code.of("@NumberFormatException notANumber"),
                Code.line("return null")));
  }

  static void isBlank(MethodSpec.Builder method) {
    method
        .returns(boolean.class)
        .addParameter(CharSequence.class, "text")
        .addCode(
            Code.of(
                """
                for (int i = 0; i < text.length(); i++) {
                  if (!@Character.isWhitespace(text.charAt(i))) {
                    return false;
                  }
                }
                return true;
                """));
  }

  static void urlOf(MethodSpec.Builder method) {
    method
        .returns(URL.class)
        .addParameter(String.class, "text")
        .addCode(
            Code.attempt(
                Code.line("return $T.create(text).toURL()", URI.class),
                Code.of("$T malformed", MalformedURLException.class),
                Code.line("throw new @IllegalArgumentException(malformed)")));
  }

  static void rethrow(MethodSpec.Builder method) {
    method
        .addAnnotation(Code.suppress(List.of("unchecked")))
        .addJavadoc("Passes on what was thrown, unchanged, even if it is a checked exception.\n")
        .addTypeVariable(TypeVariableName.get("T", Throwable.class))
        .returns(RuntimeException.class)
        .addParameter(Throwable.class, "thrown")
        .addException(T)
        .addStatement("throw (T) thrown");
  }
}
