package dev.optgen.processor.write.text;

import com.palantir.javapoet.CodeBlock;
import dev.optgen.processor.model.MethodSetting;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.Setting;
import dev.optgen.processor.model.SettingInfo;
import dev.optgen.processor.model.Shape;
import dev.optgen.processor.model.TextForm;
import dev.optgen.processor.model.Value;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.write.code.Code;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the table says of the settings that have one name.
 *
 * @param key the number of the row
 * @param value the one of them that holds a value and that callers can give, if any
 */
record TableRow(int key, List<Setting> settings, @Nullable ValueSetting value) {

  static List<TableRow> of(OptionsType type) {
    List<TableRow> rows = new ArrayList<>();
    for (List<Setting> settings : type.byName().values()) {
      ValueSetting value =
          settings.stream()
              .filter(ValueSetting.class::isInstance)
              .map(ValueSetting.class::cast)
              .filter(each -> each.role() != ValueSetting.Role.INTERNAL)
              .findFirst()
              .orElse(null);
      if (value != null || settings.stream().anyMatch(MethodSetting.class::isInstance)) {
        rows.add(new TableRow(rows.size(), settings, value));
      }
    }
    return rows;
  }

  /** Whether text can give an option of the setting. */
  static boolean hasText(ValueSetting setting) {
    return !setting.role().isRequired() && (setting.key() != null || setting.isGroupWithKeys());
  }

  /**
   * Whether the table's code makes options of the setting. That includes those without a text form
   * if the type has no {@code copyOf}, since merging then gives each value of the object again.
   */
  static boolean makesOption(OptionsType type, ValueSetting setting) {
    return hasText(setting) || (!setting.role().isRequired() && type.readsBack() && !type.copy());
  }

  /** The statement that adds the row. */
  CodeBlock toCode(OptionsType type) {
    SettingInfo info = settings.get(0).info();
    List<CodeBlock> calls = new ArrayList<>(List.of(start(type, info)));
    List<CodeBlock> aliases =
        settings.stream().flatMap(each -> each.info().keys().stream()).map(Code::text).toList();
    if (!aliases.isEmpty()) {
      calls.add(Code.of("alias($L)", Code.list(aliases)));
    }
    // The table of a group knows its own secrets.
    boolean keyed =
        value != null
            && (value.isGroupWithKeys()
                || (value.key() != null && value.key().group().isPresent()));
    mark(
        calls, "secret", info.secret() || (value != null && !keyed && value.value().holdsSecret()));
    mark(calls, "deprecated", info.status().deprecation() != null);
    if (value != null && (value.key() != null || value.isGroupWithKeys())) {
      describe(type, value, calls);
    }
    return Code.line("$L", CodeBlock.join(calls, "$Z."));
  }

  private CodeBlock start(OptionsType type, SettingInfo info) {
    CodeBlock option =
        value != null && makesOption(type, value)
            ? Code.of("$T.class", value.info().record())
            : Code.name("null");
    if (value != null && value.role().isRequired()) {
      return Code.of(
          "required($S, $L)", info.name(), value.key() == null ? "null" : FormCode.of(value));
    }
    if (value != null && value.key() != null) {
      return Code.of("key($S,$W$L,$W$L)", info.name(), FormCode.of(value), option);
    }
    String method =
        value != null && value.isGroupWithKeys()
            ? "group"
            : settings.size() == 1 && info.internal() ? "hidden" : "withoutText";
    return Code.of("$L($S, $L)", method, info.name(), option);
  }

  private static void describe(OptionsType type, ValueSetting setting, List<CodeBlock> calls) {
    TextForm form = setting.key();
    mark(calls, "mandatory", refusesAbsence(setting));
    mark(calls, "optional", setting.isGroupWithKeys() && mayStayUnbuilt(setting));
    mark(calls, "merging", setting.merges());
    mark(calls, "layered", setting.isLayered() && setting.merges());
    mark(calls, "nested", form != null && form.isNested());
    mark(calls, "secondary", form != null && !form.isNested() && form.yieldsKey());
    mark(calls, "defaultUnwritten", form != null && mayRefuseDefault(type, setting));
    calls.addAll(LimitCode.of(setting.value()));
    String summary = setting.info().doc().summary();

    if (!summary.isEmpty()) {
      String rest = setting.info().doc().plainText().substring(summary.length());
      calls.add(Code.of("comment($L,$W$L)", Code.text(summary), Code.text(rest)));
    }
  }

  /** Whether null, or an empty optional, is a problem where the option is left out. */
  private static boolean refusesAbsence(ValueSetting setting) {
    Value content = setting.value().shape().parts().get(Shape.Part.CONTENT);
    return setting.fallback() == ValueSetting.Fallback.REFUSED
        || (setting.fallback() == ValueSetting.Fallback.EMPTY
            && setting.defaultCheck() != ValueSetting.DefaultCheck.NONE
            && content != null
            && !content.nullable());
  }

  /** Whether a call that leaves a group out need not build it from its own options. */
  private static boolean mayStayUnbuilt(ValueSetting group) {
    return group.fallback() == ValueSetting.Fallback.NULL
        || (group.fallback() == ValueSetting.Fallback.STATED && group.hasDefaultFromCode());
  }

  /**
   * Whether the setting's default could be a problem once {@code toMap} has written it, and it so
   * counts as given. A setting that another one {@code requires} is written despite its own {@code
   * requires}.
   */
  private static boolean mayRefuseDefault(OptionsType type, ValueSetting setting) {
    SettingInfo info = setting.info();
    boolean conflicts =
        !info.conflictsWith().isEmpty()
            || type.settings().stream()
                .anyMatch(each -> each.info().conflictsWith().contains(info.name()));
    boolean needed =
        type.settings().stream().anyMatch(each -> each.info().requires().contains(info.name()));
    return setting.defaultCheck() == ValueSetting.DefaultCheck.NONE
        || conflicts
        || (!info.requires().isEmpty() && !needed);
  }

  private static void mark(List<CodeBlock> calls, String method, boolean applies) {
    if (applies) {
      calls.add(Code.of("$L()", method));
    }
  }
}
