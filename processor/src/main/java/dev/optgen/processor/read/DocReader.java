package dev.optgen.processor.read;

import dev.optgen.processor.model.Doc;
import dev.optgen.processor.read.doc.Comment;
import dev.optgen.processor.read.doc.RawComment;
import dev.optgen.processor.read.facts.Declarations;
import dev.optgen.processor.read.mirror.Mirrors;
import java.util.HashMap;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/** Finds the doc comment of an option. */
final class DocReader {

  private final Declarations declarations;
  private final Map<Element, Comment> comments = new HashMap<>();

  DocReader(Declarations declarations) {
    this.declarations = declarations;
  }

  /**
   * A parameter or record component is described by the {@code @param} tag of its owner.
   *
   * @param executable the owner if the element is a parameter, which on ecj may not know it
   */
  Comment of(Element element, Element executable) {
    boolean parameter = element.getKind() == ElementKind.PARAMETER;
    TypeElement owner = Mirrors.owner(parameter ? executable : element);
    boolean inRecord = owner.getKind() == ElementKind.RECORD;
    if (!parameter && !inRecord) {
      return own(element);
    }
    String name = declarations.name(element);
    // Asking ecj for the comment of a record component crashes it.
    Doc doc = parameter ? own(executable).parameters().get(name) : null;
    if (doc == null && inRecord) {
      doc = own(owner).parameters().get(name);
    }
    return doc == null ? Comment.NONE : new Comment(doc, Map.of(), null, Doc.EMPTY);
  }

  private Comment own(Element element) {
    return comments.computeIfAbsent(
        element, each -> declarations.comment(each).map(RawComment::parse).orElse(Comment.NONE));
  }
}
