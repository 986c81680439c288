package dev.optgen.processor.write.construct;

import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.optgen.processor.model.MethodSetting;
import dev.optgen.processor.model.ProblemTexts;
import dev.optgen.processor.model.Setting;
import dev.optgen.processor.model.Shape;
import dev.optgen.processor.model.Value;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.Concatenation;
import dev.optgen.processor.write.code.TypeNames;
import dev.optgen.processor.write.option.FailureTypes;
import dev.optgen.processor.write.option.ValueVariant;
import dev.optgen.processor.write.option.Variant;
import dev.optgen.processor.write.unit.Internals;
import dev.optgen.processor.write.value.ValueRules;
import java.util.List;

/**
 * For {@code failFast}, the code by which a builder's setter holds its argument to the rules that
 * need no other option. The first fault throws, as in a hand-written builder. The rules of a plain
 * value stand in the setter itself, and others in a private method of the builder.
 */
public final class EarlyChecks extends DraftPart implements Variant.Effects {
  private boolean callsRefusal;
  private boolean callsRefuseNull;

  EarlyChecks(DraftContext context) {
    super(context);
  }

  /** Whether the setter of this kind of option can throw. */
  public boolean hasRules(Variant variant) {
    return type.failsFast() && !(inSetter(variant).isEmpty() && variant.effect(this).isEmpty());
  }

  /** Whether the setter that takes the whole value can throw. */
  public boolean hasRules(ValueSetting setting) {
    return type.failsFast() && (ValueRules.exist(setting.value()) || !setting.checks().isEmpty());
  }

  /** Whether the setter's one parameter is the value itself, under the name of its variable. */
  private boolean isCheckedInSetter(ValueSetting setting) {
    return setting.value().shape() instanceof Shape.Plain
        && setting.checks().isEmpty()
        && setting.name().equals(symbols.value(setting));
  }

  /** The statements that start the setter which replaces a value. */
  public CodeBlock inSetter(ValueSetting setting) {
    return hasRules(setting) && isCheckedInSetter(setting) ? rules(setting) : Code.NONE;
  }

  /** The same for the setter of any kind of option. Only one that takes a whole value has any. */
  public CodeBlock inSetter(Variant variant) {
    return variant instanceof ValueVariant whole ? inSetter(whole.setting()) : Code.NONE;
  }

  /** An option that a setter has made, passed through its check if it has a method for that. */
  public CodeBlock checked(Variant variant, CodeBlock option) {
    if (!type.failsFast() || variant.effect(this).isEmpty()) {
      return option;
    }
    CodeBlock cast =
        variant.record().isOption() && !type.names().isMember()
            ? Code.of("($T) ", type.generic(variant.record().className()))
            : Code.NONE;
    return Code.of("$L($L$L)", checker(variant.setting()), cast, option);
  }

  /** The same for a required value that has no factory. */
  public CodeBlock checked(ValueSetting positional, CodeBlock value) {
    return hasMethod(positional) ? Code.of("$L($L)", checker(positional), value) : value;
  }

  private boolean hasMethod(ValueSetting setting) {
    return hasRules(setting) && !isCheckedInSetter(setting);
  }

  private String checker(Setting setting) {
    return symbols.method("check", setting);
  }

  @Override
  public CodeBlock replace(ValueSetting setting) {
    return hasMethod(setting)
        ? Code.all(
            symbols.line("$T $L = #given.value()", setting.plainType(), symbols.value(setting)),
            rules(setting))
        : Code.NONE;
  }

  @Override
  public CodeBlock add(ValueSetting setting, List<CodeBlock> parts) {
    return context.valueRules.ofAddition(setting.value(), parts, throwing(setting));
  }

  @Override
  public CodeBlock buildLater(ValueSetting group) {
    return Code.NONE;
  }

  @Override
  public CodeBlock call(MethodSetting method) {
    return method.parameters().stream().anyMatch(each -> ValueRules.exist(each.value()))
        ? context.optionEffects.checkArguments(method, throwing(method))
        : Code.NONE;
  }

  /** The setter of a former name calls that of the current one, which has the checks. */
  @Override
  public CodeBlock applyAs(CodeBlock current) {
    return Code.NONE;
  }

