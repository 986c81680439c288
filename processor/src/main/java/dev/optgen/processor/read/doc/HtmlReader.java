package dev.optgen.processor.read.doc;

import dev.optgen.processor.model.Doc;
import dev.optgen.processor.model.Doc.Block;
import dev.optgen.processor.model.Doc.Span.Style;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;

/** Reduces HTML to a {@link Doc}. */
final class HtmlReader {
  private final DocBuilder doc = new DocBuilder();

  private HtmlReader() {}

  static Doc read(String html) {
    HtmlReader htmlReader = new HtmlReader();
    htmlReader.children(
        Parser.parseBodyFragment(StrayMarkup.escape(html), "").body(), Style.PLAIN, "");
    return htmlReader.doc.build();
  }

  /** Reads what is inside an element, in a style or as part of the link to {@code url}. */
  private void children(Element parent, Style style, String url) {
    for (Node child : parent.childNodes()) {
      if (child instanceof Element element) {
        element(element, style, url);
      } else if (child instanceof TextNode text) {
        text(text.getWholeText(), style, url);
      }
    }
  }

  private void text(String text, Style style, String url) {
    if (url.isEmpty() || changesMeaning(style)) {
      doc.add(style, text);
    } else {
      doc.addLink(text, url);
    }
  }

  private void element(Element element, Style style, String url) {
    switch (element.normalName()) {
      case "code", "tt", "kbd", "samp" -> styled(element, Style.CODE, style, url);
      case "i", "em", "var", "cite", "dfn" -> styled(element, Style.EMPHASIS, style, url);
      case "b", "strong" -> styled(element, Style.STRONG, style, url);
      case "sup" -> styled(element, Style.SUPERSCRIPT, style, url);
      case "sub" -> styled(element, Style.SUBSCRIPT, style, url);
      case "del", "s", "strike" -> styled(element, Style.STRUCK, style, url);
      case "a" -> children(element, style, element.attr("href"));
      case "img" -> text(element.attr("alt"), style, url);
      case "br" -> doc.breakParagraph();
      case "q" -> {
        text("\"", style, url);
        children(element, style, url);
        text("\"", style, url);
      }
      case "td", "th" -> {
        text(element.elementSiblingIndex() > 0 ? " | " : "", style, url);
        children(element, style, url);
      }
      case "pre" -> block(element, Block.Kind.PREFORMATTED, style, url);
      case "li" -> {
        boolean numbered = element.parent() != null && element.parent().nameIs("ol");
        block(element, numbered ? Block.Kind.NUMBERED : Block.Kind.BULLET, style, url);
      }
      case "h1", "h2", "h3", "h4", "h5", "h6" ->
          block(element, Block.Kind.PARAGRAPH, Style.STRONG, url);
      case "p", "div", "blockquote", "hr", "caption", "tr", "dt", "dd", "section", "figcaption" -> {
        doc.breakParagraph();
        children(element, style, url);
        doc.breakParagraph();
      }
      default -> children(element, style, url);
    }
  }

  private void block(Element element, Block.Kind kind, Style style, String url) {
    doc.start(kind);
    children(element, style, url);
    doc.start(Block.Kind.PARAGRAPH);
  }

  /**
   * Reads an element with a style. A span has only one, so the inner style wins, unless the outer
   * one changes the meaning.
   */
  private void styled(Element element, Style inner, Style outer, String url) {
    if (!changesMeaning(outer)) {
      children(element, inner, url);
    } else if (changesMeaning(inner)) {
      doc.add(outer, new Doc.Span(inner, element.text(), "").plainText());
    } else {
      children(element, outer, url);
    }
  }

  private static boolean changesMeaning(Style style) {
    return style == Style.SUPERSCRIPT || style == Style.SUBSCRIPT || style == Style.STRUCK;
  }
}
