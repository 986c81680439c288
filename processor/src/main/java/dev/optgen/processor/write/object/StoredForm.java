package dev.optgen.processor.write.object;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.optgen.processor.model.Creation;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.unit.Symbols;
import java.io.Serializable;

/**
 * {@code Stored}, which takes the place of a {@code Value} in a serialized stream if the interface
 * has constants. A stream that names {@code Value} initialises that class before the interface,
 * which can deadlock with a thread that builds such a constant. {@code Stored} implements nothing
 * of the user's, and makes the object through a draft, which initialises them in a safe order.
 *
 * <p>An abstract class is left as it is, since it may have a serialized form of its own. A stream
 * names it before {@code Value} anyway.
 */
record StoredForm(OptionsType type, Creation.Implemented form, Symbols symbols) {
  private static final String WRITE_REPLACE = "writeReplace";

  boolean isNeeded() {
    return form.isInterface()
        && form.isSerializable()
        && !form.staticallyInitialized().isEmpty()
        && !form.methodNames().contains(WRITE_REPLACE);
  }

  /** The method of {@code Value}. */
  MethodSpec writeReplace() {
    return MethodSpec.methodBuilder(WRITE_REPLACE)
        .addModifiers(PRIVATE)
        .returns(Object.class)
        .addStatement("return new $T(this)", type.generic(type.names().stored()))
        .build();
  }

  TypeSpec.Builder toSpec(int version) {
    TypeName value = type.generic(type.names().object());
    TypeSpec.Builder spec =
        new Implementation(type, form, symbols)
            .declare(type.names().stored())
            .addJavadoc(
                "The serialized form of the object. Reading it cannot deadlock with a thread that is\n")
            .addJavadoc(
                "building a constant of the type, as reading the object's own class could.\n")
            .addModifiers(PRIVATE, FINAL)
            .addSuperinterface(Serializable.class)
            .addField(Code.serialVersion(version));
    MethodSpec.Builder constructor =
        MethodSpec.constructorBuilder().addParameter(value, symbols.object());
    MethodSpec.Builder readResolve =
        MethodSpec.methodBuilder("readResolve")
            .addModifiers(PRIVATE)
            .returns(Object.class)
            .addCode(symbols.line("$1T #draft = new $1T()", type.generic(type.names().draft())));
    for (ValueSetting setting : type.values()) {
      String field = symbols.value(setting);
      spec.addField(setting.plainType(), field, PRIVATE, FINAL);
      constructor.addCode(Code.line("this.$1L = $2L.$1L", field, symbols.object()));
      readResolve.addCode(symbols.line("#draft.$1L = $1L", field));
    }
    return spec.addMethod(constructor.build())
        .addMethod(readResolve.addCode(symbols.line("return new $T(#draft)", value)).build());
  }
}
