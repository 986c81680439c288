package dev.optgen.processor.read.facts;

import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.mirror.TypeUse;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;

/** Texts for declarations, which are the same from source and from a class file. */
public final class Signatures {
  private static final List<Modifier> MODIFIERS =
      List.of(
          Modifier.PUBLIC,
          Modifier.PROTECTED,
          Modifier.PRIVATE,
          Modifier.STATIC,
          Modifier.FINAL,
          Modifier.TRANSIENT);

  private Signatures() {}

  /**
   * The key that tells an element from the others of its type: empty for the type itself, {@code
   * port}, {@code range(int,int)}, {@code range(int,int)#0} for a parameter, and {@code <T>} after
   * its owner.
   */
  public static String key(Element element) {
    if (element instanceof TypeElement) {
      return "";
    }
    if (element instanceof TypeParameterElement variable) {
      return key(variable.getGenericElement()) + "<" + Mirrors.name(variable) + ">";
    }
    if (element instanceof ExecutableElement executable) {
      return executable.getParameters().stream()
          .map(parameter -> TypeUse.of(parameter.asType()).erasure())
          .collect(Collectors.joining(",", name(executable) + "(", ")"));
    }
    if (element.getEnclosingElement() instanceof ExecutableElement executable) {
      List<String> names = executable.getParameters().stream().map(Mirrors::name).toList();
      return parameterKey(key(executable), names.indexOf(Mirrors.name(element)));
    }
    return Mirrors.name(element);
  }

  static String parameterKey(String executable, int index) {
    return executable + "#" + index;
  }

  /** The name of a member, which for a constructor is {@code <init>}. */
  public static String name(Element member) {
    return member.getKind() == ElementKind.CONSTRUCTOR ? "<init>" : Mirrors.name(member);
  }

  /**
   * The signature that a class which uses the member is linked to, with the value if it is a
   * constant.
   */
  public static String of(Element member) {
    StringJoiner text = new StringJoiner(" ");
    MODIFIERS.stream()
        .filter(member.getModifiers()::contains)
        .forEach(each -> text.add(each.toString()));
    text.add(name(member));
    if (member instanceof ExecutableElement executable) {
      if (member.getKind() == ElementKind.METHOD) {
        text.add(simple(TypeUse.of(executable.getReturnType())));
      }
      executable.getParameters().forEach(each -> text.add(simple(TypeUse.of(each.asType()))));
      executable.getThrownTypes().forEach(each -> text.add("throws " + simple(TypeUse.of(each))));
    } else if (member instanceof VariableElement variable) {
      text.add(simple(TypeUse.of(variable.asType())));
      if (Mirrors.is(member, Modifier.STATIC) && variable.getConstantValue() != null) {
        text.add(String.valueOf(variable.getConstantValue()));
      }
    }
    return text.toString();
  }

  /**
   * Spells a type with simple names, which it has even before another processor has generated it.
   */
  private static String simple(TypeUse use) {
    String name = use.kind().name();
    if (use.mirror() instanceof DeclaredType declared
        && (use.kind() == TypeKind.DECLARED || use.kind() == TypeKind.ERROR)) {
      name = Mirrors.name(declared.asElement());
      name = name.substring(name.lastIndexOf('.') + 1);
    } else if (use.kind() == TypeKind.TYPEVAR) {
      name = Mirrors.name(Mirrors.variableOf(use.mirror()));
    }
    return name + use.children().stream().map(Signatures::simple).toList();
  }
}
