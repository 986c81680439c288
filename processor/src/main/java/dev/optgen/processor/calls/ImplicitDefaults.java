package dev.optgen.processor.calls;

import dev.optgen.processor.model.Default;
import dev.optgen.processor.model.ProblemTexts;
import dev.optgen.processor.model.Value;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.read.value.Violations;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.lang.model.type.TypeKind;

/** Finds the options that must be given, as zero, empty or null breaks their rules. */
final class ImplicitDefaults {
  private ImplicitDefaults() {}

  /** The problem that the option is sure to have if it is not given. */
  static Optional<String> problem(Api api, ValueSetting setting) {
    if (setting.mayBeInitialized()
        || setting.role() != ValueSetting.Role.OPTIONAL
        || setting.defaultCheck() == ValueSetting.DefaultCheck.NONE) {
      return Optional.empty();
    }
    Value value = setting.value();
    if (!api.knowsNullness() && !value.type().isPrimitive()) {
      return Optional.empty();
    }
    return switch (setting.fallback()) {
      case NONE, NULL -> Optional.empty();
      case STATED ->
          setting.defaultValue() instanceof Default.NoElements && !value.nullable()
              ? ofEmpty(value)
              : Optional.empty();
      case ZERO -> Violations.ofGiven(value, zero(value), "");
      case EMPTY -> ofEmpty(value);
      case REFUSED ->
          setting.mayBeMissing()
              ? Optional.of(ProblemTexts.missing(api.type(), setting))
              : Violations.ofGiven(value, null, "");
    };
  }

  private static Optional<String> ofEmpty(Value value) {
    return value.isWrapper()
        ? Violations.ofGiven(value, null, "")
        : Violations.ofSize(value, List.of(), false, "");
  }

  private static Object zero(Value value) {
    TypeKind kind = TypeKind.valueOf(value.type().plain().toString().toUpperCase(Locale.ROOT));
    return kind == TypeKind.BOOLEAN ? false : Operators.convert(0, kind).orElseThrow();
  }
}
