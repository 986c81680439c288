package dev.optgen.processor.write.construct;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.write.code.Branch;
import dev.optgen.processor.write.code.Chunks;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.dialect.Dialect;
import dev.optgen.processor.write.option.Presets;
import dev.optgen.processor.write.unit.Symbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The method {@code open}, for an argument that is not a single option: a preset, a text source, a
 * null, or in portable code an implementation from elsewhere.
 *
 * @param marksSources whether other parts need to know that an option comes from a text source
 */
record Unpacking(
    OptionsType type,
    Symbols symbols,
    Dialect dialect,
    Dispatch dispatch,
    Groups groups,
    LayeredValues layered,
    Problems problems,
    Set<TypeName> thrown,
    boolean marksSources)
    implements DraftPart {
  @Override
  public List<FieldSpec> fields() {
    return marksSources
        ? List.of(DraftPart.field(TypeName.BOOLEAN, symbols.local("inSource")))
        : List.of();
  }

  /** Applies or opens the option in a variable. The prefix leads to the draft, if it is needed. */
  CodeBlock take(String prefix, String option) {
    return unlessApplied(prefix, option, Code.line("$Lopen($L)", prefix, option));
  }

  private CodeBlock unlessApplied(String prefix, String option, CodeBlock otherwise) {
    return dispatch.hasOptions()
        ? Code.when(CodeBlock.of("!$Lapply($L)", prefix, option), otherwise)
        : otherwise;
  }

  @Override
  public List<MethodSpec> methods() {
    String option = symbols.local("option");
    String each = symbols.local("each");
    CodeBlock single = unlessApplied("", each, refuse(each));
    List<Branch> kinds = new ArrayList<>();
    kinds.add(
        dialect
            .syntax()
            .ifInstance(
                option,
                type.generic(Presets.className(type)),
                symbols.local("preset"),
                Code.forEach(
                    type.option(),
                    each,
                    symbols.code("#preset.options()"),
                    type.text() ? take("", each) : single)));
    if (type.text()) {
      // First, so that a program which gives only text does not load the class of presets.
      kinds.add(
          0,
          dialect
              .syntax()
              .ifInstance(
                  option,
                  type.generic(type.names().textSource()),
                  symbols.local("text"),
                  symbols.line("read(#text.source())")));
    }
    CodeBlock otherwise = refuse(option);
    if (!type.bases().isEmpty()) {
      otherwise =
          Code.all(
              CodeBlock.of("// It may be the preset of a shared options class.\n"),
              Code.forEach(type.option(), each, symbols.code("flatten(#option)"), single));
    }
    MethodSpec open =
        MethodSpec.methodBuilder("open")
            .addJavadoc("Deals with an argument that is not a single option.\n")
            .addParameter(type.option(), option)
            .addExceptions(thrown)
            .addCode(Branch.chain(kinds, otherwise))
            .build();
    return type.text() ? Stream.concat(Stream.of(open), read().stream()).toList() : List.of(open);
  }

  private CodeBlock refuse(String option) {
    String isNull = "an option is null";
    String foreign =
        "an option was not made by " + type.names().className().simpleName() + ", but is a ";
    return problems.reject(
        "",
        dialect.sealsOptions()
            ? Code.text(isNull)
            : CodeBlock.of(
                "$1L == null$W? $2S$W: $3S + $1L.getClass().getName()", option, isNull, foreign));
  }

  private List<MethodSpec> read() {
    List<CodeBlock> statements = new ArrayList<>();
    statements.add(marksSources ? symbols.line("#inSource = true") : Code.NONE);
    statements.add(
        dispatch.hasOptions()
            ? Code.forEach(
                type.option(),
                symbols.local("each"),
                symbols.code("#sources.add(#source)"),
                symbols.line("apply(#each)"))
            : symbols.line("#sources.add(#source)"));
    statements.addAll(groups.takeEmptyMaps());
    statements.addAll(layered.layerAll());
    statements.add(marksSources ? symbols.line("#inSource = false") : Code.NONE);
    statements.add(symbols.line("#problems.addAll(#source)"));
    TypeName source =
        ParameterizedTypeName.get(ClassName.get("dev.optgen.text", "Source"), type.option());
    return Chunks.method(
        DraftPart.privateMethod("read")
            .addParameter(source, symbols.local("source"))
            .addExceptions(thrown)
            .build(),
        statements);
  }
}
