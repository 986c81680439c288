package dev.optgen.processor.write.option;

import com.palantir.javapoet.CodeBlock;
import dev.optgen.processor.model.MethodSetting;
import dev.optgen.processor.model.Setting;
import dev.optgen.processor.model.ValueSetting;
import java.util.List;

/** One kind of option that a setting gives rise to: its record, its factories and its effect. */
public interface Variant {
  Setting setting();

  OptionRecord record();

  List<Factory> factories();

  /** Whether its factories and builder methods are kept inside the package. */
  default boolean isInternal() {
    return setting().info().internal();
  }

  /** What applying the record does. */
  CodeBlock effect(Effects effects);

  /** What a construction can do with an option, which is in the variable {@code given}. */
  interface Effects {
    CodeBlock replace(ValueSetting setting);

    /** Adds an element, or a key and a value. */
    CodeBlock add(ValueSetting setting, List<CodeBlock> parts);

    CodeBlock buildLater(ValueSetting group);

    CodeBlock call(MethodSetting method);

    /** Applies the option of a former name as that of the current one. */
    CodeBlock applyAs(CodeBlock current);
  }
}
