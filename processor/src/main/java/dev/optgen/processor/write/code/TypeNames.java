package dev.optgen.processor.write.code;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.optgen.processor.model.TypeRef;
import java.util.Collections;
import java.util.List;

/** Short ways to spell the types of the JDK and of the run time. */
public final class TypeNames {
  public static final ClassName STRING = ClassName.get(String.class);
  public static final ClassName THROWABLE = ClassName.get(Throwable.class);
  public static final AnnotationSpec OVERRIDE = AnnotationSpec.builder(Override.class).build();

  /** The wildcard without a bound. */
  public static final TypeName ANY = below(ClassName.OBJECT);

  private TypeNames() {}

  public static TypeName of(Class<?> raw, TypeName... arguments) {
    return ParameterizedTypeName.get(ClassName.get(raw), arguments);
  }

  /** The class with {@code ?} for each of its type variables. */
  public static TypeName withWildcards(ClassName raw, List<TypeVariableName> variables) {
    return TypeRef.parameterize(raw, Collections.nCopies(variables.size(), ANY));
  }

  /** A class of the run time of text. */
  public static ClassName ofRunTime(String name) {
    return ClassName.get("dev.optgen.text", name);
  }

  /** {@code <A, B>} for a call, or nothing if there are no arguments. */
  public static CodeBlock arguments(List<? extends TypeName> arguments) {
    return arguments.isEmpty()
        ? CodeBlock.of("")
        : arguments.stream()
            .map(each -> CodeBlock.of("$T", each))
            .collect(CodeBlock.joining(", ", "<", ">"));
  }

  /** {@code ? extends bound}. */
  public static TypeName below(TypeName bound) {
    return WildcardTypeName.subtypeOf(bound);
  }
}
