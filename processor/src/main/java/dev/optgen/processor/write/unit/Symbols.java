package dev.optgen.processor.write.unit;

import com.palantir.javapoet.CodeBlock;
import dev.optgen.processor.model.Creation;
import dev.optgen.processor.model.GeneratedNames;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.Parameter;
import dev.optgen.processor.model.Setting;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.model.api.SettingMethod;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.Identifiers;
import dev.optgen.processor.write.code.Template;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * The private identifiers of one file, and the support methods that it calls. No identifier hides
 * anything of the user's, and each follows from the model alone.
 */
public final class Symbols {
  /**
   * The names of fixed variables that can be in scope together with an option's variable, which
   * therefore avoids them.
   */
  private static final List<String> BESIDE_VALUES =
      List.of(
          "base",
          "causes",
          "content",
          "draft",
          "element",
          "given",
          "inSource",
          "invalid",
          "option",
          "optionCount",
          "options",
          "problem",
          "problems",
          "sources",
          "thrown",
          "tooLong",
          "unread");

  private final Set<String> typesAndPackages;
  private final Set<String> methodsOfUser;
  private final Set<String> fixedVariables;
  private final Set<String> allVariables;
  private final Map<String, String> values = new HashMap<>();
  private final Set<String> inheritedMethods;
  private final String object;
  private final Set<SupportMethod> called = EnumSet.noneOf(SupportMethod.class);

  public Symbols(OptionsType type) {
    typesAndPackages = type.surroundings().takenNames();
    methodsOfUser = methodsOfUser(type);
    inheritedMethods =
        type.creation() instanceof Creation.Implemented form ? form.methodNames() : Set.of();
    if (type.creation() instanceof Creation.Implemented form && form.isInterface()) {
      // The draft may implement the interface, whose methods would then hide those around it.
      methodsOfUser.addAll(inheritedMethods);
    }
    fixedVariables = new HashSet<>(typesAndPackages);
    for (String wish : BESIDE_VALUES) {
      fixedVariables.add(local(wish));
    }
    object = Identifiers.take(fixedVariables, Identifiers.lowerFirst(type.label()));
    allVariables = new HashSet<>(fixedVariables);
    for (String name : type.byName().keySet()) {
      values.put(name, Identifiers.take(allVariables, Identifiers.lowerFirst(name)));
    }
  }

  /** The names of the generated public methods, which a private method must avoid. */
  private static Set<String> methodsOfUser(OptionsType type) {
    Set<String> names = new HashSet<>(Set.of(type.constructor()));
    for (Setting setting : type.settings()) {
      for (SettingMethod method : SettingMethod.of(setting)) {
        method.factory().ifPresent(names::add);
        Optional.ofNullable(type.builder()).flatMap(method::inBuilder).ifPresent(names::add);
      }
    }
    if (type.builder() != null) {
      type.builder().jackson().inlets().forEach(inlet -> names.add(inlet.name()));
    }
    // These become the accessors of records.
    type.methods().forEach(method -> method.parameters().forEach(each -> names.add(each.name())));
    for (ValueSetting value : type.values()) {
      if (value.group() != null) {
        value.group().required().forEach(each -> names.add(Identifiers.lowerFirst(each.name())));
      }
    }
    return names;
  }

  /** The name of a fixed variable. It hides no type or package that the file mentions. */
  public String local(String wish) {
    return Identifiers.avoiding(typesAndPackages::contains, wish);
  }

  /** The variable for a built object, or for one under construction. */
  public String object() {
    return object;
  }

  /** The variable for the value of an option. */
  public String value(Setting setting) {
    return value(setting.name());
  }

  private String value(String option) {
    return Objects.requireNonNull(values.get(option));
  }

  /** The same as an expression. */
  public CodeBlock variable(Setting setting) {
    return Code.name(value(setting));
  }

  /** A field that says something about an option, as {@code portGiven} does. */
  public String about(Setting setting, String what) {
    return about(setting.name(), what);
  }

  /** The same for all settings of one name. */
  public String about(String option, String what) {
    return Identifiers.avoiding(allVariables::contains, value(option) + what);
  }

  /** The name of a fixed field of the draft. It also avoids the variables of the options. */
  public String field(String wish) {
    return Identifiers.avoiding(allVariables::contains, wish);
  }

  /** The draft's field that names the option whose default is being worked out, if one is. */
  public String running() {
    return field("running");
  }

  /** The method that runs the body of an option's accessor. */
  public String body(Setting setting) {
    return Identifiers.avoiding(
        inheritedMethods::contains, "default" + GeneratedNames.capitalize(value(setting)));
  }

  /** The variables for the parameters of one method. */
  public List<String> variables(List<Parameter> parameters) {
    Set<String> taken = new HashSet<>(fixedVariables);
    return parameters.stream()
        .map(each -> Identifiers.take(taken, Identifiers.lowerFirst(each.name())))
        .toList();
  }

  /** The name of a private method, which avoids those of the public methods. */
  public String method(String wish) {
    return Identifiers.avoiding(methodsOfUser::contains, wish);
  }

  /** A private method for one option, such as {@code checkPort}. */
  public String method(String verb, Setting setting) {
    return method(verb + GeneratedNames.capitalize(value(setting)));
  }

  /**
   * Writes a call of a support method, and records that the file must declare that method. So ask
   * for a call only if it, or another call of the same method, will be in the file.
   */
  public CodeBlock call(SupportMethod method, CodeBlock... arguments) {
    called.add(method);
    return Code.of("$L($L)", method(method.wish()), Code.list(List.of(arguments)));
  }

  /** The support methods that the code so far has called. */
  public Set<SupportMethod> calledSupport() {
    return Collections.unmodifiableSet(called);
  }

  /**
   * Code in the format of {@link Template}, with {@code #name} for a {@linkplain #local variable}.
   */
  public CodeBlock code(String format, Object... arguments) {
    return Template.fill(format, this::local, arguments);
  }

  /** A statement in the format of {@link #code}. */
  public CodeBlock line(String format, Object... arguments) {
    return code(format + ";\n", arguments);
  }
}
