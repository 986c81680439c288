package dev.optgen.processor.write.construct;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.Printing;
import dev.optgen.processor.model.ProblemTexts;
import dev.optgen.processor.model.Value;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.Concatenation;
import dev.optgen.processor.write.code.TypeNames;
import dev.optgen.processor.write.unit.Symbols;
import dev.optgen.processor.write.value.ValueRules;
import dev.optgen.text.internal.support.KeySpelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Remembers the text sources of a call, so that a problem can say where its value came from. */
record SourcePlaces(OptionsType type, Symbols symbols, ValueRules rules) implements DraftPart {
  static final ClassName SOURCE = ClassName.get("dev.optgen.text", "Source");

  /** The words to add to a problem of the value in its variable, if text can give that. */
  Optional<CodeBlock> of(ValueSetting setting) {
    return setting.key() == null
        ? Optional.empty()
        : Optional.of(
            CodeBlock.of("originOf($S, $L)", setting.name(), symbols.value(setting.name())));
  }

  /** What a message shows of a text that is, or is part of, the setting's value. */
  CodeBlock shown(ValueSetting setting, CodeBlock text) {
    CodeBlock shown = text;
    for (ValueSetting each : fromText(setting)) {
      shown = CodeBlock.of("shown($S, $L)", each.name(), shown);
    }
    return shown;
  }

  /** The values that text can give, among this one and those that its default is made from. */
  private List<ValueSetting> fromText(ValueSetting setting) {
    return Stream.concat(Stream.of(setting), type.madeFrom(setting).stream())
        .filter(each -> each.key() != null || hasGroupFlags(each))
        .toList();
  }

  /** Returns other words if the exception in {@code thrown} quotes a secret in another value. */
  CodeBlock withholdThrown() {
    return type.text() && type.hasChecksOrMethods()
        ? Code.forEach(
            source(),
            symbols.local("source"),
            symbols.code("#sources"),
            Code.when(
                symbols.code("#source.mayShowSecret(#thrown)"),
                Code.line("return $S", ProblemTexts.SECRET_COMPLAINT)))
        : Code.NONE;
  }

  /** The problem of an option that must be given and is not. */
  CodeBlock missing(ValueSetting setting) {
    Concatenation message = ValueRules.words(ProblemTexts.missing(setting));
    String flag = KeySpelling.flag(setting.name());
    CodeBlock spelt = CodeBlock.of("flagOf($S, $S)", setting.name(), flag);
    if (setting.key() != null) {
      message.text(ProblemTexts.OR_FLAG).code(spelt);
    } else if (hasGroupFlags(setting)) {
      message.text(ProblemTexts.OR_GROUP_FLAGS).code(spelt).text(ProblemTexts.ANY_KEY);
    }
    return message.toCode();
  }

  private boolean hasGroupFlags(ValueSetting setting) {
    return type.text() && setting.isGroupWithKeys();
  }

  /** Notes the source in a variable, if any message needs it. */
  CodeBlock note(String source) {
    return fields().isEmpty() ? Code.NONE : symbols.line("#sources.add(0, $L)", source);
  }

  private Stream<ValueSetting> keyed() {
    return type.values().stream().filter(each -> each.key() != null);
  }

  @Override
  public List<FieldSpec> fields() {
    return methods().isEmpty() && withholdThrown().isEmpty()
        ? List.of()
        : List.of(
            DraftPart.collection(
                    TypeNames.of(List.class, source()), symbols.local("sources"), ArrayList.class)
                .addJavadoc("The text that was read, the latest first.\n")
                .build());
  }

  @Override
  public List<MethodSpec> methods() {
    List<MethodSpec> methods = new ArrayList<>();
    if (keyed().anyMatch(this::mayBeAtFault)) {
      methods.add(
          search(
                  "originOf",
                  TypeNames.STRING,
                  "#source.gave(#option, #value)",
                  "\" (from \" + #source.originOf(#option) + \")\"",
                  "\"\"")
              .addJavadoc("Words where a value came from, if that is text.\n")
              .build());
    }
    if (type.values().stream()
        .anyMatch(each -> rules.quoteValue(each.value()) && !fromText(each).isEmpty())) {
      methods.add(
          search(
                  "shown",
                  ClassName.OBJECT,
                  "#source.mayHoldSecret(#option)",
                  '"' + Printing.MASK + '"',
                  "#value")
              .addJavadoc(
                  "Hides a value into which a slip or a placeholder may have put a secret.\n")
              .build());
    }
    if (type.values().stream()
        .anyMatch(each -> each.mayBeMissing() && (each.key() != null || hasGroupFlags(each)))) {
      methods.add(
          DraftPart.privateMethod("flagOf")
              .addJavadoc("Spells a flag, with the names of the groups that text came through.\n")
              .returns(TypeNames.STRING)
              .addParameter(TypeNames.STRING, symbols.local("option"))
              .addParameter(TypeNames.STRING, symbols.local("alone"))
              .addCode(
                  symbols.line(
                      "return #sources.isEmpty() ? #alone : #sources.get(0).flagOf(#option)"))
              .build());
    }
    return methods;
  }

  /** Whether a value from text, which is never null and holds no null, can have a problem. */
  private boolean mayBeAtFault(ValueSetting setting) {
    Value value = setting.value();
    return !setting.checks().isEmpty()
        || !value.limits().isEmpty()
        || value.shape().parts().values().stream().anyMatch(ValueRules::exist)
        || SortedDefaults.of(setting, symbols).isPresent();
  }

  private MethodSpec.Builder search(
      String name, TypeName result, String test, String found, String otherwise) {
    return DraftPart.privateMethod(name)
        .returns(result)
        .addParameter(TypeNames.STRING, symbols.local("option"))
        .addParameter(ClassName.OBJECT, symbols.local("value"))
        .addCode(
            Code.forEach(
                source(),
                symbols.local("source"),
                symbols.code("#sources"),
                Code.when(symbols.code(test), symbols.line("return " + found))))
        .addCode(symbols.line("return " + otherwise));
  }

  TypeName source() {
    return ParameterizedTypeName.get(SOURCE, type.option());
  }
}
