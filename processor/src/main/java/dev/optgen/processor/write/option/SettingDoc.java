package dev.optgen.processor.write.option;

import dev.optgen.processor.model.Default;
import dev.optgen.processor.model.Printing;
import dev.optgen.processor.model.Setting;
import dev.optgen.processor.model.Shape;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.write.code.Javadoc;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Words the limits, default and rules of a setting for its Javadoc. */
public final class SettingDoc {
  private SettingDoc() {}

  /** The sentences as one piece of markup, which is empty or starts with a blank. */
  public static String of(Setting setting) {
    return String.join("", sentences(setting));
  }

  /** Sentences of markup, each of which starts with a blank. */
  static List<String> sentences(Setting setting) {
    List<String> facts = new ArrayList<>();
    if (setting instanceof ValueSetting value) {
      String limits = value.value().limitsInWords();
      facts.add(limits.isEmpty() ? "" : " Limits: " + Javadoc.text(limits) + ".");
      facts.add(value.value().nullable() ? " May be null." : "");
      facts.add(defaultOf(value));
    }
    facts.add(rule(" Cannot be given with ", setting.info().conflictsWith()));
    facts.add(rule(" Must be given with ", setting.info().requires()));
    facts.removeIf(String::isEmpty);
    return facts;
  }

  private static String defaultOf(ValueSetting setting) {
    if (setting.defaultValue() instanceof Default.Taken taken) {
      return " Default: the value of the " + Javadoc.code(taken.source().type().simpleName()) + ".";
    }
    if (setting.defaultValue() instanceof Default.EmptyGroup) {
      return " Default: built from its own defaults.";
    }
    String text = setting.defaultValue().text();
    if (text.equals("{}")
        && setting.value().shape() instanceof Shape.Array
        && !(setting.defaultValue() instanceof Default.Literal)
        && !setting.role().isRequired()) {
      return " Default: empty.";
    }
    if (setting.mayBeInitialized() && !setting.role().isRequired()) {
      return text.isEmpty() ? "" : quoted(setting, text);
    }
    return switch (setting.fallback()) {
      case NONE -> "";
      case STATED ->
          setting.defaultValue() instanceof Default.NoElements
              ? " Default: empty."
              : quoted(setting, text);
      case ZERO ->
          setting.value().type().isBoolean() ? " Default: {@code false}." : " Default: {@code 0}.";
      case EMPTY -> " Default: empty.";
      case NULL -> " Default: {@code null}.";
      case REFUSED -> " Must be given.";
    };
  }

  private static String quoted(ValueSetting setting, String text) {
    return " Default: " + Javadoc.code(setting.value().holdsSecret() ? Printing.MASK : text) + ".";
  }

  private static String rule(String words, List<String> names) {
    return names.isEmpty()
        ? ""
        : names.stream().map(Javadoc::name).collect(Collectors.joining(", ", words, "."));
  }
}
