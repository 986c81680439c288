package dev.optgen.processor.write.text;

import static dev.optgen.processor.write.text.BindingMethods.overriding;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.optgen.processor.model.Default;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.model.api.FixedMethod;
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

    TypeSpec.Builder table =
        Internals.nestedClass(type, className())
            .addJavadoc(
                "What the run time needs to know of the options, to read and write their text.\n")
            .addModifiers(PRIVATE, FINAL)
            .superclass(ParameterizedTypeName.get(BINDING, type.option()));
    List<TableRow> rows = TableRow.of(type);
    BindingMethods binding = new BindingMethods(symbols, rows, table);
    if (type.isGeneric()) {
      table.addAnnotation(Code.suppress(List.of("rawtypes", "unchecked")));
    } else if (binding.values(this::isCast).anyMatch(each -> !each.value().type().reifiable())) {
      table.addAnnotation(Code.suppress(List.of("unchecked")));
    }
    MethodSpec addRows = overriding("addRows", TypeName.VOID).build();
    table.addMethods(Chunks.method(addRows, rows.stream().map(row -> row.toCode(type)).toList()));
    addOptions(binding);
    addFormerNames(binding);
    addDefaults(binding);
    new GroupBinding(type, symbols, dialect, binding).addMethods();
    new ElementBinding(type, symbols, dialect, members, draft, binding).addMethods();
    return table;
  }

  private boolean isCast(ValueSetting setting) {
    return setting.role().isRequired()
        ? FixedMethod.DESCRIBE.isIn(type)
        : TableRow.makesOption(type, setting);
  }

  /** Adds the methods that make options and look into them. */
  private void addOptions(BindingMethods binding) {
    String option = symbols.local("option");
    String content = symbols.local("content");
    Function<ValueSetting, CodeBlock> cast =
        each -> Code.cast(each.plainType(), Code.name(content));
    TypeName source = ParameterizedTypeName.get(SOURCE, type.option());
    binding.add(
        overriding("wrap", type.option()).addParameter(source, symbols.local("source")),
        symbols.line("return new $T(#source)", type.generic(type.names().textSource())));
    binding.add(
        overriding("nameOf", TypeNames.STRING).addParameter(type.option(), option),
        symbols.line("return #option.name()"));
    binding.addSwitch(
        binding.aboutRow("option", type.option()).addParameter(Object.class, content),
        each -> TableRow.makesOption(type, each),
        each -> Code.of("new $T($L)", type.recordOf(each), cast.apply(each)),
        BindingMethods.UNKNOWN);
    binding.addSwitch(
        binding.aboutRow("value", ClassName.OBJECT).addParameter(type.option(), option),
        each -> each.key() != null && !each.role().isRequired(),
        each -> symbols.code("(($T) #option).value()", type.recordOf(each)),
        BindingMethods.UNKNOWN);
    binding.addSwitch(
        binding.aboutRow("allows", TypeName.BOOLEAN).addParameter(Object.class, content),
        KubernetesVariables::areJudgedBy,
        each -> draft.allows(each, "null", cast.apply(each)),
        "true");
  }

  /** Adds the method that translates the options of former names, if there are any. */
  private void addFormerNames(BindingMethods binding) {
    List<CodeBlock> tests = new ArrayList<>();
    for (Variant variant : variants) {
      if (variant instanceof FormerVariant former && former.setting() instanceof ValueSetting) {
        TypeName record = type.generic(former.record().className());
        CodeBlock translate = Code.line("return $L", former.toCurrent());
        tests.add(dialect.ifInstance("option", record, "given", translate).toCode());
      }
    }
    if (!tests.isEmpty()) {
      binding.add(
          overriding("current", type.option()).addParameter(type.option(), symbols.local("option")),
          Code.all(tests),
          symbols.line("return #option"));
    }
  }

  /** Adds the method that lists the defaults, for {@code help}. */
  private void addDefaults(BindingMethods binding) {
    if (binding.values(KeyTable::hasDefaultToShow).findAny().isEmpty()) {
      return;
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
    binding.add(
        overriding("defaults", BindingMethods.VALUES)
            .addExceptions(draft.mayThrowAtStart() ? List.of(TypeNames.THROWABLE) : List.of()),
        draft.open(),
        draft.setDefaults(),
        bodies.isEmpty()
            ? Code.line("return $L", values)
            : symbols.line(
                "@Object[] #values = $L;\n$L\nreturn #values", values, Code.all(bodies)));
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
