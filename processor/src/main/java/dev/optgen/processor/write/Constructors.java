package dev.optgen.processor.write;

import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.optgen.processor.model.Default;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.SettingInfo;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.Identifiers;
import dev.optgen.processor.write.code.Javadoc;
import dev.optgen.processor.write.construct.DraftClass;
import dev.optgen.processor.write.option.GetterDoc;
import dev.optgen.processor.write.option.Presets;
import dev.optgen.processor.write.option.SettingDoc;
import dev.optgen.processor.write.unit.Symbols;
import dev.optgen.processor.write.value.ApiMethod;
import dev.optgen.processor.write.value.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** The public methods that build an object from options. */
record Constructors(OptionsType type, Symbols symbols, DraftClass draft) {

  /** Ends the head of a method that returns a new object. */
  static MethodSpec.Builder building(OptionsType type, ApiMethod head, Set<TypeName> thrown) {
    MethodSpec.Builder method =
        head.returns(type.built().annotated(), "the new object")
            .addJavadoc(throwsTag(type, "with every problem, if there are any"));
    thrown.forEach(each -> method.addJavadoc("@throws $T if building the object does\n", each));
    return method.addExceptions(thrown);
  }

  /**
   * The tag for the exception of problems. Callers of an internal type know only its superclass.
   */
  static CodeBlock throwsTag(OptionsType type, String when) {
    String exception =
        type.internal()
            ? type.exceptionSuperclass().canonicalName().replace("java.lang.", "")
            : Javadoc.nameIn(type.names().className(), type.names().exception());
    return Javadoc.blockTag("@throws " + exception + " " + when);
  }

  List<MethodSpec> methods() {
    List<Signature.Input> first = new ArrayList<>();
    List<CodeBlock> body = new ArrayList<>();
    ClassName source = type.defaultsFrom().map(Default.Source::type).orElse(null);
    if (source == null) {
      body.add(Code.all(draft.open(), draft.setDefaults()));
    } else {
      String name = symbols.field(Identifiers.lowerFirst(source.simpleName()));
      first.add(new Signature.Input(source, name, "the object whose values are the defaults"));
      body.add(Code.line("@Objects.requireNonNull($L, $S)", name, name));
      body.add(Code.all(draft.open(), draft.setDefaultsFrom(name)));
    }
    for (ValueSetting setting : type.required()) {
      first.add(input(setting));
      body.add(draft.setRequired(setting));
    }
    return overloads(
        type.constructor(),
        type.hasPublicConstructor() ? List.of(PUBLIC) : List.of(),
        "from its defaults and the options",
        first,
        draft.thrown(),
        Code.all(body));
  }

  /**
   * One method that takes options one by one, and one that takes an {@code Iterable}.
   *
   * @param start the statements that prepare the variable {@code draft}
   */
  List<MethodSpec> overloads(
      String name,
      List<Modifier> access,
      String from,
      List<Signature.Input> first,
      Set<TypeName> thrown,
      CodeBlock start) {

    String summary = "Builds a new " + Javadoc.code(type.label()) + " " + from + ", and checks it.";
    List<MethodSpec> methods = new ArrayList<>();
    for (Signature options : Presets.waysToTakeOptions(type, symbols)) {
      ApiMethod head = new ApiMethod(name, access, summary).staticIn(type);
      head.takes(Signature.passing(first, Signature.Arity.FIXED)).takes(options);
      CodeBlock body =
          Code.all(start, draft.forEachOption(options, draft.applyOption()), draft.returnObject());
      methods.add(building(type, head, thrown).addCode(body).build());
    }
    return methods;
  }

  private Signature.Input input(ValueSetting setting) {
    String name = symbols.value(setting);
    SettingInfo info = setting.info();
    return setting.role() == ValueSetting.Role.NAMED
        ? new Signature.Input(
            type.generic(info.record()), name, "from " + Javadoc.code(info.factory()))
        : Signature.Input.of(
            setting.value(),
            name,
            GetterDoc.asParameter(info.doc(), "The value of " + Javadoc.name(setting.name()) + ".")
                + SettingDoc.of(setting));
  }
}
