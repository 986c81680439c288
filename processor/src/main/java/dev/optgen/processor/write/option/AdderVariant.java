package dev.optgen.processor.write.option;

import com.palantir.javapoet.CodeBlock;
import dev.optgen.processor.model.Doc;
import dev.optgen.processor.model.GeneratedNames;
import dev.optgen.processor.model.Parameter;
import dev.optgen.processor.model.Shape;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.model.api.SettingMethod;
import dev.optgen.processor.write.code.Javadoc;
import dev.optgen.processor.write.unit.Symbols;
import dev.optgen.processor.write.value.Signature;
import java.util.ArrayList;
import java.util.List;

/** The option that adds one element or entry to a collection or map. */
record AdderVariant(ValueSetting setting, String singular, Symbols symbols) implements Variant {
  @Override
  public OptionRecord record() {
    GeneratedNames host = setting.info().host();
    return new OptionRecord(
        host.record(singular),
        OptionRecord.Kind.PUBLIC_OPTION,
        setting.info(),
        host.factory(singular),
        components());
  }

  private List<Parameter> components() {
    List<Parameter> components = new ArrayList<>();
    setting
        .value()
        .shape()
        .parts()
        .forEach(
            (part, value) ->
                components.add(
                    new Parameter(
                        part == Shape.Part.KEY ? "key" : "value",
                        value.standingAlone(),
                        Doc.of("the " + part.noun() + " to add to " + setting.name()))));
    return components;
  }

  @Override
  public List<Factory> factories() {
    List<Parameter> components = components();
    List<Signature.Input> inputs = new ArrayList<>();
    for (Parameter component : components) {
      inputs.add(
          components.size() == 1
              ? Signature.Input.of(
                  component.value(), Factory.parameterName(singular), "the element to add")
              : Signature.Input.of(
                  component.value(), component.name(), "the " + component.name() + " to add"));
    }
    String effect =
        "Adds to what " + Javadoc.name(setting.name()) + " holds, its default included.";
    return List.of(
        new Factory(
            setting,
            SettingMethod.Kind.ADDER,
            effect,
            Signature.passing(inputs, Signature.Arity.FIXED)));
  }

  @Override
  public CodeBlock effect(Effects effects) {
    return effects.add(
        setting,
        components().stream().map(each -> symbols.code("#given.$L()", each.name())).toList());
  }
}
