package dev.optgen.processor.read.value;

import dev.optgen.processor.model.TypeRef;
import dev.optgen.processor.model.Value;
import dev.optgen.processor.model.ValueLimit;
import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.TypeUse;
import dev.optgen.processor.read.naming.Nullness;
import dev.optgen.processor.read.naming.ReadContext;
import dev.optgen.processor.read.origin.Candidate;
import dev.optgen.processor.read.shape.ShapeKind;
import dev.optgen.processor.read.shape.ShapeKinds;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;

/** Reads the type of a value, with the rules that its annotations set. */
public final class ValueReader {
  private final ReadContext context;
  private final ShapeKinds shapes;
  private final PrintingReader printingReader;
  private final LimitReader limitReader;
  private final JakartaReader jakartaReader;

  public ValueReader(ReadContext context, ShapeKinds shapes, PrintingReader printingReader) {
    this.context = context;
    this.shapes = shapes;
    this.printingReader = printingReader;
    this.limitReader = new LimitReader(context);
    this.jakartaReader = new JakartaReader(context.jdk(), limitReader);
  }

  /** Reads the value of a candidate, which has this type. */
  public Value read(Candidate candidate, TypeUse use, DiagnosticSite site) {
    return read(use, candidate.annotations(), candidate.opt(), candidate.limits(), site);
  }

  /**
   * Reads one value.
   *
   * @param declared the annotations of the declaration, as opposed to those of the type
   * @param optLimits the {@code @Opt} annotations whose limits apply
   */
  public Value read(
      TypeUse use,
      List<AnnotationMirror> declared,
      Attributes opt,
      List<Attributes> optLimits,
      DiagnosticSite site) {
    TypeRef type = context.namer().ref(use, site);
    boolean annotated = isAnnotatedNullable(use, declared);
    boolean secret = opt.flag("secret");
    ShapeKind kind = shapes.of(use);
    boolean wrapper = kind.isWrapper();

    // A constraint in front of an array or an Optional may be meant for the values inside.
    List<JakartaConstraint> written = JakartaConstraint.in(declared, use.annotations());
    List<JakartaConstraint> inner =
        written.stream().filter(each -> isMeantForParts(each, kind, declared)).toList();
    List<JakartaConstraint> outer = written.stream().filter(each -> !inner.contains(each)).toList();
    JakartaLimits rules = jakartaReader.read(outer, use, site);

    List<Value> parts = new ArrayList<>();
    List<TypeUse> partUses = kind.parts(use);
    List<JakartaConstraint> echoes =
        kind.repeatsAnnotationsOnParts() ? JakartaConstraint.in(declared, List.of()) : List.of();
    for (TypeUse part : partUses) {
      List<ValueLimit> given =
          new ArrayList<>(wrapper ? limitReader.read(optLimits, part, site) : List.of());
      given.addAll(jakartaReader.read(inner, part, site).limits());
      // An annotation for both declarations and types is meant for an array, not its elements.
      boolean echoesNullable = kind.repeatsAnnotationsOnParts() && Nullness.saysNullable(declared);
      boolean nullable = wrapper || (allowsNull(part) && !echoesNullable);
      parts.add(part(part, given, echoes, wrapper, nullable, secret, site));
    }
    if (partUses.isEmpty()) {
      jakartaReader.warnInside(use, List.of(), site);
    }

    List<ValueLimit> all =
        new ArrayList<>(wrapper ? List.of() : limitReader.read(optLimits, use, site));
    all.addAll(rules.limits());
    boolean nullable = (annotated || opt.flag("nullable")) && !rules.notNull();
    return new Value(
        nullable && !annotated ? context.nullness().markNullable(type) : type,
        kind.shape(use, parts),
        nullable || (context.nullness().hasNullableBound(use) && !rules.notNull()),
        rules.nullMessage(),
        all,
        printingReader.of(use, secret),
        secret || PrintingReader.holdsSecret(use),
        context.nullness().onDeclaration(declared));
  }

  /** Whether the declaration or its type says that it may be null. */
  public static boolean isAnnotatedNullable(TypeUse use, List<AnnotationMirror> declared) {
    return Nullness.saysNullable(declared) || Nullness.saysNullable(use.annotations());
  }

  private boolean allowsNull(TypeUse part) {
    return Nullness.saysNullable(part.annotations()) || context.nullness().hasNullableBound(part);
  }

  private static boolean isMeantForParts(
      JakartaConstraint constraint, ShapeKind kind, List<AnnotationMirror> declared) {
    if (!constraint.isSupported() || constraint.name().equals("NotNull")) {
      return false;
    }
    return kind.isWrapper()
        || (kind.repeatsAnnotationsOnParts()
            && !Set.of("Size", "NotEmpty").contains(constraint.name())
            && JakartaConstraint.in(declared, List.of()).contains(constraint));
  }

  /**
   * Reads an element, key, value or content.
   *
   * @param echoes constraints of an array's declaration, which the compiler repeats on its elements
   */
  private Value part(
      TypeUse use,
      List<ValueLimit> given,
      List<JakartaConstraint> echoes,
      boolean wrapped,
      boolean nullable,
      boolean secret,
      DiagnosticSite site) {
    List<JakartaConstraint> written =
        new ArrayList<>(JakartaConstraint.in(List.of(), use.annotations()));
    written.removeAll(echoes);
    JakartaLimits rules = jakartaReader.read(written, use, site);
    // A collection inside an Optional is copied and checked like any other.
    ShapeKind kind = wrapped && shapes.of(use).isCollection() ? shapes.of(use) : shapes.plain();
    List<TypeUse> partUses = kind.parts(use);
    List<Value> parts =
        partUses.stream()
            .map(each -> part(each, List.of(), List.of(), false, allowsNull(each), secret, site))
            .toList();
    if (partUses.isEmpty()) {
      jakartaReader.warnInside(use, echoes, site);
    }
    List<ValueLimit> all = new ArrayList<>(given);
    all.addAll(rules.limits());
    return new Value(
        context.namer().ref(use),
        kind.shape(use, parts),
        nullable && !rules.notNull(),
        rules.nullMessage(),
        all,
        printingReader.of(use, secret),
        secret || PrintingReader.holdsSecret(use),
        List.of());
  }
}
