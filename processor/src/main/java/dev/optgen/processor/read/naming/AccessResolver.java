package dev.optgen.processor.read.naming;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.optgen.processor.model.Access;
import dev.optgen.processor.model.UserMember;
import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.mirror.JdkTypes;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.mirror.Overrides;
import dev.optgen.processor.read.mirror.TypeUse;
import dev.optgen.processor.read.origin.Compilation;
import dev.optgen.processor.read.origin.Origin;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Decides how generated code gets at a member: by name where it can, and else by a handle. */
public final class AccessResolver {
  private final Origin origin;
  private final Compilation compilation;
  private final JdkTypes jdk;
  private final TypeNamer namer;
  private final ReferencedTypes referenced;
  private final List<TypeMirror> thrown = new ArrayList<>();

  public AccessResolver(
      Origin origin, Compilation compilation, TypeNamer namer, ReferencedTypes referenced) {

    this.origin = origin;
    this.compilation = compilation;
    this.jdk = compilation.jdk();
    this.namer = namer;
    this.referenced = referenced;
  }

  /** Resolves a member that throws no checked exception, or whose exceptions become problems. */
  public UserMember member(Element element, DiagnosticSite site) {
    return member(element, isDirect(element), List.of(), site);
  }

  /**
   * Resolves a static method whose arguments are not exactly of its parameter types. A call by name
   * could pick another overload or fail to infer a type, so an overloaded or generic method goes
   * through a handle. An abstract type uses no handles, and casts the arguments instead.
   */
  public UserMember loose(Element element, DiagnosticSite site) {
    return loose(element, List.of(), site);
  }

  private UserMember loose(Element element, List<TypeName> declared, DiagnosticSite site) {
    boolean unambiguous = isUnambiguous(element);
    UserMember member =
        member(
            element, isDirect(element) && (unambiguous || origin.isAbstractType()), declared, site);
    if (unambiguous || !(member.access() instanceof Access.Direct)) {
      return member;
    }
    referenced.suppress("cast", "rawtypes", "unchecked", "all");
    List<TypeName> casts = erasedParameters(element, site);
    return new UserMember(
        member.kind(), member.name(), member.access(), member.result(), casts, declared);
  }

  private List<TypeName> erasedParameters(Element member, DiagnosticSite site) {
    return Mirrors.parametersOf(member).stream()
        .map(parameter -> namer.erased(parameter.asType(), site))
        .toList();
  }

  /**
   * Resolves a constructor, factory method or default, whose checked exceptions pass through to the
   * caller.
   */
  public UserMember throwing(Element element, DiagnosticSite site) {
    List<TypeName> declared = new ArrayList<>();
    if (element instanceof ExecutableElement executable) {
      for (TypeMirror type : executable.getThrownTypes()) {
        if (jdk.isChecked(type)) {
          thrown.add(type);
          declared.add(namer.plain(TypeUse.of(type), site));
        }
      }
      if (!element.equals(origin.element())) {
        return loose(element, declared, site);
      }
    }
    return member(element, isDirect(element), declared, site);
  }

  /** Whether a field or getter of the built type is within reach, and has no checked exception. */
  public boolean canRead(Element member) {
    TypeElement owner = Mirrors.owner(member);
    boolean canLookUp =
        compilation.moduleOf(owner).equals(compilation.moduleOf(origin.owner()))
            && !Mirrors.packageOf(owner).startsWith("java.");
    return (isDirect(member) || canLookUp)
        && !(member instanceof ExecutableElement method && jdk.throwsChecked(method));
  }

  /** The checked exceptions of everything that went through {@link #throwing}. */
  public List<TypeMirror> thrown() {
    return List.copyOf(thrown);
  }

  private UserMember member(
      Element element, boolean direct, List<TypeName> declared, DiagnosticSite site) {
    UserMember.Kind kind = kindOf(element);
    String name = Mirrors.name(element);
    if (direct) {
      referenced.use(element);
      boolean qualified = kind != UserMember.Kind.FIELD && kind != UserMember.Kind.METHOD;
      TypeElement owner = qualified ? Mirrors.owner(element) : origin.owner();
      Access access = new Access.Direct(referenced.name(owner, site));
      return new UserMember(kind, name, access, TypeName.VOID, List.of(), declared);
    }
    List<TypeName> parameters = erasedParameters(element, site);
    TypeName erased =
        kind == UserMember.Kind.CONSTRUCTOR
            ? TypeName.VOID
            : namer.erased(Mirrors.valueType(element), site);
    return new UserMember(kind, name, handle(element, site), erased, parameters, declared);
  }

