package dev.optgen.processor.write.option;

import dev.optgen.processor.model.Doc;
import dev.optgen.processor.write.code.Javadoc;
import dev.optgen.processor.write.value.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Rewords a comment that was written for a getter, for the methods that take the value. */
public final class GetterDoc {
  private static final Pattern VERB = Pattern.compile("(Returns|Gets)\\s+");
  private static final Pattern CONDITION =
      Pattern.compile("(?:Returns|Gets)\\s+true (?:if and only if|iff?|when) ");

  private GetterDoc() {}

  /** The comment, with "Sets" in place of a leading "Returns" or "Gets". */
  static Doc asSetter(Doc doc) {
    return startingWith("Sets ", doc).orElse(doc);
  }

  /** The same with "Adds to". */
  static Doc asAdder(Doc doc) {
    return startingWith("Adds to ", doc).orElse(doc);
  }

  /** The text of the comment's {@code @return} tag, which describes the parameter of a setter. */
  static Optional<Doc> returned(Doc doc) {
    return doc.returnTag().isEmpty() ? Optional.empty() : Optional.of(new Doc(doc.returnTag()));
  }

  /** The signature, with that text for its parameter if there is such a tag. */
  public static Signature describe(Signature signature, Doc doc) {
    return returned(doc)
        .map(text -> signature.describedAs(Javadoc.inline(text, "")))
        .orElse(signature);
  }

  /** The comment without its verb, as markup for the parameter of a required value. */
  public static String asParameter(Doc doc, String otherwise) {
    if (doc.isEmpty()) {
      return returned(doc)
          .map(text -> Javadoc.inline(text, "").replaceFirst("\\.?$", "."))
          .orElse(otherwise);
    }
    return Javadoc.inline(startingWith("", doc).orElse(doc), otherwise);
  }

  /** The comment with other words for its verb, unless it starts with neither of the two. */
  private static Optional<Doc> startingWith(String words, Doc doc) {
    if (doc.isEmpty() || doc.blocks().get(0).kind() != Doc.Block.Kind.PARAGRAPH) {
      return Optional.empty();
    }
    List<Doc.Span> spans = doc.blocks().get(0).spans();
    String text = spans.stream().map(Doc.Span::text).collect(Collectors.joining());
    Matcher verb = VERB.matcher(text);
    if (!verb.lookingAt() || spans.get(0).style() != Doc.Span.Style.PLAIN) {
      return Optional.empty();
    }
    // "Sets true if it is on" would be wrong, so that becomes "Sets whether it is on".
    Matcher condition = CONDITION.matcher(text);
    boolean isCondition = condition.lookingAt();
    List<Doc.Span> reworded = after(isCondition ? condition.end() : verb.end(), spans);
    reworded.add(
        0, new Doc.Span(Doc.Span.Style.PLAIN, isCondition ? words + "whether " : words, ""));
    List<Doc.Block> blocks = new ArrayList<>(doc.blocks());
    blocks.set(0, new Doc.Block(Doc.Block.Kind.PARAGRAPH, reworded));
    return Optional.of(new Doc(blocks));
  }

  /** The spans without their first characters. */
  private static List<Doc.Span> after(int count, List<Doc.Span> spans) {
    List<Doc.Span> rest = new ArrayList<>();
    int left = count;
    for (Doc.Span span : spans) {
      if (left < span.text().length()) {
        rest.add(new Doc.Span(span.style(), span.text().substring(Math.max(left, 0)), span.url()));
      }
      left -= span.text().length();
    }
    return rest;
  }
}
