package dev.optgen.processor.write.option;

import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.optgen.processor.model.Creation;
import dev.optgen.processor.model.GeneratedNames;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.Javadoc;
import dev.optgen.processor.write.dialect.Dialect;
import dev.optgen.processor.write.dialect.ValueClass;
import dev.optgen.processor.write.value.ApiMethod;
import java.util.List;

/** The factory {@code none()} of a family, and its record. */
public record NoOption(OptionsType type, Creation.Family family, Dialect dialect) {
  private ClassName className() {
    return type.names().noOption().orElseThrow();
  }

  public MethodSpec factory() {
    String summary =
        "Gives nothing. It stands for an option that is left out on a condition, as in {@code condition ? option : none()}.";
    return new ApiMethod(GeneratedNames.NONE, List.of(PUBLIC, STATIC), summary)
        .returns(className(), "an option that every member accepts and ignores")
        .addStatement("return new $T()", className())
        .build();
  }

  public TypeSpec.Builder record() {
    ValueClass record =
        new ValueClass(
            className(),
            List.of(),
            List.of(PUBLIC),
            new Javadoc("The option that {@code none} returns."),
            List.of(),
            Code.line("return $S", GeneratedNames.NONE + "()"));
    return OptionRecord.asOption(
        dialect.declare(record), FamilyHost.optionTypes(family.members()), "");
  }
}
