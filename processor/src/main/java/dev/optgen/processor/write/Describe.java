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
import dev.optgen.processor.write.code.TypeNames;
import dev.optgen.processor.write.member.MemberAccess;
import dev.optgen.processor.write.unit.Symbols;
import dev.optgen.processor.write.value.ApiMethod;
import java.util.ArrayList;
import java.util.List;

/** {@code describe}, for classes and records that have the annotation themselves. */
record Describe(OptionsType type, Symbols symbols, MemberAccess members) {
  List<MethodSpec> methods() {
    List<MethodSpec> methods = new ArrayList<>();
    List<List<ValueSetting>> chunks = Chunks.of(type.values());
    Concatenation text = new Concatenation().text(type.label() + "[");
    for (int i = 0; i < chunks.size(); i++) {
      if (chunks.size() == 1) {
        append(text, chunks.get(i), true);
      } else {
        String name = symbols.method("describe" + (i + 1));
        methods.add(
            MethodSpec.methodBuilder(name)
                .addModifiers(PRIVATE, STATIC)
                .addTypeVariables(type.typeVariables())
                .returns(TypeNames.STRING)
                .addParameter(type.built().plain(), symbols.object())
                .addCode(
                    "return $L;\n", append(new Concatenation(), chunks.get(i), i == 0).toCode())
                .build());
        text.code(Code.of("$L($L)", name, symbols.object()));
      }
    }
    String summary = "Prints an object, for its {@code toString}.";
    methods.add(
        0,
        new ApiMethod(FixedMethod.DESCRIBE.identifier(), List.of(), summary)
            .staticIn(type)
            .takes(type.built().plain(), symbols.object(), "the object to print")
            .returns(TypeNames.STRING, "the type's name and each value, with secrets hidden")
            .addCode("return $L;\n", text.text("]").toCode())
            .build());
    return methods;
  }

  private Concatenation append(Concatenation text, List<ValueSetting> settings, boolean first) {
    String separator = first ? "" : ", ";
    for (ValueSetting setting : settings) {
      Printing printing = setting.value().printing();
      boolean isMasked = printing instanceof Printing.Masked;
      text.text(separator + setting.name() + "=")
          .value(printing, isMasked ? Code.NONE : members.read(setting, symbols.object()));
      separator = ", ";
    }
    return text;
  }
}
