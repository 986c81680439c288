package dev.optgen.processor.write.construct;

import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.optgen.processor.write.code.Branch;
import dev.optgen.processor.write.code.Chunks;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.TypeNames;
import dev.optgen.processor.write.option.Presets;
import java.util.ArrayList;
import java.util.List;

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
    return (type.text() && context.repeats.areCounted()) || context.groups.appendOnlyText();
  }

  @Override
  void addTo(TypeSpec.Builder draft) {
    if (marksSources()) {
      draft.addField(boolean.class, symbols.local("inSource"), PRIVATE);
    }
    draft.addMethod(open()).addMethods(type.text() ? read() : List.of());
  }

  private MethodSpec open() {
    String each = symbols.local("each");
    CodeBlock single = unlessApplied("", each, refuse(each));
    List<Branch> kinds = new ArrayList<>();
    if (type.text()) {
      // First, so that a program which gives only text does not load the class of presets.
      CodeBlock read = symbols.line("read(#text.source())");
      kinds.add(
          dialect.ifInstance("option", type.generic(type.names().textSource()), "text", read));
    }
    // Recursion opens a text source, and spares portable code a second long refusal.
    CodeBlock inPreset = type.text() || !dialect.sealsOptions() ? take("", each) : single;
    CodeBlock loop =
        Code.block(symbols.code("for ($T #each : #preset.options())", type.option()), inPreset);
    kinds.add(dialect.ifInstance("option", type.generic(Presets.className(type)), "preset", loop));
    Presets.ignoreNone(type, symbols).ifPresent(kinds::add);
    CodeBlock otherwise = refuse(symbols.local("option"));
    if (!type.bases().isEmpty()) {
      otherwise =
          Code.all(
              Code.of("// It may be the preset of a shared options class.\n"),
              Code.block(symbols.code("for ($T #each : flatten(#option))", type.option()), single));
    }
    String opened = type.text() ? "a preset or text source" : "a preset";
    return MethodSpec.methodBuilder("open")
        .addJavadoc(
            "Applies the options of $L, or reports an argument that is no option.\n", opened)
        .addParameter(type.option(), symbols.local("option"))
        .addExceptions(context.optionEffects.thrown())
        .addCode(Branch.chain(kinds, otherwise))
        .build();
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

  private CodeBlock refuse(String option) {
    String isNull = "an option is null";
    String foreign =
        "an option was not made by " + type.names().className().simpleName() + ", but is a ";
    return context.problemStore.reject(
        "",
        dialect.sealsOptions()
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
        privateMethod("read")
            .addParameter(source, symbols.local("source"))
            .addExceptions(context.optionEffects.thrown())
            .build(),
        statements);
  }
}
