package dev.optgen.processor.write;

import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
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
import dev.optgen.processor.write.option.Factory;
import dev.optgen.processor.write.option.FormerVariant;
import dev.optgen.processor.write.option.GetterDoc;
import dev.optgen.processor.write.option.Presets;
import dev.optgen.processor.write.option.StatusMarks;
import dev.optgen.processor.write.option.Variant;
import dev.optgen.processor.write.unit.NullMarks;
import dev.optgen.processor.write.unit.Symbols;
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
    String label = Javadoc.code(type.label());
    Javadoc fresh =
        new Javadoc()
            .paragraph("Starts a builder from the defaults of " + label + ".")
            .typeParameters(type)
            .returns("a new builder");
    MethodSpec builder =
        Constructors.revealing(type, FixedMethod.BUILDER.identifier())
            .addJavadoc("$L", fresh)
            .returns(self())
            .addCode(start())
            .build();
    if (!type.copy()) {
      return List.of(builder);
    }
    Javadoc copying =
        new Javadoc()
            .paragraph("Starts a builder from the values of another " + label + ".")
            .typeParameters(type)
            .param(symbols.local("base"), "the object to start from, which stays as it is")
            .returns("a new builder");
    return List.of(
        builder,
        Constructors.revealing(type, FixedMethod.BUILDER.identifier())
            .addJavadoc("$L", copying)
            .returns(self())
            .addParameter(type.built().plain(), symbols.local("base"))
            .addCode(symbols.line("$1T #builder = new $1T()", self()))
            .addCode(setBase())
            .addCode(symbols.line("return #builder"))
            .build());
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
    Javadoc doc =
        new Javadoc()
            .paragraph(
                "A builder of "
                    + Javadoc.code(type.label())
                    + (type.failsFast()
                        ? ". A setter refuses a bad value at once, and {@code build} checks the rest."
                        : ", which checks the values in {@code build}.")
                    + " It is not thread-safe.")
            .typeParameters(type);
    TypeSpec.Builder builder =
        TypeSpec.classBuilder(type.names().builder())
            .addJavadoc("$L", doc)
            .addModifiers(STATIC, face.own() == null ? FINAL : ABSTRACT)
            .addTypeVariables(type.typeVariables())
            .addFields(fields())
            .addMethod(constructor());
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
    return builder
        .addMethod(options())
        .addMethod(build())
        .addMethods(keptOptions().methods(self(), returnThis()))
        .addMethods(draft.earlyChecks().builderMethods());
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
    return MethodSpec.constructorBuilder()
        .addJavadoc(
            "$L",
            new Javadoc()
                .paragraph("Starts from the values of an object.")
                .param(symbols.local("base"), "the object to start from, which stays as it is"))
        .addParameter(type.built().plain(), symbols.local("base"))
        .addCode(symbols.line("this.#base = $L", checkedBase()))
        .build();
  }

  private List<FieldSpec> fields() {
    NullMarks marks = NullMarks.of(type);
    List<FieldSpec> fields = new ArrayList<>(keptOptions().fields());
    if (type.copy()) {
      fields.add(
          FieldSpec.builder(marks.nullable(type.built().plain()), symbols.local("base"), PRIVATE)
              .build());
    }
    for (ValueSetting setting : type.required()) {
      TypeName held =
          setting.role() == ValueSetting.Role.NAMED
              ? type.generic(setting.info().record())
              : setting.value().type().plain();
      fields.add(
          FieldSpec.builder(marks.nullable(held), symbols.value(setting.name()), PRIVATE).build());
      fields.add(FieldSpec.builder(boolean.class, isSet(setting), PRIVATE).build());
    }
    return fields;
  }

  private String isSet(ValueSetting setting) {
    return symbols.about(setting.name(), "Given");
  }

  /** A copy of a required argument, so that the caller's later changes do not reach the builder. */
  private CodeBlock kept(ValueSetting setting) {
    CodeBlock argument = Code.name(symbols.value(setting.name()));
    return ShapeCodes.of(setting.value(), symbols).copy(argument).orElse(argument);
  }

  private MethodSpec setRequired(ValueSetting setting) {
    Signature signature =
        Signature.passing(
            List.of(
                Signature.Input.of(
                    setting.value(), symbols.value(setting.name()), Signature.NEW_VALUE)),
            Signature.Arity.FIXED);
    Factory likeAFactory =
        new Factory(
            new SettingMethod(setting, SettingMethod.Kind.POSITIONAL),
            "",
            GetterDoc.describe(signature, setting.info().doc()));
    return chained(
            likeAFactory,
            List.of(PUBLIC),
            draft.earlyChecks().hasRules(setting),
            Code.all(
                draft.earlyChecks().inSetter(setting),
                store(setting, draft.earlyChecks().checked(setting, kept(setting)))))
        .addAnnotations(jackson().onSetter(setting))
        .build();
  }

  /** Keeps a required value, and returns the builder. */
  private CodeBlock store(ValueSetting required, CodeBlock value) {
    return Code.all(
        Code.line("this.$L = $L", symbols.value(required.name()), value),
        Code.line("this.$L = true", isSet(required)),
        returnThis());
  }

  private MethodSpec viaFactory(Variant variant, Factory original) {
    // Unlike the factory itself, this method mentions the options class.
    Factory factory = original.avoiding(type.surroundings().takenNames());
    List<Modifier> access = variant.isInternal() ? List.of() : List.of(PUBLIC);
    if (variant instanceof FormerVariant former) {
      String current = face.setter(variant.setting().name());
      return chained(
              factory,
              access,
              draft.earlyChecks().hasRules(former.current()),
              Code.line("return $L($L)", current, factory.signature().arguments().get()))
          .addAnnotations(jackson().onSetter(factory.setting()))
          .build();
    }
    CodeBlock made =
        Code.of(
            "$T.$L$L($L)",
            factory.setting().info().host().className(),
            TypeNames.arguments(type.typeVariables()),
            factory.name(),
            factory.signature().arguments().get());
    CodeBlock checked = draft.earlyChecks().checked(variant, made);
    CodeBlock keep =
        factory.setting() instanceof ValueSetting value && value.role().isRequired()
            ? store(value, checked)
            : Code.line("return $L", keptOptions().add(checked));
    return chained(
            factory,
            access,
            draft.earlyChecks().hasRules(variant),
            Code.all(draft.earlyChecks().inSetter(variant), keep))
        .addAnnotations(jackson().onMethod(variant, original))
        .build();
  }

  /**
   * A setter, which {@code refuses} a bad argument at once if {@code failFast} has a rule for it.
   */
  private MethodSpec.Builder chained(
      Factory factory, List<Modifier> access, boolean refuses, CodeBlock body) {
    Javadoc doc = factory.doc();
    MethodSpec.Builder method =
        chained(factory.method().inBuilder(face).orElseThrow(), doc, factory.signature(), body);
    if (refuses) {
      doc.tag(Constructors.throwsTag(type, "if an argument is not valid"));
    }
    return StatusMarks.addTo(method.addModifiers(access), doc, factory.setting().info().status());
  }

  private MethodSpec.Builder chained(
      String name, Javadoc doc, Signature signature, CodeBlock body) {
    MethodSpec.Builder method = MethodSpec.methodBuilder(name).returns(self());
    if (signature.arity() == Signature.Arity.GENERIC_VARARGS) {
      method.addModifiers(FINAL);
    }
    signature.declare(method, doc);
    doc.returns("this builder");
    return method.addCode(body);
  }

  private CodeBlock returnThis() {
    return face.own() == null ? Code.line("return this") : Code.line("return ($T) this", self());
  }

  private MethodSpec with(Signature signature) {
    Javadoc doc =
        new Javadoc()
            .paragraph(
                "Adds options"
                    + (type.text() ? ", presets and text sources" : " and presets")
                    + ", which apply after those so far.");
    CodeBlock body =
        Code.all(
            draft.forEachOption(
                signature, Code.line("$L", keptOptions().add(symbols.code("#option")))),
            returnThis());
    // The loop ignores the builder that each addition returns.
    return chained("with", doc, signature, body)
        .addAnnotation(Code.suppressInErrorProne("CheckReturnValue"))
        .addModifiers(type.exposure())
        .addJavadoc("$L", doc)
        .build();
  }

  private MethodSpec options() {
    Javadoc doc =
        new Javadoc()
            .paragraph("Lists the options so far, without required values or a base.")
            .returns(
                "a snapshot, in which presets are not opened. It may omit options that later ones have replaced");
    return MethodSpec.methodBuilder("options")
        .addJavadoc("$L", doc)
        .addModifiers(type.exposure())
        .returns(TypeNames.of(List.class, type.option()))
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
              ? Branch.chain(List.of(set, new Branch(fresh, reject)), Code.NONE)
              : Branch.chain(List.of(set), reject));
    }
    body.add(Code.all(keptOptions().apply(), draft.returnObject()));
    Javadoc doc =
        new Javadoc()
            .paragraph(
                "Builds a new "
                    + Javadoc.code(type.label())
                    + ", and checks it. This builder can be used again.");
    return Constructors.building(
            type, MethodSpec.methodBuilder("build").addModifiers(PUBLIC), doc, draft.thrown())
        .addCode(jackson().beforeBuild())
        .addCode(Code.all(body))
        .build();
  }
}
