package dev.optgen.processor.write.construct;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.optgen.processor.write.code.Branch;
import dev.optgen.processor.write.code.Chunks;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.TypeNames;
import dev.optgen.processor.write.option.Presets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The method {@code open}, for an argument that is not a single option: a preset, a text source, a
 * null, or in portable code an implementation from elsewhere.
 */
final class Unpacking extends DraftPart {

  Unpacking(DraftContext context) {
    super(context);
  }

  /** Whether other parts need to know that an option comes from a text source. */
  private boolean marksSources() {
    return (type.text() && context.repeats.areCounted()) || context.groups.takeText();
  }

  @Override
  List<FieldSpec> fields() {
    return marksSources()
        ? List.of(DraftPart.field(TypeName.BOOLEAN, symbols.local("inSource")))
        : List.of();
  }

  /** Applies or opens the option in a variable. The prefix leads to the draft, if it is needed. */
  CodeBlock take(String prefix, String option) {
    return unlessApplied(prefix, option, Code.line("$Lopen($L)", prefix, option));
  }

  private CodeBlock unlessApplied(String prefix, String option, CodeBlock otherwise) {
    return context.dispatch.hasOptions()
        ? Code.when(Code.of("!$Lapply($L)", prefix, option), otherwise)
        : otherwise;
  }

  @Override
  List<MethodSpec> methods() {
    String option = symbols.local("option");
    String each = symbols.local("each");
    CodeBlock single = unlessApplied("", each, refuse(each));
    List<Branch> kinds = new ArrayList<>();
    kinds.add(
        context
            .dialect
            .sourceLevel()
            .ifInstance(
                option,
                type.generic(Presets.className(type)),
                symbols.local("preset"),
                Code.block(
                    symbols.code(
                        "for ($T $L : #preset.options())",
                        type.option(),
                        each), // Recursion opens a text source, and spares portable code a second
                    // long
                    // refusal.
                    type.text() || !context.dialect.sealsOptions() ? take("", each) : single)));
    if (type.text()) {
      // First, so that a program which gives only text does not load the class of presets.
      kinds.add(
          0,
          context
              .dialect
              .sourceLevel()
              .ifInstance(
                  option,
                  type.generic(type.names().textSource()),
                  symbols.local("text"),
                  symbols.line("read(#text.source())")));
    }
    Presets.ignoreNone(type, option).ifPresent(kinds::add);
    CodeBlock otherwise = refuse(option);
    if (!type.bases().isEmpty()) {
      otherwise =
          Code.all(
              Code.of("// It may be the preset of a shared options class.\n"),
              Code.block(
                  symbols.code("for ($T $L : flatten(#option))", type.option(), each), single));
    }
    MethodSpec open =
        MethodSpec.methodBuilder("open")
            .addJavadoc(
                "$L, or reports an argument that is no option.\n",
                type.text()
                    ? "Applies the options of a preset or text source"
                    : "Applies the options of a preset")
            .addParameter(type.option(), option)
            .addExceptions(context.optionEffects.thrown())
            .addCode(Branch.chain(kinds, otherwise))
            .build();
    return type.text() ? Stream.concat(Stream.of(open), read().stream()).toList() : List.of(open);
  }

  private CodeBlock refuse(String option) {
    String isNull = "an option is null";
    String foreign =
        "an option was not made by " + type.names().className().simpleName() + ", but is a ";
    return context.problemStore.reject(
        "",
        context.dialect.sealsOptions()
            ? Code.text(isNull)
            : Code.of(
                "$1L == null$W? $2S$W: $3S + $1L.getClass().getName()", option, isNull, foreign));
  }

  private List<MethodSpec> read() {
    List<CodeBlock> statements = new ArrayList<>();
    statements.add(marksSources() ? symbols.line("#inSource = true") : Code.NONE);
    statements.add(
        context.dispatch.hasOptions()
            ? Code.block(
                symbols.code("for ($T #each : #sources.add(#source))", type.option()),
                symbols.line("apply(#each)"))
            : symbols.line("#sources.add(#source)"));
    statements.addAll(context.groups.takeEmptyMaps());
    statements.addAll(context.sourceBuiltValues.layerAll());
    statements.add(marksSources() ? symbols.line("#inSource = false") : Code.NONE);
    statements.add(symbols.line("#problems.addAll(#source)"));
    TypeName source = ParameterizedTypeName.get(TypeNames.ofRunTime("Source"), type.option());
    return Chunks.method(
        DraftPart.privateMethod("read")
            .addParameter(source, symbols.local("source"))
            .addExceptions(context.optionEffects.thrown())
            .build(),
        statements);
  }
}
