package dev.optgen.processor.read.validate;

import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.mirror.Ancestor;
import dev.optgen.processor.read.mirror.JdkTypes;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.naming.ReadContext;
import dev.optgen.processor.read.origin.Candidate;
import dev.optgen.processor.read.origin.Candidates;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Finds the fields whose values a copy would lose. */
public final class LostFields {
  private LostFields() {}

  /**
   * Reports the fields that are no settings in a class with option methods. Such a method may set
   * any field, but a copy takes only the settings.
   */
  public static void check(List<Candidate> candidates, ReadContext context) {
    if (candidates.stream().noneMatch(Candidate::isMethod)) {
      return;
    }
    Set<Element> copied = candidates.stream().map(Candidate::element).collect(Collectors.toSet());
    for (Ancestor ancestor : Ancestor.of(context.origin().owner())) {
      for (Element member : ancestor.type().getEnclosedElements()) {
        if (Candidates.isPlainField(member) && !copied.contains(member)) {
          context.siteOf(member).report(Misuse.COPY_LOSES_FIELD);
        } else if (isFinalContainer(member, context.jdk())) {
          context.siteOf(member).report(Misuse.COPY_LOSES_CONTENT);
        }
      }
    }
  }

  private static boolean isFinalContainer(Element member, JdkTypes jdk) {
    TypeMirror type = member.asType();
    return member.getKind() == ElementKind.FIELD
        && Mirrors.is(member, Modifier.FINAL)
        && !Mirrors.is(member, Modifier.STATIC)
        && (type.getKind() == TypeKind.ARRAY
            || jdk.isA(type, "java.util.Collection")
            || jdk.isA(type, "java.util.Map"));
  }
}
