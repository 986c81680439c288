package dev.optgen.processor.write;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.optgen.processor.model.GeneratedNames;
import dev.optgen.processor.model.provenance.Placeholder;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.TypeNames;
import java.util.List;
import java.util.Optional;

/** Writes the source of a class that stands in for a generated one after a mistake in a family. */
public final class PlaceholderFile {
  private static final TypeVariableName ARGUMENT = TypeVariableName.get("AnyArgument");
  private static final TypeVariableName ANY_RESULT = TypeVariableName.get("AnyResult");

  private static final CodeBlock UNSUPPORTED =
      Code.line("throw new $T()", UnsupportedOperationException.class);

  private PlaceholderFile() {}

  public static SourceFile source(Placeholder placeholder) {
    TypeSpec.Builder spec =
        TypeSpec.classBuilder(placeholder.name())
            .addJavadoc("A placeholder, until the error that optgen has reported is fixed.\n")
            .addAnnotation(SourceFile.annotation(placeholder.provenance()).build())
            .addAnnotation(Code.suppress(List.of("all", "deprecation", "rawtypes", "serial")))
            .addModifiers(PUBLIC, FINAL);
    placeholder.types().forEach(name -> spec.addType(type(placeholder, name)));
    placeholder.methods().forEach((name, result) -> spec.addMethod(method(name, result)));
    return SourceFile.of(placeholder.name(), spec.build(), placeholder.provenance());
  }

  private static TypeSpec type(Placeholder placeholder, String name) {
    TypeSpec.Builder type = TypeSpec.classBuilder(name).addModifiers(PUBLIC, STATIC);
    if (name.equals(GeneratedNames.EXCEPTION)) {
      TypeName problems =
          TypeNames.of(List.class, placeholder.name().nestedClass(GeneratedNames.PROBLEM));
      type.superclass(IllegalArgumentException.class)
          .addMethod(
              MethodSpec.methodBuilder("problems")
                  .addModifiers(PUBLIC)
                  .returns(problems)
                  .addCode(UNSUPPORTED)
                  .build());
    }
    return type.build();
  }

  /** A method that takes any arguments. */
  private static MethodSpec method(String name, Optional<ClassName> result) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(SafeVarargs.class)
        .addModifiers(PUBLIC, STATIC)
        .addTypeVariables(result.isPresent() ? List.of(ARGUMENT) : List.of(ARGUMENT, ANY_RESULT))
        .returns(result.isPresent() ? result.get() : ANY_RESULT)
        .addParameter(ArrayTypeName.of(ARGUMENT), "arguments")
        .varargs()
        .addCode(UNSUPPORTED)
        .build();
  }
}
