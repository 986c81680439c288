package dev.optgen.processor.write.text;

import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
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

  void addMethods() {
    String option = symbols.local("option");
    binding.addSwitch(
        binding.aboutRow("sourceOfGroup", ClassName.OBJECT),
        each -> optionsClassIn(each).isPresent(),
        each -> Code.of("$T.fromArgs()", optionsClassIn(each).orElseThrow()),
        BindingMethods.UNKNOWN);
    binding.addSwitch(
        binding
            .aboutRow("groupOption", type.option())
            .addParameter(Object.class, symbols.local("source")),
        ValueSetting::isGroupWithKeys,
        each ->
            symbols.code(
                "new $T(@List.of(($T) #source))", toBuild(each), each.requireGroup().option()),
        BindingMethods.UNKNOWN);
    binding.addSwitch(
        binding
            .aboutRow("contents", TypeNames.of(List.class, TypeNames.ANY))
            .addParameter(type.option(), option),
        GroupBinding::isGroup,
        each -> symbols.code("$L(#option)", symbols.method("optionsIn", each)),
        "null");
    binding.addSwitch(
        binding.aboutRow("arguments", BindingMethods.VALUES).addParameter(type.option(), option),
        each -> isGroup(each) && !each.isGroupWithKeys(),
        this::arguments,
        BindingMethods.UNKNOWN);
    binding
        .values(GroupBinding::isGroup)
        .forEach(each -> binding.table().addMethod(contents(each)));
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
    List<Branch> kinds = new ArrayList<>();
    CodeBlock unbuilt = symbols.line("return #given.options()");
    kinds.add(dialect.ifInstance("option", toBuild(setting), "given", unbuilt));
    if (setting.isGroupWithKeys()) {
      kinds.add(built(setting));
    }
    return MethodSpec.methodBuilder(symbols.method("optionsIn", setting))
        .addModifiers(PRIVATE)
        .returns(TypeNames.of(List.class, setting.requireGroup().option()))
        .addParameter(type.option(), symbols.local("option"))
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
    CodeBlock value = symbols.code("#given.value()");
    if (!group.copy() && group.components().isEmpty()) {
      CodeBlock isBuilt = symbols.code("#option instanceof $T", setting.info().record());
      return new Branch(isBuilt, Code.line("return @List.of()"));
    }
    CodeBlock options =
        group.copy()
            ? GroupVariant.call(group, "optionsOf", value)
            : GroupVariant.call(group, "flatten", GroupVariant.componentsOf(group, value));
    CodeBlock result = Code.line("return $L == null ? @List.of() : $L", value, options);
    return dialect.ifInstance("option", type.recordOf(setting), "given", result);
  }
}
