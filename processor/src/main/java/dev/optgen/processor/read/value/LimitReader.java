package dev.optgen.processor.read.value;

import dev.optgen.processor.model.Constraint;
import dev.optgen.processor.model.Constraint.Size.Measure;
import dev.optgen.processor.model.ValueLimit;
import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.TypeUse;
import dev.optgen.processor.read.naming.ReadContext;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads {@code min}, {@code max}, {@code minSize}, {@code maxSize} and {@code pattern}. */
record LimitReader(ReadContext context) {

  /**
   * The limits of these annotations. Of several that set one end of a range, the strictest counts.
   */
  List<ValueLimit> read(List<Attributes> opts, TypeUse use, DiagnosticSite site) {
    List<Constraint> constraints = new ArrayList<>(range(opts, use, site));
    Attributes sizes = strictest(opts, "minSize", 1).over(strictest(opts, "maxSize", -1));
    if (sizes.isPresent()) {
      String first = sizes.has("minSize") ? "minSize" : "maxSize";
      constraints.addAll(sizes(new WrittenLimit(first, sizes, use, site), "minSize", "maxSize"));
    }
    opts.stream()
        .filter(opt -> opt.isSet("pattern"))
        .sorted(Comparator.comparing(opt -> opt.text("pattern")))
        .map(opt -> match(new WrittenLimit("pattern", opt, use, site), "pattern", 0))
        .forEach(constraints::addAll);
    return constraints.stream().distinct().map(each -> new ValueLimit(each, null)).toList();
  }

  /** The annotation whose size, times the sign, is the greatest, without its other attributes. */
  private static Attributes strictest(List<Attributes> opts, String size, int sign) {
    return opts.stream()
        .filter(opt -> opt.has(size))
        .max(Comparator.comparingLong(opt -> sign * opt.number(size, 0)))
        .map(opt -> opt.only(size))
        .orElse(Attributes.ABSENT);
  }

  private List<Constraint> range(List<Attributes> opts, TypeUse use, DiagnosticSite site) {
    List<Constraint.Bound> bounds = new ArrayList<>();
    Attributes written = Attributes.ABSENT;
    for (String end : List.of("min", "max")) {
      Constraint.Bound strictest = null;
      for (Attributes opt : opts.stream().filter(each -> each.isSet(end)).toList()) {
        Class<?> type = BuiltInTypes.of(use);
        if (type == null || (!Bounds.isNumber(type) && type != Duration.class)) {
          wrongType(new WrittenLimit(end, opt, use, site), "numbers and Duration");
          return List.of();
        }
        Constraint.Bound bound = bound(opt, end, type, site);
        if (bound != null && (strictest == null || !bound.allows(strictest.limit()))) {
          strictest = bound;
          written = opt.only(end).over(written);
        }
      }
      Optional.ofNullable(strictest).ifPresent(bounds::add);
    }
    if (bounds.size() == 2 && !bounds.get(0).allows(bounds.get(1).limit())) {
      site.at(written, "min")
          .report(Misuse.EMPTY_RANGE, "min", written.text("min"), "max", written.text("max"));
    }
    return List.copyOf(bounds);
  }

  private static Constraint.@Nullable Bound bound(
      Attributes opt, String end, Class<?> type, DiagnosticSite site) {
    String text = opt.text(end);
    try {
      return Bounds.inclusive(
          Units.form(type, opt).atCompileTime().parse(text),
          end.equals("min"),
          Units.spell(text.strip(), type, opt));
    } catch (IllegalArgumentException invalid) {
      site.at(opt, end).report(Misuse.BAD_TEXT, end, text, String.valueOf(invalid.getMessage()));
      return null;
    }
  }

  /** The size limits in two attributes of an annotation. */
  List<Constraint> sizes(WrittenLimit written, String minName, String maxName) {
    int min = (int) written.annotation().number(minName, 0);
    int max = (int) written.annotation().number(maxName, Integer.MAX_VALUE);
    if (min < 0 || max < 0) {
      String negative = min < 0 ? minName : maxName;
      written.reportAt(negative, Misuse.NEGATIVE_SIZE, negative, min < 0 ? min : max);
    } else if (min > max) {
      written.reportAt(minName, Misuse.EMPTY_RANGE, minName, min, maxName, max);
    }
    return sizes(written, min, max);
  }

  List<Constraint> sizes(WrittenLimit written, int min, int max) {
    Measure measure = measure(written.use());
    if (measure == null) {
      wrongType(written, "strings, collections, maps and arrays");
      return List.of();
    }
    List<Constraint> sizes = new ArrayList<>();
    if (min > 0) {
      sizes.add(new Constraint.Size(measure, true, min));
    }
    if (max < Integer.MAX_VALUE) {
      sizes.add(new Constraint.Size(measure, false, max));
    }
    return sizes;
  }

  private @Nullable Measure measure(TypeUse use) {
    if (use.kind() == TypeKind.ARRAY) {
      return Measure.ARRAY_ELEMENTS;
    }
    if (isString(use)) {
      return Measure.CHARACTERS;
    }
    TypeElement element = use.element();
    TypeMirror type = element == null ? use.mirror() : element.asType();
    return context.jdk().isA(type, "java.util.Collection")
            || context.jdk().isA(type, "java.util.Map")
        ? Measure.ELEMENTS
        : null;
  }

  /** The regular expression in an attribute. */
  List<Constraint> match(WrittenLimit written, String attribute, int flags) {
    String regex = written.annotation().text(attribute);
    if (!isString(written.use())) {
      wrongType(written, "strings");
      return List.of();
    }
    try {
      return List.of(new Constraint.Match(Pattern.compile(regex, flags).pattern(), flags));
    } catch (PatternSyntaxException invalid) {
      String reason = "expected a regular expression (" + invalid.getDescription() + ")";
      written.reportAt(attribute, Misuse.BAD_TEXT, written.label(), regex, reason);
      return List.of();
    }
  }

  boolean isString(TypeUse use) {
    return context.jdk().isA(use.mirror(), "java.lang.CharSequence");
  }

  void wrongType(WrittenLimit written, String meantFor) {
    written.report(
        Misuse.WRONG_TYPE, written.label(), meantFor, context.namer().display(written.use()));
  }
}
