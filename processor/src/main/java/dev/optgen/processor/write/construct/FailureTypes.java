package dev.optgen.processor.write.construct;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.optgen.processor.model.GeneratedNames;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.Javadoc;
import dev.optgen.processor.write.code.TypeNames;
import dev.optgen.processor.write.dialect.Dialect;
import dev.optgen.processor.write.dialect.ValueClass;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Declares {@code Problem} and {@code InvalidOptionsException}. */
public record FailureTypes(GeneratedNames names, List<Modifier> access, Dialect dialect) {
  public TypeSpec.Builder problem() {
    ValueClass problem =
        new ValueClass(
            names.problem(),
            List.of(),
            access,
            new Javadoc().paragraph("One thing that is wrong with the options."),
            List.of(
                ValueClass.Component.plain(
                    "option",
                    TypeNames.STRING,
                    "the option's name, or empty if no single option is at fault"),
                ValueClass.Component.plain("message", TypeNames.STRING, "what is wrong")),
            null);
    return dialect.serializable(dialect.declare(problem));
  }

  public TypeSpec.Builder exception() {
    TypeName list = TypeNames.of(List.class, names.problem());
    return TypeSpec.classBuilder(names.exception())
        .addJavadoc("Thrown with every problem that one call has.\n")
        .addModifiers(access.toArray(new Modifier[0]))
        .addModifiers(STATIC, FINAL)
        .superclass(IllegalArgumentException.class)
        .addField(Code.serialVersion(1))
        .addField(
            FieldSpec.builder(
                    TypeNames.of(ArrayList.class, names.problem()), "problems", PRIVATE, FINAL)
                .addJavadoc("What is wrong, in order.\n")
                .build())
        .addMethod(
            MethodSpec.constructorBuilder()
                .addModifiers(PRIVATE)
                .addParameter(TypeNames.STRING, "message")
                .addParameter(list, "problems")
                .addCode("super(message);\nthis.problems = new $T<>(problems);\n", ArrayList.class)
                .build())
        .addMethod(
            MethodSpec.methodBuilder("problems")
                .addJavadoc(
                    "$L",
                    new Javadoc()
                        .paragraph("Lists what is wrong.")
                        .returns("the problems, at least one"))
                .addModifiers(PUBLIC)
                .returns(list)
                .addCode("return $T.unmodifiableList(problems);\n", Collections.class)
                .build());
  }
}
