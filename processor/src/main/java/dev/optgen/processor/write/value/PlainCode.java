package dev.optgen.processor.write.value;

import dev.optgen.processor.model.Value;
import java.util.List;

/** The code for a value that optgen does not look into, and passes on as it is. */
record PlainCode(Value value) implements ShapeCode {
  @Override
  public List<Signature> signatures(String parameter) {
    return List.of(Signature.passing(Signature.Input.of(value, parameter, Signature.NEW_VALUE)));
  }
}
