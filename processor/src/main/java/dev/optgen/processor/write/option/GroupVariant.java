package dev.optgen.processor.write.option;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.optgen.processor.model.Doc;
import dev.optgen.processor.model.GeneratedNames;
import dev.optgen.processor.model.Group;
import dev.optgen.processor.model.Parameter;
import dev.optgen.processor.model.Printing;
import dev.optgen.processor.model.TypeRef;
import dev.optgen.processor.model.Value;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.model.api.SettingMethod;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.Identifiers;
import dev.optgen.processor.write.code.Javadoc;
import dev.optgen.processor.write.code.TypeNames;
import dev.optgen.processor.write.unit.SupportMethod;
import dev.optgen.processor.write.unit.Symbols;
import dev.optgen.processor.write.value.Signature;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The option that builds a value from the options of its own type. */
public record GroupVariant(ValueSetting setting, Group group, Symbols symbols) implements Variant {
  public static ClassName className(ValueSetting setting) {
    return setting.info().host().hidden(GeneratedNames.groupName(setting.info().word()));
  }

  /** The group's required values, under the names that they have in the record. */
  public static List<Parameter> required(Group group) {
    Set<String> taken = new HashSet<>(GeneratedNames.METHODS_OF_OBJECT);
    taken.addAll(List.of("name", "options", "list"));
    List<Parameter> renamed = new ArrayList<>();
    for (Parameter each : group.required()) {
      String name = Identifiers.take(taken, Identifiers.lowerFirst(each.name()));
      renamed.add(new Parameter(name, each.value(), each.doc()));
    }
    return renamed;
  }

  /** The options that stand for the components of a record, as arguments. */
  public static CodeBlock componentsOf(Group group, CodeBlock record) {
    List<CodeBlock> options = new ArrayList<>();
    for (Group.Component each : group.components()) {
      TypeName option = TypeRef.parameterize(each.record(), group.typeArguments());
      options.add(Code.of("new $T($L.$L())", option, record, each.accessor()));
    }
    return Code.list(options);
  }

  /** A call of one of the group's static methods. */
  public static CodeBlock call(Group group, String method, CodeBlock... arguments) {
    return Code.call(
        group.names().className(), group.typeArguments(), method, Code.list(List.of(arguments)));
  }

  @Override
  public OptionRecord record() {
    List<Parameter> required = required(group);
    List<Parameter> components = new ArrayList<>(required);
    components.add(
        new Parameter(
            "options",
            Value.of(TypeRef.of(TypeNames.of(List.class, group.option()))),
            Doc.of("the options for " + setting.name())));
    CodeBlock opened = call(group, "flatten", call(group, "allOf", Code.name("options")));
    String factory = setting.info().factory();
    return new OptionRecord(
        className(setting),
        isPublic() ? OptionRecord.Kind.PUBLIC_OPTION : OptionRecord.Kind.HIDDEN_OPTION,
        setting.info(),
        factory,
        components,
        isMasked()
            ? Code.line("return $S", factory + "(" + Printing.MASK + ")")
            : Presets.printCall(OptionRecord.printed(factory, required), !required.isEmpty()),
        isPublic() ? Map.of("options", opened) : Map.of());
  }

  /** A family's factory returns the record. Anyone can then make one, so it copies the options. */
  private boolean isPublic() {
    return setting.info().host().isFamily();
  }

  /** A group's options hide its own secrets, but not those inside its type arguments. */
  private boolean isMasked() {
    return setting.info().secret()
        || (!group.typeArguments().isEmpty()
            && setting.value().printing() instanceof Printing.Masked);
  }

  @Override
  public List<Factory> factories() {
    List<String> names = symbols.variables(group.required());
    List<Signature.Input> inputs = new ArrayList<>();
    List<CodeBlock> arguments = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      Parameter parameter = group.required().get(i);
      String doc = Javadoc.inline(parameter.doc(), "a required value");
      inputs.add(Signature.Input.of(parameter.value(), names.get(i), doc));
      arguments.add(Code.name(names.get(i)));
    }

    inputs.add(
        new Signature.Input(
            ArrayTypeName.of(group.option()), symbols.local("options"), optionsInWords()));

    Signature signature =
        new Signature(
            inputs,
            Signature.Arity.varargs(group.typeArguments().isEmpty()),
            () ->
                Code.list(Stream.concat(arguments.stream(), Stream.of(optionsAsList())).toList()));
    String name = Javadoc.name(setting.name());
    String presence = group.optional() ? " It is then present." : "";
    String effect =
        group.layered()
            ? "Changes " + name + " by these options, and keeps its other values." + presence
            : "Builds " + name + " from its own defaults and these options.";
    return List.of(new Factory(setting, SettingMethod.Kind.SETTER, effect, signature));
  }

  /** The factories of a member are not in its own class, but its {@code Option} lists them. */
  private String optionsInWords() {
    GeneratedNames names = group.names();
    return names.isMember()
        ? "the options that {@link " + names.option().canonicalName() + "} lists"
        : "options from " + Javadoc.code(names.className().simpleName());
  }

  private CodeBlock optionsAsList() {
    return isPublic()
        ? symbols.call(SupportMethod.ELEMENTS, symbols.code("#options"))
        : symbols.code("$T.flatten(#options)", group.names().className());
  }

  @Override
  public boolean isInternal() {
    return setting.info().internal() || group.internal();
  }

  @Override
  public CodeBlock effect(Effects effects) {
    return effects.buildLater(setting);
  }
}
