package dev.optgen.processor.write.construct;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.optgen.processor.model.ProblemTexts;
import dev.optgen.processor.model.Setting;
import dev.optgen.processor.model.SettingInfo;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.write.code.Chunks;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.TypeNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * What was given, and how often, for {@code strict}, {@code conflictsWith} and {@code requires}.
 */
final class CombinationRules extends DraftPart {
  private final Set<String> flagged = new HashSet<>();
  private final Set<String> counted = new HashSet<>();
  private final Set<String> metByBase = new HashSet<>();

  CombinationRules(DraftContext context) {
    super(context);
    Set<String> required = new HashSet<>();
    for (Setting setting : type.settings()) {
      SettingInfo info = setting.info();
      required.addAll(info.requires());
      flagged.addAll(info.conflictsWith());
      if (!info.requires().isEmpty() || !info.conflictsWith().isEmpty()) {
        flagged.add(info.name());
      }
    }
    flagged.addAll(required);
    for (ValueSetting setting : type.values()) {
      if ((setting.mayBeMissing() && setting.value().rejectsNull())
          || context.buffers.keepsGivenValue(setting)) {
        flagged.add(setting.name());
      }
      if (setting.role() == ValueSetting.Role.OPTIONAL && setting.info().strict()) {
        counted.add(setting.name());
      }
      if (type.copy() && required.contains(setting.name())) {
        metByBase.add(setting.name());
      }
    }
    if (hasOwnDefaults()) {
      metByBase.addAll(required);
    }
  }

  /** Whether the constructor of a builder may give options, and that would matter to a rule. */
  boolean hasOwnDefaults() {
    return type.builder() != null
        && type.builder().own() != null
        && (!counted.isEmpty()
            || type.settings().stream()
                .anyMatch(
                    each ->
                        !each.info().conflictsWith().isEmpty()
                            || !each.info().requires().isEmpty()));
  }

  @Override
  List<MethodSpec> methods() {
    List<CodeBlock> resets = new ArrayList<>();
    for (String name : hasOwnDefaults() ? type.byName().keySet() : Set.<String>of()) {
      resets.add(
          Code.all(
              metByBase.contains(name)
                  ? Code.line("$L |= $L", inBase(name), flag(name))
                  : Code.NONE,
              flagged.contains(name) ? Code.line("$L = false", flag(name)) : Code.NONE,
              hasCounter(name) ? Code.line("$L = 0", count(name)) : Code.NONE));
    }
    if (hasOwnDefaults() && countsOnlyCalls()) {
      resets.add(
          Code.line("$L.clear();\n$L.clear()", symbols.field("named"), symbols.field("repeated")));
    }
    return Chunks.method(
        MethodSpec.methodBuilder("takeForDefaults")
            .addJavadoc(
                "Lets the options so far count as defaults, which meet what others require.\n")
            .build(),
        resets);
  }

  /**
   * Whether it matters that an option comes from a text source, which may repeat one. Such a type
   * counts by name in one place; others have a counter for each option, which is faster.
   */
  boolean countsOnlyCalls() {
    return type.text() && !counted.isEmpty();
  }

  /** Counts the option in the variable, unless it is of one of these kinds, which may repeat. */
  CodeBlock countByName(List<ClassName> adders) {
    if (!countsOnlyCalls()) {
      return Code.NONE;
    }
    // javac overflows its stack on one long chain of tests.
    CodeBlock others =
        Code.all(
            Chunks.of(adders).stream()
                .map(some -> some.stream().map(each -> symbols.code("#option instanceof $T", each)))
                .map(tests -> CodeBlock.of("$W&& !($L)", tests.collect(CodeBlock.joining("$W|| "))))
                .toList());
    return Code.when(
        symbols.code(
            "#option != null && !#inSource$L$W&& !$L.add(#option.name())",
            others,
            symbols.field("named")),
        symbols.line("$L.add(#option.name())", symbols.field("repeated")));
  }

  /** The field that tells whether the option was given. */
  String flag(String option) {
    return symbols.about(option, "Given");
  }

  private String count(String option) {
    return symbols.about(option, "Count");
  }

  private String inBase(String option) {
    return symbols.about(option, "InBase");
  }

  @Override
  List<FieldSpec> fields() {
    List<FieldSpec> fields = new ArrayList<>();
    for (String name : type.byName().keySet()) {
      if (flagged.contains(name)) {
        fields.add(DraftPart.field(TypeName.BOOLEAN, flag(name)));
      }
      if (hasCounter(name)) {
        fields.add(DraftPart.field(TypeName.INT, count(name)));
      }
      if (metByBase.contains(name)) {
        fields.add(DraftPart.field(TypeName.BOOLEAN, inBase(name)));
      }
    }
    for (String set : countsOnlyCalls() ? List.of("named", "repeated") : List.<String>of()) {
      fields.add(
          DraftPart.collection(
                  TypeNames.of(Set.class, TypeNames.STRING), symbols.field(set), HashSet.class)
              .build());
    }
    return fields;
  }

  private boolean hasCounter(String option) {
    return counted.contains(option) && !countsOnlyCalls();
  }

  /** Notes that an option was given, in a way that may repeat or in one that may not. */
  CodeBlock note(String option, boolean mayRepeat) {
    CodeBlock flag = flagged.contains(option) ? Code.line("$L = true", flag(option)) : Code.NONE;
    return mayRepeat || !hasCounter(option)
        ? flag
        : Code.all(flag, Code.line("$L++", count(option)));
  }

  /** Notes whether the value that a copy has taken from its base meets {@code requires}. */
  CodeBlock noteBase(ValueSetting setting) {
    if (!metByBase.contains(setting.name())) {
      return Code.NONE;
    }
    CodeBlock present = CodeBlock.of("$L != null", context.draftValues.read(setting));
    if (setting.value().type().isPrimitive()) {
      present = Code.name("true");
    } else if (setting.value().isWrapper()) {
      present = CodeBlock.of("$L && $L.isPresent()", present, context.draftValues.operand(setting));
    }
    return Code.line("$L = $L", inBase(setting.name()), present);
  }

  /** The rules of the settings that have one name. */
  CodeBlock check(String name, List<Setting> settings) {
    List<CodeBlock> rules = new ArrayList<>();
    if (counted.contains(name)) {
      rules.add(
          Code.when(
              hasCounter(name)
                  ? CodeBlock.of("$L > 1", count(name))
                  : CodeBlock.of("$L.contains($S)", symbols.field("repeated"), name),
              context.problemStore.report(name, ProblemTexts.REPEATED)));
    }
    for (String other : named(settings, SettingInfo::conflictsWith)) {
      rules.add(
          Code.when(
              CodeBlock.of("$L && $L", flag(name), flag(other)),
              context.problemStore.report(name, ProblemTexts.conflict(other))));
    }
    for (String other : named(settings, SettingInfo::requires)) {
      CodeBlock.Builder missing = CodeBlock.builder().add("$L && !$L", flag(name), flag(other));
      if (metByBase.contains(other)) {
        missing.add(" && !$L", inBase(other));
      }
      if (type.text()) {
        missing.add(symbols.code("$W&& !#problems.isUnread($S)", other));
      }
      rules.add(
          Code.when(missing.build(), context.problemStore.report(name, ProblemTexts.unmet(other))));
    }
    return Code.all(rules);
  }

  private static Set<String> named(
      List<Setting> settings, Function<SettingInfo, List<String>> rule) {
    Set<String> names = new LinkedHashSet<>();
    for (Setting setting : settings) {
      names.addAll(rule.apply(setting.info()));
    }
    return names;
  }
}
