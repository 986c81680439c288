package dev.optgen.processor.write;

import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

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
import dev.optgen.processor.write.value.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The public methods that build an object from options. */
record Constructors(OptionsType type, Symbols symbols, DraftClass draft) {
  /** The start of a static method that mentions the built type, and so is as visible as that. */
  static MethodSpec.Builder revealing(OptionsType type, String name) {
    return staticMethod(type, name, type.isPublic());
  }

  private static MethodSpec.Builder staticMethod(OptionsType type, String name, boolean isPublic) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name).addModifiers(STATIC).addTypeVariables(type.typeVariables());
    return isPublic ? method.addModifiers(PUBLIC) : method;
  }

  /** Makes a method one that returns a new object, and ends its comment. */
  static MethodSpec.Builder building(
      OptionsType type, MethodSpec.Builder method, Javadoc doc, Set<TypeName> thrown) {
    doc.returns("the new object").tag(throwsTag(type, "with every problem, if there are any"));
    method.returns(type.built().annotated()).addJavadoc("$L", doc);
    for (TypeName exception : thrown) {
      method
          .addJavadoc("@throws $T if building the object does\n", exception)
          .addException(exception);
    }
    return method;
  }

  /**
   * The tag for the exception of problems. Callers of an internal type know only its superclass.
   */
  static String throwsTag(OptionsType type, String when) {
    String exception =
        type.internal()
            ? type.exceptionSuperclass().canonicalName().replace("java.lang.", "")
            : Javadoc.nameIn(type.names().className(), type.names().exception());
    return "@throws " + exception + " " + when;
  }

  List<MethodSpec> methods() {
    List<Signature.Input> first = new ArrayList<>();
    List<CodeBlock> body = new ArrayList<>();
    ClassName source = type.defaultsFrom().map(Default.Source::type).orElse(null);
    if (source == null) {
      body.add(Code.all(draft.open(), draft.setDefaults()));
    } else {
      String name = symbols.field(Identifiers.lowerFirst(source.simpleName()));
      first.add(
          new Signature.Input(source, name, List.of(), "the object whose values are the defaults"));
      body.add(Code.line("@Objects.requireNonNull($L, $S)", name, name));
      body.add(Code.all(draft.open(), draft.setDefaultsFrom(name)));
    }
    for (ValueSetting setting : type.required()) {
      first.add(input(setting));
      body.add(draft.setRequired(setting));
    }
    return overloads(
        type.constructor(),
        type.hasPublicConstructor(),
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
      boolean isPublic,
      String from,
      List<Signature.Input> first,
      Set<TypeName> thrown,
      CodeBlock start) {

    List<MethodSpec> methods = new ArrayList<>();
    for (Signature options : Presets.waysToTakeOptions(type, symbols)) {
      MethodSpec.Builder method = staticMethod(type, name, isPublic);
      Javadoc doc =
          new Javadoc()
              .paragraph(
                  "Builds a new " + Javadoc.code(type.label()) + " " + from + ", and checks it.")
              .typeParameters(type);
      Signature.passing(first, Signature.Arity.FIXED).declare(method, doc);
      options.declare(method, doc);
      CodeBlock body =
          Code.all(start, draft.forEachOption(options, draft.applyOption()), draft.returnObject());
      methods.add(building(type, method, doc, thrown).addCode(body).build());
    }
    return methods;
  }

  private Signature.Input input(ValueSetting setting) {
    String name = symbols.value(setting.name());
    SettingInfo info = setting.info();
    return setting.role() == ValueSetting.Role.NAMED
        ? new Signature.Input(
            type.generic(info.record()), name, List.of(), "from " + Javadoc.code(info.factory()))
        : Signature.Input.of(
            setting.value(),
            name,
            GetterDoc.asParameter(info.doc(), "The value of " + Javadoc.name(setting.name()) + ".")
                + SettingDoc.of(setting));
  }
}
