package dev.optgen.processor.read.value;

import dev.optgen.processor.model.Constraint;
import dev.optgen.processor.model.ValueLimit;
import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.JdkTypes;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.mirror.TypeUse;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.VariableElement;

/** Compiles Jakarta Validation constraints into limits. */
record JakartaReader(JdkTypes jdk, LimitReader limitReader) {
  private static final Set<String> NOT_NULL = Set.of("NotNull", "NotEmpty", "NotBlank");
  private static final int LARGEST_SCALE = 1000;
  private static final Map<String, Integer> FLAGS =
      Map.of(
          "UNIX_LINES", Pattern.UNIX_LINES,
          "CASE_INSENSITIVE", Pattern.CASE_INSENSITIVE,
          "COMMENTS", Pattern.COMMENTS,
          "MULTILINE", Pattern.MULTILINE,
          "DOTALL", Pattern.DOTALL,
          "UNICODE_CASE", Pattern.UNICODE_CASE,
          "CANON_EQ", Pattern.CANON_EQ);

  JakartaLimits read(List<JakartaConstraint> written, TypeUse use, DiagnosticSite site) {
    List<ValueLimit> found = new ArrayList<>();
    boolean notNull = false;
    String nullMessage = null;
    for (JakartaConstraint each : written) {
      WrittenLimit limit = new WrittenLimit("@" + each.name(), each.attributes(), use, site);
      if (each.attributes().isUnresolved()) {
        site.await();
      } else if (!each.isSupported()) {
        limit.reportAt(
            "groups", Misuse.NOT_ENFORCED, each.name(), each.hasGroups() ? " with groups" : "");
      } else {
        constraints(each.name(), limit)
            .forEach(one -> found.add(new ValueLimit(one, each.message())));
        if (NOT_NULL.contains(each.name())) {
          notNull = true;
          nullMessage = nullMessage == null ? each.message() : nullMessage;
        }
      }
    }
    return new JakartaLimits(found, notNull, nullMessage);
  }

  /** Warns of the constraints inside a type that optgen does not look into. */
  void warnInside(TypeUse use, List<JakartaConstraint> except, DiagnosticSite site) {
    for (TypeUse child : use.children()) {
      for (JakartaConstraint each : JakartaConstraint.in(List.of(), child.annotations())) {
        if (!except.contains(each)) {
          site.report(Misuse.NOT_ENFORCED, each.name(), " inside a type that counts as one value");
        }
      }
      warnInside(child, except, site);
    }
  }

  private List<Constraint> constraints(String name, WrittenLimit written) {
    TypeUse use = written.use();
    return switch (name) {
      case "NotNull" -> List.of();
      case "NotEmpty" -> limitReader.sizes(written, 1, Integer.MAX_VALUE);
      case "Size" -> limitReader.sizes(written, "min", "max");
      case "Pattern" -> limitReader.match(written, "regexp", flags(written.annotation()));
      case "NotBlank" ->
          only(limitReader.isString(use), new Constraint.NotBlank(), written, "strings");
      case "AssertTrue", "AssertFalse" -> {
        Constraint truth = new Constraint.Truth(name.equals("AssertTrue"));
        yield only(BuiltInTypes.of(use) == boolean.class, truth, written, "booleans");
      }
      default -> bound(name, written);
    };
  }

  private List<Constraint> only(
      boolean fits, Constraint constraint, WrittenLimit written, String meantFor) {
    if (!fits) {
      limitReader.wrongType(written, meantFor);
    }
    return fits ? List.of(constraint) : List.of();
  }

  private static int flags(Attributes attributes) {
    return attributes.list("flags", VariableElement.class).stream()
        .mapToInt(flag -> FLAGS.getOrDefault(Mirrors.name(flag), 0))
        .reduce(0, (all, flag) -> all | flag);
  }

  private List<Constraint> bound(String name, WrittenLimit written) {
    TypeUse use = written.use();
    Attributes attributes = written.annotation();
    boolean lower = name.endsWith("Min") || name.startsWith("Positive");
    boolean isSign = name.startsWith("Positive") || name.startsWith("Negative");
    boolean inclusive = isSign ? name.endsWith("OrZero") : attributes.flag("inclusive", true);
    String text = attributes.text("value", Long.toString(attributes.number("value", 0)));
    BigDecimal limit;
    try {
      limit = new BigDecimal(text);
    } catch (NumberFormatException invalid) {
      limit = null;
    }
    if (limit == null || Math.abs((long) limit.scale()) > LARGEST_SCALE) {
      String reason = "expected a decimal number with an exponent of at most " + LARGEST_SCALE;
      written.reportAt("value", Misuse.BAD_TEXT, written.label(), text, reason);
      return List.of();
    }
    Class<?> type = BuiltInTypes.of(use);
    if (type != null && Bounds.isNumber(type)) {
      return List.of(Bounds.decimal(limit, lower, inclusive, type));
    }
    if (limitReader.isString(use)) {
      return List.of(
          new Constraint.NumberText(Bounds.decimal(limit, lower, inclusive, BigDecimal.class)));
    }
    if (jdk.isA(use.mirror(), "java.lang.Number")) {
      written.report(Misuse.NOT_ENFORCED, name, " on this kind of Number");
    } else {
      limitReader.wrongType(written, "numbers and strings");
    }
    return List.of();
  }
}
