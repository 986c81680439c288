package dev.optgen.processor.write.construct;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.optgen.processor.model.ProblemTexts;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.TypeNames;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The field that holds the text sources of a call, so that a problem can say where its value came
 * from.
 */
final class SourcePlaces extends DraftPart {

  private static final ClassName SOURCES = TypeNames.ofRunTime("Sources");

  SourcePlaces(DraftContext context) {
    super(context);
  }

  /** The words such as " (from flag --port)" that end a problem of the setting, if it has a key. */
  Optional<CodeBlock> of(ValueSetting setting) {
    return setting.key() == null
        ? Optional.empty()
        : Optional.of(
            symbols.code("#sources.originOf($S, $L)", setting.name(), symbols.value(setting)));
  }

  /**
   * Wraps a text that a message quotes, so that the run time can hide it if a source may have put a
   * secret into the setting, or into a value that its default is made from.
   */
  CodeBlock shown(ValueSetting setting, CodeBlock text) {
    if (type.text() && type.hasBodies() && setting.hasLateDefault()) {
      return symbols.code("#sources.shownAmongAll($L)", text);
    }
    CodeBlock shown = text;
    for (ValueSetting each :
        Stream.concat(Stream.of(setting), type.madeFrom(setting).stream()).toList()) {
      if (each.key() != null || (type.text() && each.isGroupWithKeys())) {
        shown = symbols.code("#sources.shown($S, $L)", each.name(), shown);
      }
    }
    return shown;
  }

  /** Rejects the value in its variable, with what {@link #shown} and {@link #of} would add. */
  CodeBlock reject(ValueSetting setting, String rule) {
    return symbols.line(
        "#sources.reject($S, $L, $L)", setting.name(), Code.text(rule), symbols.value(setting));
  }

  /**
   * Returns a neutral message if the exception in {@code thrown} quotes a secret that a source has
   * put into some value.
   */
  CodeBlock withholdThrown() {
    return type.text()
        ? Code.when(
            symbols.code("#sources.mayShowSecret(#thrown)"),
            Code.line("return $S", ProblemTexts.SECRET_COMPLAINT))
        : Code.NONE;
  }

  /** Adds to an exception, as suppressed ones, what the checks of groups in containers threw. */
  CodeBlock withCauses(CodeBlock exception) {
    return type.hasValue(ValueSetting::isBuiltFromSources)
        ? symbols.code("#sources.withCauses($L)", exception)
        : exception;
  }

  @Override
  void addTo(TypeSpec.Builder draft) {
    if (type.text()) {
      TypeName sources = ParameterizedTypeName.get(SOURCES, type.option());
      draft.addField(
          FieldSpec.builder(sources, symbols.local("sources"), PRIVATE, FINAL)
              .initializer(symbols.code("new $T<>(#problems)", SOURCES))
              .build());
    }
  }
}
