package dev.optgen.processor.write.text;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.TypeRef;
import dev.optgen.processor.model.api.FixedMethod;
import dev.optgen.processor.model.api.SettingMethod;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.Javadoc;
import dev.optgen.processor.write.code.TypeNames;
import dev.optgen.processor.write.dialect.Dialect;
import dev.optgen.processor.write.dialect.ValueClass;
import dev.optgen.processor.write.option.OptionRecord;
import dev.optgen.processor.write.option.Presets;
import dev.optgen.processor.write.unit.Symbols;
import dev.optgen.processor.write.value.ApiMethod;
import dev.optgen.processor.write.value.Signature;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The public methods that read and write text, and the option that holds what was read. */
public record TextSources(OptionsType type, Symbols symbols, Dialect dialect, KeyTable keys) {
  private static final ClassName SOURCE = TypeNames.ofRunTime("Source");

  private static final TypeName STRING_MAP =
      TypeNames.of(Map.class, TypeNames.STRING, TypeNames.STRING);

  public List<MethodSpec> methods() {
    List<MethodSpec> methods = new ArrayList<>(List.of(fromMap()));
    methods.addAll(
        fromProperties(
            input(ClassName.get(Path.class), "file", "the properties file, which is read now"),
            "if the file cannot be read, or is over 8 MiB"));
    methods.addAll(
        fromProperties(
            input(
                ClassName.get(Properties.class),
                "properties",
                "the properties, which are read now"),
            ""));
    methods.addAll(fromEnv());
    methods.addAll(List.of(fromArgs(), fromInput(), toMap(), help()));
    if (isFree(FixedMethod.EXPLAIN)) {
      methods.add(explain());
    }
    if (isFree(FixedMethod.SCHEMA)) {
      methods.add(schema());
    }
    return methods;
  }

  private Signature.Input input(TypeName of, String name, String doc) {
    return new Signature.Input(of, symbols.local(name), doc);
  }

  private MethodSpec fromMap() {
    TypeName map = TypeNames.of(Map.class, TypeNames.STRING, TypeNames.ANY);
    String doc =
        "keys such as {@code maxConn} or {@code tls.cert} with their values, which may be maps and lists";
    String summary = "Reads options from a map, such as a YAML or JSON library gives.";
    return source(FixedMethod.FROM_MAP, summary, "", input(map, "map", doc));
  }

  private List<MethodSpec> fromEnv() {
    String doc = "what the names start with: {@code \"APP\"} reads {@code APP_MAX_CONN}";
    Signature.Input prefix = input(TypeNames.STRING, "prefix", doc);
    Signature.Input env = input(STRING_MAP, "env", "the variables, in place of the process's own");
    String summary = "Reads options from environment variables.";
    return List.of(
        declare(FixedMethod.FROM_ENV, summary, "", prefix)
            .addCode(symbols.line("return fromEnv(#prefix, @System.getenv())"))
            .build(),
        source(FixedMethod.FROM_ENV, summary, "", prefix, env));
  }

  private MethodSpec fromArgs() {
    String doc = "flags such as {@code --max-conn=5} or {@code --no-debug}";
    Signature.Input args = input(ArrayTypeName.of(TypeNames.STRING), "args", doc);
    return source(FixedMethod.FROM_ARGS, "Reads options from a command line.", "", args);
  }

  private MethodSpec fromInput() {
    return source(
        FixedMethod.FROM_INPUT,
        "Reads options from a file, a resource, variables or a map.",
        "if a file or resource cannot be read",
        input(TypeNames.ofRunTime("Input"), "input", "what to read, and how; it is read now"));
  }

  private List<MethodSpec> fromProperties(Signature.Input input, String fails) {
    String summary = "Reads options from properties.";
    String doc = "what the keys to read start with, such as {@code \"server\"}; others are ignored";
    return List.of(
        declare(FixedMethod.FROM_PROPERTIES, summary, fails, input)
            .addStatement("return fromProperties($L, \"\")", input.name())
            .build(),
        source(
            FixedMethod.FROM_PROPERTIES,
            summary,
            fails,
            input,
            input(TypeNames.STRING, "prefix", doc)));
  }

