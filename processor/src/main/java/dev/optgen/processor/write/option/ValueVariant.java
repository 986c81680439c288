package dev.optgen.processor.write.option;

import com.palantir.javapoet.CodeBlock;
import dev.optgen.processor.model.Doc;
import dev.optgen.processor.model.Parameter;
import dev.optgen.processor.model.SettingInfo;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.model.api.SettingMethod;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.Javadoc;
import dev.optgen.processor.write.unit.Symbols;
import dev.optgen.processor.write.value.ShapeCodes;
import dev.optgen.processor.write.value.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The option that sets a value, or the typed wrapper of a named required one. */
record ValueVariant(ValueSetting setting, Symbols symbols) implements Variant {
  @Override
  public OptionRecord record() {
    SettingInfo info = setting.info();
    return new OptionRecord(
        info.record(),
        setting.role().isRequired()
            ? OptionRecord.Kind.REQUIRED_VALUE
            : OptionRecord.Kind.PUBLIC_OPTION,
        info,
        info.factory(),
        List.of(
            new Parameter(
                "value",
                setting.value(),
                GetterDoc.returned(info.doc()).orElse(Doc.of("the new value of " + info.name())))));
  }

  @Override
  public List<Factory> factories() {
    SettingInfo info = setting.info();
    List<Factory> factories = new ArrayList<>();
    for (Signature signature :
        ShapeCodes.of(setting.value(), symbols).signatures(Factory.parameterName(info.name()))) {
      factories.add(
          new Factory(
              setting, SettingMethod.Kind.SETTER, "", GetterDoc.describe(signature, info.doc())));
    }
    if (new SettingMethod(setting, SettingMethod.Kind.ON).exists()) {
      factories.add(shortcut(true));
      factories.add(shortcut(false));
    }
    return factories;
  }

  @Override
  public Optional<Factory> setter(boolean wrapped) {
    List<Factory> factories = factories();
    return Optional.of(
        factories.get(wrapped && setting.value().isWrapper() ? factories.size() - 1 : 0));
  }

  private Factory shortcut(boolean value) {
    String effect = "Sets " + Javadoc.code(setting.name()) + " to " + value + ".";
    return new Factory(
        setting,
        value ? SettingMethod.Kind.ON : SettingMethod.Kind.OFF,
        effect,
        new Signature(List.of(), Signature.Arity.FIXED, () -> Code.of("$L", value)));
  }

  @Override
  public CodeBlock effect(Effects effects) {
    return effects.replace(setting);
  }
}
