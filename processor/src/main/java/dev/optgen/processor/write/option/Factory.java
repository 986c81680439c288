package dev.optgen.processor.write.option;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.optgen.processor.model.Doc;
import dev.optgen.processor.model.MethodSetting;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.Setting;
import dev.optgen.processor.model.api.SettingMethod;
import dev.optgen.processor.write.code.Identifiers;
import dev.optgen.processor.write.code.Javadoc;
import dev.optgen.processor.write.value.ApiMethod;
import dev.optgen.processor.write.value.Signature;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Modifier;

/**
 * One public method that makes an option.
 *
 * @param effect what this one does, as markup, if the setting has several kinds
 */
public record Factory(SettingMethod method, String effect, Signature signature) {

  Factory(Setting setting, SettingMethod.Kind kind, String effect, Signature signature) {
    this(new SettingMethod(setting, kind), effect, signature);
  }

  public Setting setting() {
    return method.setting();
  }

  public String name() {
    return method.factory().orElseThrow();
  }

  /** The name for a parameter of a factory whose body mentions no class but its record. */
  static String parameterName(String wish) {
    return SourceVersion.isKeyword(wish) ? wish + "_" : wish;
  }

  /**
   * A factory that takes the same parameters, renamed where they have one of these names, and
   * passes them on as they are.
   */
  public Factory avoiding(Set<String> names) {
    Set<String> taken = new HashSet<>(names);
    List<Signature.Input> inputs = new ArrayList<>();
    for (Signature.Input each : signature.inputs()) {
      String name = Identifiers.take(taken, each.name());
      inputs.add(new Signature.Input(each.type(), name, each.annotations(), each.doc()));
    }
    return new Factory(method, effect, Signature.passing(inputs, signature.arity()));
  }

  /** The option's description and facts, without any tag. */
  public Javadoc doc() {
    return doc(SettingDoc.of(setting()));
  }

  /** The same with other sentences on its default and limits. */
  Javadoc doc(String rules) {
    Setting setting = setting();
    Doc written = setting.info().doc();
    Doc own =
        setting instanceof MethodSetting
            ? written
            : method.kind() == SettingMethod.Kind.ADDER
                ? GetterDoc.asAdder(written)
                : GetterDoc.asSetter(written);
    String option =
        setting instanceof MethodSetting
            ? Javadoc.name(setting.name())
            : Javadoc.code(setting.name());
    // The summary must tell withoutDebug from withDebug, and an adder from its setter.
    boolean startsWithEffect =
        !effect.isEmpty()
            && (own.isEmpty()
                || method.kind() == SettingMethod.Kind.ON
                || method.kind() == SettingMethod.Kind.OFF
                || (method.kind() == SettingMethod.Kind.ADDER && own.equals(written)));
    Javadoc doc = startsWithEffect ? new Javadoc(effect) : new Javadoc();
    if (!own.isEmpty() || effect.isEmpty()) {
      doc.doc(own, "Sets " + option + ".");
    }
    String facts = ((startsWithEffect ? "" : effect) + rules).strip();
    return facts.isEmpty() ? doc : doc.paragraph(facts);
  }

  /**
   * Declares the factory.
   *
   * @param description its comment, without any tag
   * @param option the type under which it returns an option
   */
  public MethodSpec toSpec(
      OptionsType type,
      OptionRecord record,
      List<Modifier> access,
      Javadoc description,
      TypeName option) {
    TypeName made = type.generic(record.className());
    ApiMethod head = new ApiMethod(name(), access, description).staticIn(type).takes(signature);
    MethodSpec.Builder spec =
        record.isOption()
            ? head.returns(option, "the option")
            : head.returns(made, "the value, for the constructor");
    // A diamond would do for most types, but not for wildcards with recursive bounds.
    return StatusMarks.addTo(spec, setting().info().status())
        .addCode("return new $T($L);\n", made, signature.arguments().get())
        .build();
  }
}
