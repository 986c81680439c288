package dev.optgen.processor.read.diagnostic;

import dev.optgen.processor.read.mirror.Attributes;
import javax.lang.model.element.Element;

/**
 * A place in the user's code that diagnostics can point to.
 *
 * @param subject what messages call the place, such as "option 'port'"
 * @param compiled whether the subject comes from a class file, so that {@code element} only stands
 *     in for it
 * @param annotation the annotation of the element to point at, which may be absent
 * @param attribute the attribute of that annotation to point at, if it is written
 */
public record DiagnosticSite(
    Report target,
    Element element,
    String subject,
    boolean compiled,
    Shown shown,
    Attributes annotation,
    String attribute) {
  /** Which findings at a site reach the user. */
  public enum Shown {
    ALL,
    ERRORS,
    NONE
  }

  public DiagnosticSite(
      Report target, Element element, String subject, boolean compiled, Shown shown) {
    this(target, element, subject, compiled, shown, Attributes.ABSENT, "");
  }

  /** The site of one attribute, or of the annotation if that attribute is not written. */
  public DiagnosticSite at(Attributes written, String name) {
    return new DiagnosticSite(target, element, subject, compiled, shown, written, name);
  }

  /**
   * The site of the attribute if it is written, and otherwise of the element, whose name then is at
   * fault.
   */
  public DiagnosticSite atIfWritten(Attributes written, String name) {
    return at(written.has(name) ? written : Attributes.ABSENT, name);
  }

  public void report(Misuse misuse, Object... details) {
    if (shown != Shown.ERRORS || misuse.isError()) {
      Finding finding = Finding.of(element, subject, misuse, details);
      target.add(compiled ? finding : finding.at(annotation, attribute));
    }
  }

  /** Notes that the place mentions something that a later round may bring. */
  public void await() {
    target.await();
  }

  public void awaitType(String name) {
    if (compiled) {
      target.await(Finding.of(element, subject, Misuse.MISSING_TYPE, name));
    } else {
      target.await();
    }
  }

  /** The same place, with a report of its own that the user never sees. */
  public DiagnosticSite muted() {
    return new DiagnosticSite(new Report(), element, subject, compiled, Shown.NONE);
  }
}
