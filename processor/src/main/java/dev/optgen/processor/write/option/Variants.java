package dev.optgen.processor.write.option;

import dev.optgen.processor.model.MethodSetting;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.Setting;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.write.unit.Symbols;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Lists the kinds of option that a type has. */
public final class Variants {
  private Variants() {}

  /** All of them in declaration order, those of shared options classes included. */
  public static List<Variant> of(OptionsType type, Symbols symbols) {
    List<Variant> variants = new ArrayList<>();
    for (Setting setting : type.settings()) {
      List<Variant> named = named(setting, symbols);
      variants.addAll(named);
      if (setting instanceof ValueSetting value && value.singular() != null) {
        variants.add(new AdderVariant(value, value.singular(), symbols));
      }
      for (Setting former : setting.underFormerNames()) {
        Iterator<Variant> current = named.iterator();
        named(former, symbols)
            .forEach(each -> variants.add(new FormerVariant(each, current.next(), type, symbols)));
      }
    }
    return variants;
  }

  /** The kinds that are named after the setting itself, which is all but an adder. */
  private static List<Variant> named(Setting setting, Symbols symbols) {
    if (setting instanceof MethodSetting method) {
      return List.of(new MethodVariant(method));
    }
    ValueSetting value = (ValueSetting) setting;
    if (!value.role().hasFactory()) {
      return List.of();
    }
    Variant whole = new ValueVariant(value, symbols);
    return value.group() == null
        ? List.of(whole)
        : List.of(whole, new GroupVariant(value, value.group(), symbols));
  }
}
