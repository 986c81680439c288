package dev.optgen.processor.read.validate;

import dev.optgen.processor.model.GeneratedNames;
import dev.optgen.processor.model.Surroundings;
import dev.optgen.processor.model.Surroundings.Platform;
import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.JavaNames;
import dev.optgen.processor.read.mirror.Lombok;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.naming.ReadContext;
import dev.optgen.processor.read.origin.Compilation;
import dev.optgen.processor.read.origin.OptionsClasses;
import dev.optgen.processor.read.origin.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * Checks that {@code @Options} stands on something that can be built, and that the name of its
 * class is free.
 */
public final class Placement {
  private final ReadContext context;
  private final Origin origin;
  private final Compilation compilation;
  private final DiagnosticSite site;

  public Placement(ReadContext context) {
    this.context = context;
    this.origin = context.origin();
    this.compilation = context.compilation();
    this.site = context.site();
  }

  /** Reports what is wrong, and tells whether the members are worth reading all the same. */
  public boolean check() {

    if (compilation.isInCompactFile(origin.owner())) {
      site.report(Misuse.COMPACT_FILE);
      return false;
    }
    awaitOtherProcessors();
    boolean readable = checkKind();
    if (readable) {
      checkNames();
      if (origin.attributes().flag("text") && compilation.platform() == Platform.JAVA_8) {
        context.attribute("text").report(Misuse.TEXT_NEEDS_17);
      }
    }
    return readable && !context.report().isWaiting();
  }

  /** Reports what is wrong with the name or prefix of a family. */
  public void checkFamily() {
    if (origin.annotation().isUnresolved()) {
      site.await();
    } else if (!compilation.isInCompactFile(origin.owner())) {
      checkNames();
    }
  }

  private void awaitOtherProcessors() {
    if (origin.attributes().isUnresolved()) {
      site.await();
    }
    for (TypeElement type :
        origin.isAbstractType() ? origin.ancestry() : Mirrors.lineage(origin.owner())) {
      List<TypeMirror> above =
          new ArrayList<>(origin.isAbstractType() ? type.getInterfaces() : List.of());
      if (origin.isClass() || origin.isAbstractType()) {
        above.add(type.getSuperclass());
      }
      String subject =
          (type.getKind().isInterface() ? "interface " : "class ") + type.getSimpleName();
      for (TypeMirror each : above) {
        if (each.getKind() == TypeKind.ERROR && Mirrors.classOf(each) == null) {
          context.siteOf(type, subject).awaitType(each.toString());
        }
      }
      if (Lombok.mayRewrite(type, compilation.elements())) {
        awaitLombok(type);
      }
    }
  }

  private void awaitLombok(TypeElement type) {
    if (compilation.isNewInThisRound(type)) {
      site.await();
    } else if (compilation.cameJustBeforeLastRound(type)) {
      site.report(Misuse.LOMBOK_IDLE);
    }
  }

  private boolean checkKind() {
    Element element = origin.element();
    TypeElement owner = origin.owner();
    switch (element.getKind()) {
      case CLASS, INTERFACE, RECORD, CONSTRUCTOR -> {
        if (Mirrors.isInner(owner)) {
          site.report(Misuse.INNER_CLASS, owner.getSimpleName());
        }
      }
      case METHOD -> checkFactory();
      case ENUM -> site.report(Misuse.WRONG_KIND, "an enum");

      default -> site.report(Misuse.WRONG_KIND, "an annotation");
    }
    if (element.getKind() == ElementKind.CONSTRUCTOR && owner.getKind() == ElementKind.ENUM) {
      site.report(Misuse.UNUSABLE_CONSTRUCTOR, "an enum");
    } else if (element.getKind() == ElementKind.CONSTRUCTOR && Mirrors.isAbstractClass(owner)) {
      site.report(Misuse.UNUSABLE_CONSTRUCTOR, "an abstract class");
    }
    Mirrors.nesting(owner).stream()
        .filter(type -> Mirrors.is(type, Modifier.PRIVATE))
        .findFirst()
        .ifPresent(type -> site.report(Misuse.PRIVATE_TYPE, type.getSimpleName()));
    return context.report().isClean();
  }

  private void checkFactory() {
    if (!Mirrors.is(origin.element(), Modifier.STATIC)) {
      site.report(Misuse.INSTANCE_FACTORY);
    } else if (origin.built() == null && origin.builtType().getKind() == TypeKind.ERROR) {
      site.await();
    } else if (origin.built() == null) {
      site.report(Misuse.FACTORY_RESULT, origin.builtType());
    }
  }

  private void checkNames() {
    String prefix = origin.annotation().text("prefix");
    if (!prefix.isEmpty() && !JavaNames.isWord(prefix)) {
      context.attribute("prefix").report(Misuse.BAD_NAME, "prefix", prefix);
    }
    String name = origin.optionsName();
    if (!JavaNames.isWord(name)) {
      refuseName(Misuse.BAD_NAME, "name", name);
      return;
    }
    TypeElement existing = compilation.beside(origin, name);
    if (!JavaNames.isClassName(name)
        || GeneratedNames.FIXED_TYPES.contains(name)
        || Surroundings.JAVA_LANG_NAMES.contains(name)
        || (origin.isAbstractType() && name.equals(GeneratedNames.OBJECT))
        || name.equals("java")
        || name.equals(origin.packageName().split("\\.", 2)[0])) {
      refuseName(Misuse.CLASS_NAME_RESERVED, name);
    } else if (existing != null && !Attributes.of(existing, Attributes.GENERATED).isPresent()) {
      refuseName(Misuse.CLASS_EXISTS, name);
    } else if (compilation.isSource(origin.element())) {
      Optional<Origin> other = Optional.ofNullable(existing).flatMap(this::otherOrigin);
      if (other.isPresent()) {
        refuseName(Misuse.CLASS_OF_ANOTHER, name, other.get().subject());
      } else {
        compilation.claim(origin).ifPresent(rival -> refuseName(Misuse.CLASS_CLAIMED, name, rival));
      }
    }
  }

  /**
   * The other origin, in a class file, to which an existing options class belongs. A class of
   * release 0.1.0 names no origin, and most likely belongs to the built type.
   */
  private Optional<Origin> otherOrigin(TypeElement existing) {
    return (OptionsClasses.knowsItsOrigin(existing)
            ? OptionsClasses.originOf(existing, compilation)
            : OptionsClasses.originIn(origin.built(), existing))
        .filter(other -> !compilation.isSource(other.element()));
  }

  private void refuseName(Misuse misuse, Object... details) {
    site.atIfWritten(origin.annotation(), "name").report(misuse, details);
  }
}
