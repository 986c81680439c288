package dev.optgen.processor.write.construct;

import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import dev.optgen.processor.model.Default;
import dev.optgen.processor.model.UserMember;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.value.ShapeCode;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Keeps the order of a set or map whose default turns out to be sorted. */
final class SortedDefaults extends DraftPart {

  SortedDefaults(DraftContext context) {
    super(context);
  }

  /** The support methods that keep the setting's order, if its default can be sorted at all. */
  Optional<ShapeCode.Sorting> of(ValueSetting setting) {
    return setting.hasDefaultFromCode() ? shape(setting).sorting() : Optional.empty();
  }

  @Override
  void addTo(TypeSpec.Builder draft) {
    for (ValueSetting setting : type.values()) {
      if (of(setting).isPresent()) {
        draft.addField(setting.plainType(), model(setting), PRIVATE);
      }
    }
  }

  private String model(ValueSetting setting) {
    return symbols.about(setting, "Default");
  }

  /** Keeps the current value as the default, whose comparator later values get. */
  CodeBlock remember(ValueSetting setting) {
    return of(setting).isPresent()
        ? Code.line("$L = $L", model(setting), values.read(setting))
        : Code.NONE;
  }

  /**
   * In a copy, evaluates the default only to learn its order, before the base's value replaces it.
   */
  CodeBlock recall(ValueSetting setting) {
    if (!hasOrderFromStart(setting)) {
      return Code.NONE;
    }
    if (!(setting.defaultValue() instanceof Default.Provided provided)) {
      return remember(setting);
    }
    CodeBlock take = Code.line("$L = $L", model(setting), members.defaultOf(setting, List.of()));
    return provided.member().kind() == UserMember.Kind.STATIC_FIELD
        ? take
        : Code.attempt(
            take,
            symbols.code("@Throwable #thrown"),
            Code.of("// A copy can do without the default, and has the order of its base.\n"));
  }

  /**
   * In a copy, takes the order of the base's value, unless the default has turned out to be sorted.
   */
  CodeBlock rememberBase(ValueSetting setting) {
    return hasOrderFromStart(setting)
        ? Code.when(Code.of("!($L)", isSorted(setting)), remember(setting))
        : remember(setting);
  }

  /**
   * Whether the default is known before the options apply. A body or derived default is not, and
   * does not run at all for a value that is given or kept.
   */
  private boolean hasOrderFromStart(ValueSetting setting) {
    return of(setting).isPresent() && !setting.hasLateDefault() && setting.taken().isEmpty();
  }

  CodeBlock isSorted(ValueSetting setting) {
    return Code.of("$L instanceof $T", model(setting), of(setting).orElseThrow().sortedType());
  }

  /** A modifiable copy of the value in its variable, in the order of the default. */
  CodeBlock copy(ValueSetting setting) {
    return symbols.call(
        of(setting).orElseThrow().copyLike(), Code.name(model(setting)), symbols.variable(setting));
  }

  /** The test that the default is sorted, and the value in its variable is not. */
  CodeBlock lacksOrder(ValueSetting setting) {
    return Code.of(
        "$L$W&& !($L instanceof $T)",
        isSorted(setting),
        symbols.value(setting),
        of(setting).orElseThrow().sortedType());
  }

  /** Reports a final value that the default's order could not hold. */
  CodeBlock check(ValueSetting setting, Function<String, CodeBlock> reject) {
    if (of(setting).isEmpty()) {
      return Code.NONE;
    }
    String noun = of(setting).orElseThrow().noun();
    String rule = "must have " + noun + "s that the order of its default accepts and tells apart";
    return Code.when(lacksOrder(setting), reject.apply(rule));
  }
}