  private CodeBlock rules(ValueSetting setting) {
    Value value = setting.value();
    String variable = symbols.value(setting);
    boolean byHelper = value.rejectsNull() && !value.isWrapper() && value.nullMessage() == null;
    callsRefuseNull |= byHelper;
    return ValueRules.unlessNull(
        value,
        variable,
        Code.all(
            byHelper
                ? Code.line("$L($S, $L)", symbols.method("refuseNull"), setting.name(), variable)
                : Code.NONE,
            context.valueRules.of(
                byHelper ? value.allowingNull() : value, variable, "", throwing(setting)),
            userChecks(setting)));
  }

  /** Runs each {@code @Check} of the value. Only one that fails makes a draft, for its problem. */
  private CodeBlock userChecks(ValueSetting setting) {
    if (setting.checks().isEmpty()) {
      return Code.NONE;
    }
    String guarded =
        """
        try {
          $L;
        } catch (@Throwable #thrown) {
          #draft = #draft == null ? $L : #draft;
          #draft.rejectThrown($S, #thrown);
        }
        """;
    return Code.all(
        symbols.line("$T #draft = null", type.generic(type.names().draft())),
        context.checks.userChecks(
            setting,
            call -> symbols.code(guarded, call, values.newForChecking("null"), setting.name())),
        Code.when(symbols.code("#draft != null"), symbols.line("throw #draft.failure()")));
  }

  private ValueRules.Complaints throwing(Setting setting) {
    return new ValueRules.Complaints() {
      @Override
      public CodeBlock reject(Concatenation message) {
        callsRefusal = true;
        return Code.line(
            "throw $L($S, $L)", symbols.method("refusal"), setting.name(), message.toCode());
      }

      @Override
      public CodeBlock leave() {
        return Code.NONE;
      }
    };
  }

  /** Adds the private methods that the setters call. The setters must have been written. */
  public void addToBuilder(TypeSpec.Builder builder) {
    if (!type.failsFast()) {
      return;
    }
    for (ValueSetting setting : type.required()) {
      if (setting.role() == ValueSetting.Role.POSITIONAL && hasMethod(setting)) {
        TypeName plain = setting.plainType();
        builder.addMethod(checker(setting, plain, symbols.value(setting), rules(setting)));
      }
    }
    for (Variant variant : context.variants) {
      CodeBlock rules = variant.effect(this);
      if (!rules.isEmpty()) {
        TypeName record = type.generic(variant.record().className());
        builder.addMethod(checker(variant.setting(), record, symbols.local("given"), rules));
      }
    }
    String refusal = symbols.method("refusal");
    if (callsRefuseNull) {
      CodeBlock refuse = symbols.line("throw $L(#option, $S)", refusal, ProblemTexts.NULL);
      builder.addMethod(
          aboutOption(symbols.method("refuseNull"))
              .addModifiers(STATIC)
              .addParameter(Object.class, symbols.local("value"))
              .addCode(Code.when(symbols.code("#value == null"), refuse))
              .build());
    }
    if (callsRefusal || callsRefuseNull) {
      CodeBlock problem =
          symbols.code(
              "@Collections.singletonList(new $T(#option, #message))", type.names().problem());
      builder.addMethod(
          aboutOption(refusal)
              .addModifiers(STATIC)
              .returns(FailureTypes.THROWN)
              .addParameter(TypeNames.STRING, symbols.local("message"))
              .addCode(Code.line("return $L", FailureTypes.exceptionOf(type, problem)))
              .build());
    }
  }

  private MethodSpec checker(Setting setting, TypeName checked, String parameter, CodeBlock rules) {
    return Internals.method(type, checker(setting))
        .returns(checked)
        .addParameter(checked, parameter)
        .addCode(Code.all(rules, Code.line("return $L", parameter)))
        .build();
  }

  @Override
  void addTo(TypeSpec.Builder draft) {
    if (type.failsFast() && type.hasValue(each -> !each.checks().isEmpty())) {
      CodeBlock complaint = symbols.code("complaintOf(#thrown)");
      draft.addMethod(
          MethodSpec.methodBuilder("rejectThrown")
              .addJavadoc("Makes a problem of what a check threw in a setter of the builder.\n")
              .addParameter(TypeNames.STRING, symbols.local("option"))
              .addParameter(TypeNames.THROWABLE, symbols.local("thrown"))
              .addCode(context.problemStore.reject(symbols.code("#option"), complaint))
              .build());
    }
  }
}
