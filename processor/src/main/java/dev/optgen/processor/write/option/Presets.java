package dev.optgen.processor.write.option;

import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.optgen.processor.model.GeneratedNames;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.api.FixedMethod;
import dev.optgen.processor.write.code.Branch;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.Concatenation;
import dev.optgen.processor.write.code.Javadoc;
import dev.optgen.processor.write.code.TypeNames;
import dev.optgen.processor.write.dialect.Dialect;
import dev.optgen.processor.write.dialect.ValueClass;
import dev.optgen.processor.write.unit.Internals;
import dev.optgen.processor.write.unit.Symbols;
import dev.optgen.processor.write.value.ApiMethod;
import dev.optgen.processor.write.value.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** {@code allOf}, {@code flatten} and the record behind them. */
public record Presets(OptionsType type, Symbols symbols, Dialect dialect) {
  public static ClassName className(OptionsType type) {
    return type.names().hidden("Preset");
  }

  /** The parameter {@code Option... options}. */
  public static Signature manyOptions(OptionsType type, Symbols symbols, String doc) {
    Signature.Input options =
        new Signature.Input(ArrayTypeName.of(type.option()), symbols.local("options"), doc);
    return Signature.passing(List.of(options), Signature.Arity.varargs(!type.isGeneric()));
  }

  /** The two ways to take the options of a call: one by one, and as an {@code Iterable}. */
  public static List<Signature> waysToTakeOptions(OptionsType type, Symbols symbols) {
    String doc = "the options, which apply in order";
    Signature.Input iterable = new Signature.Input(iterable(type), symbols.local("options"), doc);
    return List.of(manyOptions(type, symbols, doc), Signature.passing(iterable));
  }

  private static TypeName iterable(OptionsType type) {
    return TypeNames.of(Iterable.class, TypeNames.below(type.option()));
  }

  /** The body of a {@code toString} that ends a call with the component {@code options}. */
  static CodeBlock printCall(Concatenation start, boolean afterArguments) {
    if (afterArguments) {
      start.code(Code.of("(options.isEmpty() ? \"\" : \", \")"));
    }
    start.code(Code.of("list.substring(1, list.length() - 1)")).text(")");
    return Code.line("@String list = options.toString();\nreturn $L", start.toCode());
  }

  private CodeBlock arrayAsList() {
    return symbols.code("#options == null ? null : @Arrays.<$T>asList(#options)", type.option());
  }

  public List<MethodSpec> methods() {
    List<MethodSpec> methods = new ArrayList<>();
    String opened = symbols.method("opened");
    for (Signature signature : waysToTakeOptions(type, symbols)) {
      CodeBlock options =
          signature.arity() == Signature.Arity.FIXED ? signature.arguments().get() : arrayAsList();
      methods.add(
          ApiMethod.fixed(type, FixedMethod.ALL_OF, "Bundles options into a preset.")
              .takes(signature)
              .returns(type.option(), "one option that stands for them all")
              .addStatement("return new $T($L($L))", type.generic(className(type)), opened, options)
              .build());
    }
    methods.add(
        ApiMethod.fixed(
                type,
                FixedMethod.FLATTEN,
                "Replaces each preset among some options by the options in it.")
            .takes(manyOptions(type, symbols, "options and presets"))
            .returns(list(), "the single options, in order")
            .addCode(symbols.line("$T #flat = $L($L)", list(), opened, arrayAsList()))
            .addCode(symbols.line("return @Collections.<$T>unmodifiableList(#flat)", type.option()))
            .build());
    return methods;
  }

  /** For a member of a family, the branch that skips {@code none()} in the variable "option". */
  public static Optional<Branch> ignoreNone(OptionsType type, Symbols symbols) {
    CodeBlock nothing = Code.of("// It gives nothing.\n");
    return type.names()
        .noOption()
        .map(none -> new Branch(symbols.code("#option instanceof $T", none), nothing));
  }

  /** The private method that opens presets. */
  public MethodSpec opener() {
    List<Branch> presets = new ArrayList<>();
    CodeBlock openOwn = symbols.line("#flat.addAll(#preset.options())");
    presets.add(dialect.ifInstance("option", type.generic(className(type)), "preset", openOwn));
    ignoreNone(type, symbols).ifPresent(presets::add);
    for (GeneratedNames base : type.bases()) {
      CodeBlock open = symbols.line("#flat.addAll($T.flatten(#shared))", base.className());
      presets.add(dialect.ifInstance("option", type.generic(base.option()), "shared", open));
    }
    CodeBlock body =
        symbols.code(
            """
            $1T #flat = new @ArrayList<$2T>();
            if (#options == null) {
              #flat.add(null);
            } else {
              for ($2T #option : #options) {
                $3L
              }
            }
            return #flat;
            """,
            list(),
            type.option(),
            Branch.chain(presets, symbols.line("#flat.add(#option)")));
    return Internals.staticMethod(type, symbols.method("opened"))
        .addJavadoc(
            "Replaces each preset by its options. A null is kept, for the constructor to report.\n")
        .returns(list())
        .addParameter(iterable(type), symbols.local("options"))
        .addCode(body)
        .build();
  }

  public TypeSpec.Builder record() {
    ValueClass preset =
        new ValueClass(
            className(type),
            type.typeVariables(),
            List.of(PRIVATE),
            new Javadoc("The option that {@code allOf} returns. It holds no other preset."),
            List.of(ValueClass.Component.plain("options", list(), "")),
            printCall(new Concatenation().text("allOf("), false));
    return OptionRecord.asOption(dialect.declare(preset), List.of(type.option()), "");
  }

  private TypeName list() {
    return TypeNames.of(List.class, type.option());
  }
}
