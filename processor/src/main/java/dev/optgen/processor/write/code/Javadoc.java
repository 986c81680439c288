package dev.optgen.processor.write.code;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.optgen.processor.model.Doc;
import dev.optgen.processor.model.Doc.Block;
import dev.optgen.processor.model.Doc.Span;
import dev.optgen.processor.model.OptionsType;
import java.util.List;

/** Builds a doc comment that is well formed whatever text goes into it. */
public final class Javadoc {
  private static final int WIDTH = 92;

  private final StringBuilder body = new StringBuilder();
  private final StringBuilder parameters = new StringBuilder();
  private final StringBuilder tags = new StringBuilder();

  public Javadoc() {}

  /** A comment that starts with this paragraph of markup. */
  public Javadoc(String summary) {
    paragraph(summary);
  }

  /** A block tag, for the end of a comment that has other tags. */
  public static CodeBlock blockTag(String markup) {
    return CodeBlock.of("$L", wrap(markup, "    "));
  }

  /** Plain text, as markup. */
  public static String text(String text) {
    StringBuilder markup = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char each = text.charAt(i);
      switch (each) {
        case '&' -> markup.append("&amp;");
        case '<' -> markup.append("&lt;");
        case '>' -> markup.append("&gt;");
        case '@', '\\' -> markup.append("&#").append((int) each).append(';');
        case '/' -> markup.append(i > 0 && text.charAt(i - 1) == '*' ? "&#47;" : "/");
        default -> markup.append(each != '\n' && Character.isISOControl(each) ? ' ' : each);
      }
    }
    return markup.toString();
  }

  /** Code, as markup. */
  public static String code(String code) {
    if (code.isBlank()) {
      return "{@code \"" + " ".repeat(code.length()) + "\"}";
    }
    boolean safe = !code.contains("*/") && !code.contains("\\u");
    int depth = 0;
    for (int i = 0; safe && i < code.length(); i++) {
      char each = code.charAt(i);
      depth += each == '{' ? 1 : each == '}' ? -1 : 0;
      // Anything but ASCII is written as an escape, which a backslash before it would spoil.
      safe = depth >= 0 && each != '@' && each >= ' ' && each < 0x7f;
    }
    return safe && depth == 0 ? "{@code " + code + "}" : "<code>" + text(code) + "</code>";
  }

  /**
   * The name of an option, as markup. In an inline code tag, linters would take it for a misspelt
   * parameter.
   */
  public static String name(String option) {
    return "<code>" + text(option) + "</code>";
  }

  /** How a comment in one class names a generated type of the same package. */
  public static String nameIn(ClassName writer, ClassName type) {
    return writer.equals(type.enclosingClassName())
        ? type.simpleName()
        : String.join(".", type.simpleNames());
  }

  /** A link to a generated class of this package, or to its method if that is not empty. */
  public static String link(ClassName type, String method, String label) {
    return "{@link "
        + String.join(".", type.simpleNames())
        + (method.isEmpty() ? "" : "#" + method)
        + (label.equals(type.simpleName()) && type.enclosingClassName() == null ? "" : " " + label)
        + "}";
  }

  /** The first paragraph of a comment, as markup for a block tag. */
  public static String inline(Doc doc, String otherwise) {
    return doc.isEmpty() ? otherwise : spans(doc.blocks().get(0));
  }

  /** A new comment with the text so far, which can be continued without changing this one. */
  public Javadoc copy() {
    Javadoc copy = new Javadoc();
    copy.body.append(body);
    copy.parameters.append(parameters);
    copy.tags.append(tags);
    return copy;
  }

  public Javadoc paragraph(String markup) {
    body.append(wrap((body.isEmpty() ? "" : "\n<p>") + markup, ""));
    return this;
  }

  /** A list with bullets, or nothing if there are no items. */
  public Javadoc list(List<String> items) {
    if (!items.isEmpty()) {
      body.append(gap()).append("<ul>\n");
      items.forEach(item -> body.append(wrap("  <li>" + item, "      ")));
      body.append("</ul>\n");
    }
    return this;
  }

  /** The user's comment, or else a paragraph of our own. */
  public Javadoc doc(Doc doc, String otherwise) {
    String openList = "";
    for (Block block : doc.blocks()) {
      String list =
          block.kind() == Block.Kind.BULLET
              ? "ul"
              : block.kind() == Block.Kind.NUMBERED ? "ol" : "";
      if (!list.equals(openList)) {
        body.append(openList.isEmpty() ? "" : "</" + openList + ">\n");
        body.append(list.isEmpty() ? "" : gap() + "<" + list + ">\n");
        openList = list;
      }
      switch (block.kind()) {
        case PARAGRAPH -> paragraph(spans(block));
        case PREFORMATTED -> body.append(gap()).append("<pre>\n" + spans(block) + "\n</pre>\n");
        case BULLET, NUMBERED -> body.append(wrap("  <li>" + spans(block), "      "));
      }
    }
    body.append(openList.isEmpty() ? "" : "</" + openList + ">\n");
    return doc.isEmpty() ? paragraph(otherwise) : this;
  }

  public Javadoc typeParameters(OptionsType type) {
    type.typeVariables()
        .forEach(each -> param("<" + each.name() + ">", "as in " + code(type.label())));
    return this;
  }

  public Javadoc param(String name, String markup) {
    parameters.append(wrap("@param " + name + " " + markup, "    "));
    return this;
  }

  public Javadoc returns(String markup) {
    return tag("@return " + markup);
  }

  public Javadoc tag(String markup) {
    tags.append(wrap(markup, "    "));
    return this;
  }

  @Override
  public String toString() {
    return parameters.isEmpty() && tags.isEmpty()
        ? body.toString()
        : body + "\n" + parameters + tags;
  }

  private String gap() {
    return body.isEmpty() ? "" : "\n";
  }

  private static String spans(Block block) {
    StringBuilder markup = new StringBuilder();
    for (Span span : block.spans()) {
      String text = text(span.text());
      markup.append(
          switch (span.style()) {
            case PLAIN -> text;
            case CODE -> code(span.text());
            case EMPHASIS -> "<em>" + text + "</em>";
            case STRONG -> "<b>" + text + "</b>";
            case SUPERSCRIPT -> "<sup>" + text + "</sup>";
            case SUBSCRIPT -> "<sub>" + text + "</sub>";
            case STRUCK -> "<del>" + text + "</del>";
            case LINK -> "<a href=\"" + text(span.url()) + "\">" + text + "</a>";
          });
    }
    return markup.toString();
  }

  /** Breaks lines at blanks, though never inside an inline tag. */
  private static String wrap(String markup, String indent) {
    StringBuilder wrapped = new StringBuilder();
    int start = 0;
    int blank = -1;
    int depth = 0;
    for (int i = 0; i < markup.length(); i++) {
      char each = markup.charAt(i);
      depth += each == '{' ? 1 : each == '}' && depth > 0 ? -1 : 0;
      blank = each == ' ' && depth == 0 && i > start + indent.length() ? i : blank;
      if (i - start + indent.length() > WIDTH && blank > start) {
        wrapped.append(markup, start, blank).append('\n').append(indent);
        start = blank + 1;
      }
    }
    return wrapped.append(markup, start, markup.length()).append('\n').toString();
  }
}
