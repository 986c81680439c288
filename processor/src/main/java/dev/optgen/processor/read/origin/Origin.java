package dev.optgen.processor.read.origin;

import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.diagnostic.Finding;
import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.diagnostic.Report;
import dev.optgen.processor.read.mirror.Ancestor;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.Kotlin;
import dev.optgen.processor.read.mirror.Mirrors;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** An element that has {@code @Options} or {@code @OptionFamily}, and so gives one class. */
public record Origin(Element element) {
  /** The type itself, if it is annotated, and its annotated constructors and methods. */
  public static List<Origin> in(TypeElement type) {
    List<Origin> origins = new ArrayList<>();
    if (Attributes.hasOptions(type)) {
      origins.add(new Origin(type));
    }
    for (Element member : type.getEnclosedElements()) {
      if (member instanceof ExecutableElement
          && Attributes.hasOptions(member)
          && !Kotlin.isEcho(member)) {
        origins.add(new Origin(member));
      }
    }
    return origins;
  }

  /** Those origins, after that of the family's class if the type is a family. */
  public static List<Origin> withFamilyIn(TypeElement type) {
    return Stream.concat(
            Family.of(type).map(family -> new Origin(type)).stream(), in(type).stream())
        .toList();
  }

  /** The annotated type, or the one that declares the annotated member. */
  public TypeElement owner() {
    return Mirrors.owner(element);
  }

  /** Identifies this origin in every round, which its element does not. */
  public String key() {
    String owner = Mirrors.qualifiedName(owner());
    return element instanceof TypeElement ? owner : owner + "#" + in(owner()).indexOf(this);
  }

  /** The words by which diagnostics name the origin. */
  public String subject() {
    String owner = Mirrors.name(owner());
    return switch (element.getKind()) {
      case CONSTRUCTOR -> "this constructor of " + owner;
      case METHOD -> "method " + owner + "." + Mirrors.name(element);
      default -> owner;
    };
  }

  public DiagnosticSite site(Report report) {
    return new DiagnosticSite(report, element, subject(), false, DiagnosticSite.Shown.ALL);
  }

  public Finding finding(Misuse misuse, Object... details) {
    return Finding.of(element, subject(), misuse, details);
  }

  public Attributes attributes() {
    return Attributes.of(element, Attributes.OPTIONS);
  }

  /** Its {@code @Options}, or for a family its {@code @OptionFamily}. */
  public Attributes annotation() {
    return isFamily() ? Attributes.of(element, Attributes.FAMILY) : attributes();
  }

  public boolean isFamily() {
    return Family.of(element).isPresent();
  }

  /** The origin of the family that it is a member of. */
  public Optional<Origin> family() {
    return Family.around(element).map(family -> new Origin(family.type()));
  }

  /** Whether it is a class whose options are fields and option methods. */
  public boolean isClass() {
    return element.getKind() == ElementKind.CLASS && !isAbstractType();
  }

  /** Whether it is a type whose options are accessors. */
  public boolean isAbstractType() {
    return element.getKind() == ElementKind.INTERFACE
        || (element instanceof TypeElement type
            && Mirrors.isAbstractClass(type)
            && attributes().isPresent()
            && !sharesFields(type));
  }

  /** Whether the options of an abstract class are for subclasses that optgen does not implement. */
  private boolean sharesFields(TypeElement type) {
    return Family.around(element)
        .map(family -> !family.subtypesOf(type).allMatch(Mirrors::isAbstract))
        .orElseGet(() -> attributes().isSet("sharedBy"));
  }

  /** The types whose members can be its options, checks and defaults, each after those above it. */
  public List<TypeElement> ancestry() {
    List<Ancestor> ancestors =
        isAbstractType() ? Ancestor.withInterfaces(owner()) : Ancestor.of(owner());
    return ancestors.stream().map(Ancestor::type).toList();
  }

  /** The names of the types that a generated subclass inherits, and that hide others inside it. */
  public Set<String> memberTypes() {
    return !isAbstractType()
        ? Set.of()
        : ancestry().stream()
            .flatMap(type -> Mirrors.typesIn(type).stream())
            .map(Mirrors::name)
            .collect(Collectors.toSet());
  }

  public boolean isRecord() {
    return element.getKind() == ElementKind.RECORD;
  }

  public boolean isShared() {
    return (element.getKind() == ElementKind.CLASS || element.getKind() == ElementKind.INTERFACE)
        && Family.around(element)
            .map(family -> family.subtypesOf(owner()).findAny().isPresent())
            .orElseGet(() -> attributes().isSet("sharedBy"));
  }

  /** What {@code builderClass} names, if anything. */
  public Optional<TypeMirror> builderClass() {
    return classIn("builderClass");
  }

  /** What {@code defaultsFrom} names, if anything. */
  public Optional<TypeMirror> defaultsFrom() {
    return classIn("defaultsFrom");
  }

  private Optional<TypeMirror> classIn(String attribute) {
    return attributes().list(attribute, TypeMirror.class).stream()
        .filter(type -> type.getKind() != TypeKind.VOID)
        .findFirst();
  }

  /** Whether the options class of another origin can name this one's. */
  public boolean isOpenTo(Origin other) {
    return !attributes().flag("internal") || packageName().equals(other.packageName());
  }

  public boolean hasBuilder() {
    return attributes().flag("builder") || builderClass().isPresent();
  }

  public TypeMirror builtType() {
    return element.getKind() == ElementKind.METHOD
        ? ((ExecutableElement) element).getReturnType()
        : owner().asType();
  }

  /** The class of the built type, or null if there is none or it is missing. */
  public @Nullable TypeElement built() {
    return Mirrors.classOf(builtType());
  }

  /** The class of the built type, for an origin that has passed the checks of its placement. */
  public TypeElement builtClass() {
    return Objects.requireNonNull(built());
  }

  /** The name of the built type, joined to those of the types around it. */
  public String joinedName() {
    TypeElement built = built();
    return built == null ? "" : String.join("", Mirrors.nameOf(built).simpleNames());
  }

  /** The simple name of the options class, which may not be a valid one. */
  public String optionsName() {
    String name = annotation().text("name");
    return name.isEmpty() ? joinedName() + "Options" : name;
  }

  /** The name of the generated constructor, which may not be a valid one. */
  public String constructorName() {
    String name = attributes().text("constructor");
    return name.isEmpty() ? "new" + joinedName() : name;
  }

  public String packageName() {
    return Mirrors.packageOf(element);
  }

  public String qualify(String simpleName) {
    return packageName().isEmpty() ? simpleName : packageName() + "." + simpleName;
  }

  public List<TypeParameterElement> typeParameters() {
    List<TypeParameterElement> parameters = new ArrayList<>();
    if (element.getKind() != ElementKind.METHOD) {
      parameters.addAll(owner().getTypeParameters());
    }
    if (element instanceof ExecutableElement executable) {
      parameters.addAll(executable.getTypeParameters());
    }
    return parameters;
  }
}
