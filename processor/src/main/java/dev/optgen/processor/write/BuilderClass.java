package dev.optgen.processor.write;

import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.optgen.processor.model.BuilderFace;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.ProblemTexts;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.model.api.FixedMethod;
import dev.optgen.processor.model.api.SettingMethod;
import dev.optgen.processor.write.code.Branch;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.Javadoc;
import dev.optgen.processor.write.code.TypeNames;
import dev.optgen.processor.write.construct.DraftClass;
import dev.optgen.processor.write.construct.EarlyChecks;
import dev.optgen.processor.write.option.Factory;
import dev.optgen.processor.write.option.FormerVariant;
import dev.optgen.processor.write.option.GetterDoc;
import dev.optgen.processor.write.option.Presets;
import dev.optgen.processor.write.option.StatusMarks;
import dev.optgen.processor.write.option.Variant;
import dev.optgen.processor.write.unit.NullMarks;
import dev.optgen.processor.write.unit.Symbols;
import dev.optgen.processor.write.value.ApiMethod;
import dev.optgen.processor.write.value.ShapeCodes;
import dev.optgen.processor.write.value.Signature;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/**
 * Writes {@code Builder}, which collects options, and applies them to a draft as the constructor
 * does.
 */
record BuilderClass(
    OptionsType type, BuilderFace face, Symbols symbols, List<Variant> variants, DraftClass draft) {
  private TypeName generated() {
    return type.generic(type.names().builder());
  }

  /** What {@code builder()} and every chained method return. */
  private TypeName self() {
    return face.own() == null ? generated() : type.generic(face.own());
  }

  private JacksonMembers jackson() {
    return new JacksonMembers(type, face, symbols);
  }

  private KeptOptions keptOptions() {
    return new KeptOptions(
        type, symbols, draft, new ReplacedOptions(type, symbols, variants, draft));
  }

  /** The static methods that make a builder. */
  List<MethodSpec> methods() {
    MethodSpec fresh =
        starter("the defaults of ").returns(self(), "a new builder").addCode(start()).build();
    if (!type.copy()) {
      return List.of(fresh);
    }
    return List.of(
        fresh,
        starter("the values of another ")
            .takes(Signature.passing(Copies.base(type, symbols)))
            .returns(self(), "a new builder")
            .addCode(symbols.line("$1T #builder = new $1T()", self()))
            .addCode(setBase())
            .addCode(symbols.line("return #builder"))
            .build());
  }

  private ApiMethod starter(String from) {
    String summary = "Starts a builder from " + from + Javadoc.code(type.label()) + ".";
    return new ApiMethod(FixedMethod.BUILDER.identifier(), type.exposureOfBuilt(), summary)
        .staticIn(type);
  }

  private CodeBlock start() {
    if (!draft.hasOwnDefaults()) {
      return Code.line("return new $T()", self());
    }
    return Code.all(
        symbols.line("$1T #builder = new $1T()", self()),
        symbols.line("$T #fresh = #builder", generated()),
        keptOptions().takeForDefaults(symbols.local("fresh")),
        symbols.line("return #builder"));
  }

  private CodeBlock checkedBase() {
    return symbols.code("@Objects.requireNonNull(#base, $S)", "base");
  }

  private CodeBlock setBase() {
    CodeBlock base = checkedBase();
    if (face.own() == null) {
      return symbols.line("#builder.#base = $L", base);
    }
    List<CodeBlock> code = new ArrayList<>();
    code.add(symbols.line("$T #fresh = #builder", generated()));
    code.add(symbols.line("#fresh.#base = $L", base));
    code.add(Code.of("// What the constructor has set are defaults, which the base replaces.\n"));
    code.add(keptOptions().clear(symbols.local("fresh")));
    type.required().forEach(each -> code.add(symbols.line("#fresh.$L = false", isSet(each))));
    return Code.all(code);
  }

  TypeSpec.Builder toSpec() {
    String checking =
        type.failsFast()
            ? ". A setter refuses a bad value at once, and {@code build} checks the rest."
            : ", which checks the values in {@code build}.";
    Javadoc doc =
        new Javadoc(
            "A builder of " + Javadoc.code(type.label()) + checking + " It is not thread-safe.");
    TypeSpec.Builder builder =
        TypeSpec.classBuilder(type.names().builder())
            .addJavadoc("$L", doc.typeParameters(type))
            .addModifiers(STATIC, face.own() == null ? FINAL : ABSTRACT)
            .addTypeVariables(type.typeVariables())
            .addMethod(constructor());
    addFields(builder);
    if (face.own() != null && type.copy()) {
      builder.addMethod(constructorFromBase());
    }
    if (type.isPublic()) {
      builder.addModifiers(PUBLIC);
    }
    type.required().stream()
        .filter(each -> each.role() == ValueSetting.Role.POSITIONAL)
        .forEach(each -> builder.addMethod(setRequired(each)));
    for (Variant variant : variants) {
      variant.factories().stream()
          .filter(each -> each.method().inBuilder(face).isPresent())
          .forEach(each -> builder.addMethod(viaFactory(variant, each)));
    }
    Presets.waysToTakeOptions(type, symbols)
        .forEach(signature -> builder.addMethod(with(signature)));
    jackson().addTo(builder);
    builder.addMethod(options()).addMethod(build());
    keptOptions().addMethods(builder, self(), returnThis());
    draft.earlyChecks().addToBuilder(builder);
    return builder;
  }

  private MethodSpec constructor() {
    MethodSpec.Builder constructor = MethodSpec.constructorBuilder();
    return (face.own() == null
            ? constructor.addModifiers(PRIVATE)
            : constructor.addJavadoc(
                "Starts from the defaults. Only the builder class of the type extends this one.\n"))
        .build();
  }

  private MethodSpec constructorFromBase() {
    Signature.Input base = Copies.base(type, symbols);
    Javadoc doc =
        new Javadoc("Starts from the values of an object.").param(base.name(), base.doc());
    return MethodSpec.constructorBuilder()
        .addJavadoc("$L", doc)
        .addParameter(base.type(), base.name())
        .addCode(symbols.line("this.#base = $L", checkedBase()))
        .build();
  }

  private void addFields(TypeSpec.Builder builder) {
    NullMarks marks = NullMarks.of(type);
    keptOptions().addFields(builder);
    if (type.copy()) {
      builder.addField(marks.nullable(type.built().plain()), symbols.local("base"), PRIVATE);
    }
    for (ValueSetting setting : type.required()) {
      TypeName held =
          setting.role() == ValueSetting.Role.NAMED ? type.recordOf(setting) : setting.plainType();
      builder.addField(marks.nullable(held), symbols.value(setting), PRIVATE);
      builder.addField(boolean.class, isSet(setting), PRIVATE);
    }
  }

  private String isSet(ValueSetting setting) {
    return symbols.about(setting, "Given");
  }

  /** A copy of a required argument, so that the caller's later changes do not reach the builder. */
  private CodeBlock kept(ValueSetting setting) {
    CodeBlock argument = symbols.variable(setting);
    return ShapeCodes.of(setting.value(), symbols).copy(argument).orElse(argument);
  }

  private MethodSpec setRequired(ValueSetting setting) {
    Signature.Input input =
        Signature.Input.of(setting.value(), symbols.value(setting), Signature.NEW_VALUE);
    Signature signature = GetterDoc.describe(Signature.passing(input), setting.info().doc());
    Factory likeAFactory =
        new Factory(new SettingMethod(setting, SettingMethod.Kind.POSITIONAL), "", signature);
    EarlyChecks checks = draft.earlyChecks();
    CodeBlock body =
        Code.all(checks.inSetter(setting), store(setting, checks.checked(setting, kept(setting))));
    return chained(likeAFactory, List.of(PUBLIC), checks.hasRules(setting), body)
        .addAnnotations(jackson().onSetter(setting))
        .build();
  }

  /** Keeps a required value, and returns the builder. */
  private CodeBlock store(ValueSetting required, CodeBlock value) {
    return Code.all(
        Code.line("this.$L = $L", symbols.value(required), value),
        Code.line("this.$L = true", isSet(required)),
        returnThis());
  }

  private MethodSpec viaFactory(Variant variant, Factory original) {
    // Unlike the factory itself, this method mentions the options class.
    Factory factory = original.avoiding(type.surroundings().takenNames());
    List<Modifier> access = variant.isInternal() ? List.of() : List.of(PUBLIC);
    CodeBlock arguments = factory.signature().arguments().get();
    EarlyChecks checks = draft.earlyChecks();
    if (variant instanceof FormerVariant former) {
      CodeBlock body = Code.line("return $L($L)", face.setter(variant.setting().name()), arguments);
      return chained(factory, access, checks.hasRules(former.current()), body)
          .addAnnotations(jackson().onSetter(factory.setting()))
          .build();
    }
    ClassName host = factory.setting().info().host().className();
    CodeBlock checked =
        checks.checked(variant, Code.call(host, type.typeVariables(), factory.name(), arguments));
    CodeBlock keep =
        factory.setting() instanceof ValueSetting value && value.role().isRequired()
            ? store(value, checked)
            : Code.line("return $L", keptOptions().add(checked));
    return chained(
            factory, access, checks.hasRules(variant), Code.all(checks.inSetter(variant), keep))
        .addAnnotations(jackson().onMethod(variant, original))
        .build();
  }

  /**
   * A setter, which {@code refuses} a bad argument at once if {@code failFast} has a rule for it.
   */
  private MethodSpec.Builder chained(
      Factory factory, List<Modifier> access, boolean refuses, CodeBlock body) {
    String name = factory.method().inBuilder(face).orElseThrow();
    MethodSpec.Builder method =
        chained(new ApiMethod(name, access, factory.doc()), factory.signature()).addCode(body);
    if (refuses) {
      method.addJavadoc(Constructors.throwsTag(type, "if an argument is not valid"));
    }
    return StatusMarks.addTo(method, factory.setting().info().status());
  }

  private MethodSpec.Builder chained(ApiMethod head, Signature signature) {
    MethodSpec.Builder method = head.takes(signature).returns(self(), "this builder");
    return signature.arity() == Signature.Arity.GENERIC_VARARGS
        ? method.addModifiers(FINAL)
        : method;
  }

  private CodeBlock returnThis() {
    return face.own() == null ? Code.line("return this") : Code.line("return ($T) this", self());
  }

  private MethodSpec with(Signature signature) {
    String what = type.text() ? "options, presets and text sources" : "options and presets";
    String summary = "Adds " + what + ", which apply after those so far.";
    CodeBlock add = Code.line("$L", keptOptions().add(symbols.code("#option")));
    // The loop ignores the builder that each addition returns.
    return chained(new ApiMethod("with", type.exposure(), summary), signature)
        .addAnnotation(Code.suppressInErrorProne("CheckReturnValue"))
        .addCode(Code.all(draft.forEachOption(signature, add), returnThis()))
        .build();
  }

  private MethodSpec options() {
    String summary = "Lists the options so far, without required values or a base.";
    String result =
        "a snapshot, in which presets are not opened. It may omit options that later ones have replaced";
    return new ApiMethod("options", type.exposure(), summary)
        .returns(TypeNames.of(List.class, type.option()), result)
        .addCode(Code.line("return $L", keptOptions().snapshot()))
        .build();
  }

  private MethodSpec build() {
    CodeBlock fresh = symbols.code("#base == null");
    List<CodeBlock> body = new ArrayList<>(List.of(draft.open()));
    if (!type.copy()) {
      body.add(draft.setDefaults());
    } else if (!type.values().isEmpty()) {
      body.add(
          Branch.either(symbols.code("#base != null"), draft.copyValues(), draft.setDefaults()));
    }
    for (ValueSetting setting : type.required()) {
      Branch set = new Branch(Code.name(isSet(setting)), draft.setRequired(setting));
      CodeBlock reject =
          draft.rejectUnset(setting, ProblemTexts.unset(face.setter(setting.name())));
      body.add(
          type.copy()
              ? Branch.chain(List.of(set, new Branch(fresh, reject)))
              : Branch.chain(List.of(set), reject));
    }
    body.add(Code.all(keptOptions().apply(), draft.returnObject()));
    String label = Javadoc.code(type.label());
    String summary = "Builds a new " + label + ", and checks it. This builder can be used again.";
    return Constructors.building(
            type, new ApiMethod("build", List.of(PUBLIC), summary), draft.thrown())
        .addCode(jackson().beforeBuild())
        .addCode(Code.all(body))
        .build();
  }
}
