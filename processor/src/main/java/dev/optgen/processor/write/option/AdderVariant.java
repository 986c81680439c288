package dev.optgen.processor.write.option;

import com.palantir.javapoet.CodeBlock;
import dev.optgen.processor.model.Doc;
import dev.optgen.processor.model.GeneratedNames;
import dev.optgen.processor.model.Parameter;
import dev.optgen.processor.model.Shape;
import dev.optgen.processor.model.Value;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.model.api.SettingMethod;
import dev.optgen.processor.write.code.Javadoc;
import dev.optgen.processor.write.unit.Symbols;
import dev.optgen.processor.write.value.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The option that adds one element or entry to a collection or map. */
public record AdderVariant(ValueSetting setting, String singular, Symbols symbols)
    implements Variant {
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
    for (Map.Entry<Shape.Part, Value> part : setting.value().shape().parts().entrySet()) {
      String name = part.getKey() == Shape.Part.KEY ? "key" : "value";
      Doc doc = Doc.of("the " + part.getKey().noun() + " to add to " + setting.name());
      components.add(new Parameter(name, part.getValue().standingAlone(), doc));
    }
    return components;
  }

  @Override
  public List<Factory> factories() {
    List<Parameter> components = components();
    List<Signature.Input> inputs = new ArrayList<>();
    for (Parameter component : components) {
      boolean isElement = components.size() == 1;
      String name = isElement ? Factory.parameterName(singular) : component.name();
      String doc = "the " + (isElement ? "element" : name) + " to add";
      inputs.add(Signature.Input.of(component.value(), name, doc));
    }
    String effect =
        "Adds to what " + Javadoc.name(setting.name()) + " holds, its default included.";
    Signature signature = Signature.passing(inputs, Signature.Arity.FIXED);
    return List.of(new Factory(setting, SettingMethod.Kind.ADDER, effect, signature));
  }

  @Override
  public CodeBlock effect(Effects effects) {
    return effects.add(
        setting,
        components().stream().map(each -> symbols.code("#given.$L()", each.name())).toList());
  }
}
