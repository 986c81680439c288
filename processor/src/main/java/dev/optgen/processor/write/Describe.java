package dev.optgen.processor.write;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.MethodSpec;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.Printing;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.model.api.FixedMethod;
import dev.optgen.processor.write.code.Chunks;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.Concatenation;
import dev.optgen.processor.write.code.Javadoc;
import dev.optgen.processor.write.code.TypeNames;
import dev.optgen.processor.write.member.MemberAccess;
import dev.optgen.processor.write.unit.Symbols;
import java.util.ArrayList;
import java.util.List;

/** {@code describe}, for classes and records that have the annotation themselves. */
record Describe(OptionsType type, Symbols symbols, MemberAccess members) {
  List<MethodSpec> methods() {
    if (!FixedMethod.DESCRIBE.isIn(type)) {
      return List.of();
    }
    List<MethodSpec> methods = new ArrayList<>();
    List<List<ValueSetting>> chunks = Chunks.of(type.values());
    Concatenation text = new Concatenation().text(type.label() + "[");
    for (int i = 0; i < chunks.size(); i++) {
      if (chunks.size() == 1) {
        append(text, chunks.get(i), true);
      } else {
        String name = symbols.method("describe" + (i + 1));
        methods.add(
            returning(name, append(new Concatenation(), chunks.get(i), i == 0))
                .addModifiers(PRIVATE)
                .build());
        text.code(Code.of("$L($L)", name, symbols.object()));
      }
    }
    Javadoc doc =
        new Javadoc()
            .paragraph("Prints an object, for its {@code toString}.")
            .typeParameters(type)
            .param(symbols.object(), "the object to print")
            .returns("the type's name and each value, with secrets hidden");
    methods.add(
        0,
        returning(FixedMethod.DESCRIBE.identifier(), text.text("]")).addJavadoc("$L", doc).build());
    return methods;
  }

  private Concatenation append(Concatenation text, List<ValueSetting> settings, boolean first) {
    String separator = first ? "" : ", ";
    for (ValueSetting setting : settings) {
      Printing printing = setting.value().printing();
      text.text(separator + setting.name() + "=")
          .value(
              printing,
              printing instanceof Printing.Masked
                  ? Code.NONE
                  : members.read(setting, symbols.object()));
      separator = ", ";
    }
    return text;
  }

  private MethodSpec.Builder returning(String name, Concatenation text) {
    return MethodSpec.methodBuilder(name)
        .addModifiers(STATIC)
        .addTypeVariables(type.typeVariables())
        .returns(TypeNames.STRING)
        .addParameter(type.built().plain(), symbols.object())
        .addCode("return $L;\n", text.toCode());
  }
}
