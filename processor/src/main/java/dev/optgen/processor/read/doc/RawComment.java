package dev.optgen.processor.read.doc;

import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.util.Elements;

/** A doc comment as the compiler gives it. */
public record RawComment(String text, boolean markdown) {
  public static Optional<RawComment> of(Element element, Elements elements) {
    return Optional.ofNullable(elements.getDocComment(element))
        .map(text -> new RawComment(text, isMarkdown(element, elements)));
  }

  /**
   * Whether a comment is Markdown. That is asked by reflection, since the method came with JDK 23
   * and this code is compiled for 17.
   */
  private static boolean isMarkdown(Element element, Elements elements) {
    if (Runtime.version().feature() < 23) {
      return false;
    }
    try {
      Object kind =
          Elements.class.getMethod("getDocCommentKind", Element.class).invoke(elements, element);
      return String.valueOf(kind).equals("END_OF_LINE");
    } catch (ReflectiveOperationException unsupported) {
      return false;
    }
  }

  public Comment parse() {
    return Comment.parse(text, markdown);
  }

  /**
   * This comment without the parts that optgen never carries over, or with only its {@code @param}
   * tags.
   */
  public RawComment reduced(boolean onlyParameters) {
    return new RawComment(Comment.carried(text, markdown, onlyParameters), markdown);
  }
}
