package dev.optgen.processor.write.option;

import com.palantir.javapoet.CodeBlock;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.Setting;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.unit.Symbols;
import java.util.List;

/**
 * An option under a former name. It has factories and a record of its own, so that old callers
 * still link, and is applied as the option of the current name.
 *
 * @param former the same kind of option as {@code current}, for the setting under its former name
 */
public record FormerVariant(Variant former, Variant current, OptionsType type, Symbols symbols)
    implements Variant {
  @Override
  public Setting setting() {
    return former.setting();
  }

  @Override
  public OptionRecord record() {
    return former.record();
  }

  @Override
  public List<Factory> factories() {
    return former.factories();
  }

  @Override
  public boolean isInternal() {
    return former.isInternal();
  }

  @Override
  public CodeBlock effect(Effects effects) {
    return effects.applyAs(toCurrent());
  }

  /** The option of the current name, made from the one in the variable {@code given}. */
  public CodeBlock toCurrent() {
    return Code.of(
        "new $T($L)",
        type.generic(current.record().className()),
        Code.list(record().components(), each -> symbols.code("#given.$L()", each.name())));
  }
}
