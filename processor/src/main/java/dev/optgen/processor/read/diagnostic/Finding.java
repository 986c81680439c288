package dev.optgen.processor.read.diagnostic;

import dev.optgen.processor.read.mirror.Attributes;
import java.util.Locale;
import javax.annotation.processing.Messager;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * An error or warning on one of the user's elements.
 *
 * @param annotation the annotation of the element that is at fault, if one is
 * @param attribute the value in that annotation that is at fault, if one is
 * @param subject what the message is about, such as "option 'port'"
 * @param statement the rest of the message
 */
public record Finding(
    Element element,
    @Nullable AnnotationMirror annotation,
    @Nullable AnnotationValue attribute,
    Misuse misuse,
    String subject,
    String statement) {
  /** Makes the finding for a misuse. Its message is one line, whatever the details hold. */
  public static Finding of(Element element, String subject, Misuse misuse, Object... details) {
    String statement = onOneLine(String.format(Locale.ROOT, misuse.format(), details));
    return new Finding(element, null, null, misuse, subject, statement);
  }

  public boolean isError() {
    return misuse.isError();
  }

  public static String onOneLine(String text) {
    return text.replace("\n", "\\n").replaceAll("[\\p{Cntrl}\\u0085\\u2028\\u2029]", " ");
  }

  /** This finding, pointing at an attribute if the element has it, or else at the annotation. */
  public Finding at(Attributes written, String name) {
    AnnotationMirror held = written.on(element).orElse(null);
    return held == null
        ? this
        : new Finding(element, held, Attributes.of(held).value(name), misuse, subject, statement);
  }

  public void printTo(Messager messager) {
    Diagnostic.Kind kind = isError() ? Diagnostic.Kind.ERROR : Diagnostic.Kind.WARNING;
    messager.printMessage(kind, subject + " " + statement, element, annotation, attribute);
  }
}
