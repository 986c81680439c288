package dev.optgen.processor.write.option;

import dev.optgen.processor.model.Default;
import dev.optgen.processor.model.Printing;
import dev.optgen.processor.model.Setting;
import dev.optgen.processor.model.Value;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.write.code.Javadoc;
import java.util.List;
import java.util.stream.Collectors;

/** Words the limits, default and rules of a setting for its Javadoc. */
public final class SettingDoc {
  private SettingDoc() {}

  /** Sentences of markup, each of which starts with a blank. */
  public static String of(Setting setting) {
    StringBuilder facts = new StringBuilder();
    if (setting instanceof ValueSetting value) {
      String limits = value.value().limitsInWords();
      facts.append(limits.isEmpty() ? "" : " Limits: " + Javadoc.text(limits) + ".");
      facts.append(value.value().nullable() ? " May be null." : "");
      facts.append(value.role().isRequired() ? "" : defaultOf(value));
    }
    rule(facts, " Cannot be given with ", setting.info().conflictsWith());
    rule(facts, " Must be given with ", setting.info().requires());
    return facts.toString();
  }

  private static String defaultOf(ValueSetting setting) {
    Default start = setting.defaultValue();
    Value value = setting.value();
    if (start instanceof Default.NoElements) {
      return " Default: empty.";
    }
    if (!(start instanceof Default.Implicit implicit) || !start.text().isEmpty()) {
      return " Default: " + Javadoc.code(value.holdsSecret() ? Printing.MASK : start.text()) + ".";
    }
    if (implicit.ofField()) {
      return "";
    }
    if (value.type().isPrimitive()) {
      return value.type().isBoolean() ? " Default: {@code false}." : " Default: {@code 0}.";
    }
    if (value.shape().startsEmpty() && !value.nullable()) {
      return " Default: empty.";
    }
    boolean mayStayNull =
        switch (setting.defaultCheck()) {
          case AS_GIVEN -> value.nullable();
          case NOT_NULL -> false;
          case NONE -> true;
        };
    return mayStayNull ? " Default: {@code null}." : " Must be given.";
  }

  private static void rule(StringBuilder facts, String words, List<String> names) {
    if (!names.isEmpty()) {
      facts.append(names.stream().map(Javadoc::name).collect(Collectors.joining(", ", words, ".")));
    }
  }
}
