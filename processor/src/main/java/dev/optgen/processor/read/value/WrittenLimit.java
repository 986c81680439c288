package dev.optgen.processor.read.value;

import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.TypeUse;

/**
 * A limit as the user wrote it, on the value that it is for.
 *
 * @param label what messages call it: an attribute of {@code @Opt}, or a constraint's annotation
 */
record WrittenLimit(String label, Attributes annotation, TypeUse use, DiagnosticSite site) {
  /** Reports at the attribute of {@code @Opt}, or at the constraint as a whole. */
  void report(Misuse misuse, Object... details) {
    reportAt(label, misuse, details);
  }

  void reportAt(String attribute, Misuse misuse, Object... details) {
    site.at(annotation, attribute).report(misuse, details);
  }
}
