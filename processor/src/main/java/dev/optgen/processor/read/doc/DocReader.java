package dev.optgen.processor.read.doc;

import dev.optgen.processor.model.Doc;
import dev.optgen.processor.read.mirror.Mirrors;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/** Finds the doc comment of an option. */
public final class DocReader {
  /** Where comments come from, and the names by which they refer to parameters. */
  public interface Comments {
    Optional<RawComment> comment(Element element);

    String name(Element element);
  }

  private final Comments source;
  private final Map<Element, Comment> comments = new HashMap<>();

  public DocReader(Comments source) {
    this.source = source;
  }

  /**
   * A parameter or record component is described by the {@code @param} tag of its owner.
   *
   * @param executable the owner if the element is a parameter, which on ecj may not know it
   */
  public Comment of(Element element, Element executable) {
    boolean parameter = element.getKind() == ElementKind.PARAMETER;
    TypeElement owner = Mirrors.owner(parameter ? executable : element);
    boolean inRecord = owner.getKind() == ElementKind.RECORD;
    if (!parameter && !inRecord) {
      return own(element);
    }
    String name = source.name(element);
    // Asking ecj for the comment of a record component crashes it.
    Doc doc = parameter ? own(executable).parameters().get(name) : null;
    if (doc == null && inRecord) {
      doc = own(owner).parameters().get(name);
    }
    return doc == null ? Comment.NONE : new Comment(doc, Map.of(), null, Doc.EMPTY);
  }

  private Comment own(Element element) {
    return comments.computeIfAbsent(
        element,
        absent ->
            source
                .comment(element)
                .map(raw -> Comment.parse(raw.text(), raw.markdown()))
                .orElse(Comment.NONE));
  }
}
