package dev.optgen.processor.write.construct;

import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.optgen.processor.model.Default;
import dev.optgen.processor.model.Shape;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.unit.SupportMethod;
import dev.optgen.processor.write.value.ValueRules;
import java.util.ArrayList;
import java.util.List;

/**
 * Tracks whether a value is <em>chosen</em> or is still its default. It is chosen if an option gave
 * it, an option method changed it, or a copy keeps it from its base. That matters for {@code
 * checkDefault = false}, and for a default that is worked out after the options.
 */
final class DefaultTracking extends DraftPart {

  DefaultTracking(DraftContext context) {
    super(context);
  }

  /** Whether the setting has rules that only a chosen value is held to. */
  static boolean sparesDefault(ValueSetting setting) {
    return setting.defaultCheck() == ValueSetting.DefaultCheck.NONE
        && (ValueRules.exist(setting.value()) || !setting.checks().isEmpty());
  }

  /** Whether a null is a problem as the setting's default, though a caller may give one. */
  static boolean needsChosenNull(ValueSetting setting) {
    return setting.defaultCheck() == ValueSetting.DefaultCheck.NOT_NULL && setting.mayBeMissing();
  }

  /** Whether an adder or merging text may extend the result of the setting's body. */
  boolean isBuiltOn(ValueSetting setting) {
    return setting.hasBody()
        && (setting.singular() != null || setting.isLayered() || (type.text() && setting.merges()));
  }

  boolean isTracked(ValueSetting setting) {
    return (setting.hasLateDefault() && !isBuiltOn(setting))
        || sparesDefault(setting)
        || needsChosenNull(setting);
  }

  private List<ValueSetting> watched() {
    return type.methods().isEmpty() ? List.of() : type.values(this::isTracked);
  }

  String flag(ValueSetting setting) {
    return symbols.about(setting, "Chosen");
  }

  private String atStart(ValueSetting setting) {
    return symbols.about(setting, "AtStart");
  }

  @Override
  void addTo(TypeSpec.Builder draft) {
    for (ValueSetting setting : type.values()) {
      if (isTracked(setting)) {
        draft.addField(boolean.class, flag(setting), PRIVATE);
      }
    }
    watched().forEach(each -> draft.addField(each.plainType(), atStart(each), PRIVATE));
  }

  /** Notes that an option of this setting's name was given. */
  CodeBlock note(ValueSetting setting) {
    return isTracked(setting) ? Code.line("$L = true", flag(setting)) : Code.NONE;
  }

  /** Keeps the value as it stands, to see later whether an option method has changed it. */
  CodeBlock remember(ValueSetting setting) {
    return isTracked(setting) && !type.methods().isEmpty()
        ? Code.line("$L = $L", atStart(setting), comparable(setting, values.read(setting)))
        : Code.NONE;
  }

  /**
   * The statements after an option method, which mark each value that it has changed as chosen.
   * They compare with the value before, so setting a field to what it held goes unnoticed. A
   * collection or array is this call's own copy, so there any assignment is noticed.
   */
  List<CodeBlock> noteChanges() {
    List<CodeBlock> notes = new ArrayList<>();
    for (ValueSetting setting : watched()) {
      CodeBlock differs = differ(setting, Code.name(atStart(setting)), values.read(setting));
      CodeBlock changed =
          context
              .buffers
              .isReplaced(setting)
              .map(replaced -> Code.of("$L$W|| $L", replaced, differs))
              .orElse(differs);
      notes.add(Code.line("$1L = $1L || $2L", flag(setting), changed));
    }
    return notes;
  }

  /** In a copy, notes whether the value that was just taken from the base counts as chosen. */
  CodeBlock noteBase(ValueSetting setting) {
    if (!(setting.defaultValue() instanceof Default.Derived)) {
      return needsChosenNull(setting) ? note(setting) : Code.NONE;
    }
    String base = symbols.local("base");
    List<CodeBlock> inputs =
        type.inputsOf(setting).stream().map(input -> members.read(input, base)).toList();
    return noteBase(setting, flag(setting), members.defaultOf(setting, inputs));
  }

  /**
   * Sets the flag {@code kept} if the base's value differs from {@code anew}, which is what the
   * late default gives for the base. The copy then keeps the value, and otherwise works it out
   * again.
   */
  CodeBlock noteBase(ValueSetting setting, String kept, CodeBlock anew) {
    return symbols.code(
        """
        try {
          $1T #content = $2L;
          $3L = $4L;
        } catch (@Exception #thrown) {
          // The base has no default for this, so its value was given.
          $3L = true;
        }
        """,
        setting.plainType(),
        anew,
        kept,
        differ(setting, comparable(setting, asStored(setting)), values.read(setting)));
  }

  /**
   * The variable {@code content} as an object would hold it, where a null {@code Optional} is
   * empty.
   */
  private CodeBlock asStored(ValueSetting setting) {
    CodeBlock content = symbols.code("#content");
    return setting.value().isWrapper() ? shape(setting).copy(content).orElse(content) : content;
  }

  /** Works out a default from other values, or leaves the method if one of them is at fault. */
  CodeBlock derive(ValueSetting setting) {
    List<ValueSetting> inputs = type.inputsOf(setting);
    if (inputs.isEmpty()) {
      return Code.NONE;
    }
    CodeBlock unusable =
        inputs.stream()
            .map(input -> context.problemStore.isFaulty(Code.text(input.name())))
            .collect(CodeBlock.joining("$W|| "));
    return Code.when(
        Code.of("!$L", flag(setting)),
        Code.when(
            unusable, context.problemStore.markUnusable(Code.text(setting.name())), Code.RETURN),
        values.write(
            setting, members.defaultOf(setting, inputs.stream().map(values::read).toList())),
        context.sortedDefaults.remember(setting));
  }

  /**
   * The value in a form that {@code equals} compares by content, which a bare {@code Collection}
   * does not.
   */
  private CodeBlock comparable(ValueSetting setting, CodeBlock value) {
    return setting.value().shape() instanceof Shape.Sequence sequence && !sequence.isSet()
        ? symbols.call(SupportMethod.LIST_OF, value)
        : value;
  }

  private static CodeBlock differ(ValueSetting setting, CodeBlock one, CodeBlock other) {
    TypeName type = setting.plainType();
    if (type.equals(TypeName.FLOAT) || type.equals(TypeName.DOUBLE)) {
      return Code.of("$T.compare($L, $L) != 0", type.box(), one, other);
    }
    return type.isPrimitive()
        ? Code.of("$L != $L", one, other)
        : Code.of("!@Objects.deepEquals($L, $L)", one, other);
  }
}
