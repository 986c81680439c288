package dev.optgen.processor.write.construct;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.optgen.processor.model.Creation;
import dev.optgen.processor.model.Default;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.ProblemTexts;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.write.code.Branch;
import dev.optgen.processor.write.code.Chunks;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.Concatenation;
import dev.optgen.processor.write.code.TypeNames;
import dev.optgen.processor.write.member.UsedMembers;
import dev.optgen.processor.write.unit.Constant;
import dev.optgen.processor.write.value.Literals;
import dev.optgen.processor.write.value.ScalarLiterals;
import dev.optgen.processor.write.value.ValueRules;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Gives each value its start: its default, the argument for a required value, or the value of a
 * copy's base.
 */
final class StartingValues extends DraftPart {

  StartingValues(DraftContext context) {
    super(context);
  }

  /** The checked exceptions of the defaults of this kind. */
  Set<TypeName> thrownBy(Class<? extends Default> kind) {
    Set<TypeName> thrown = new LinkedHashSet<>();
    for (ValueSetting setting : type.values()) {
      if (kind.isInstance(setting.defaultValue())) {
        thrown.addAll(UsedMembers.supplier(setting).orElseThrow().thrown());
      }
    }
    return thrown;
  }

  /**
   * The default as the initialiser of the draft's field, if it runs none of the user's code. A copy
   * runs the initialisers too, so a type with copies has only those that allocate nothing.
   */
  Optional<CodeBlock> initializer(ValueSetting setting) {
    if (!hasInitializers(type)) {
      return Optional.empty();
    }
    if (constant(type, setting).isPresent()) {
      return Optional.of(members.constants().of(setting.defaultValue()));
    }
    if (setting.defaultValue() instanceof Default.Literal literal
        && !literal.form().runsUserCode()) {
      TypeName plain = setting.plainType();
      return !type.copy() || plain.isPrimitive() || plain.equals(TypeNames.STRING)
          ? Optional.of(Literals.of(literal.form(), literal.value(), symbols))
          : Optional.empty();
    }
    return setting.fallback() == ValueSetting.Fallback.EMPTY
        ? shape(setting).empty()
        : Optional.empty();
  }

  @Override
  void addTo(TypeSpec.Builder draft) {
    if (values.areInObject()) {
      draft.addField(type.built().plain(), symbols.object(), PRIVATE, FINAL);
      draft.addMethod(
          MethodSpec.constructorBuilder()
              .addParameter(type.built().plain(), symbols.object())
              .addStatement("this.$1L = $1L", symbols.object())
              .build());
    } else {
      type.values().forEach(setting -> draft.addField(fieldOf(setting)));
    }
    draft.addMethods(start()).addMethods(type.copy() ? startFrom() : List.of());
    type.required().forEach(setting -> draft.addMethod(setter(setting)));
  }

  private FieldSpec fieldOf(ValueSetting setting) {
    FieldSpec.Builder field =
        FieldSpec.builder(setting.plainType(), symbols.value(setting), PRIVATE);
    initializer(setting).ifPresent(field::initializer);
    return field.build();
  }

  private static boolean hasInitializers(OptionsType type) {
    return !(type.creation() instanceof Creation.Fields) && Chunks.fitInOne(type.settings());
  }

  /** In a type with copies, the constant that lets a {@code Duration} be such an initialiser. */
  static Optional<Constant> constant(OptionsType type, ValueSetting setting) {
    return hasInitializers(type)
            && type.copy()
            && setting.defaultValue() instanceof Default.Literal literal
            && literal.value() instanceof Duration duration
        ? Optional.of(
            new Constant(
                literal,
                setting.name() + "Default",
                ClassName.get(Duration.class),
                ScalarLiterals.of(duration)))
        : Optional.empty();
  }

  /** Whether there is a method {@code start}. */
  boolean hasStart() {
    return type.hasValue(each -> !start(each).isEmpty());
  }

  /** The method {@code start}, unless there is nothing to do. */
  private List<MethodSpec> start() {
    MethodSpec.Builder signature =
        MethodSpec.methodBuilder("start")
            .addJavadoc("Sets the defaults.\n")
            .addExceptions(thrownBy(Default.Provided.class));
    type.defaultsFrom()
        .ifPresent(source -> signature.addParameter(source.type(), symbols.local("base")));
    return Chunks.method(signature.build(), type.values().stream().map(this::start).toList());
  }

  private CodeBlock start(ValueSetting setting) {
    ClassName implementation =
        setting.taken().map(taken -> taken.source().implementation()).orElse(null);
    return Code.all(
        initializer(setting).isPresent()
            ? Code.NONE
            : setting.defaultValue().accept(new DefaultWriter(setting)),
        context.sortedDefaults.remember(setting),
        context.buffers.share(setting, implementation),
        context.defaultTracking.remember(setting));
  }

