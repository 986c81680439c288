package dev.optgen.processor.write.text;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.optgen.processor.model.Default;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.model.api.FixedMethod;
import dev.optgen.processor.write.code.Branch;
import dev.optgen.processor.write.code.Chunks;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.TypeNames;
import dev.optgen.processor.write.construct.DraftClass;
import dev.optgen.processor.write.dialect.Dialect;
import dev.optgen.processor.write.member.MemberAccess;
import dev.optgen.processor.write.option.FormerVariant;
import dev.optgen.processor.write.option.Variant;
import dev.optgen.processor.write.unit.Internals;
import dev.optgen.processor.write.unit.Symbols;
import dev.optgen.processor.write.value.KubernetesVariables;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The table of text keys. It has a class of its own, and so a constant pool of its own. */
public record KeyTable(
    OptionsType type,
    Symbols symbols,
    Dialect dialect,
    MemberAccess members,
    DraftClass draft,
    List<Variant> variants) {
  /** What a switch does for a row that it does not have. */
  static final String UNKNOWN = "throw unknown(#key)";

  private static final ClassName BINDING = TypeNames.ofRunTime("Binding");
  private static final ClassName SOURCE = TypeNames.ofRunTime("Source");

  private ClassName className() {
    return type.names().hidden("TextKeys");
  }

  /** The expression that makes the table. */
  CodeBlock table() {
    return Code.of("new $T().keys()", type.generic(className()));
  }

  /** The same, where the type variables are not in scope. */
  CodeBlock anyTable() {
    return Code.of("new $T$L().keys()", className(), type.isGeneric() ? "<>" : "");
  }

  public TypeSpec.Builder toSpec() {
    List<TableRow> rows = TableRow.of(type);
    BindingMethods binding = new BindingMethods(type, symbols, rows);
    TypeSpec.Builder table =
        Internals.nestedClass(type, className())
            .addJavadoc(
                "What the run time needs to know of the options, to read and write their text.\n")
            .addModifiers(PRIVATE, FINAL)
            .superclass(ParameterizedTypeName.get(BINDING, type.option()));
    if (type.isGeneric()) {
      table.addAnnotation(Code.suppress(List.of("rawtypes", "unchecked")));
    } else if (binding.values(this::isCast).anyMatch(each -> !each.value().type().reifiable())) {
      table.addAnnotation(Code.suppress(List.of("unchecked")));
    }
    return table
        .addMethods(
            Chunks.method(
                BindingMethods.overriding("addRows", TypeName.VOID).build(),
                rows.stream().map(row -> row.toCode(type)).toList()))
        .addMethods(options(binding))
        .addMethods(formerNames(binding))
        .addMethods(defaults(binding))
        .addMethods(new GroupBinding(type, symbols, dialect, binding).methods())
        .addMethods(new ElementBinding(type, symbols, dialect, members, draft, binding).methods());
  }

  private boolean isCast(ValueSetting setting) {
    return setting.role().isRequired()
        ? FixedMethod.DESCRIBE.isIn(type)
        : TableRow.makesOption(type, setting);
  }

  /** The methods that make options and look into them. */
  private List<MethodSpec> options(BindingMethods binding) {
    ParameterSpec option = binding.parameter(type.option(), "option");
    List<ParameterSpec> value = List.of(binding.parameter(ClassName.OBJECT, "content"));
    Function<ValueSetting, CodeBlock> cast =
        each -> Code.cast(each.value().type().plain(), symbols.code("#content"));
    List<MethodSpec> methods = new ArrayList<>();
    methods.add(
        BindingMethods.overriding("wrap", type.option())
            .addParameter(
                binding.parameter(ParameterizedTypeName.get(SOURCE, type.option()), "source"))
            .addCode(
                symbols.line("return new $T(#source)", type.generic(type.names().textSource())))
            .build());
    methods.add(
        BindingMethods.overriding("nameOf", TypeNames.STRING)
            .addParameter(option)
            .addCode(symbols.line("return #option.name()"))
            .build());
    methods.addAll(
        binding.switching(
            "option",
            type.option(),
            value,
            each -> TableRow.makesOption(type, each),
            each -> Code.of("new $T($L)", type.generic(each.info().record()), cast.apply(each)),
            UNKNOWN));
    methods.addAll(
        binding.switching(
            "value",
            ClassName.OBJECT,
            List.of(option),
            each -> each.key() != null && !each.role().isRequired(),
            each -> symbols.code("(($T) #option).value()", type.generic(each.info().record())),
            UNKNOWN));
    methods.addAll(
        binding.switching(
            "allows",
            TypeName.BOOLEAN,
            value,
            KubernetesVariables::areJudgedBy,
            each -> draft.allows(each, "null", cast.apply(each)),
            "true"));
    return methods;
  }

  /** The method that translates the options of former names, if there are any. */
  private List<MethodSpec> formerNames(BindingMethods binding) {
    List<CodeBlock> tests = new ArrayList<>();
    for (Variant variant : variants) {
      if (variant instanceof FormerVariant former && former.setting() instanceof ValueSetting) {
        Branch translation =
            dialect.ifInstance(
                "option",
                type.generic(former.record().className()),
                "given",
                Code.line("return $L", former.toCurrent()));
        tests.add(translation.toCode());
      }
    }
    return tests.isEmpty()
        ? List.of()
        : List.of(
            BindingMethods.overriding("current", type.option())
                .addParameter(binding.parameter(type.option(), "option"))
                .addCode(Code.all(tests))
                .addCode(symbols.line("return #option"))
                .build());
  }

  /** The method that lists the defaults, for {@code help}. */
  private List<MethodSpec> defaults(BindingMethods binding) {
    if (binding.values(KeyTable::hasDefaultToShow).findAny().isEmpty()) {
      return List.of();
    }
    List<CodeBlock> bodies = new ArrayList<>();
    for (TableRow row : binding.rows()) {
      if (row.value() != null && row.value().hasBody() && hasDefaultToShow(row.value())) {
        bodies.add(
            draft.withBody(
                row.value(), result -> symbols.line("#values[$L] = $L", row.key(), result)));
      }
    }
    CodeBlock values =
        binding.array(each -> hasDefaultToShow(each) && !each.hasBody(), draft::read);
    return List.of(
        BindingMethods.overriding("defaults", BindingMethods.VALUES)
            .addExceptions(draft.mayThrowAtStart() ? List.of(TypeNames.THROWABLE) : List.of())
            .addCode(Code.all(draft.open(), draft.setDefaults()))
            .addCode(
                bodies.isEmpty()
                    ? Code.line("return $L", values)
                    : Code.all(
                        symbols.line("$T #values = $L", BindingMethods.VALUES, values),
                        Code.all(bodies),
                        symbols.line("return #values")))
            .build());
  }

  private static boolean hasDefaultToShow(ValueSetting setting) {
    if (!TableRow.hasText(setting) || setting.defaultValue() instanceof Default.EmptyGroup) {
      return false;
    }
    // Only an object tells whether a field has an initialiser.
    return setting.mayBeMissing()
        ? setting.hasDefaultFromCode()
        : (setting.key() != null || setting.merges())
            && (setting.hasBody() || !setting.hasLateDefault());
  }
}
