package dev.optgen.processor.write.option;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.Javadoc;
import dev.optgen.processor.write.code.TypeNames;
import dev.optgen.processor.write.dialect.Dialect;
import dev.optgen.processor.write.dialect.ValueClass;
import dev.optgen.processor.write.value.ApiMethod;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Declares {@code Problem} and {@code InvalidOptionsException}. */
public record FailureTypes(OptionsType type, Dialect dialect) {
  /**
   * The type by which the draft refers to the exception. If it used the exception's own class, the
   * JVM would load that to verify the draft, even for a call that succeeds.
   */
  public static final ClassName THROWN = ClassName.get(RuntimeException.class);

  private static final int MOST_PRINTED = 100;

  /** The expression that makes the exception of a list of problems. */
  public static CodeBlock exceptionOf(OptionsType type, CodeBlock problems) {
    return type.names().isMember()
        ? Code.of("$T.of($S, $L)", type.names().exception(), type.label(), problems)
        : Code.of("$T.of($L)", type.names().exception(), problems);
  }

  /** Both types, or none for a member of a family, whose class has them. */
  public List<TypeSpec.Builder> types() {
    return type.names().isMember() ? List.of() : List.of(problem(), exception());
  }

  private TypeSpec.Builder problem() {
    ValueClass problem =
        new ValueClass(
            type.names().problem(),
            List.of(),
            type.exposure(),
            new Javadoc("One thing that is wrong with the options."),
            List.of(
                ValueClass.Component.plain(
                    "option",
                    TypeNames.STRING,
                    "the option's name, or empty if no single option is at fault"),
                ValueClass.Component.plain("message", TypeNames.STRING, "what is wrong")),
            null);
    return dialect.serializable(dialect.declare(problem));
  }

  private TypeSpec.Builder exception() {
    TypeName list = TypeNames.of(List.class, type.names().problem());
    TypeName kept = TypeNames.of(ArrayList.class, type.names().problem());
    return TypeSpec.classBuilder(type.names().exception())
        .addJavadoc("Thrown with every problem that one call has.\n")
        .addModifiers(type.exposure().toArray(new Modifier[0]))
        .addModifiers(STATIC, FINAL)
        .superclass(type.exceptionSuperclass())
        .addField(Code.serialVersion(1))
        .addField(
            FieldSpec.builder(kept, "problems", PRIVATE, FINAL)
                .addJavadoc("What is wrong, in order.\n")
                .build())
        .addMethod(
            MethodSpec.constructorBuilder()
                .addModifiers(PRIVATE)
                .addParameter(TypeNames.STRING, "message")
                .addParameter(list, "problems")
                .addCode("super(message);\nthis.problems = new $T(problems);\n", kept)
                .build())
        .addMethod(factory(list))
        .addMethod(
            new ApiMethod("problems", List.of(PUBLIC), "Lists what is wrong.")
                .returns(list, "the problems, at least one")
                .addCode(
                    "return $T.<$T>unmodifiableList(problems);\n",
                    Collections.class,
                    type.names().problem())
                .build());
  }

  private MethodSpec factory(TypeName list) {
    MethodSpec.Builder of = MethodSpec.methodBuilder("of").addModifiers(STATIC).returns(THROWN);
    CodeBlock heading = Code.text("invalid options for " + type.label() + ":");
    if (type.names().isFamily()) {
      Javadoc doc =
          new Javadoc("Makes the exception, for the options classes of the members.")
              .param("member", "the type that could not be built")
              .param("problems", "what is wrong")
              .returns("the exception");
      of.addJavadoc("$L", doc).addParameter(TypeNames.STRING, "member");
      heading = Code.of("$S + member + $S", "invalid options for ", ":");
    } else {
      of.addModifiers(PRIVATE);
    }
    return of.addParameter(list, "problems")
        .addCode(
            Code.of(
                """
                @StringBuilder text = new @StringBuilder($1L);
                int printed = problems.size() < $2L ? problems.size() : $2L;
                for ($3T problem : problems.subList(0, printed)) {
                  @String label = problem.option().isEmpty() ? "" : problem.option() + ": ";
                  text.append("\\n  " + label + problem.message());
                }
                if (printed < problems.size()) {
                  text.append("\\n  ... and " + (problems.size() - printed) + " more");
                }
                return new $4T(text.toString(), problems);
                """,
                heading,
                MOST_PRINTED,
                type.names().problem(),
                type.names().exception()))
        .build();
  }
}