  /** The method {@code startFrom}, unless there is nothing to do. */
  private List<MethodSpec> startFrom() {
    String base = symbols.local("base");
    List<CodeBlock> copies = new ArrayList<>();
    for (ValueSetting setting : type.values()) {
      copies.add(
          Code.all(
              context.sortedDefaults.recall(setting),
              takeFromBase(setting, setting),
              context.sortedDefaults.rememberBase(setting),
              context.buffers.share(
                  setting,
                  type.creation() instanceof Creation.Implemented ? type.names().object() : null),
              context.defaultTracking.remember(setting)));
    }
    type.values().forEach(setting -> copies.add(context.bodyDefaults.noteBase(setting)));
    MethodSpec.Builder signature =
        MethodSpec.methodBuilder("startFrom")
            .addJavadoc("Takes the values of another object, in place of the defaults.\n")
            .addParameter(type.built().plain(), base)
            .addExceptions(thrownBy(Default.Derived.class));
    return Chunks.method(signature.build(), copies);
  }

  /**
   * Starts a value from the object in the variable {@code base}: the base of a copy, or the object
   * that {@code defaultsFrom} names.
   *
   * @param inBase the setting as the type of that object has it
   */
  private CodeBlock takeFromBase(ValueSetting setting, ValueSetting inBase) {
    return Code.all(
        values.write(setting, members.read(inBase, symbols.local("base"))),
        context.combinationRules.noteBase(setting),
        context.defaultTracking.noteBase(setting));
  }

  private MethodSpec setter(ValueSetting setting) {
    String variable = symbols.value(setting);
    MethodSpec.Builder method = MethodSpec.methodBuilder(symbols.method("store", setting));
    if (setting.role() == ValueSetting.Role.POSITIONAL) {
      return method
          .addParameter(setting.plainType(), variable)
          .addCode(values.writeParameter(setting, Code.name(variable)))
          .build();
    }
    return method
        .addParameter(type.recordOf(setting), variable)
        .addCode(
            Branch.either(
                Code.of("$L == null", variable),
                context.problemStore.rejectInput("", setting.name(), Code.text(ProblemTexts.NULL)),
                values.writeParameter(setting, Code.of("$L.value()", variable))))
        .build();
  }

  /** Writes the statements that give one value its default, before the options apply. */
  private final class DefaultWriter implements Default.Visitor<CodeBlock> {
    private final ValueSetting setting;

    DefaultWriter(ValueSetting setting) {
      this.setting = setting;
    }

    @Override
    public CodeBlock implicit(Default.Implicit kind) {
      if (setting.fallback() != ValueSetting.Fallback.EMPTY) {
        return Code.NONE;
      }
      return values.areInObject()
          ? values.fillIfNull(setting)
          : write(shape(setting).empty().orElseThrow());
    }

    @Override
    public CodeBlock literal(Default.Literal kind) {
      CodeBlock write = write(Literals.of(kind.form(), kind.value(), symbols));
      return kind.form().runsUserCode() ? guarded(write, setting) : write;
    }

    @Override
    public CodeBlock provided(Default.Provided kind) {
      return write(members.defaultOf(setting, List.of()));
    }

    /** It runs after the options. */
    @Override
    public CodeBlock derived(Default.Derived kind) {
      return Code.NONE;
    }

    /** It runs after the options. */
    @Override
    public CodeBlock body(Default.Body kind) {
      return Code.NONE;
    }

    @Override
    public CodeBlock taken(Default.Taken kind) {
      return takeFromBase(setting, kind.setting());
    }

    @Override
    public CodeBlock emptyGroup(Default.EmptyGroup kind) {
      return context.groups.startEmpty(setting);
    }

    @Override
    public CodeBlock noElements(Default.NoElements kind) {
      CodeBlock array = Code.of("new $T {}", kind.erased());
      TypeName declared = setting.plainType();
      return write(kind.erased().equals(declared) ? array : Code.of("($T) $L", declared, array));
    }

    private CodeBlock write(CodeBlock value) {
      return values.write(setting, value);
    }
  }

  private CodeBlock guarded(CodeBlock write, ValueSetting setting) {
    Concatenation message = ValueRules.words("its defaultValue is not valid");
    if (!setting.value().holdsSecret()) {
      message
          .text(": \"" + setting.defaultValue().text() + "\" gave ")
          .code(symbols.code("#thrown"));
    }
    return Code.attempt(
        write,
        symbols.code("@Exception #thrown"),
        context.problemStore.rejectInput("", setting.name(), message.toCode()));
  }
}
