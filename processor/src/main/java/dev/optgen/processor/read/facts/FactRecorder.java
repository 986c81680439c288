package dev.optgen.processor.read.facts;

import dev.optgen.processor.model.Printing;
import dev.optgen.processor.read.doc.RawComment;
import dev.optgen.processor.read.facts.FactSheet.Kind;
import dev.optgen.processor.read.mirror.AnnotationText;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.Declaration;
import dev.optgen.processor.read.mirror.KnownAnnotations;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.mirror.TypeMarks;
import dev.optgen.processor.read.mirror.TypeUse;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;

/** Records the facts of one type, member by member. */
public final class FactRecorder {
  private final Declarations declarations;

  private final FactSheet sheet = new FactSheet();
  private boolean complete = true;

  public FactRecorder(Declarations declarations) {
    this.declarations = declarations;
  }

  public FactSheet sheet() {
    return sheet;
  }

  /** Whether the facts are final, as they mention no type that a later round may bring. */
  public boolean isComplete() {
    return complete;
  }

  /** Records the type itself, with its superclass and its type parameters. */
  public void type(TypeElement type) {
    sheet.declare("");
    marks("", TypeMarks.ROOT, declarations.of(type).type(Map.of()));
    if (declarations.suppressesOptgen(type)) {
      sheet.add("", Kind.QUIET, "");
    }
    type.getTypeParameters().forEach(this::variable);
  }

  /**
   * Records a field, constructor or method, and its place in the order.
   *
   * @param awaited whether the facts should wait for a later round if its type is missing
   */
  public void member(Element member, boolean awaited) {
    String key = Signatures.key(member);
    declaration(key, declarations.of(member), awaited);
    if (declarations.suppressesOptgen(member) && sheet.text("", Kind.QUIET).isEmpty()) {
      sheet.add(key, Kind.QUIET, "");
    }
    if (member instanceof ExecutableElement executable) {
      executable.getTypeParameters().forEach(this::variable);
      List<? extends VariableElement> parameters = executable.getParameters();
      for (int i = 0; i < parameters.size(); i++) {
        Declaration parameter = declarations.of(parameters.get(i));
        sheet.add(Signatures.parameterKey(key, i), Kind.NAME, parameter.name());
        declaration(Signatures.parameterKey(key, i), parameter, awaited);
      }
    }
  }

  /** Records the next member of a family. */
  public void nested(TypeElement member) {
    sheet.add("", Kind.NESTED, Mirrors.name(member));
  }

  /** Lets a later run notice that a header jar has left the member out. */
  public void privateMember(Element member, PrivateRole role) {
    sheet.add(Signatures.key(member), Kind.PRIVATE, role.word());
  }

  public void comment(Element element, boolean onlyParameters) {
    RawComment comment =
        declarations.comment(element).map(each -> each.reduced(onlyParameters)).orElse(null);
    if (comment != null && !comment.text().isBlank()) {
      sheet.add(
          Signatures.key(element),
          comment.markdown() ? Kind.MARKDOWN : Kind.COMMENT,
          comment.text());
    }
  }

  /** Records an initialiser. For a secret, it records only that there is one. */
  public void initializer(Element field, boolean secret) {
    String text = declarations.initializer(field);
    if (!text.isEmpty()) {
      sheet.add(Signatures.key(field), Kind.INITIALIZER, secret ? Printing.MASK : text);
    }
  }

  private void variable(TypeParameterElement variable) {
    String key = Signatures.key(variable);
    sheet.declare(key);
    List<TypeUse> bounds = declarations.of(variable).bounds(Map.of());
    for (int i = 0; i < bounds.size(); i++) {
      marks(key, TypeMarks.path(TypeMarks.ROOT, i), bounds.get(i));
    }
  }

  private void declaration(String key, Declaration declaration, boolean awaited) {
    sheet.declare(key);
    texts(declaration.annotations()).forEach(text -> sheet.add(key, Kind.ANNOTATION, text));
    if (declaration.element().getKind() != ElementKind.CONSTRUCTOR) {
      TypeUse type = declaration.type(Map.of());
      complete &= !(awaited && type.isIncomplete());
      marks(key, TypeMarks.ROOT, type);
    }
  }

  private void marks(String key, String path, TypeUse use) {
    texts(use.annotations()).forEach(text -> sheet.add(key, Kind.TYPE, path + " " + text));
    List<TypeUse> children = use.children();
    for (int i = 0; i < children.size(); i++) {
      marks(key, TypeMarks.path(path, i), children.get(i));
    }
    use.outer().ifPresent(outer -> marks(key, TypeMarks.path(path, TypeMarks.OUTER), outer));
  }

  private Set<String> texts(List<AnnotationMirror> annotations) {
    Set<String> texts = new LinkedHashSet<>();
    for (AnnotationMirror annotation : annotations) {
      if (KnownAnnotations.isForeign(annotation)) {
        complete &= !Attributes.of(annotation).isUnresolved();
        texts.add(AnnotationText.of(annotation));
      }
    }
    return texts;
  }
}
