package dev.optgen.processor.write.construct;

import com.palantir.javapoet.CodeBlock;
import dev.optgen.processor.model.Creation;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.member.MemberAccess;
import dev.optgen.processor.write.unit.Symbols;
import dev.optgen.processor.write.value.ShapeCodes;
import java.util.Objects;

/**
 * Reads and writes the values while options are applied. They stand in the object itself if that is
 * made first, and otherwise in fields of the draft.
 */
record DraftValues(OptionsType type, Symbols symbols, MemberAccess members) {

  boolean areInObject() {
    return type.creation() instanceof Creation.Fields;
  }

  /**
   * Makes a draft that serves only to check a value. It gets {@code object}, if drafts hold one.
   */
  CodeBlock newForChecking(String object) {
    return Code.of("new $T($L)", type.generic(type.names().draft()), areInObject() ? object : "");
  }

  /** Makes the object from the values in the draft's fields. */
  CodeBlock create() {
    return type.creation() instanceof Creation.Implemented
        ? Code.of("new $T(this)", type.generic(type.names().object()))
        : members.create(type.values().stream().map(this::read).toList());
  }

  CodeBlock read(ValueSetting setting) {
    return areInObject() ? members.read(setting, symbols.object()) : symbols.variable(setting);
  }

  /**
   * Reads the value so that a method can be called on it. A hidden field is read with a cast, which
   * then needs brackets.
   */
  CodeBlock operand(ValueSetting setting) {
    return areInObject() && Objects.requireNonNull(setting.source()).isLookedUp()
        ? Code.of("($L)", read(setting))
        : read(setting);
  }

  CodeBlock write(ValueSetting setting, CodeBlock value) {
    return areInObject()
        ? members.write(setting, value)
        : Code.line("$L = $L", symbols.value(setting), value);
  }

  /** Writes the value in a method whose parameter has the value's name, and so hides the field. */
  CodeBlock writeParameter(ValueSetting setting, CodeBlock value) {
    return areInObject()
        ? write(setting, value)
        : Code.line("this.$L = $L", symbols.value(setting), value);
  }

  /**
   * Declares the value's {@linkplain Symbols#value variable}, unless that is a field of the draft.
   */
  CodeBlock load(ValueSetting setting) {
    return areInObject()
        ? Code.line("$T $L = $L", setting.plainType(), symbols.value(setting), read(setting))
        : Code.NONE;
  }

  /**
   * Changes a value that has been {@linkplain #load loaded}, both in its variable and in the
   * object.
   */
  CodeBlock update(ValueSetting setting, CodeBlock value) {
    String variable = symbols.value(setting);
    return Code.all(
        Code.line("$L = $L", variable, value),
        areInObject() ? write(setting, Code.name(variable)) : Code.NONE);
  }

  /** Replaces a null by the empty value of its shape. */
  CodeBlock fillIfNull(ValueSetting setting) {
    return Code.when(
        Code.of("$L == null", read(setting)),
        write(setting, ShapeCodes.of(setting.value(), symbols).empty().orElseThrow()));
  }
}
