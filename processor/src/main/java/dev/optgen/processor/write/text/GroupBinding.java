package dev.optgen.processor.write.text;

import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.optgen.processor.model.Group;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.Parameter;
import dev.optgen.processor.model.TextForm;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.write.code.Branch;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.TypeNames;
import dev.optgen.processor.write.dialect.Dialect;
import dev.optgen.processor.write.option.GroupVariant;
import dev.optgen.processor.write.unit.Symbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The methods by which a table leads into its groups. */
record GroupBinding(OptionsType type, Symbols symbols, Dialect dialect, BindingMethods binding) {
  private static boolean isGroup(ValueSetting setting) {
    return setting.isGroupWithKeys()
        || (setting.group() != null && setting.key() != null && setting.key().group().isPresent());
  }

  private static Optional<ClassName> optionsClassIn(ValueSetting setting) {
    return setting.isGroupWithKeys()
        ? Optional.of(setting.requireGroup().names().className())
        : Optional.ofNullable(setting.key())
            .flatMap(TextForm::group)
            .map(TextForm.Keyed::optionsClass);
  }

  private TypeName toBuild(ValueSetting setting) {
    return type.generic(GroupVariant.className(setting));
  }

  List<MethodSpec> methods() {
    List<ParameterSpec> option = List.of(binding.parameter(type.option(), "option"));
    List<MethodSpec> methods = new ArrayList<>();
    methods.addAll(
        binding.switching(
            "sourceOfGroup",
            ClassName.OBJECT,
            List.of(),
            each -> optionsClassIn(each).isPresent(),
            each -> Code.of("$T.fromArgs()", optionsClassIn(each).orElseThrow()),
            KeyTable.UNKNOWN));
    methods.addAll(
        binding.switching(
            "groupOption",
            type.option(),
            List.of(binding.parameter(ClassName.OBJECT, "source")),
            ValueSetting::isGroupWithKeys,
            each ->
                symbols.code(
                    "new $T(@List.of(($T) #source))", toBuild(each), each.requireGroup().option()),
            KeyTable.UNKNOWN));
    methods.addAll(
        binding.switching(
            "contents",
            TypeNames.of(List.class, TypeNames.ANY),
            option,
            GroupBinding::isGroup,
            each -> symbols.code("$L(#option)", symbols.method("optionsIn", each.name())),
            "null"));
    methods.addAll(
        binding.switching(
            "arguments",
            BindingMethods.VALUES,
            option,
            each -> isGroup(each) && !each.isGroupWithKeys(),
            this::arguments,
            KeyTable.UNKNOWN));
    binding.values(GroupBinding::isGroup).forEach(each -> methods.add(contents(each)));
    return methods;
  }

  private CodeBlock arguments(ValueSetting setting) {
    Set<String> named = Objects.requireNonNull(setting.key()).group().orElseThrow().namedRequired();
    List<Parameter> components = GroupVariant.required(setting.requireGroup());
    List<CodeBlock> values = new ArrayList<>();
    for (int i = 0; i < components.size(); i++) {
      CodeBlock argument =
          symbols.code("(($T) #option).$L()", toBuild(setting), components.get(i).name());
      values.add(
          named.contains(setting.requireGroup().required().get(i).name())
              ? Code.of("$1L == null ? null : $1L.value()", argument)
              : argument);
    }
    return Code.of("new $T {$L}", BindingMethods.VALUES, Code.list(values));
  }

  /** The method that gives the options inside a group, or null for another option. */
  private MethodSpec contents(ValueSetting setting) {
    String option = symbols.local("option");
    List<Branch> kinds = new ArrayList<>();
    kinds.add(
        dialect.ifInstance(
            option, toBuild(setting), "given", symbols.line("return #given.options()")));
    if (setting.isGroupWithKeys()) {
      kinds.add(built(setting));
    }
    return MethodSpec.methodBuilder(symbols.method("optionsIn", setting.name()))
        .addModifiers(PRIVATE)
        .returns(TypeNames.of(List.class, setting.requireGroup().option()))
        .addParameter(type.option(), option)
        .addCode(Branch.chain(kinds))
        .addStatement("return null")
        .build();
  }

  /**
   * The branch that takes a built value of a plain group apart into options. The outer class does
   * this, since an earlier release may have generated the options class of the group.
   */
  private Branch built(ValueSetting setting) {
    Group group = setting.requireGroup();
    String option = symbols.local("option");
    CodeBlock value = symbols.code("#given.value()");
    CodeBlock none = Code.of("@List.of()");
    if (!group.copy() && group.components().isEmpty()) {
      return new Branch(
          Code.of("$L instanceof $T", option, setting.info().record()),
          Code.line("return $L", none));
    }
    CodeBlock options =
        group.copy()
            ? GroupVariant.call(group, "optionsOf", value)
            : GroupVariant.call(group, "flatten", GroupVariant.componentsOf(group, value));
    return dialect.ifInstance(
        option,
        type.generic(setting.info().record()),
        "given",
        Code.line("return $L == null ? $L : $L", value, none, options));
  }
}
