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
  private static final ClassName SOURCE = ClassName.get("dev.optgen.text", "Source");
  private static final ClassName INPUT = ClassName.get("dev.optgen.text", "Input");
  private static final TypeName STRING_MAP =
      TypeNames.of(Map.class, TypeNames.STRING, TypeNames.STRING);

  public List<MethodSpec> methods() {
    List<MethodSpec> methods = new ArrayList<>();
    Signature.Input map =
        input(
            TypeNames.of(Map.class, TypeNames.STRING, TypeNames.ANY),
            "map",
            "keys such as {@code maxConn} or {@code tls.cert} with their values, which may be maps and lists");
    methods.add(
        source(
            "fromMap", "Reads options from a map, such as a YAML or JSON library gives.", "", map));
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
    Signature.Input prefix =
        input(
            TypeNames.STRING,
            "prefix",
            "what the names start with: {@code \"APP\"} reads {@code APP_MAX_CONN}");
    String summary = "Reads options from environment variables.";
    methods.add(
        declare("fromEnv", summary, "", prefix)
            .addCode(symbols.line("return fromEnv(#prefix, @System.getenv())"))
            .build());
    methods.add(
        source(
            "fromEnv",
            summary,
            "",
            prefix,
            input(STRING_MAP, "env", "the variables, in place of the process's own")));
    methods.add(
        source(
            "fromArgs",
            "Reads options from a command line.",
            "",
            input(
                ArrayTypeName.of(TypeNames.STRING),
                "args",
                "flags such as {@code --max-conn=5} or {@code --no-debug}")));
    methods.add(
        source(
            "fromInput",
            "Reads options from a file, a resource, variables or a map.",
            "if a file or resource cannot be read",
            input(INPUT, "input", "what to read, and how; it is read now")));
    methods.add(toMap());
    methods.add(help());
    if (isFree(FixedMethod.EXPLAIN)) {
      methods.add(explain());
    }
    if (isFree(FixedMethod.SCHEMA)) {
      methods.add(schema());
    }
    return methods;
  }

  private Signature.Input input(TypeName of, String name, String doc) {
    return new Signature.Input(of, symbols.local(name), List.of(), doc);
  }

  private List<MethodSpec> fromProperties(Signature.Input input, String fails) {
    String summary = "Reads options from properties.";
    Signature.Input prefix =
        input(
            TypeNames.STRING,
            "prefix",
            "what the keys to read start with, such as {@code \"server\"}; others are ignored");
    return List.of(
        declare("fromProperties", summary, fails, input)
            .addStatement("return fromProperties($L, \"\")", input.name())
            .build(),
        source("fromProperties", summary, fails, input, prefix));
  }

  /** A method that passes its arguments to the table's method of the same name. */
  private MethodSpec source(String name, String summary, String fails, Signature.Input... inputs) {
    String arguments =
        Stream.of(inputs).map(Signature.Input::name).collect(Collectors.joining(", "));
    return declare(name, summary, fails, inputs)
        .addStatement("return $L.$L($L)", keys.table(), name, arguments)
        .build();
  }

  /** The head of a source; {@code fails} tells when it throws an IOException, if it ever does. */
  private MethodSpec.Builder declare(
      String name, String summary, String fails, Signature.Input... inputs) {
    Javadoc doc = new Javadoc().paragraph(summary).typeParameters(type);
    MethodSpec.Builder method = publicMethod(name).returns(type.option());
    Signature.passing(
            List.of(inputs),
            inputs[0].type() instanceof ArrayTypeName
                ? Signature.Arity.VARARGS
                : Signature.Arity.FIXED)
        .declare(method, doc);
    method.addJavadoc(
        "$L", doc.returns("an option for all that was read; the constructor reports any bad text"));
    return fails.isEmpty()
        ? method
        : method
            .addJavadoc("@throws $T $L\n", IOException.class, fails)
            .addException(IOException.class);
  }

  private MethodSpec.Builder publicMethod(String name) {
    return MethodSpec.methodBuilder(name)
        .addModifiers(type.exposure())
        .addModifiers(STATIC)
        .addTypeVariables(type.typeVariables());
  }

  private MethodSpec toMap() {
    Javadoc doc =
        new Javadoc()
            .paragraph("Writes options as the text that {@code fromMap} reads back.")
            .typeParameters(type);
    MethodSpec.Builder method = publicMethod("toMap").returns(STRING_MAP);
    Presets.manyOptions(type, symbols, "the options, of which the last for each key wins")
        .declare(method, doc);
    return method
        .addJavadoc(
            "$L",
            doc.returns(
                "keys and text, without secrets, nulls, adders and values that have no text form"))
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
    Javadoc doc =
        new Javadoc()
            .paragraph(
                "Tells what options give and where that came from, without building anything.")
            .typeParameters(type);
    MethodSpec.Builder method =
        publicMethod(FixedMethod.EXPLAIN.identifier()).returns(TypeNames.STRING);
    Presets.manyOptions(type, symbols, "the options, as the constructor would get them")
        .declare(method, doc);
    return method
        .addJavadoc(
            "$L", doc.returns("a table for the log, without secrets, and what is worth a look"))
        .addCode(symbols.line("return $L.explain(flatten(#options))", keys.table()))
        .build();
  }

  private MethodSpec schema() {
    return MethodSpec.methodBuilder(FixedMethod.SCHEMA.identifier())
        .addJavadoc(
            "$L",
            new Javadoc()
                .paragraph("Describes the keys, for operators and editors.")
                .returns("the settings, without secrets"))
        .addModifiers(type.exposure())
        .addModifiers(STATIC)
        .returns(ClassName.get("dev.optgen.text", "Schema"))
        .addStatement("return $L.schema()", keys.anyTable())
        .build();
  }

  private MethodSpec help() {
    Javadoc doc =
        new Javadoc()
            .paragraph("Describes the flags, for a program's {@code --help}.")
            .returns("a table of flags, types, defaults, limits and descriptions");
    return MethodSpec.methodBuilder("help")
        .addJavadoc("$L", doc)
        .addModifiers(type.exposure())
        .addModifiers(STATIC)
        .returns(TypeNames.STRING)
        .addStatement("return $L.help()", keys.anyTable())
        .build();
  }

  public TypeSpec.Builder record() {
    ValueClass source =
        new ValueClass(
            type.names().textSource(),
            type.typeVariables(),
            List.of(PRIVATE),
            new Javadoc().paragraph("What the methods that read text return."),
            List.of(
                new ValueClass.Component(
                    "source",
                    TypeRef.of(ParameterizedTypeName.get(SOURCE, type.option())),
                    null,
                    "",
                    true)),
            Code.line("return source.toString()"));
    return OptionRecord.asOption(dialect.declare(source), List.of(type.option()), "")
        .addSuperinterface(ParameterizedTypeName.get(SOURCE.nestedClass("Holder"), type.option()));
  }
}
