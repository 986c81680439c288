package dev.optgen.processor.write.object;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.optgen.processor.model.Creation;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.write.unit.Symbols;

/** The object on which bodies run while the real one does not exist yet. */
public record StandInClass(OptionsType type, Creation.Implemented form, Symbols symbols) {

  public TypeSpec.Builder toSpec() {
    Implementation common = new Implementation(type, form, symbols);
    TypeSpec.Builder spec =
        common
            .declare(type.names().standIn())
            .addJavadoc(
                "Runs the bodies that are defaults, and gives them the draft's final values.\n")
            .addModifiers(PRIVATE, FINAL)
            .addField(type.generic(type.names().draft()), symbols.local("draft"), PRIVATE, FINAL);
    MethodSpec.Builder constructor = common.constructor();
    if (form.hasOneSubclass()) {
      spec.superclass(type.generic(type.names().object()));
      constructor.addCode(symbols.line("super(#draft)"));
    } else {
      common.implementing(spec);
    }
    spec.addMethod(constructor.addCode(symbols.line("this.#draft = #draft")).build());
    for (ValueSetting setting : type.values()) {
      spec.addMethod(
          common.accessor(
              setting,
              symbols.line("#draft.need($S)", setting.name()),
              symbols.code("#draft.$L", symbols.value(setting.name()))));
    }
    return form.hasOneSubclass() ? spec : spec.addMethods(common.bodies());
  }
}
