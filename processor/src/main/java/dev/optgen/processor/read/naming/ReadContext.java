package dev.optgen.processor.read.naming;

import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.diagnostic.Finding;
import dev.optgen.processor.read.diagnostic.Report;
import dev.optgen.processor.read.facts.Declarations;
import dev.optgen.processor.read.mirror.JdkTypes;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.origin.Candidate;
import dev.optgen.processor.read.origin.Candidates;
import dev.optgen.processor.read.origin.Compilation;
import dev.optgen.processor.read.origin.Neighbours;
import dev.optgen.processor.read.origin.Origin;
import dev.optgen.processor.read.origin.OriginReading;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/**
 * What all the readers of one origin work with: the origin and its surroundings, the places of its
 * diagnostics, and the names in its generated file.
 */
public record ReadContext(
    Origin origin,
    Compilation compilation,
    Neighbours neighbours,
    Report report,
    ReferencedTypes referenced,
    Nullness nullness,
    TypeNamer namer,
    AccessResolver access) {

  public static ReadContext of(
      Origin origin, Compilation compilation, Neighbours neighbours, Report report) {
    ReferencedTypes referenced = new ReferencedTypes(origin, compilation, neighbours);
    Nullness nullness =
        new Nullness(origin, compilation.declarations(), referenced, origin.site(report));
    TypeNamer namer = new TypeNamer(origin, compilation, referenced, nullness);
    AccessResolver access = new AccessResolver(origin, compilation, namer, referenced);
    return new ReadContext(
        origin, compilation, neighbours, report, referenced, nullness, namer, access);
  }

  /**
   * A context with the same report, whose names do not count as mentioned in the generated file.
   */
  public ReadContext aside(Origin other) {
    return of(other, compilation, neighbours, report);
  }

  public Types types() {
    return compilation.types();
  }

  public JdkTypes jdk() {
    return compilation.jdk();
  }

  public Declarations declarations() {
    return compilation.declarations();
  }

  public List<Candidate> candidatesOf(Origin other) {
    return Candidates.of(other, compilation);
  }

  /** Ends the reading. It has the model only if there was no error, and nothing is missing. */
  public OriginReading outcome(@Nullable OptionsType type) {
    List<Finding> findings = new ArrayList<>(report.findings());
    findings.removeIf(
        each -> !each.isError() && (isQuiet(each.element()) || isQuiet(origin.element())));
    return new OriginReading(
        origin,
        report.isClean() ? type : null,
        findings,
        report.isWaiting(),
        neighbours.needs(),
        neighbours.groupTypes(),
        access.thrown());
  }

  private boolean isQuiet(Element element) {
    return declarations().suppressesOptgen(element);
  }

  /** The site of the origin itself. */
  public DiagnosticSite site() {
    return origin.site(report);
  }

  /** The site of an attribute of the origin's annotation. */
  public DiagnosticSite attribute(String name) {
    return site().at(origin.annotation(), name);
  }

  public DiagnosticSite siteOf(Candidate candidate) {
    return siteOf(candidate.element(), "option '" + candidate.name() + "'");
  }

  public DiagnosticSite siteOf(Element member) {
    return siteOf(member, Mirrors.describe(member));
  }

  /** The site of a member, which is that of the origin if the member has no line. */
  public DiagnosticSite siteOf(Element member, String subject) {
    Element placed = Mirrors.isAdrift(member) ? origin.element() : member;
    TypeElement owner = Mirrors.owner(placed);
    boolean compiled = !compilation.isSource(placed);
    // ecj gives no line inside a record, so there the message has to name the type.
    boolean obvious = owner.equals(origin.owner()) && owner.getKind() != ElementKind.RECORD;
    boolean standsIn = compiled || Mirrors.isAdrift(member);

    return new DiagnosticSite(
        report,
        standsIn ? origin.element() : member,
        obvious ? subject : subject + " of " + Mirrors.name(owner),
        compiled,
        standsIn && isQuiet(member) ? DiagnosticSite.Shown.ERRORS : DiagnosticSite.Shown.ALL);
  }
}
