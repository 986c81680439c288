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

/** Reads {@code unit}. */
public final class Units {
  private static final String BYTES = "B";
  private static final Set<String> COUNTERS =
      Set.of(
          "int",
          "long",
          "java.lang.Integer",
          "java.lang.Long",
          "java.util.OptionalInt",
          "java.util.OptionalLong");

  private Units() {}

  /** Reports a unit that is unknown, or that the type has no use for. */
  public static void check(Attributes opt, TypeUse use, TypeNamer namer, DiagnosticSite option) {
    String unit = opt.text("unit");
    DiagnosticSite site = option.at(opt, "unit");
    if (unit.equals(BYTES)) {
      if (!mentions(use, COUNTERS)) {
        site.report(Misuse.SIZE_TYPE, namer.display(use));
      }
    } else if (opt.isSet("unit")) {
      fault(unit).ifPresent(reason -> site.report(Misuse.BAD_TEXT, "unit", unit, reason));
      if (!mentions(use, Set.of("java.time.Duration"))) {
        site.report(Misuse.UNIT_TYPE, namer.display(use));
      }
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

  private static boolean mentions(TypeUse use, Set<String> typeNames) {
    return typeNames.contains(use.kind().isPrimitive() ? use.erasure() : use.className())
        || use.children().stream().anyMatch(child -> mentions(child, typeNames));
  }
}
