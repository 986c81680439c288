package dev.optgen.processor.read.diagnostic;

import dev.optgen.processor.read.mirror.Attributes;
import javax.lang.model.element.Element;

/** A place in the user's code that diagnostics can point to. */
public final class DiagnosticSite {
  private final Report report;
  private final Element element;
  private final String subject;
  private final boolean compiled;
  private final boolean muted;

  /**
   * Makes a site.
   *
   * @param subject what messages call the place, such as "option 'port'"
   * @param compiled whether the subject comes from a class file, so that {@code element} only
   *     stands in for it
   */
  public DiagnosticSite(Report report, Element element, String subject, boolean compiled) {
    this(report, element, subject, compiled, false);
  }

  private DiagnosticSite(
      Report report, Element element, String subject, boolean compiled, boolean muted) {
    this.report = report;
    this.element = element;
    this.subject = subject;
    this.compiled = compiled;
    this.muted = muted;
  }

  public void report(Misuse misuse, Object... details) {
    report.add(Finding.of(element, subject, misuse, details));
  }

  /** Reports a fault of one attribute, or of the annotation if that attribute is not written. */
  public void reportAt(Attributes annotation, String attribute, Misuse misuse, Object... details) {
    Finding finding = Finding.of(element, subject, misuse, details);
    report.add(compiled ? finding : finding.at(annotation, attribute));
  }

  /**
   * Reports at the attribute if it is written, and otherwise at the element, whose name then is at
   * fault.
   */
  public void reportIfWritten(
      Attributes annotation, String attribute, Misuse misuse, Object... details) {
    reportAt(
        annotation.has(attribute) ? annotation : Attributes.ABSENT, attribute, misuse, details);
  }

  /** Notes that the place mentions something that a later round may bring. */
  public void await() {
    report.await();
  }

  public void awaitType(String name) {
    if (compiled) {
      report.await(Finding.of(element, subject, Misuse.MISSING_TYPE, name));
    } else {
      report.await();
    }
  }

  public boolean isWaiting() {
    return report.isWaiting();
  }

  /** Whether reading has found no error so far, and waits for nothing. */
  public boolean isClean() {
    return report.isClean();
  }

  /** The same place, with a report of its own that the user never sees. */
  public DiagnosticSite muted() {
    return new DiagnosticSite(new Report(), element, subject, compiled, true);
  }

  public boolean isMuted() {
    return muted;
  }
}
