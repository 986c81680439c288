package dev.optgen.processor.read.origin;

import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.diagnostic.Report;
import dev.optgen.processor.read.mirror.Mirrors;
import java.util.Locale;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/** Finds the place and the subject of each diagnostic about one origin. */
public record DiagnosticSites(Origin origin, Compilation compilation, Report report) {

  public DiagnosticSite ofOrigin() {
    return new DiagnosticSite(report, origin.element(), origin.subject(), false);
  }

  public DiagnosticSite of(Candidate candidate) {
    return of(candidate.element(), "option '" + candidate.name() + "'");
  }

  /** The site of a member, which is that of the origin if the member has no line. */
  public DiagnosticSite of(Element member, String subject) {
    Element placed = Mirrors.isAdrift(member) ? origin.element() : member;
    TypeElement owner = Mirrors.owner(placed);
    boolean compiled = !compilation.isSource(placed);
    // ecj gives no line inside a record, so there the message has to name the type.
    boolean obvious = owner.equals(origin.owner()) && owner.getKind() != ElementKind.RECORD;
    boolean standsIn = compiled || Mirrors.isAdrift(member);
    Report heard =
        standsIn && compilation.declarations().suppressesOptgen(member)
            ? report.withoutWarnings()
            : report;
    return new DiagnosticSite(
        heard,
        standsIn ? origin.element() : member,
        obvious ? subject : subject + " of " + Mirrors.name(owner),
        compiled);
  }

  public DiagnosticSite ofMember(Element member) {
    return of(member, describe(member));
  }

  /** What messages call a member, such as "method 'check'". */
  public static String describe(Element member) {
    return member.getKind().name().toLowerCase(Locale.ROOT) + " '" + Mirrors.name(member) + "'";
  }
}
