package dev.optgen.processor.read.origin;

import dev.optgen.processor.read.mirror.Ancestor;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.Declaration;
import dev.optgen.processor.read.mirror.JavaNames;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.mirror.TypeUse;
import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/**
 * A member or parameter that is to become a setting, before anything about it has been checked.
 *
 * @param declaration the declaration of a field (also for a record component), a method or a
 *     parameter
 * @param opt its {@code @Opt}, which may be absent
 * @param limits the annotations whose limits apply: {@code opt}, or for an accessor one for each
 *     limit, as unrelated supertypes may each set the same one
 * @param accessors for an accessor all its declarations, first the one that gives its type and body
 */
public record Candidate(
    Declaration declaration,
    Ancestor owner,
    Attributes opt,
    List<Attributes> limits,
    boolean required,
    List<ExecutableElement> accessors) {

  /** Makes a candidate that is no accessor. */
  public Candidate(Declaration declaration, Ancestor owner, Attributes opt, boolean required) {
    this(declaration, owner, opt, List.of(opt), required, List.of());
  }

  /** This candidate, made secret if the other one is. */
  public Candidate withSecrecyOf(Candidate other) {
    return new Candidate(
        declaration, owner, opt.inherit(other.opt, "secret"), limits, required, accessors);
  }

  public Element element() {
    return declaration.element();
  }

  /** The annotations of its declaration, as opposed to those of its type. */
  public List<AnnotationMirror> annotations() {
    return declaration.annotations();
  }

  /** The option's name. An invalid {@code name} gives way to the member's, and is reported. */
  public String name() {
    String name = opt.text("name");
    return JavaNames.isWord(name) ? name : declaration.name();
  }

  /** The names in {@code formerly}, less those that get an error. */
  public List<String> formerNames() {
    return opt.list("formerly", String.class).stream()
        .filter(former -> JavaNames.isWord(former) && !former.equals(name()) && !required)
        .distinct()
        .toList();
  }

  /** Whether it is an option method. */
  public boolean isMethod() {
    return element().getKind() == ElementKind.METHOD && !isAccessor();
  }

  public boolean isAccessor() {
    return !accessors.isEmpty();
  }

  /** Whether it is an accessor whose body is its default. */
  public boolean hasBody() {
    return isAccessor() && !Mirrors.is(element(), Modifier.ABSTRACT);
  }

  /** The type of its value, as it is declared. */
  public TypeMirror declaredType() {
    return isAccessor() ? accessors.get(0).getReturnType() : element().asType();
  }

  /** Whether it is a field of a class that has no factory. */
  public boolean isInternal() {
    return opt.flag("internal")
        && owner.type().getKind() == ElementKind.CLASS
        && element().getKind() == ElementKind.FIELD;
  }

  public boolean checksDefault() {
    return opt.flag("checkDefault", true);
  }

  public TypeUse type(Types types) {
    return owner.use(declaredType(), declaration.marks(), types);
  }

  /** Its type with the type arguments of a subclass filled in, but without annotations. */
  public TypeMirror typeIn(TypeElement subclass, Types types) {
    if (owner.type().equals(subclass)) {
      return declaredType();
    }
    TypeMirror member = types.asMemberOf((DeclaredType) subclass.asType(), element());
    return member instanceof ExecutableType method ? method.getReturnType() : member;
  }
}
