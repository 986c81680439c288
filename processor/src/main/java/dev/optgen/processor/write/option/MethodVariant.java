package dev.optgen.processor.write.option;

import com.palantir.javapoet.CodeBlock;
import dev.optgen.processor.model.GeneratedNames;
import dev.optgen.processor.model.MethodSetting;
import dev.optgen.processor.model.Parameter;
import dev.optgen.processor.model.SettingInfo;
import dev.optgen.processor.model.api.SettingMethod;
import dev.optgen.processor.write.code.Javadoc;
import dev.optgen.processor.write.value.Signature;
import java.util.ArrayList;
import java.util.List;

/** The option that calls a method of the user's. */
public record MethodVariant(MethodSetting setting) implements Variant {
  @Override
  public OptionRecord record() {
    SettingInfo info = setting.info();
    boolean hidden = setting.overload() > 0;
    return new OptionRecord(
        hidden
            ? info.host().hidden(GeneratedNames.overloadName(info.word(), setting.overload()))
            : info.record(),
        hidden ? OptionRecord.Kind.HIDDEN_OPTION : OptionRecord.Kind.PUBLIC_OPTION,
        info,
        info.factory(),
        setting.parameters());
  }

  @Override
  public List<Factory> factories() {
    List<Signature.Input> inputs = new ArrayList<>();
    Signature.Arity arity = Signature.Arity.FIXED;
    for (Parameter parameter : setting.parameters()) {
      String limits = parameter.value().limitsInWords();
      String doc =
          Javadoc.inline(parameter.doc(), "the " + Javadoc.text(parameter.name()))
              + (limits.isEmpty() ? "" : " (" + Javadoc.text(limits) + ")");
      inputs.add(Signature.Input.of(parameter.value(), parameter.name(), doc));
      if (setting.varargs()) {
        arity = Signature.Arity.varargs(parameter.value().type().reifiable());
      }
    }
    return List.of(
        new Factory(setting, SettingMethod.Kind.SETTER, "", Signature.passing(inputs, arity)));
  }

  @Override
  public CodeBlock effect(Effects effects) {
    return effects.call(setting);
  }
}
