package dev.optgen.processor.write.object;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.SEALED;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.optgen.processor.model.Creation;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.Javadoc;
import dev.optgen.processor.write.code.TypeNames;
import dev.optgen.processor.write.dialect.SourceLevel;
import dev.optgen.processor.write.dialect.ValueClass;
import dev.optgen.processor.write.unit.NullMarks;
import dev.optgen.processor.write.unit.Symbols;
import java.util.ArrayList;
import java.util.List;

/** {@code Value}, the class of the objects of an abstract type. Only the draft can make one. */
public record ObjectClass(
    OptionsType type, Creation.Implemented form, Symbols symbols, SourceLevel sourceLevel) {

  /** The class, and its serialized form if it has one. */
  public List<TypeSpec.Builder> classes() {
    StoredForm stored = new StoredForm(type, form, symbols);
    return stored.isNeeded()
        ? List.of(toSpec().addMethod(stored.writeReplace()), stored.toSpec(version()))
        : List.of(toSpec());
  }

  private TypeSpec.Builder toSpec() {
    Implementation common = new Implementation(type, form, symbols);
    String summary =
        "An immutable " + Javadoc.code(type.label()) + " whose values have passed the checks.";
    TypeSpec.Builder spec = common.implementing(common.declare(type.names().object()));
    spec.addJavadoc("$L", new Javadoc(summary).typeParameters(type));
    boolean extended = type.hasBodies() && form.hasOneSubclass();
    if (!extended || form.isSealed()) {
      spec.addModifiers(extended ? SEALED : FINAL);
    }
    if (form.isSerializable()) {
      spec.addField(Code.serialVersion(version()));
    }
    MethodSpec.Builder constructor = common.constructor();
    List<MethodSpec> accessors = new ArrayList<>();
    for (ValueSetting setting : type.values()) {
      String field = symbols.value(setting);
      spec.addField(common.typeOf(setting), field, PRIVATE, FINAL);
      constructor.addCode(symbols.line("this.$1L = #draft.$1L", field));
      accessors.add(common.accessor(setting, Code.name(field)));
    }
    spec.addMethod(constructor.build()).addMethods(accessors);
    ofObject(common).stream().filter(each -> !form.hasOwn(each.name())).forEach(spec::addMethod);
    return extended ? spec.addMethods(common.bodies()) : spec;
  }

  /**
   * The {@code serialVersionUID}. It changes with the names and types of the values, so that an
   * object that was stored without one of them is refused. Stored objects depend on this formula.
   */
  private int version() {
    return type.values().stream()
        .map(each -> symbols.value(each) + " " + each.plainType())
        .sorted()
        .toList()
        .hashCode();
  }

  private List<MethodSpec> ofObject(Implementation common) {
    List<ValueClass.Component> fields =
        type.values().stream()
            .map(each -> ValueClass.Component.plain(symbols.value(each), each.plainType(), ""))
            .toList();
    ClassName name = common.unhiddenClass(type.names().object());
    ValueClass value =
        new ValueClass(name, type.typeVariables(), List.of(), new Javadoc(), fields, null);
    return List.of(
        value.equalsMethod(sourceLevel, NullMarks.of(type)),
        value.hashCodeMethod(),
        Code.overriding("toString", TypeNames.STRING)
            .addStatement(
                "return $T.describe(this)", common.unhiddenClass(type.names().className()))
            .build());
  }
}
