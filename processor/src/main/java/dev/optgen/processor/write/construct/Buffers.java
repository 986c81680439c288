package dev.optgen.processor.write.construct;

import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.optgen.processor.model.Creation;
import dev.optgen.processor.model.Shape;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.unit.NestedCopies;
import dev.optgen.processor.write.unit.SupportMethod;
import dev.optgen.processor.write.value.ShapeCode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Copies collections and arrays, so that no object shares one that somebody can change. A value
 * that adders or option methods may change is copied into a buffer at its first change, and again
 * only after something has replaced it, so that adding takes constant time. The checks make the
 * final, unmodifiable copy.
 */
final class Buffers extends DraftPart {
  private final boolean hasOptionMethods;

  Buffers(DraftContext context) {
    super(context);
    this.hasOptionMethods = !type.methods().isEmpty();
  }

  private boolean mayChange(ValueSetting setting) {
    return depthToCopy(setting) > 0
        || ((hasOptionMethods || setting.singular() != null)
            && shape(setting).buffer().isPresent());
  }

  /** How many levels of collections an option method could change. */
  private int depthToCopy(ValueSetting setting) {
    return hasOptionMethods ? NestedCopies.depthOf(setting.plainType()) : 0;
  }

  /**
   * Whether an option method could change collections inside the value, which a shallow copy
   * shares.
   */
  private boolean needsNestedCopy(ValueSetting setting) {
    return depthToCopy(setting) > (shape(setting).buffer().isPresent() ? 1 : 0);
  }

  private CodeBlock unshared(Object value, int depth) {
    return symbols.call(SupportMethod.UNSHARED, Code.of("$L, $L", value, depth));
  }

  /** Whether the copy that an option has made of a given value can serve as the object's own. */
  boolean keepsGivenValue(ValueSetting setting) {
    return setting.role() == ValueSetting.Role.OPTIONAL
        && shape(setting).buffer().isPresent()
        && !mayChange(setting);
  }

  private String buffer(ValueSetting setting) {
    return symbols.about(setting, "Buffer");
  }

  /**
   * Whether the value may start as a collection that another object holds, and that cannot change.
   */
  private boolean mayShare(ValueSetting setting) {
    boolean mayBeOurs =
        (type.copy() && type.creation() instanceof Creation.Implemented)
            || setting.taken().map(taken -> taken.source().implementation()).isPresent();
    return mayBeOurs
        && setting.value().withParts().stream()
            .anyMatch(
                part ->
                    part.shape() instanceof Shape.Sequence
                        || part.shape() instanceof Shape.Mapping);
  }

  private String shared(ValueSetting setting) {
    return symbols.about(setting, "Shared");
  }

  /**
   * Notes that the value, just taken from another object, needs no copy unless an option changes
   * it.
   *
   * @param implementation optgen's class for the type of that object, if there is one. Nobody can
   *     change the collections that such an object holds.
   */
  CodeBlock share(ValueSetting setting, @Nullable ClassName implementation) {
    if (implementation == null || !mayShare(setting)) {
      return Code.NONE;
    }
    CodeBlock isOurs = symbols.code("#base instanceof $T", implementation);
    CodeBlock condition =
        context.sortedDefaults.of(setting).isPresent()
            ? Code.of("$L$W&& !($L)", isOurs, context.sortedDefaults.lacksOrder(setting))
            : isOurs;
    return Code.line("$L = $L$W? $L$W: null", shared(setting), condition, values.read(setting));
  }

  private CodeBlock isNotShared(ValueSetting setting) {
    CodeBlock value = symbols.variable(setting);
    CodeBlock differs = isOtherThan(value, shared(setting));
    // The copy also turns a null Optional into an empty one.
    return setting.value().isWrapper() && !staysNull(setting)
        ? Code.of("($L == null || $L)", value, differs)
        : differs;
  }

  private CodeBlock takeOver(ValueSetting setting) {
    return Code.of("$L()", symbols.method("edit", setting));
  }

  /** Gives an option method collections that it may change. */
  List<CodeBlock> takeOverAll() {
    return type.values().stream()
        .filter(this::mayChange)
        .map(setting -> Code.line("$L", takeOver(setting)))
        .toList();
  }

  /**
   * The test that an option method has assigned another collection or array in place of the buffer
   * that {@link #takeOverAll} gave it.
   */
  Optional<CodeBlock> isReplaced(ValueSetting setting) {
    return mayChange(setting)
        ? Optional.of(isOtherThan(values.read(setting), buffer(setting)))
        : Optional.empty();
  }

