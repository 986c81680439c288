package dev.optgen.processor.write.construct;

import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.write.code.Branch;
import dev.optgen.processor.write.code.Code;
import java.util.List;
import java.util.Objects;

/**
 * Handles the defaults that are bodies of accessors. A body runs on a stand-in after the options,
 * so an adder that extends its result is kept in a list until the body has run.
 */
final class BodyDefaults extends DraftPart {

  BodyDefaults(DraftContext context) {
    super(context);
  }

  /**
   * The draft's flag that is true if an option has replaced the value, so that the body need not
   * run.
   */
  private String replaced(ValueSetting setting) {
    return context.defaultTracking.isBuiltOn(setting)
        ? symbols.about(setting, "Replaced")
        : context.defaultTracking.flag(setting);
  }

  private String additions(ValueSetting setting) {
    return symbols.about(setting, "Additions");
  }

  /** Whether an adder may have to wait for the setting's body. */
  private static boolean hasAdditions(ValueSetting setting) {
    return setting.hasBody() && setting.singular() != null;
  }

  /** Notes that an option has given the whole value. */
  CodeBlock noteReplaced(ValueSetting setting) {
    return context.defaultTracking.isBuiltOn(setting)
        ? Code.line("$L = true", replaced(setting))
        : Code.NONE;
  }

  /**
   * Notes that a group's options replace the body's result, unless they are text that merges into
   * it.
   */
  CodeBlock noteGroup(ValueSetting setting) {
    return Code.when(symbols.code("!#inSource"), noteReplaced(setting));
  }

  /** Runs the code of an adder now, or keeps its option until the body has run. */
  CodeBlock add(ValueSetting setting, CodeBlock code) {
    return setting.hasBody()
        ? Branch.either(
            Code.name(replaced(setting)), code, symbols.line("$L.add(#given)", additions(setting)))
        : code;
  }

  /** A call of the setting's body, from inside the draft. */
  private CodeBlock call(ValueSetting setting) {
    return context.isStandIn && !type.text()
        ? Code.of("$T.super.$L()", type.built().erased(), accessor(setting))
        : onStandIn(symbols.body(setting));
  }

  private CodeBlock onStandIn(String method) {
    return Code.of(context.isStandIn ? "$L()" : "standIn().$L()", method);
  }

  private static String accessor(ValueSetting setting) {
    return Objects.requireNonNull(setting.source()).name();
  }

  /**
   * In a copy, runs the body against the base's values, to decide whether the copy keeps the base's
   * value or runs the body anew. It must follow the statements that take all values of the base.
   */
  CodeBlock noteBase(ValueSetting setting) {
    if (!setting.hasBody()) {
      return Code.NONE;
    }
    return Code.all(
        context.defaultTracking.noteBase(setting, replaced(setting), call(setting)),
        context.defaultTracking.isBuiltOn(setting) && context.defaultTracking.isTracked(setting)
            ? Code.line("$L = $L", context.defaultTracking.flag(setting), replaced(setting))
            : Code.NONE);
  }

  /**
   * Gives the value its body's result or its derived default, unless an option has replaced it. As
   * a conditional expression this would be shorter, but calls would take up to a fifth longer.
   */
  Branch workOut(ValueSetting setting) {
    List<CodeBlock> inputs =
        type.inputsOf(setting).stream().map(input -> onStandIn(accessor(input))).toList();
    CodeBlock value = setting.hasBody() ? call(setting) : members.defaultOf(setting, inputs);
    return new Branch(
        Code.of("!$L", replaced(setting)),
        Code.all(
            values.write(setting, value),
            context.sortedDefaults.remember(setting),
            hasAdditions(setting) ? applyAdditions(setting) : Code.NONE));
  }

  private CodeBlock applyAdditions(ValueSetting setting) {
    return Code.all(
        noteReplaced(setting),
        Code.block(
            symbols.code("for ($T #option : $L)", type.option(), additions(setting)),
            symbols.line("apply(#option)")));
  }

  @Override
  void addTo(TypeSpec.Builder draft) {
    for (ValueSetting setting : type.values()) {
      if (context.defaultTracking.isBuiltOn(setting)) {
        draft.addField(boolean.class, replaced(setting), PRIVATE);
      }
      if (hasAdditions(setting)) {
        draft.addField(list(type.option(), additions(setting)));
      }
    }
  }
}
