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

/** The option that sets a value, or the typed wrapper of a named required one. */
public record ValueVariant(ValueSetting setting, Symbols symbols) implements Variant {
  @Override
  public OptionRecord record() {
    SettingInfo info = setting.info();
    OptionRecord.Kind kind =
        setting.role().isRequired()
            ? OptionRecord.Kind.REQUIRED_VALUE
            : OptionRecord.Kind.PUBLIC_OPTION;
    Doc doc = GetterDoc.returned(info.doc()).orElse(Doc.of("the new value of " + info.name()));
    Parameter value = new Parameter("value", setting.value(), doc);
    return new OptionRecord(info.record(), kind, info, info.factory(), List.of(value));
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

  /**
   * The factory that takes the value as one argument.
   *
   * @param wrapped whether the value of an {@code Optional} is to come in that
   */
  public Factory setter(boolean wrapped) {
    List<Factory> factories = factories();
    return factories.get(wrapped && setting.value().isWrapper() ? factories.size() - 1 : 0);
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
