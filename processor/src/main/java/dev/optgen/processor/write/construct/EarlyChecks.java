package dev.optgen.processor.write.construct;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.optgen.processor.model.MethodSetting;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.option.Variant;
import dev.optgen.processor.write.value.ValueRules;
import java.util.ArrayList;
import java.util.List;

/**
 * For {@code failFast}, the methods that hold one option to the rules that need no other. A builder
 * calls one on a draft of its own, which is then dropped.
 */
final class EarlyChecks extends DraftPart implements Variant.Effects {

  EarlyChecks(DraftContext context) {
    super(context);
  }

  boolean judges(Variant variant) {
    return type.failsFast() && !variant.effect(this).isEmpty();
  }

  boolean judges(ValueSetting positional) {
    return type.failsFast() && !context.checks.validate(positional, Code.NONE).isEmpty();
  }

  /** The method that gives back a positional value, or throws. */
  String vetter(ValueSetting positional) {
    return symbols.method("vetted", positional.name());
  }

  @Override
  public CodeBlock replace(ValueSetting setting) {
    CodeBlock validate = context.checks.validate(setting, symbols.code("#given.value()"));
    return validate.isEmpty()
        ? validate
        : Code.all(context.optionEffects.note(setting, true), validate);
  }

  @Override
  public CodeBlock add(ValueSetting setting, List<CodeBlock> parts) {
    return context.valueRules.ofAddition(
        setting.value(),
        parts,
        message -> context.problemStore.reject(setting.name(), message.toCode()));
  }

  @Override
  public CodeBlock buildLater(ValueSetting group) {
    return Code.NONE;
  }

  @Override
  public CodeBlock call(MethodSetting method) {
    return method.parameters().stream().anyMatch(each -> ValueRules.exist(each.value()))
        ? context.optionEffects.checkArguments(method)
        : Code.NONE;
  }

  @Override
  List<MethodSpec> methods() {
    List<MethodSpec> methods = new ArrayList<>();
    String given = symbols.local("given");
    for (ValueSetting setting : type.required()) {
      if (setting.role() == ValueSetting.Role.POSITIONAL && judges(setting)) {
        methods.add(
            vetting(
                vetter(setting),
                setting.value().type().plain(),
                context.checks.validate(setting, Code.name(given))));
      }
    }
    for (Variant variant : context.variants) {
      if (judges(variant)) {
        TypeName record = type.generic(variant.record().className());
        methods.add(vetting("vetted", record, symbols.line("vet(#given)")));
        methods.add(
            DraftPart.privateMethod("vet")
                .addParameter(record, given)
                .addCode(variant.effect(this))
                .build());
      }
    }
    return methods;
  }

  private MethodSpec vetting(String name, TypeName given, CodeBlock check) {
    return MethodSpec.methodBuilder(name)
        .returns(given)
        .addParameter(given, symbols.local("given"))
        .addCode(Code.all(check, context.failure.throwIfAny(), symbols.line("return #given")))
        .build();
  }
}
