package dev.optgen.processor.write.construct;

import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.optgen.processor.model.ProblemTexts;
import dev.optgen.processor.model.Setting;
import dev.optgen.processor.model.SettingInfo;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.write.code.Chunks;
import dev.optgen.processor.write.code.Code;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Tracks which options were given, and checks {@code conflictsWith} and {@code requires}. */
final class CombinationRules extends DraftPart {
  private final Set<String> flagged = new HashSet<>();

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

      if ((type.copy() || setting.taken().isPresent()) && required.contains(setting.name())) {
        metByBase.add(setting.name());
      }
    }
    if (hasOwnDefaults()) {
      metByBase.addAll(required);
    }
  }

  /**
   * Whether the constructor of the user's builder may give options, and a rule would count them.
   */
  boolean hasOwnDefaults() {
    return type.builder() != null
        && type.builder().own() != null
        && (context.repeats.areCounted() || type.hasRulesBetweenOptions());
  }

  /** The field that tells whether the option was given. */
  String flag(String option) {
    return symbols.about(option, "Given");
  }

  private String inBase(String option) {
    return symbols.about(option, "InBase");
  }

  @Override
  void addTo(TypeSpec.Builder draft) {
    for (String name : type.byName().keySet()) {
      if (flagged.contains(name)) {
        draft.addField(boolean.class, flag(name), PRIVATE);
      }
      if (metByBase.contains(name)) {
        draft.addField(boolean.class, inBase(name), PRIVATE);
      }
    }
    if (hasOwnDefaults()) {
      draft.addMethods(takeForDefaults());
    }
  }

  private List<MethodSpec> takeForDefaults() {
    List<CodeBlock> resets = new ArrayList<>();
    for (String name : type.byName().keySet()) {
      resets.add(
          Code.all(
              metByBase.contains(name)
                  ? Code.line("$L |= $L", inBase(name), flag(name))
                  : Code.NONE,
              flagged.contains(name) ? Code.line("$L = false", flag(name)) : Code.NONE));
    }
    resets.add(context.repeats.reset());
    String doc =
        "Lets the options so far count as defaults: they meet {@code requires}, and break no rule.\n";
    return Chunks.method(
        MethodSpec.methodBuilder("takeForDefaults").addJavadoc(doc).build(), resets);
  }

  /** Notes that an option was given. Unless it may repeat, that also counts for {@code strict}. */
  CodeBlock note(String option, boolean mayRepeat) {
    return Code.all(
        flagged.contains(option) ? Code.line("$L = true", flag(option)) : Code.NONE,
        mayRepeat ? Code.NONE : context.repeats.count(option));
  }

  /** Notes whether the value that a copy has taken from its base meets {@code requires}. */
  CodeBlock noteBase(ValueSetting setting) {
    if (!metByBase.contains(setting.name())) {
      return Code.NONE;
    }
    CodeBlock present = Code.of("$L != null", values.read(setting));
    if (setting.value().type().isPrimitive()) {
      present = Code.name("true");
    } else if (setting.value().isWrapper()) {
      present = Code.of("$L && $L.isPresent()", present, values.operand(setting));
    }
    return Code.line("$L = $L", inBase(setting.name()), present);
  }

  /** Checks {@code conflictsWith} and {@code requires} for one name, which overloads may share. */
  CodeBlock check(String name, List<Setting> settings) {
    List<CodeBlock> rules = new ArrayList<>();

    for (String other : named(settings, SettingInfo::conflictsWith)) {
      CodeBlock.Builder both = CodeBlock.builder().add("$L && $L", flag(name), flag(other));
      if (type.text()) {
        both.add(symbols.code("$W&& !#problems.eitherIsCleared($S, $S)", name, other));
      }
      rules.add(Code.when(both.build(), report(name, ProblemTexts.conflict(other))));
    }
    for (String other : named(settings, SettingInfo::requires)) {
      CodeBlock.Builder missing = CodeBlock.builder().add("$L && !$L", flag(name), flag(other));
      if (metByBase.contains(other)) {
        missing.add(" && !$L", inBase(other));
      }
      if (type.text()) {
        missing.add(symbols.code("$W&& !#problems.isUnread($S)", other));
      }
      rules.add(Code.when(missing.build(), report(name, ProblemTexts.unmet(other))));
    }
    return Code.all(rules);
  }

  private CodeBlock report(String option, String message) {
    return context.problemStore.report(Code.text(option), message);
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
