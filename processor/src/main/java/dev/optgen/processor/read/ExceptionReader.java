package dev.optgen.processor.read;

import com.palantir.javapoet.ClassName;
import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.naming.ReadContext;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Reads the attribute {@code exception}, which names the superclass of the generated exception. */
record ExceptionReader(ReadContext context) {
  /** The superclass. After an error it is the default one. */
  ClassName read() {
    DiagnosticSite site = context.site();
    for (TypeMirror named : context.origin().annotation().list("exception", TypeMirror.class)) {
      TypeElement type = Mirrors.classOf(named);
      if (type != null
          && Mirrors.lineage(type).stream().anyMatch(ExceptionReader::lacksSuperclass)) {
        site.await();
        break;
      }
      String fault = type == null ? "it is not a class; name one" : fault(type);
      if (type != null && fault == null) {
        context.referenced().use(constructorOf(type).orElseThrow());
        return context.referenced().name(type, site);
      }
      Object shown = type == null ? named : type.getSimpleName();
      context.attribute("exception").report(Misuse.BAD_EXCEPTION, shown, String.valueOf(fault));
    }
    return ClassName.get(IllegalArgumentException.class);
  }

  private static boolean lacksSuperclass(TypeElement type) {
    return type.getSuperclass().getKind() == TypeKind.ERROR;
  }

  private @Nullable String fault(TypeElement type) {
    if (!context.jdk().isA(type.asType(), "java.lang.RuntimeException")) {
      return "it is no unchecked exception; name a subclass of RuntimeException";
    }
    if (Mirrors.is(type, Modifier.FINAL) || Mirrors.is(type, Modifier.SEALED)) {
      return "it is final or sealed, so the generated exception cannot extend it; remove that modifier";
    }
    if (Mirrors.isInner(type)) {
      return "it is an inner class; make it static";
    }
    if (constructorOf(type).isEmpty()) {
      return "it has no constructor that takes only the message; add a protected one with a String parameter and no checked exception";
    }
    List<? extends Element> members = context.compilation().elements().getAllMembers(type);
    for (Element member : members) {
      if (isInherited(member) && clashes(member)) {
        return "its member "
            + Mirrors.name(member)
            + " clashes with the generated exception; rename that member";
      }
      if (member instanceof ExecutableElement method && isUnimplemented(method, members, type)) {
        return "its method " + Mirrors.name(method) + " is abstract; give that a body";
      }
    }
    return null;
  }

  private Optional<ExecutableElement> constructorOf(TypeElement type) {
    return Mirrors.constructorsOf(type).stream()
        .filter(each -> Mirrors.takes(each, "java.lang.String"))
        .filter(this::isInherited)
        .filter(each -> !context.jdk().throwsChecked(each))
        .findFirst();
  }

  /** Whether the generated exception declares a method like this, or uses a type of this name. */
  private boolean clashes(Element member) {
    if (member instanceof ExecutableElement method) {
      return Mirrors.hasSignature(method, "problems")
          || Mirrors.hasSignature(method, "of", "java.util.List")
          || Mirrors.hasSignature(method, "of", "java.lang.String", "java.util.List");
    }
    return member instanceof TypeElement
        && Set.of("Problem", "List", "ArrayList", "Collections", "String", "StringBuilder")
            .contains(Mirrors.name(member));
  }

  private boolean isInherited(Element member) {
    return Mirrors.isVisibleToSubclass(member, context.origin().packageName());
  }

  private boolean isUnimplemented(
      ExecutableElement method, List<? extends Element> members, TypeElement type) {
    return Mirrors.is(method, Modifier.ABSTRACT)
        && ElementFilter.methodsIn(members).stream()
            .noneMatch(other -> context.compilation().elements().overrides(other, method, type));
  }
}
