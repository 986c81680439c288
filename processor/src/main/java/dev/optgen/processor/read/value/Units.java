package dev.optgen.processor.read.value;

import dev.optgen.processor.model.TextForm;
import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.TypeUse;
import dev.optgen.processor.read.naming.TypeNamer;
import dev.optgen.text.Form;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.type.TypeKind;

/** Reads {@code unit}. */
public final class Units {
  private static final String BYTES = "B";
  private static final Set<String> COUNTERS =
      Set.of(
          "java.lang.Integer", "java.lang.Long", "java.util.OptionalInt", "java.util.OptionalLong");

  private Units() {}

  /** Reports a unit that is unknown, or that the type has no use for. */
  public static void check(Attributes opt, TypeUse use, TypeNamer namer, DiagnosticSite site) {
    if (!opt.isSet("unit")) {
      return;
    }
    if (opt.text("unit").equals(BYTES)) {
      if (!mentionsCounter(use)) {
        site.reportAt(opt, "unit", Misuse.SIZE_TYPE, namer.display(use));
      }
      return;
    }
    fault(opt.text("unit"))
        .ifPresent(
            reason ->
                site.reportAt(opt, "unit", Misuse.BAD_TEXT, "unit", opt.text("unit"), reason));
    if (!mentionsDuration(use)) {
      site.reportAt(opt, "unit", Misuse.UNIT_TYPE, namer.display(use));
    }
  }

  /** The form of a built-in type, which for a duration or a size follows a valid unit. */
  static TextForm form(Class<?> type, Attributes opt) {
    if ((type == int.class || type == long.class) && opt.text("unit").equals(BYTES)) {
      return new TextForm.Size(type);
    }
    return applies(type, opt)
        ? new TextForm.DurationIn(opt.text("unit"))
        : new TextForm.BuiltIn(type);
  }

  /** A bound as messages show it, in which a bare number has its unit. */
  static String spell(String text, Class<?> type, Attributes opt) {
    return applies(type, opt) && text.matches("[-+\\d_.]+") ? text + opt.text("unit") : text;
  }

  private static boolean applies(Class<?> type, Attributes opt) {
    return type == Duration.class && opt.isSet("unit") && fault(opt.text("unit")).isEmpty();
  }

  private static Optional<String> fault(String unit) {
    try {
      Form.durationIn(unit);
      return Optional.empty();
    } catch (IllegalArgumentException invalid) {
      return Optional.of(String.valueOf(invalid.getMessage()));
    }
  }

  private static boolean mentionsCounter(TypeUse use) {
    return use.kind() == TypeKind.INT
        || use.kind() == TypeKind.LONG
        || COUNTERS.contains(use.className())
        || use.children().stream().anyMatch(Units::mentionsCounter);
  }

  private static boolean mentionsDuration(TypeUse use) {
    return use.className().equals("java.time.Duration")
        || use.children().stream().anyMatch(Units::mentionsDuration);
  }
}
