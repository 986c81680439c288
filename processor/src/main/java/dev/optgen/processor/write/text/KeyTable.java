package dev.optgen.processor.write.text;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.optgen.processor.model.Group;
import dev.optgen.processor.model.MethodSetting;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.Setting;
import dev.optgen.processor.model.SettingInfo;
import dev.optgen.processor.model.TextForm;
import dev.optgen.processor.model.Value;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.write.code.Branch;
import dev.optgen.processor.write.code.Chunks;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.TypeNames;
import dev.optgen.processor.write.construct.DraftClass;
import dev.optgen.processor.write.construct.KubernetesVariables;
import dev.optgen.processor.write.construct.MemberAccess;
import dev.optgen.processor.write.dialect.Syntax;
import dev.optgen.processor.write.option.GroupVariant;
import dev.optgen.processor.write.unit.NullMarks;
import dev.optgen.processor.write.unit.SupportMethod;
import dev.optgen.processor.write.unit.Symbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The table of text keys. It has a class of its own, and so a constant pool of its own. */
public record KeyTable(
    OptionsType type, Symbols symbols, Syntax syntax, MemberAccess members, DraftClass draft) {
  private static final ClassName KEYS = ClassName.get("dev.optgen.text", "Keys");

  private ClassName className() {
    return type.names().hidden("TextKeys");
  }

  /** The expression that makes the table. */
  CodeBlock table() {
    return CodeBlock.of("$T.$Ltable()", className(), TypeNames.arguments(type.typeVariables()));
  }

  /** The same, where the type variables are not in scope. */
  CodeBlock anyTable() {
    return CodeBlock.of("$T.table()", className());
  }

  public Set<SupportMethod> support() {
    return draft.mayThrowAtStart() && type.values().stream().anyMatch(KeyTable::hasDefaultToShow)
        ? Set.of(SupportMethod.RETHROW)
        : Set.of();
  }

  public TypeSpec.Builder toSpec() {
    TypeSpec.Builder holder =
        TypeSpec.classBuilder(className())
            .addJavadoc(
                "What the run time needs to know of the options, to read and write their text.\n")
            .addAnnotations(NullMarks.of(type).unmarked())
            .addModifiers(PRIVATE, STATIC, FINAL);
    if (type.isGeneric()) {
      holder.addAnnotation(Code.suppress(List.of("rawtypes", "unchecked")));
    }
    TypeName keys = ParameterizedTypeName.get(KEYS, type.option());
    List<CodeBlock> rows = new ArrayList<>();
    type.byName().forEach((name, settings) -> rows.add(row(settings)));
    List<MethodSpec> fill =
        Chunks.method(
            method("addKeys")
                .addModifiers(PRIVATE)
                .addParameter(keys, symbols.local("keys"))
                .build(),
            rows);
    holder.addMethod(
        method("table")
            .returns(keys)
            .addCode(
                symbols.line(
                    "$1T #keys =$Wnew $1T($2T::new, $3T::defaults)",
                    keys,
                    type.generic(type.names().textSource()),
                    className()))
            .addCode(fill.isEmpty() ? Code.NONE : symbols.line("addKeys(#keys)"))
            .addCode(symbols.line("return #keys"))
            .build());
    holder.addMethods(fill).addMethods(defaults());
    type.values().stream()
        .filter(ValueSetting::isGroupWithKeys)
        .forEach(setting -> holder.addMethod(contents(setting)));
    return holder;
  }

  private MethodSpec.Builder method(String name) {
    return MethodSpec.methodBuilder(name)
        .addModifiers(STATIC)
        .addTypeVariables(type.typeVariables());
  }

  /** The methods that list the defaults, for {@code help}. */
  private List<MethodSpec> defaults() {
    TypeName list = TypeNames.of(List.class, type.option());
    List<CodeBlock> additions = new ArrayList<>();
    for (ValueSetting setting : type.values()) {
      if (hasDefaultToShow(setting)) {
        Function<CodeBlock, CodeBlock> adding =
            value ->
                symbols.line(
                    "#options.add(new $T($L))", type.generic(setting.info().record()), value);
        CodeBlock add =
            setting.hasBody() ? draft.withBody(setting, adding) : adding.apply(draft.read(setting));
        // Only an object tells whether a field has an initialiser.
        additions.add(
            setting.mayBeMissing()
                ? Code.when(CodeBlock.of("$L != null", draft.read(setting)), add)
                : add);
      }
    }
    List<MethodSpec> methods =
        new ArrayList<>(
            Chunks.method(
                method("listDefaults")
                    .addModifiers(PRIVATE)
                    .addParameter(draft.parameter())
                    .addParameter(list, symbols.local("options"))
                    .build(),
                additions));
    CodeBlock fill =
        Code.all(draft.open(), draft.setDefaults(), symbols.line("listDefaults(#draft, #options)"));
    // The user's code may declare more than the Exception that a Callable can throw.
    CodeBlock guarded = draft.mayThrowAtStart() ? members.passingOn(fill).code() : fill;
    methods.add(
        0,
        method("defaults")
            .addModifiers(PRIVATE)
            .returns(list)
            .addCode(symbols.line("$T #options = new $T<>()", list, ArrayList.class))
            .addCode(additions.isEmpty() ? Code.NONE : guarded)
            .addCode(symbols.line("return #options"))
            .build());
    return methods;
  }

  private static boolean hasDefaultToShow(ValueSetting setting) {
    if (setting.mayBeMissing()) {
      return setting.hasDefaultFromCode() && (setting.key() != null || setting.isGroupWithKeys());
    }
    return (setting.key() != null || (setting.group() != null && setting.group().merges()))
        && (setting.hasBody() || !setting.hasLateDefault());
  }

  /** What the table says of the settings that have one name. */
  private CodeBlock row(List<Setting> settings) {
    SettingInfo info = settings.get(0).info();
    if (settings.size() == 1 && info.internal()) {
      return Code.NONE;
    }
    List<CodeBlock> row = new ArrayList<>();
    Optional<ValueSetting> value =
        settings.stream()
            .filter(ValueSetting.class::isInstance)
            .map(ValueSetting.class::cast)
            .filter(each -> each.role() != ValueSetting.Role.INTERNAL)
            .findFirst();
    if (value.isPresent() && value.get().role().isRequired()) {
      return note("requiredValue", info.name());
    }
    if (value.isPresent() && (value.get().key() != null || value.get().isGroupWithKeys())) {
      row.add(
          value.get().key() == null
              ? groupRow(value.get())
              : keyRow(value.get(), value.get().key()));
      row.add(value.get().mayBeMissing() ? note("mandatory", info.name()) : Code.NONE);
    } else if (value.isPresent() || settings.stream().anyMatch(MethodSetting.class::isInstance)) {
      row.add(
          symbols.line(
              "#keys.withoutText($S, $L)",
              info.name(),
              info.secret() || value.filter(each -> each.value().holdsSecret()).isPresent()));
    }
    List<CodeBlock> aliases =
        settings.stream().flatMap(each -> each.info().keys().stream()).map(Code::text).toList();
    row.add(
        aliases.isEmpty()
            ? Code.NONE
            : symbols.line("#keys.alias($S,$W$L)", info.name(), Code.list(aliases)));
    return Code.all(row);
  }

  private CodeBlock note(String method, String option) {
    return symbols.line("#keys.$L($S)", method, option);
  }

  private CodeBlock keyRow(ValueSetting setting, TextForm form) {
    ClassName record = setting.info().record();
    Value value = setting.value();
    return Code.all(
        symbols.line(
            "#keys.key($S,$W$L,$W$T.class,$W$T::new,$W$T::value,$W$L,$W$L,$W$L)",
            setting.name(),
            FormCode.of(
                form, value.nullable() && !value.isWrapper() && !value.type().isPrimitive()),
            record,
            type.generic(record),
            record,
            value.holdsSecret(),
            Code.text(value.limitsInWords()),
            Code.text(setting.info().doc().summary())),
        KubernetesVariables.areJudgedBy(setting)
            ? symbols.line(
                "#keys.<$T>rules($S,$W#value -> $L)",
                value.type().plain(),
                setting.name(),
                draft.allows(setting, "null", symbols.code("#value")))
            : Code.NONE,
        form.yieldsKey() ? note("secondary", setting.name()) : Code.NONE,
        setting.defaultCheck() == ValueSetting.DefaultCheck.NONE
            ? note("uncheckedDefault", setting.name())
            : Code.NONE);
  }

  private CodeBlock groupRow(ValueSetting setting) {
    Group group = Objects.requireNonNull(setting.group());
    return Code.all(
        symbols.line(
            "#keys.<$T>group($S,$W$T::fromArgs,$W#source -> new $T($T.of(#source)),$W#option -> $L(#option),$W$T.class,$W$L,$W$S)",
            group.option(),
            setting.name(),
            group.names().className(),
            type.generic(GroupVariant.className(setting)),
            List.class,
            symbols.method("optionsIn", setting.name()),
            setting.info().record(),
            setting.info().secret(),
            setting.info().doc().summary()),
        group.merges() ? note("merging", setting.name()) : Code.NONE);
  }

  /** The method that gives the options inside a group, or null for another option. */
  private MethodSpec contents(ValueSetting setting) {
    Group group = Objects.requireNonNull(setting.group());
    String option = symbols.local("option");
    String given = symbols.local("given");
    CodeBlock value = symbols.code("#given.value()");
    CodeBlock none = CodeBlock.of("$T.of()", List.class);
    Branch built;
    if (group.copy() || !group.components().isEmpty()) {
      CodeBlock options =
          group.copy()
              ? GroupVariant.call(group, "optionsOf", value)
              : GroupVariant.call(group, "flatten", GroupVariant.componentsOf(group, value));
      built =
          syntax.ifInstance(
              option,
              type.generic(setting.info().record()),
              given,
              Code.line("return $L == null ? $L : $L", value, none, options));
    } else {
      built =
          new Branch(
              CodeBlock.of("$L instanceof $T", option, setting.info().record()),
              Code.line("return $L", none));
    }
    Branch toBuild =
        syntax.ifInstance(
            option,
            type.generic(GroupVariant.className(setting)),
            given,
            symbols.line("return #given.options()"));
    return method(symbols.method("optionsIn", setting.name()))
        .addModifiers(PRIVATE)
        .returns(TypeNames.of(List.class, group.option()))
        .addParameter(type.option(), option)
        .addCode(Branch.chain(List.of(toBuild, built), Code.NONE))
        .addStatement("return null")
        .build();
  }
}