  private static UserMember.Kind kindOf(Element element) {
    boolean isStatic = Mirrors.is(element, Modifier.STATIC);
    return switch (element.getKind()) {
      case CONSTRUCTOR -> UserMember.Kind.CONSTRUCTOR;
      case METHOD -> isStatic ? UserMember.Kind.STATIC_METHOD : UserMember.Kind.METHOD;
      default -> isStatic ? UserMember.Kind.STATIC_FIELD : UserMember.Kind.FIELD;
    };
  }

  private Access handle(Element element, DiagnosticSite site) {
    TypeElement start = origin.owner();
    TypeElement owner = Mirrors.owner(element);
    if (!Mirrors.lineage(start).contains(owner)) {
      return handleOfBuiltType(owner, site);
    }
    String module = compilation.moduleOf(owner);
    boolean inOtherModule = !module.equals(compilation.moduleOf(start));
    // Compiled for Java 8, the JDK has no modules yet, but the program may run on one that has.
    if (compilation.platform().isPortable()
        && (inOtherModule || Mirrors.packageOf(owner).startsWith("java."))) {
      site.report(Misuse.CLOSED_TO_REFLECTION, inOtherModule ? "module " + module : "the JDK");
    } else if (inOtherModule) {
      // In another module, only protected and public members can be reached, and only through the
      // subclass.
      boolean open =
          Mirrors.is(element, Modifier.PROTECTED) || Mirrors.is(element, Modifier.PUBLIC);
      if (!open || !isInherited(element, start)) {
        site.report(Misuse.OTHER_MODULE, module);
      }
      return lookedUp(start, 0, owner, site);
    }
    return Mirrors.isNameable(owner, origin.packageName())
        ? lookedUp(owner, 0, owner, site)
        : lookedUp(start, Mirrors.lineage(start).indexOf(owner), owner, site);
  }

  private Access lookedUp(TypeElement start, int steps, TypeElement owner, DiagnosticSite site) {
    List<ClassName> superclasses =
        Mirrors.lineage(start).stream()
            .skip(1)
            .limit(Math.max(0, steps))
            .map(Mirrors::nameOf)
            .toList();
    return new Access.LookedUp(referenced.name(start, site), superclasses, Mirrors.nameOf(owner));
  }

  /**
   * The access to a check in an interface, or in the class that a factory method returns or a
   * superclass of that.
   */
  private Access handleOfBuiltType(TypeElement owner, DiagnosticSite site) {
    TypeElement built = origin.builtClass();
    boolean nameable = Mirrors.isNameable(owner, origin.packageName());
    int steps = nameable ? 0 : Mirrors.lineage(built).indexOf(owner);
    if (!compilation.moduleOf(owner).equals(compilation.moduleOf(origin.owner()))) {
      site.report(Misuse.CHECK_OUT_OF_REACH, "another module");
    } else if (steps < 0) {
      site.report(Misuse.CHECK_OUT_OF_REACH, "an interface that it cannot name");
    }
    return lookedUp(nameable ? owner : built, steps, owner, site);
  }

  private boolean isDirect(Element element) {
    String from = origin.packageName();
    if (!Mirrors.isVisible(element, from)) {
      return false;
    }
    if (Mirrors.is(element, Modifier.STATIC) || element.getKind() == ElementKind.CONSTRUCTOR) {
      return Mirrors.isNameable(Mirrors.owner(element), from);
    }
    return isInherited(element, origin.builtClass());
  }

  /** Whether the member's name, used on the class, means that member. */
  private static boolean isInherited(Element member, TypeElement type) {
    TypeElement owner = Mirrors.owner(member);
    return !Overrides.isCutOff(member, type)
        && Mirrors.lineage(type).stream()
            .takeWhile(each -> !each.equals(owner))
            .noneMatch(each -> member.getKind().isField() && hasField(each, Mirrors.name(member)));
  }

  /** Whether the type declares a field of that name, or gets one from an interface. */
  private static boolean hasField(TypeElement type, String name) {
    return Mirrors.fieldsOf(type).stream()
            .anyMatch(field -> field.getSimpleName().contentEquals(name))
        || type.getInterfaces().stream()
            .map(Mirrors::classOf)
            .anyMatch(each -> each != null && hasField(each, name));
  }

  private boolean isUnambiguous(Element element) {
    ExecutableElement method = (ExecutableElement) element;
    int arity = method.getParameters().size();
    return method.getTypeParameters().isEmpty()
        && (arity == 0
            || Mirrors.lineage(Mirrors.owner(element)).stream()
                .flatMap(type -> Mirrors.methodsOf(type).stream())
                .filter(other -> other.getSimpleName().equals(element.getSimpleName()))
                .noneMatch(
                    other -> other.getParameters().size() == arity && !other.equals(element)));
  }
}