  /** A method that passes its arguments to the table's method of the same name. */
  private MethodSpec source(
      FixedMethod name, String summary, String fails, Signature.Input... inputs) {
    String arguments =
        Stream.of(inputs).map(Signature.Input::name).collect(Collectors.joining(", "));
    return declare(name, summary, fails, inputs)
        .addStatement("return $L.$L($L)", keys.table(), name.identifier(), arguments)
        .build();
  }

  /** The head of a source; {@code fails} tells when it throws an IOException, if it ever does. */
  private MethodSpec.Builder declare(
      FixedMethod name, String summary, String fails, Signature.Input... inputs) {
    Signature.Arity arity =
        name == FixedMethod.FROM_ARGS ? Signature.Arity.VARARGS : Signature.Arity.FIXED;
    MethodSpec.Builder method =
        ApiMethod.fixed(type, name, summary)
            .takes(Signature.passing(List.of(inputs), arity))
            .returns(
                type.option(),
                "an option for all that was read; the constructor reports any bad text");
    if (!fails.isEmpty()) {
      method
          .addJavadoc("@throws $T $L\n", IOException.class, fails)
          .addException(IOException.class);
    }
    return method;
  }

  private MethodSpec toMap() {
    String summary = "Writes options as the text that {@code fromMap} reads back.";
    String result =
        "keys and text, without secrets, nulls, adders and values that have no text form";
    return ApiMethod.fixed(type, FixedMethod.TO_MAP, summary)
        .takes(
            Presets.manyOptions(type, symbols, "the options, of which the last for each key wins"))
        .returns(STRING_MAP, result)
        .addCode(symbols.line("return $L.toMap(flatten(#options))", keys.table()))
        .build();
  }

  /** Whether the name of the method is free: neither the constructor nor a factory has it. */
  private boolean isFree(FixedMethod method) {
    return !type.constructor().equals(method.identifier())
        && type.settings().stream()
            .filter(type::hosts)
            .flatMap(each -> SettingMethod.of(each).stream())
            .noneMatch(each -> each.factory().equals(Optional.of(method.identifier())));
  }

  private MethodSpec explain() {
    String summary = "Tells what options give and where that came from, without building anything.";
    return ApiMethod.fixed(type, FixedMethod.EXPLAIN, summary)
        .takes(Presets.manyOptions(type, symbols, "the options, as the constructor would get them"))
        .returns(TypeNames.STRING, "a table for the log, without secrets, and what is worth a look")
        .addCode(symbols.line("return $L.explain(flatten(#options))", keys.table()))
        .build();
  }

  private MethodSpec schema() {
    return new ApiMethod(
            "schema", type.exposure(), "Describes the keys, for operators and editors.")
        .returns(TypeNames.ofRunTime("Schema"), "the settings, without secrets")
        .addModifiers(STATIC)
        .addStatement("return $L.schema()", keys.anyTable())
        .build();
  }

  private MethodSpec help() {
    String summary = "Describes the flags, for a program's {@code --help}.";
    return new ApiMethod("help", type.exposure(), summary)
        .returns(TypeNames.STRING, "a table of flags, types, defaults, limits and descriptions")
        .addModifiers(STATIC)
        .addStatement("return $L.help()", keys.anyTable())
        .build();
  }

  public TypeSpec.Builder record() {
    TypeRef held = TypeRef.of(ParameterizedTypeName.get(SOURCE, type.option()));
    ValueClass source =
        new ValueClass(
            type.names().textSource(),
            type.typeVariables(),
            List.of(PRIVATE),
            new Javadoc("What the methods that read text return."),
            List.of(new ValueClass.Component("source", held, null, "", true)),
            Code.line("return source.toString()"));
    return OptionRecord.asOption(dialect.declare(source), List.of(type.option()), "")
        .addSuperinterface(ParameterizedTypeName.get(SOURCE.nestedClass("Holder"), type.option()));
  }
}
