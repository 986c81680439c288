package dev.optgen.processor.write.option;

import com.palantir.javapoet.TypeName;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.write.code.Javadoc;
import java.util.List;

/** An options class that has its own factories, which return its {@code Option}. */
record OwnHost(OptionsType type) implements Host {
  @Override
  public List<TypeName> optionTypes(String setting) {
    return List.of(type.option());
  }

  @Override
  public TypeName result(OptionRecord option) {
    return type.option();
  }

  @Override
  public Javadoc describe(Factory factory) {
    return factory.doc();
  }
}
