package dev.optgen.processor.write.option;

import com.palantir.javapoet.TypeName;
import dev.optgen.processor.model.Creation;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.write.code.Javadoc;
import java.util.List;

/** The class in which factories and their records stand: an options class, or that of a family. */
public sealed interface Host permits OwnHost, FamilyHost {
  static Host of(OptionsType type) {
    return type.creation() instanceof Creation.Family family
        ? new FamilyHost(family)
        : new OwnHost(type);
  }

  /** The {@code Option} interfaces that the records of a setting implement. */
  List<TypeName> optionTypes(String setting);

  /** What a factory of this option declares as its result. */
  TypeName result(OptionRecord option);

  /** The comment of a factory, without any tag. */
  Javadoc describe(Factory factory);
}