  /**
   * Adds an element, or a key and a value. If the value so far is a null that the checks will
   * report, it adds nothing.
   */
  CodeBlock add(ValueSetting setting, List<CodeBlock> given) {
    List<CodeBlock> parts = new ArrayList<>(given);
    if (needsNestedCopy(setting)) {
      parts.add(unshared(parts.remove(parts.size() - 1), depthToCopy(setting) - 1));
    }
    String buffer = buffer(setting);
    Optional<ShapeCode.Sorting> sorting = context.sortedDefaults.of(setting);
    CodeBlock add;
    if (sorting.isPresent()) {
      CodeBlock plus = symbols.call(sorting.get().plus(), Code.name(buffer), Code.list(parts));
      add = Code.all(Code.line("$L = $L", buffer, plus), values.write(setting, Code.name(buffer)));
    } else {
      add = Code.line(parts.size() == 1 ? "$L.add($L)" : "$L.put($L)", buffer, Code.list(parts));
    }
    boolean startsAnew =
        setting.value().nullable() || setting.defaultCheck() == ValueSetting.DefaultCheck.NONE;
    return Code.all(
        startsAnew ? values.fillIfNull(setting) : Code.NONE, Code.when(takeOver(setting), add));
  }

  /**
   * Replaces the loaded value by an unmodifiable copy, unless it is one already.
   *
   * @param given the flag of a setting that {@linkplain #keepsGivenValue keeps a given value}
   */
  CodeBlock settle(ValueSetting setting, String given) {
    Optional<CodeBlock> copy = finalCopy(setting);
    if (copy.isEmpty()) {
      return Code.NONE;
    }
    boolean sortable = context.sortedDefaults.of(setting).isPresent();
    List<CodeBlock> conditions = new ArrayList<>();
    if (sortable || staysNull(setting)) {
      conditions.add(Code.of("$L != null", symbols.value(setting)));
    }
    if (keepsGivenValue(setting)) {

      conditions.add(
          sortable
              ? Code.of("(!$L || $L)", given, context.sortedDefaults.isSorted(setting))
              : Code.of("!$L", given));
    }
    if (mayShare(setting)) {
      conditions.add(isNotShared(setting));
    }
    CodeBlock update = values.update(setting, copy.get());
    return conditions.isEmpty() ? update : Code.when(CodeBlock.join(conditions, "$W&& "), update);
  }

  private Optional<CodeBlock> finalCopy(ValueSetting setting) {
    Optional<ShapeCode.Sorting> sorting = context.sortedDefaults.of(setting);
    if (sorting.isPresent()) {
      return Optional.of(
          symbols.call(sorting.get().frozen(), context.sortedDefaults.copy(setting)));
    }
    boolean nothingToCopy = staysNull(setting) && setting.value().withParts().size() == 2;
    return nothingToCopy ? Optional.empty() : shape(setting).copy(symbols.variable(setting));
  }

  /** Whether it is a nullable {@code Optional}, whose copy would turn a null default into empty. */
  private static boolean staysNull(ValueSetting setting) {
    return setting.value().isWrapper()
        && setting.value().nullable()
        && !setting.role().isRequired();
  }

  @Override
  void addTo(TypeSpec.Builder draft) {
    for (ValueSetting setting : type.values()) {
      TypeName plain = setting.plainType();
      if (mayChange(setting)) {
        TypeName held = shape(setting).buffer().map(ShapeCode.Buffer::type).orElse(plain);
        draft.addField(held, buffer(setting), PRIVATE).addMethod(edit(setting));
      }
      if (mayShare(setting)) {
        draft.addField(
            field(plain, shared(setting), "The collection of the base, if that needs no copy."));
      }
    }
  }

  private MethodSpec edit(ValueSetting setting) {
    String current = symbols.value(setting);
    String buffer = buffer(setting);
    CodeBlock copy =
        context.sortedDefaults.of(setting).isPresent()
            ? context.sortedDefaults.copy(setting)
            : shape(setting)
                .buffer()
                .map(each -> each.copy().apply(current))
                .orElse(Code.name(current));
    CodeBlock unshare =
        needsNestedCopy(setting)
            ? Code.line("$L = $L", current, unshared(current, depthToCopy(setting)))
            : Code.NONE;
    MethodSpec.Builder method =
        privateMethod(symbols.method("edit", setting))
            .addJavadoc(
                "Puts a modifiable copy in place of the value, unless that is one already or is null.\n")
            .addCode(values.load(setting))
            .addCode(
                Code.when(
                    Code.of("$L != null && $L", current, isOtherThan(Code.name(current), buffer)),
                    unshare,
                    Code.line("$L = $L", buffer, copy),
                    values.write(setting, Code.name(buffer))));
    return setting.singular() == null
        ? method.build()
        : method.returns(boolean.class).addStatement("return $L != null", current).build();
  }
}
